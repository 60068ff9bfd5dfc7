package browser

import (
	"bytes"
	"encoding/xml"
	"strings"
	"testing"
	"time"
)

func TestClipsAndCharts(t *testing.T) {
	p := newProbedTab(t, 640, 400)
	p.start(serve(t).URL + "/site/#scenario=grow&nodes=64&seed=3&rewirings=1000&speed=max")
	p.wait(`brink.state().avalanches > 200 && !brink.state().rewiring && brink.pause()`)
	p.step("a chart holds its data", savesAChart)
	p.step("a clip lasts as long as it was recorded, paused or not", recordsAClip)
	p.step("a browser that cannot record says so", func(p *tab) {
		p.run(`MediaRecorder.isTypeSupported = () => false`)
		p.click("#control-clip")
		p.wait(`brink.state().problem.includes("neither WebM nor MP4")`)
	})
}

func savesAChart(p *tab) {
	p.settle() // the fit may still be on its way
	p.choose("#control-picture-of", "sizes")
	_, data := p.download("#control-save-svg")
	p.wait(`document.querySelector("dialog img").naturalWidth === 520`)
	p.keep("svg")
	p.closeDialog()
	_, table := p.download("#control-save-chart-data")
	p.closeDialog()
	var svg struct {
		Metadata string `xml:"metadata"`
	}
	check(p, xml.Unmarshal(data, &svg))
	if !strings.HasPrefix(svg.Metadata, "panel,series,") || bytes.Count(table, []byte("\n")) < 3 || svg.Metadata != string(table) {
		p.Errorf("the SVG holds\n%s\nand the table is\n%s", svg.Metadata, table)
	}
}

func recordsAClip(p *tab) {
	// The timer by which a clip stops after a minute is caught, to be run sooner.
	p.run(`{ const later = setTimeout; window.setTimeout = (f, delay, ...rest) => delay === 60000 ? void (window.expire = f) : later(f, delay, ...rest) }`)
	start := time.Now()
	p.click("#control-clip")
	p.wait(`document.getElementById("control-clip").textContent.startsWith("Stop recording")`)
	p.keep("recording")
	time.Sleep(1500 * time.Millisecond)
	p.frames(3)
	p.run(`expire()`)
	recorded := time.Since(start).Seconds()
	p.wait(`document.querySelector("dialog video")?.readyState >= 2`)
	p.keep("clip")
	p.run(`void (window.video = document.querySelector("dialog video"))`)
	p.expect(`video.paused && video.videoWidth === document.getElementById("canvas").width`)
	// The first frame is painted a moment after the video says that it is ready.
	p.wait(`(() => {
		const pen = new OffscreenCanvas(64, 64).getContext("2d");
		pen.drawImage(video, 0, 0, 64, 64);
		return new Set(pen.getImageData(0, 0, 64, 64).data).size > 30;
	})()`)
	p.run(`(video.muted = true, video.playbackRate = 8, video.play())`)
	p.wait(`video.ended`)
	if length := get[float64](p, `video.duration`); length < 1 || length > recorded+0.2 {
		p.Errorf("a clip of %.2f s lasts %.2f s", recorded, length)
	}
	p.closeDialog()

	p.click("#control-clip")
	time.Sleep(300 * time.Millisecond)
	p.frames(5)
	if path, data := p.download("#control-clip"); !strings.HasSuffix(path, "brink-clip.webm") || !bytes.Contains(data[:64], []byte("webm")) {
		p.Errorf("%s begins %q", path, data[:64])
	}
	p.closeDialog()
}
