package sim

import (
	"fmt"
	"runtime"
	"testing"
)

// BenchmarkLocal grows a network for 30 trials a node, and measures λ as often as
// a trace does. Its memory is all that the process has ever taken from the system.
func BenchmarkLocal(b *testing.B) {
	const traceRows = 200
	for _, nodes := range []int{16_384, 65_536, MaxNodes / 100, MaxNodes / 10, MaxNodes} {
		b.Run(fmt.Sprint(nodes), func(b *testing.B) {
			seconds := cpuSeconds(func() {
				for b.Loop() {
					l := setup{nodes: nodes, rule: grow.rule}.startLocal(0.03, 1)
					for row := range traceRows {
						rewireTo(l, (row+1)*30*nodes/traceRows).Branching()
					}
				}
			})
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(seconds/float64(b.N), "cpu-s")
			b.ReportMetric(float64(memory.Sys)/1e6, "MB")
		})
	}
}
