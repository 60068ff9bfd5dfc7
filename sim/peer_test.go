//go:build !wasm

package sim

import (
	"bytes"
	"encoding/json"
	"math"
	"os/exec"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"

	"brink/internal/python"
)

// Activity is sampled every few steps, and its error comes from the scatter of
// batches that are long against its memory. The first batch is left out.
const batches, samples, stride = 21, 100, 11

// A peerRun is the outcome of running a fixed network.
type peerRun struct {
	Means   []float64 // of each batch
	Seconds float64   // of CPU time, for the timed steps that follow
}

func (r peerRun) activity() (mean, standardError float64) {
	mean, deviation := stat.MeanStdDev(r.Means[1:], nil)
	return mean, stat.StdErr(deviation, batches-1)
}

// comparePeer rewires a network, runs it unchanged here and in graph-tool, and
// fails unless the mean activities agree within five standard errors.
func comparePeer(t testing.TB, python string, s setup, timed int) (ours, theirs peerRun) {
	e := s.start(1)
	for range s.rewirings {
		e.Rewire()
	}
	command, complaints := exec.Command(python, "testdata/glauber.py"), new(strings.Builder)
	command.Stderr = complaints
	command.Stdin = bytes.NewReader(must(json.Marshal(map[string]any{
		"nodes": s.nodes, "links": e.Network().Links(), "threshold": s.threshold, "beta": s.rule.Beta,
		"batches": batches, "samples": samples, "stride": stride, "timed": timed,
	})))
	if out, err := command.Output(); err != nil || json.Unmarshal(out, &theirs) != nil {
		t.Fatalf("graph-tool: %v\n%s%s", err, out, complaints)
	}

	ours.Means = make([]float64, batches)
	for i := range batches * samples {
		e.dynamics.Run(stride, nil)
		ours.Means[i/samples] += e.Activity() / samples
	}
	ours.Seconds = cpuSeconds(func() {
		for range timed / s.rule.Window {
			e.dynamics.Run(s.rule.Window, nil)
			e.dynamics.States()
		}
	})

	got, gotError := ours.activity()
	want, wantError := theirs.activity()
	if !(math.Abs(got-want) <= 5*math.Hypot(gotError, wantError)) {
		t.Errorf("mean activity %.5f ± %.5f, but graph-tool has %.5f ± %.5f", got, gotError, want, wantError)
	}
	return ours, theirs
}

func TestActivityAgreesWithGraphTool(t *testing.T) {
	// At this β every margin up to 3 leaves its mark on the mean.
	comparePeer(t, python.Find(t, "graph_tool"), setup{nodes: 200, connectivity: 6, threshold: 1, rule: Rule{Beta: 0.8, Window: 100}}, 0)
}

func BenchmarkPeer(b *testing.B) {
	python := python.Find(b, "graph_tool")
	for _, s := range []setup{grow, prune, threshold} {
		b.Run(s.name, func(b *testing.B) {
			const timed = 60_000
			var ours, theirs peerRun
			for b.Loop() {
				ours, theirs = comparePeer(b, python, s, timed)
			}
			for prefix, run := range map[string]peerRun{"": ours, "peer-": theirs} {
				mean, standardError := run.activity()
				b.ReportMetric(100*mean, prefix+"%on")
				b.ReportMetric(100*standardError, prefix+"%error")
				b.ReportMetric(timed/run.Seconds, prefix+"steps/s")
			}
		})
	}
}
