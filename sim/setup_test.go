package sim

import "brink/sim/internal/kernel"

// A setup describes a run from a random network with half its links activating.
type setup struct {
	name                        string
	nodes, threshold, rewirings int
	connectivity                float64
	rule                        Rule
	kernel                      kernel.Choice
}

func (s setup) start(seed uint64) *Evolution {
	net := must(RandomNetwork(s.nodes, s.connectivity, 0.5, seed))
	for node := range s.nodes {
		net.SetThreshold(node, s.threshold)
	}
	return must(resume(s.kernel, net, s.rule, seed, Checkpoint{States: make([]bool, s.nodes)}))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
