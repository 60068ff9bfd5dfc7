// Package opening makes and reads the networks that the app opens on: the
// scenario critical, grown and laid out ahead of time.
package opening

import (
	"encoding/json"
	"math"

	"brink/assets"
	"brink/game/internal/layout"
	"brink/internal/typical"
	"brink/sim/message"
	"brink/sim/scenario"
)

// Seed returns the seed of a link that names none. Live mode has the median
// network, and other links keep the one that they were released with.
func Seed(live bool) uint64 {
	if live {
		return typical.Seed
	}
	return 1
}

// annealings is how many times the layout is shaken and left to settle.
const annealings = 6

// An Opening is a finished run and the places of its nodes.
type Opening struct {
	message.Snapshot
	Places []layout.Point
}

// Load returns the opening that is built into the program for a seed, or nil.
func Load(seed uint64) (o *Opening, err error) {
	switch seed {
	case Seed(true):
		err = json.Unmarshal(typical.Opening, &o)
	case Seed(false):
		err = json.Unmarshal(assets.Opening(), &o)
	}
	return o, err
}

// Make grows an opening and lays it out.
func Make(seed uint64) (Opening, error) {
	run, err := scenario.Start(typical.Params(seed))
	if err != nil {
		return Opening{}, err
	}
	for !run.Done() {
		run.Rewire()
	}
	evolution := run.Evolution()
	o := Opening{Snapshot: message.Snapshot{Links: evolution.Network().Links(), Checkpoint: evolution.Checkpoint(), Trace: run.Trace()}}
	var edges []layout.Edge
	for _, link := range o.Links {
		edges = append(edges, layout.Edge{A: link.Source, B: link.Target})
	}
	l := layout.New(layout.EvenDisc(evolution.Network().Nodes()))
	for range annealings {
		l.Connect(edges)
		l.Advance(math.MaxInt)
	}
	for _, p := range l.Positions() {
		o.Places = append(o.Places, layout.Point{X: math.Round(100*p.X) / 100, Y: math.Round(100*p.Y) / 100})
	}
	return o, nil
}
