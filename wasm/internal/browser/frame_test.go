package browser

import (
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/performance"
)

// BenchmarkFrame measures the processor time of all script on the page's thread,
// divided by the frames drawn, and that of the whole thread, which shows whether
// a saving has only moved to the browser. Without a GPU the frame rate says little.
func BenchmarkFrame(b *testing.B) {
	for _, c := range []struct{ name, link string }{
		{"avalanches/1024", "scenario=critical"},
		{"growing/1024", "scenario=grow&seed=1&rewirings=100000&speed=gentle"},
		{"max-speed/1024", "scenario=grow&seed=1&rewirings=1000000000&speed=max"},
		{"pruning/1024", "scenario=prune&seed=1&nodes=1024&rewirings=1000000000"},
		{"laying-out/1024", "scenario=regimes&seed=1"},
		{"laying-out/16384", "scenario=regimes&seed=1&nodes=16384"},
		{"max-speed/16384", "scenario=grow&seed=1&nodes=16384&rewirings=1000000000&speed=max"},
		{"laying-out/65536", "scenario=regimes&seed=1&nodes=65536"},
	} {
		b.Run(c.name+"/rasterised", func(b *testing.B) { measureFrames(b, c.link, "") })
		b.Run(c.name+"/discarded", func(b *testing.B) { measureFrames(b, c.link, discardPixels) })
	}
}

// discardPixels leaves every call to WebGL in place, but has it fill no pixels,
// so that a software rasteriser does not fight the script for the processor.
const discardPixels = `{
	const getContext = HTMLCanvasElement.prototype.getContext;
	HTMLCanvasElement.prototype.getContext = function (...args) {
		const context = getContext.apply(this, args);
		context?.enable?.(context.RASTERIZER_DISCARD);
		return context;
	};
}`

func measureFrames(b *testing.B, link, preamble string) {
	const warmUp, frames = 150, 120 // the browser optimises wasm only once it has run for a while
	p := newTab(b, 1280, 720)
	p.inject(preamble + ";")
	p.start(serve(b).URL + "/site/#" + link)
	call(p, performance.Enable, performance.EnableParams{TimeDomain: "threadTicks"})
	p.frames(warmUp)
	script, thread := p.metric("ScriptDuration"), p.metric("ThreadTime")
	for b.Loop() {
		p.frames(frames)
	}
	b.ReportMetric(1000*(p.metric("ScriptDuration")-script)/float64(b.N*frames), "script-ms/frame")
	b.ReportMetric(1000*(p.metric("ThreadTime")-thread)/float64(b.N*frames), "thread-ms/frame")
	b.ReportMetric(float64(b.N*frames)/b.Elapsed().Seconds(), "frames/s")
	b.ReportMetric(0, "ns/op")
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
