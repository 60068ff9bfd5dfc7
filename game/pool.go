package game

import (
	"fmt"
	"strconv"

	"brink/game/internal/opening"
	"brink/sim/message"
	"brink/sim/scenario"
	"brink/sim/words"
)

// A pool repeats the paper's Figure 3. Spare engines grow the networks and hand
// them, as saved files, to the main engine, which samples them.
type pool struct {
	active          bool
	growers         []*grower
	begun, finished int
}

type grower struct {
	connection
	number    int // of the network in hand; -1 for none
	rewirings int
	asked     bool // for the finished network
}

func (a *App) startPool() {
	a.cancelPool()
	a.pool.active = true
	for range min(max(a.host.Cores(), 1), message.PoolNetworks) {
		g := &grower{connection: connection{Engine: a.host.StartEngine()}}
		a.pool.growers = append(a.pool.growers, g)
		a.assign(g)
	}
}

// assign gives a grower the next network: the scenario critical as the paper
// has it, at the seeds that brink reproduce derives from the app's.
func (a *App) assign(g *grower) {
	g.number, g.rewirings, g.asked = -1, 0, false
	if a.pool.begun < message.PoolNetworks {
		p := opening.Params()
		p.Seed = (100*a.params.Seed + uint64(a.pool.begun)) & scenario.MaxSeed
		g.number = a.pool.begun
		a.pool.begun++
		g.start(message.Setup{Params: p})
	}
}

func (a *App) advancePool(elapsed float64) {
	for _, g := range a.pool.growers {
		if g.number < 0 {
			continue
		}
		frame := g.poll(message.View{Playing: !g.asked, Speed: message.Max}, elapsed)
		switch {
		case frame == nil || !g.current(frame):
		case frame.File != nil:
			a.engine.send(message.Command{Kind: message.Pool, Node: g.number, Data: frame.File.Data})
			a.pool.finished++
			a.assign(g)
		case frame.Status.Rewiring:
			g.rewirings = frame.Status.Rewirings
		case !g.asked:
			g.send(message.Command{Kind: message.Export, Name: message.NetworkJSON})
			g.asked = true
		}
	}
	if a.pool.finished == message.PoolNetworks {
		a.pool.stop()
	}
}

func (p *pool) stop() {
	for _, g := range p.growers {
		g.Close()
	}
	p.growers = nil
}

func (a *App) cancelPool() {
	if a.pool.active {
		a.pool.stop()
		a.pool = pool{}
		a.engine.order(message.Unpool)
	}
}

func (a *App) poolCard() []Control {
	if !a.pool.active {
		return nil
	}
	card := []Control{{Kind: Title, Label: "Ten networks, pooled"}}
	if a.status.Pooled < message.PoolAvalanches || a.pool.finished < message.PoolNetworks {
		grown, planned := float64(a.pool.finished), float64(opening.Params().Rewirings)
		for _, g := range a.pool.growers {
			grown += min(float64(g.rewirings)/planned, 1)
		}
		return append(card,
			Control{Kind: Progress, Label: "Networks grown", Value: strconv.FormatFloat(grown/message.PoolNetworks, 'f', 2, 64)},
			Control{Kind: Remark, Label: fmt.Sprintf("%d of 10 grown; %s", a.pool.finished, words.Counted(a.status.Pooled, "avalanche"))},
			NewButton("close-pool", "Cancel", "Stop growing, and return to the present network.", a.cancelPool))
	}
	f := a.status.Findings
	return append(card,
		Control{Kind: Prose, Label: "Sizes τ: " + f.Size + " (paper 1.5)"},
		Control{Kind: Prose, Label: "Durations α: " + f.Duration + " (paper 1.9)"},
		Control{Kind: Prose, Label: "Mean size: " + f.Scaling + " (paper 1.8)"},
		Control{Kind: Remark, Label: "τ and α predict " + f.Predicted + " for the third. Our errors come from resampling the networks; the paper gives ± 0.05."},
		NewButton("close-pool", "Close", "Return to the present network.", a.cancelPool))
}
