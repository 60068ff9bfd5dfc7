package netfile_test

import (
	"bytes"
	"fmt"

	"brink/sim/netfile"
	"brink/sim/scenario"
)

// A run that is saved and opened goes on as if it had never stopped.
func Example() {
	params, _ := scenario.Resolve(map[string]string{"scenario": "grow", "nodes": "64", "seed": "1"}, 1024)
	run, _ := scenario.Start(params)
	for range 200 {
		run.Rewire()
	}
	var saved bytes.Buffer
	netfile.WriteJSON(&saved, run, nil)

	file, _ := netfile.Open(saved.Bytes(), netfile.Options{MaxNodes: 1024})
	fmt.Println(file.Run.Evolution().Rewirings(), file.Run.Rewire() == run.Rewire())
	// Output: 200 true
}
