package remote

import (
	"errors"
	"slices"

	"brink/sim/message"
)

// Growers are the spare engines that grow the networks of an experiment. Each
// lives only as long as there is an order for it.
type Growers struct {
	Start func() Engine
	Cores func() int

	waiting []message.Order
	growers []*grower
	ordered int // since the last Cancel
}

type grower struct {
	*Connection
	order     message.Order
	started   int // the number of the command that began the order
	rewirings int
	asked     bool // for the finished network
}

// Add takes on orders.
func (g *Growers) Add(orders []message.Order) {
	g.waiting, g.ordered = append(g.waiting, orders...), g.ordered+len(orders)
	for len(g.waiting) > 0 && len(g.growers) < max(g.Cores(), 1) {
		spare := &grower{Connection: Connect(g.Start())}
		g.growers = append(g.growers, spare)
		g.assign(spare)
	}
}

func (g *Growers) assign(spare *grower) {
	*spare = grower{Connection: spare.Connection, order: g.waiting[0]}
	spare.started = spare.Send(message.Command{Kind: message.Start, Setup: &message.Setup{Params: spare.order.Params, Planned: true}})
	g.waiting = g.waiting[1:]
}

// Advance hands each finished network to the main engine. If a grower has a
// problem, it cancels every order and returns that.
func (g *Growers) Advance(main *Connection, elapsed float64) error {
	for _, spare := range slices.Clone(g.growers) {
		frame := spare.Poll(message.View{Playing: !spare.asked, Speed: message.Max}, elapsed, 0)
		switch {
		case frame == nil || frame.Handled < spare.started:
		case frame.Problem != "":
			g.Cancel()
			return errors.New(frame.Problem)
		case frame.File != nil:
			main.Send(message.Command{Kind: message.Deliver, Number: spare.order.Number, Data: frame.File.Data})
			g.reuse(spare)
		case frame.Status.Rewiring:
			spare.rewirings = frame.Status.Rewirings
		case !spare.asked:
			spare.Send(message.Command{Kind: message.Export, Name: message.NetworkJSON})
			spare.asked = true
		}
	}
	return nil
}

func (g *Growers) reuse(spare *grower) {
	if len(g.waiting) > 0 {
		g.assign(spare)
		return
	}
	spare.Close()
	g.growers = slices.DeleteFunc(g.growers, func(other *grower) bool { return other == spare })
}

// Progress returns the share of the growing that is done, or 0 if none was ordered.
func (g *Growers) Progress() float64 {
	done := float64(g.ordered - len(g.waiting) - len(g.growers))
	for _, spare := range g.growers {
		done += min(float64(spare.rewirings)/float64(spare.order.Params.Rewirings), 1)
	}
	return done / float64(max(g.ordered, 1))
}

// Cancel drops every order, and stops the engines.
func (g *Growers) Cancel() {
	for _, spare := range g.growers {
		spare.Close()
	}
	g.waiting, g.growers, g.ordered = nil, nil, 0
}
