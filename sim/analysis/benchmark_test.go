package analysis

import (
	"bufio"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"testing"
	"time"

	"brink/sim/recording"
)

// writeSpikes writes the spike list of a nearly critical branching process on 64
// channels. It goes through time in 16 passes, so the reader must sort it.
func writeSpikes(w io.Writer, spikes int) error {
	const passes, step = 16, 0.004
	out, source := bufio.NewWriter(w), rand.New(rand.NewPCG(1, 2))
	out.WriteString("time_s,channel\n")
	var row []byte
	for pass := passes - 1; pass >= 0; pass-- {
		now, active := float64(pass*spikes/passes)*2*step, 0
		for left := spikes / passes; left > 0; now += step {
			next := 0
			for ; active > 0 && left > 0; active, left = active-1, left-1 {
				row = strconv.AppendFloat(row[:0], now+step*source.Float64(), 'f', 6, 64)
				row = append(strconv.AppendInt(append(row, ",ch"...), source.Int64N(64), 10), '\n')
				out.Write(row)
				if source.Float64() < 0.495 {
					next += 2
				}
			}
			active = next
			if active == 0 {
				active, now = 1, now+200*step*source.Float64()
			}
		}
	}
	return out.Flush()
}

// analyse reads and analyses a made-up file. It returns the time taken, without
// that of making the file, and the longest wait between reports of progress.
func analyse(b *testing.B, spikes int) (took, longestWait time.Duration) {
	file := newScratchFile(b, spikes)
	start := time.Now()
	latest := start
	progress := func(float64) error {
		longestWait, latest = max(longestWait, time.Since(latest)), time.Now()
		return nil
	}
	data, err := recording.Read(file, recording.Options{Progress: progress})
	if err != nil {
		b.Fatal(err)
	}
	binned, err := Bin(data, Options{}, progress)
	if err != nil {
		b.Fatal(err)
	}
	if _, err := binned.Examine(progress); err != nil {
		b.Fatal(err)
	}
	return time.Since(start), longestWait
}

func newScratchFile(b *testing.B, spikes int) *os.File {
	file, err := os.Create(filepath.Join(b.TempDir(), "spikes.csv"))
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { file.Close() })
	if err := writeSpikes(file, spikes); err != nil {
		b.Fatal(err)
	}
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		b.Fatal(err)
	}
	return file
}

// BenchmarkFiveMillionSpikes runs the whole analysis on half a million spikes and
// on ten times as many. Run it alone, since the memory is the process's peak.
func BenchmarkFiveMillionSpikes(b *testing.B) {
	for b.Loop() {
		small, _ := analyse(b, 500_000)
		large, wait := analyse(b, 5_000_000)
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		growth, megabytes := float64(large)/float64(small), float64(memory.Sys)/1e6
		b.ReportMetric(large.Seconds(), "s/5M-spikes")
		b.ReportMetric(growth, "times-slower/10x-spikes")
		b.ReportMetric(megabytes, "peak-MB")
		b.ReportMetric(float64(wait.Milliseconds()), "longest-wait-ms")
		if megabytes > 500 || growth > 13 {
			b.Errorf("%.0f MB and %.1f times the time; the targets are 500 MB and 13 times", megabytes, growth)
		}
	}
}
