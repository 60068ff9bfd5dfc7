package browser

import (
	"encoding/json"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/memory"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// wasmMegabytes returns the size of the wasm memory of a page or a worker.
func wasmMegabytes(p *tab) (size float64) {
	prototype := call(p, runtime.Evaluate, runtime.EvaluateParams{Expression: "WebAssembly.Memory.prototype"}).Result
	all := call(p, runtime.QueryObjects, runtime.QueryObjectsParams{PrototypeObjectID: prototype.ObjectID}).Objects
	sum := call(p, runtime.CallFunctionOn, runtime.CallFunctionOnParams{
		ObjectID: all.ObjectID, ReturnByValue: new(true),
		FunctionDeclaration: "function () { return this.reduce((sum, memory) => sum + memory.buffer.byteLength, 0) / 2 ** 20 }",
	})
	check(p, json.Unmarshal(sum.Result.Value, &size))
	return size
}

func heapMegabytes(p *tab) float64 {
	call(p, heapprofiler.CollectGarbage, cdp.Empty{})
	return call(p, runtime.GetHeapUsage, cdp.Empty{}).UsedSize / (1 << 20)
}

// memoryGauge returns a function that reads the memory of a page and its engine.
func memoryGauge(p *tab) func() map[string]float64 {
	ctx, detach := chromedp.NewContext(p.ctx, chromedp.WithTargetID(p.workersNow()[0].TargetInfo.TargetID))
	p.Cleanup(detach)
	check(p, chromedp.Do(ctx))
	worker := &tab{p.TB, p.watcher, ctx, 0}
	return func() map[string]float64 {
		return map[string]float64{
			"page-wasm-MB": wasmMegabytes(p), "page-heap-MB": heapMegabytes(p),
			"worker-wasm-MB": wasmMegabytes(worker), "worker-heap-MB": heapMegabytes(worker),
			"DOM-nodes": float64(call(p, memory.GetDOMCounters, cdp.Empty{}).Nodes),
		}
	}
}

// BenchmarkMemory runs avalanches in one tab and rewiring in another, both at full
// speed for ten minutes. After the first two, nothing may grow by more than a
// tenth and one unit.
func BenchmarkMemory(b *testing.B) {
	const warm, whole = 2, 10
	tabs := map[string]*tab{
		"avalanches": open(b, 640, 400, "speed=max"),
		"rewirings":  open(b, 640, 400, "scenario=grow&seed=1&rewirings=1000000000&speed=max"),
	}
	gauges, warmed := map[string]func() map[string]float64{}, map[string]map[string]float64{}
	for work, p := range tabs {
		gauges[work] = memoryGauge(p)
	}
	done := map[string]int{}
	for minute := 1; minute <= whole; minute++ {
		time.Sleep(time.Minute)
		for work, p := range tabs {
			p.expect(`brink.state()[%s] > %s`, work, done[work])
			done[work] = get[int](p, `brink.state()[%s]`, work)
			if minute == warm {
				warmed[work] = gauges[work]()
			}
		}
	}
	for work, gauge := range gauges {
		b.ReportMetric(float64(done[work]), work)
		for name, value := range gauge() {
			before := warmed[work][name]
			b.Logf("with %s, %s went from %.1f to %.1f", work, name, before, value)
			if value > 1.1*before+1 || value == 0 {
				b.Fail()
			}
		}
	}
	b.ReportMetric(0, "ns/op")
}
