package recording_test

import (
	"fmt"
	"strings"
	"time"

	"brink/sim/recording"
)

// Read works out what a table holds, and in what unit.
func ExampleRead() {
	data, _ := recording.Read(strings.NewReader("electrode;time (ms)\nA2;0,5\nA10;1,5\nA2;8,0\n"), recording.Options{})
	fmt.Println(data.Kind, data.Recording.Channels, data.Recording.Span())
	// Output: spikes [A2 A10] 7.5ms
}

// An empty bin ends an avalanche.
func ExampleRecording_Avalanches() {
	r := recording.Recording{
		Channels: []string{"a", "b"},
		Spikes:   []recording.Spike{{Time: 0, Channel: 0}, {Time: time.Second, Channel: 0}, {Time: time.Second, Channel: 1}, {Time: 3 * time.Second, Channel: 1}},
	}
	for avalanche := range r.Avalanches(recording.WidthOf(time.Second)) {
		fmt.Printf("%+v\n", avalanche)
	}
	// Output:
	// {Bin:0 Profile:[1 2] Spikes:3 Channels:2}
	// {Bin:3 Profile:[1] Spikes:1 Channels:1}
}
