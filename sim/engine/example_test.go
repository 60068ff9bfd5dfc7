package engine_test

import (
	"fmt"

	"brink/sim/engine"
	"brink/sim/message"
	"brink/sim/scenario"
)

// An app ticks once a frame, and the engine works in between.
func ExampleEngine() {
	params, _ := scenario.Resolve(map[string]string{"scenario": "grow", "nodes": "16", "seed": "3"}, message.MaxNodes)
	e := engine.New()
	defer e.Close()
	e.Handle(&message.Command{Kind: message.Start, Setup: &message.Setup{Params: params}})
	tick := &message.Command{Kind: message.Tick, View: &message.View{Playing: true, Speed: message.Max}, Elapsed: 1.0 / 60}
	frame := e.Handle(tick)
	for ; frame.Status.Rewiring; frame = e.Handle(tick) {
		e.Work()
	}
	fmt.Println(frame.Status.Links, "links.", frame.Notice)
	// Output: 17 links. Critical after 149 rewirings. Rewiring stops, and avalanches begin.
}
