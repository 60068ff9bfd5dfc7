package browser

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/performance"
)

// BenchmarkFrame measures the processor time of all script on the page's thread,
// divided by the frames drawn, and that of the whole thread, which shows whether
// a saving has only moved to the browser. Without a GPU the frame rate says little.
// The times are plain measurements, and the target is on their ratios.
func BenchmarkFrame(b *testing.B) {
	script := map[string]float64{} // milliseconds a frame, by benchmark
	for _, c := range []struct{ name, link, action string }{
		{"avalanches/1024", "scenario=critical", ""},
		{"growing/1024", "scenario=grow&seed=1&rewirings=100000&speed=gentle", ""},
		{"max-speed/1024", "scenario=grow&seed=1&rewirings=1000000000&speed=max", ""},
		{"pruning/1024", "scenario=prune&seed=1&nodes=1024&rewirings=1000000000", ""},
		{"laying-out/1024", "scenario=regimes&seed=1", ""},
		{"laying-out/16384", "scenario=regimes&seed=1&nodes=16384", ""},
		{"max-speed/16384", "scenario=grow&seed=1&nodes=16384&rewirings=1000000000&speed=max", ""},
		{"laying-out/65536", "scenario=regimes&seed=1&nodes=65536", ""},
		{"live-opening/1024", "", ""},
		{"live-healing/1024", "", "cut=0.4"},
		{"live-growing/1024", "scenario=grow&seed=1&live=true", ""},
		{"live-growing/16384", "scenario=grow&seed=1&live=true&nodes=16384", ""},
		{"local/1024", "scenario=large&seed=1&live=true&nodes=1024", ""},
		{"local/16384", "scenario=large&seed=1&live=true", ""},
	} {
		for _, mode := range []struct{ name, preamble string }{{"rasterised", ""}, {"discarded", discardPixels}} {
			name := c.name + "/" + mode.name
			b.Run(name, func(b *testing.B) { script[name] = measureFrames(b, c.link, c.action, mode.preamble) })
		}
	}
	for _, miss := range missedFrameTargets(script) {
		b.Error(miss)
	}
}

// maxFrameGrowth is the target for a scene's script time at 16,384 nodes, over
// that at 1,024: the ratio of budgets of 8 and 2.5 ms.
const maxFrameGrowth = 3.2

// missedFrameTargets judges the scenes that were measured at both sizes.
func missedFrameTargets(script map[string]float64) (misses []string) {
	for _, name := range slices.Sorted(maps.Keys(script)) {
		small, measured := script[strings.Replace(name, "/16384/", "/1024/", 1)]
		ratio := script[name] / small
		if measured && !(ratio <= maxFrameGrowth) {
			misses = append(misses, fmt.Sprintf("%s takes %.1f times the script time of 1,024 nodes; the target is %v", name, ratio, maxFrameGrowth))
		}
	}
	return misses
}

func TestTheFrameTargetCanBeMissed(t *testing.T) {
	misses := missedFrameTargets(map[string]float64{
		"met/1024/x": 2, "met/16384/x": 6, "met/65536/x": 90, "over/1024/x": 2, "over/16384/x": 7, "alone/16384/x": 50,
	})
	if len(misses) != 1 || !strings.HasPrefix(misses[0], "over/16384/x takes 3.5 times") {
		t.Errorf("misses: %q", misses)
	}
}

// discardPixels leaves every call to WebGL in place, but has it fill no pixels,
// so that a software rasteriser does not fight the script for the processor.
const discardPixels = `{
	const getContext = HTMLCanvasElement.prototype.getContext;
	HTMLCanvasElement.prototype.getContext = function (...args) {
		const context = getContext.apply(this, args);
		context?.enable?.(context.RASTERIZER_DISCARD);
		if (context?.enable) globalThis.rasterise = (on) => context[on ? "disable" : "enable"](context.RASTERIZER_DISCARD);
		return context;
	};
}`

// measureFrames returns the milliseconds of script in a frame, after an action if there is one.
func measureFrames(b *testing.B, link, action, preamble string) float64 {
	const warmUp, frames = 150, 120 // the browser optimises wasm only once it has run for a while
	p := newTab(b, 1280, 720)
	p.inject(preamble + ";")
	p.start(serve(b).URL + "/site/#" + link)
	call(p, performance.Enable, performance.EnableParams{TimeDomain: "threadTicks"})
	p.frames(warmUp)
	if action != "" {
		p.expect(`brink.act(%s)`, action)
	}
	script, thread := p.metric("ScriptDuration"), p.metric("ThreadTime")
	for b.Loop() {
		p.frames(frames)
	}
	perFrame := 1000 * (p.metric("ScriptDuration") - script) / float64(b.N*frames)
	b.ReportMetric(perFrame, "script-ms/frame")
	b.ReportMetric(1000*(p.metric("ThreadTime")-thread)/float64(b.N*frames), "thread-ms/frame")
	b.ReportMetric(float64(b.N*frames)/b.Elapsed().Seconds(), "frames/s")
	b.ReportMetric(0, "ns/op")
	return perFrame
}

func (p *tab) metric(name string) float64 {
	for _, metric := range call(p, performance.GetMetrics, cdp.Empty{}).Metrics {
		if metric.Name == name {
			return metric.Value
		}
	}
	p.Fatal("Chromium reports no ", name)
	return 0
}
