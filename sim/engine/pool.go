package engine

import (
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/netfile"
	"brink/sim/stats"
)

// A pool is the avalanches of several networks, which other engines have grown.
type pool struct {
	task
	*sample // nil while the pool is empty
	waiting []member
}

type member struct {
	sampler *sim.Sampler
	tally   *stats.Tally
}

func (e *Engine) addToPool(number int, data []byte) error {
	file, err := netfile.Open(data, netfile.Options{MaxNodes: message.MaxNodes})
	if err != nil {
		return err
	}
	p, params := &e.pool, file.Run.Params()
	if p.sample == nil {
		p.sample = &sample{label: "Pool", ink: chart.Green, nodes: params.Nodes}
		for range message.PoolNetworks {
			p.tallies = append(p.tallies, &stats.Tally{})
		}
	}
	p.waiting = append(p.waiting, member{newSampler(file.Run.Evolution().Network(), params, uint64(number)), p.tallies[number]})
	if !p.busy() {
		p.begin(e.late, e.fillPool)
	}
	return nil
}

func (e *Engine) fillPool(breathe func() bool) {
	for p := &e.pool; len(p.waiting) > 0; p.waiting = p.waiting[1:] {
		next := p.waiting[0]
		more := func(sim.Avalanche) bool { return next.tally.Avalanches() < message.PoolAvalanches/message.PoolNetworks }
		if !draw(next.sampler, next.tally, breathe, more) {
			return
		}
		e.charts.lagging = true
	}
}

func (e *Engine) emptyPool() {
	e.pool.cancel()
	e.pool = pool{}
}
