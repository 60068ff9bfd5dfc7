package game

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"brink/game/internal/layout"
	"brink/game/internal/opening"
	"brink/game/internal/world"
	"brink/sim/message"
	"brink/sim/scenario"
)

// Reset begins the present set-up from its first step, with the same seed.
func (a *App) Reset() {
	a.cancelPool()
	setup := a.engineSetup()
	a.places, a.recording = nil, recording{}
	if !setup.Reuse && growsTheOpening(a.params) {
		if o, err := opening.Load(); err == nil {
			setup.Snapshot, a.places = &o.Snapshot, o.Places
		}
	}
	a.engine.start(setup)
	a.ready, a.notice.text = false, ""
}

// growsTheOpening reports whether p differs from the opening's set-up only in
// how avalanches are sampled.
func growsTheOpening(p scenario.Params) bool {
	want := opening.Params()
	want.Exhaust, want.MaxDuration, want.Starts = p.Exhaust, p.MaxDuration, p.Starts
	return p == want
}

// placesFor returns the ready-made layout of the network that a frame brings, if it has one.
func (a *App) placesFor(frame *message.Frame) []layout.Point {
	if frame.Network == nil || frame.Network.Source != "" || !a.ready {
		return nil
	}
	return a.places
}

// adopt takes over parameters that the engine chose, from a file or a stimulant.
func (a *App) adopt(p scenario.Params) {
	values := p.Values()
	defaults, _ := scenario.Resolve(map[string]string{"scenario": p.Scenario, "nodes": values["nodes"]}, message.MaxNodes)
	for key, usual := range defaults.Values() {
		if _, given := a.values[key]; given || values[key] != usual || key == "scenario" || key == "nodes" || key == "seed" {
			a.values[key] = values[key]
		}
	}
	a.params, a.preset = p, p.Preset()
}

// Play sets the app going, or pauses it.
func (a *App) Play(on bool) {
	if a.playing = on; !on && a.values != nil {
		a.engine.order(message.Freeze)
	}
}

// Kick starts a visible avalanche at a node. The error, which is also shown,
// says if there is no such node.
func (a *App) Kick(node string) error {
	var number int
	if err := whole(&number, 0, a.params.Nodes-1)(node); err != nil {
		return a.notice.refuse(fmt.Errorf("node is %.40q, but %w", node, err))
	}
	a.kick(number)
	return nil
}

func (a *App) kick(node int) {
	a.engine.send(message.Command{Kind: message.Kick, Node: node})
	a.tutor.kicked(node, a.engine.sent)
}

// linkValues returns a copy of the values, with the camera as it now is.
func (a *App) linkValues() map[string]string {
	values := maps.Collect(maps.All(a.values))
	delete(values, "camera")
	if v := a.world.View(); v != world.WholeView {
		short := func(x float64) string { return strconv.FormatFloat(x, 'f', 2, 64) }
		values["camera"] = short(v.Zoom) + "," + short(v.X) + "," + short(v.Y)
	}
	return values
}

// Link returns the values that restore this set-up and view, as keys and values
// in a fixed order. A lesson's step supplies its own, so those are left out.
func (a *App) Link() (pairs [][2]string) {
	values := a.linkValues()
	if values["scenario"] = a.params.Scenario; a.display.lesson > 0 {
		values = pageValues(values)
	}
	for _, parameter := range scenario.Parameters() {
		if value, ok := values[parameter.Name]; ok {
			pairs = append(pairs, [2]string{parameter.Name, value})
		}
	}
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if !isParameter(key) && values[key] != "" {
			pairs = append(pairs, [2]string{key, values[key]})
		}
	}
	return pairs
}
