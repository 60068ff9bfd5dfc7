// Package opening makes and reads the network that the app opens on: the
// scenario critical at [Seed], grown and laid out ahead of time.
package opening

import (
	"encoding/json"
	"math"
	"strconv"

	"brink/assets"
	"brink/game/internal/layout"
	"brink/sim/message"
	"brink/sim/scenario"
)

// Seed is the seed of the opening network.
const Seed = 1

// annealings is how many times the layout is shaken and left to settle.
const annealings = 6

// An Opening is a finished run and the places of its nodes.
type Opening struct {
	message.Snapshot
	Places []layout.Point
}

// Params returns the set-up that the opening is the outcome of.
func Params() scenario.Params {
	p, err := scenario.Resolve(map[string]string{"seed": strconv.Itoa(Seed)}, message.MaxNodes)
	if err != nil {
		panic(err)
	}
	return p
}

// Load returns the opening that is built into the program.
func Load() (o Opening, err error) {
	err = json.Unmarshal(assets.Opening(), &o)
	return o, err
}

// Make grows the opening and lays it out.
func Make() (Opening, error) {
	run, err := scenario.Start(Params())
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
