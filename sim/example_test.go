package sim_test

import (
	"fmt"

	"brink/sim"
)

// A spike runs down a chain of three nodes.
func ExampleSampler() {
	net, _ := sim.NewNetwork(3, []sim.Link{{Source: 0, Target: 1, Weight: 1}, {Source: 1, Target: 2, Weight: 1}})
	sampler, _ := sim.NewSampler(net, sim.AvalancheRule{Exhaust: 1000, MaxDuration: 2000}, 1, 0)
	sampler.Start(0)
	for on := true; on; on = sampler.Step() {
		fmt.Println(sampler.Active())
	}
	fmt.Printf("%+v\n", sampler.Current())
	// Output:
	// [0]
	// [1]
	// [2]
	// {Size:3 Duration:3 Spikes:3 Runaway:false}
}

// Isolated nodes wire themselves up until one spike causes about one more.
func ExampleEvolution() {
	net, _ := sim.NewNetwork(128, nil)
	evolution, _ := sim.NewEvolution(net, sim.Rule{Beta: 5, Window: 100}, 1)
	for !evolution.NearCritical() {
		evolution.Rewire()
	}
	fmt.Printf("λ = %.1f\n", evolution.Branching())
	// Output: λ = 1.0
}

// A run that resumes from a checkpoint makes the same trials as one that never stopped.
func ExampleResume() {
	rule := sim.Rule{Beta: 5, Window: 100}
	net, _ := sim.RandomNetwork(64, 1, 0.5, 1)
	whole, _ := sim.NewEvolution(net, rule, 1)
	for range 100 {
		whole.Rewire()
	}
	resumed, _ := sim.Resume(whole.Network().Clone(), rule, 1, whole.Checkpoint())
	fmt.Println(resumed.Rewire() == whole.Rewire())
	// Output: true
}

// With half a link per node, an avalanche reaches 1/(1 - 0.5) nodes on average.
func ExampleSampler_Next() {
	net, _ := sim.RandomNetwork(10_000, 0.5, 1, 1)
	sampler, _ := sim.NewSampler(net, sim.AvalancheRule{Exhaust: 1000, MaxDuration: 2000}, 1, 0)
	nodes := 0
	for range 10_000 {
		nodes += sampler.Next().Size
	}
	fmt.Printf("%.0f\n", float64(nodes)/10_000)
	// Output: 2
}
