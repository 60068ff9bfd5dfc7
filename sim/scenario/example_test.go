package scenario_test

import (
	"fmt"

	"brink/sim/scenario"
)

// A scenario supplies every parameter that is not given.
func ExampleResolve() {
	params, _ := scenario.Resolve(map[string]string{"scenario": "prune", "nodes": "256"}, 1024)
	fmt.Println(params.Nodes, params.Connectivity, params.Beta)
	// Output: 256 4 5
}

// A run rewires until it has made the rewirings that its parameters ask for.
func ExampleRun() {
	params, _ := scenario.Resolve(map[string]string{"scenario": "grow", "nodes": "128", "rewirings": "4000", "seed": "1"}, 1024)
	run, _ := scenario.Start(params)
	for !run.Done() {
		run.Rewire()
	}
	trace := run.Trace()
	for _, sample := range []scenario.Sample{trace[0], trace[len(trace)-1]} {
		fmt.Printf("after %d: K = %.1f, λ = %.1f\n", sample.Rewiring, sample.Connectivity, sample.Branching)
	}
	// Output:
	// after 0: K = 0.0, λ = 0.0
	// after 4000: K = 1.1, λ = 1.0
}
