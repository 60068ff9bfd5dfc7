package sim

import (
	"fmt"
	"runtime"
	"testing"

	"brink/sim/internal/kernel"
	"brink/sim/internal/random"
)

// cmd/bench runs these benchmarks by name and reads their metrics.

// BenchmarkRun times whole runs: the three with targets, and the two dense ones
// until they are near criticality.
func BenchmarkRun(b *testing.B) {
	longPrune, longThreshold := prune, threshold
	longPrune.name, longPrune.rewirings = "long-prune", 50_000
	longThreshold.name, longThreshold.rewirings = "long-threshold", 70_000
	for _, s := range []setup{grow, prune, threshold, longPrune, longThreshold} {
		for choice, name := range []string{"fastest", "plain", "sliced", "incremental", "vector"} {
			s.kernel = kernel.Choice(choice)
			b.Run(s.name+"/"+name, func(b *testing.B) {
				seconds := cpuSeconds(func() {
					for b.Loop() {
						rewire(s.start(1), s.rewirings)
					}
				})
				b.ReportMetric(seconds/float64(b.N), "cpu-s")
			})
		}
	}
}

func rewire(e *Evolution, trials int) {
	for range trials {
		e.Rewire()
	}
}

// likeGrown returns, without the wait, a network shaped like a grown one: every
// node has one activating input, and every twentieth a second.
func likeGrown(nodes int, seed uint64) *Network {
	net, draws := must(NewNetwork(nodes, nil)), random.Key(seed).Stream()
	for i := range nodes + nodes/20 {
		target := i % nodes
		net.graph.Set(int32((target+1+draws.Below(nodes-1))%nodes), int32(target), 1)
	}
	return net
}

// BenchmarkGrowth measures the time of a trial and the memory of an evolution,
// as means over networks of each size with the same number of nodes in all.
func BenchmarkGrowth(b *testing.B) {
	dense := func(nodes int, seed uint64) *Network { return must(RandomNetwork(nodes, 4, 0.5, seed)) }
	for _, kind := range []struct {
		name             string
		kernel           kernel.Choice
		networks, trials int // of the largest size, and on each network
		network          func(nodes int, seed uint64) *Network
	}{
		{"sparse", kernel.Fastest, 6, 100, likeGrown},
		{"dense", kernel.Fastest, 1, 200, dense},
		{"dense-portable", kernel.Incremental, 2, 20, dense},
	} {
		for _, nodes := range []int{1024, 10_240, 102_400} {
			b.Run(fmt.Sprint(kind.name, "/", nodes), func(b *testing.B) {
				var seconds, bytes float64
				networks := kind.networks * 102_400 / nodes
				for b.Loop() {
					for seed := range uint64(networks) {
						net := kind.network(nodes, seed)
						before := liveBytes()
						e := must(resume(kind.kernel, net, grow.rule, seed, Checkpoint{States: make([]bool, nodes)}))
						rewire(e, 5)
						seconds += cpuSeconds(func() { rewire(e, kind.trials) })
						bytes += liveBytes() - before
						runtime.KeepAlive([]any{net, e})
					}
				}
				b.ReportMetric(seconds*1e6/float64(b.N*networks*kind.trials), "us/trial")
				b.ReportMetric(bytes/1e6/float64(b.N*networks), "MB")
			})
		}
	}
}

func liveBytes() float64 {
	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	return float64(memory.HeapAlloc)
}

// BenchmarkAvalanches samples a million avalanches on subcritical networks. Its
// memory is all that the process has ever taken from the system.
func BenchmarkAvalanches(b *testing.B) {
	for _, nodes := range []int{1024, 32_768, MaxNodes} {
		b.Run(fmt.Sprint(nodes), func(b *testing.B) {
			s := must(NewSampler(must(RandomNetwork(nodes, 0.9, 1, 1)), AvalancheRule{Exhaust: 1000, MaxDuration: 2000}, 1, 0))
			spikes := 0
			seconds := cpuSeconds(func() {
				for b.Loop() {
					for range 1_000_000 {
						spikes += s.Next().Spikes
					}
				}
			})
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(seconds/float64(b.N), "cpu-s")
			b.ReportMetric(seconds*1e9/float64(spikes), "ns/spike")
			b.ReportMetric(float64(memory.Sys)/1e6, "MB")
		})
	}
}
