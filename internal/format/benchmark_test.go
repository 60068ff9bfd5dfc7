package format_test

import (
	"maps"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"slices"
	"strconv"
	"testing"
	"time"

	"brink/internal/python"
)

// cost returns the least time of a few readings, and the most heap that one held, in megabytes.
func cost(b *testing.B, path, answers string, spikes int) (seconds, megabytes float64) {
	defer debug.SetGCPercent(debug.SetGCPercent(25)) // so that the heap is mostly what is needed
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	var times []float64
	for range max(1, 1_500_000/spikes) {
		runtime.GC()
		start, done := time.Now(), make(chan int)
		go func() {
			o, err := openPath(path, answers)
			if err != nil {
				b.Error(err)
				done <- 0
				return
			}
			done <- len(o.Recording.Spikes)
		}()
		for read := -1; read < 0; {
			select {
			case read = <-done:
				times = append(times, time.Since(start).Seconds())
				if read != spikes {
					b.Fatalf("read %d spikes of %d", read, spikes)
				}
			case <-time.After(2 * time.Millisecond):
				metrics.Read(heap)
				megabytes = max(megabytes, float64(heap[0].Value.Uint64())/1e6)
			}
		}
	}
	return slices.Min(times), megabytes
}

// BenchmarkFormats reads half a million spikes, and ten times as many, in each layout.
func BenchmarkFormats(b *testing.B) {
	const few, many, mostGrowth = 500_000, 5_000_000, 13
	all := recordings()
	all["list.csv"] = ""
	delete(all, "kilosort/spike_times.npy")
	for _, name := range slices.Sorted(maps.Keys(all)) {
		b.Run(name, func(b *testing.B) {
			var seconds, megabytes [2]float64
			for i, spikes := range []int{few, many} {
				folder := python.Write(b, modules, "testdata/write.py", strconv.Itoa(spikes), name)
				seconds[i], megabytes[i] = cost(b, filepath.Join(folder, name), all[name], spikes)
			}
			slower, larger := seconds[1]/seconds[0], megabytes[1]/megabytes[0]
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(seconds[1], "s/5M")
			b.ReportMetric(slower, "times-slower")
			b.ReportMetric(megabytes[1], "MB/5M")
			b.ReportMetric(larger, "times-larger")
			if max(slower, larger) > mostGrowth {
				b.Errorf("ten times the spikes take %.1f times the time and %.1f times the memory; the target is %d", slower, larger, mostGrowth)
			}
		})
	}
}
