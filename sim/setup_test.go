package sim

import (
	"os"
	"testing"

	"brink/sim/internal/kernel"
)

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

// The runs for which there are speed targets.
var (
	grow      = setup{name: "grow", nodes: 1024, rule: Rule{Beta: 5, Window: 100}, rewirings: 30_000}
	prune     = setup{name: "prune", nodes: 1024, connectivity: 4, rule: Rule{Beta: 5, Window: 100}, rewirings: 3000}
	threshold = setup{name: "threshold", nodes: 256, connectivity: 7, threshold: 1, rule: Rule{Beta: 2, Window: 100}, rewirings: 10_000}
)

// missing skips a test that lacks a tool, except in continuous integration.
func missing(t testing.TB, tool string) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatalf("%s is not installed", tool)
	}
	t.Skipf("%s is not installed", tool)
}

// noiseless resumes a network at a β where noise never strikes. The states are
// given as a string of 0 and 1.
func noiseless(states string, window int, links ...Link) *Evolution {
	at := Checkpoint{}
	for _, state := range states {
		at.States = append(at.States, state == '1')
	}
	return must(Resume(must(NewNetwork(len(states), links)), Rule{Beta: 100, Window: window}, 1, at))
}
