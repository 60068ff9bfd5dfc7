package sim

import (
	"fmt"
	"testing"
)

func BenchmarkLocal(b *testing.B) {
	for _, nodes := range []int{1024, 16_384, 65_536, 104_858, MaxNodes} {
		b.Run(fmt.Sprint(nodes), func(b *testing.B) {
			seconds := cpuSeconds(func() {
				for b.Loop() {
					rewireTo(setup{nodes: nodes, rule: grow.rule}.startLocal(0.03, 1), 30*nodes)
				}
			})
			b.ReportMetric(seconds/float64(b.N), "cpu-s")
			b.ReportMetric(seconds/float64(b.N)*1e9/1061/float64(nodes), "ns/node-window")
		})
	}
}
