package browser

import (
	"io"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/memory"
	"github.com/chromedp/cdproto/runtime"
)

// openGauged is open with testdata/memory.js.
func openGauged(t testing.TB, fragment string) *tab {
	p, s, gauge := newTab(t, 640, 400), serve(t), testScript(t, "memory.js")
	worker, err := os.ReadFile(filepath.Join(dist(t), "site", "worker.js"))
	check(t, err)
	s.HandleFunc("/site/worker.js", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/javascript")
		io.WriteString(w, gauge+string(worker))
	})
	p.inject(gauge)
	p.start(s.URL + "/site/#" + fragment)
	return p
}

// readMemory returns megabytes, and a count of nodes. All tabs share a process,
// and so one heap and one count.
func readMemory(tabs map[string]*tab) map[string]float64 {
	readings := map[string]float64{}
	for work, p := range tabs {
		readings[work+": page's wasm"] = get[float64](p, "ownBytes()") / 1e6
		readings[work+": worker's wasm"] = get[float64](p, "workerBytes()") / 1e6
		call(p, heapprofiler.CollectGarbage, cdp.Empty{})
		readings["JavaScript heap"] = call(p, runtime.GetHeapUsage, cdp.Empty{}).UsedSize / 1e6
		readings["DOM nodes"] = float64(call(p, memory.GetDOMCounters, cdp.Empty{}).Nodes)
	}
	return readings
}

// BenchmarkMemory runs avalanches, rewiring, the live opening and live growth, each
// in a tab, at full speed for ten minutes. The opening is cut in every minute.
// After the first two, nothing may grow by more than a tenth and one unit.
func BenchmarkMemory(b *testing.B) {
	const warm, whole = 2, 10
	tabs := map[string]*tab{
		"avalanches": openGauged(b, "scenario=critical&speed=max"),
		"healing":    openGauged(b, "speed=max"),
		"growing":    openGauged(b, "scenario=grow&seed=1&live=true&speed=max"),
		"rewirings":  openGauged(b, "scenario=grow&seed=1&rewirings=1000000000&speed=max"),
	}
	counters := map[string]string{"avalanches": "avalanches", "rewirings": "rewirings", "healing": "rewirings", "growing": "rewirings"}
	minutes, done := []map[string]float64{readMemory(tabs)}, map[string]int{}
	for range whole {
		tabs["healing"].expect(`brink.act("cut=0.3")`)
		time.Sleep(time.Minute)
		for work, p := range tabs {
			p.expect(`brink.state()[%s] > %s`, counters[work], done[work])
			done[work] = get[int](p, `brink.state()[%s]`, counters[work])
		}
		minutes = append(minutes, readMemory(tabs))
	}
	for _, name := range slices.Sorted(maps.Keys(minutes[0])) {
		var readings []float64
		for _, minute := range minutes {
			readings = append(readings, minute[name])
		}
		b.Logf("%s, by the minute: %.1f", name, readings)
		if readings[warm] <= 0 {
			b.Errorf("%s was not measured", name)
		} else if readings[whole] > 1.1*readings[warm]+1 {
			b.Errorf("%s grows", name)
		}
	}
	for work, count := range done {
		b.ReportMetric(float64(count), work)
	}
	b.ReportMetric(0, "ns/op")
}
