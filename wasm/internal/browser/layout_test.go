package browser

import (
	"fmt"
	"math"
	"testing"

	"github.com/chromedp/chromedp"
)

// fit resizes the tab, and waits until the canvas has followed.
func (p *tab) fit(width, height int, ratio float64) {
	p.Helper()
	p.resize(width, height, ratio)
	p.wait(`innerWidth === %s && devicePixelRatio === %s`, width, ratio)
	p.wait(`(({width, height}, box) => Math.hypot(width - box.width * devicePixelRatio, height - box.height * devicePixelRatio) < 1.5)
		(document.querySelector("canvas"), stage.getBoundingClientRect())`)
	p.run(`probe.turns(3).then(() => brink.pause())`) // an action brings the HTML up to date
}

func TestLayouts(t *testing.T) {
	p := newProbedTab(t, 640, 400)
	p.tolerate("404") // of a teacher's own file for a language
	p.start(serve(t).URL + "/site/#" + still)
	inspect := func(p *tab, label string) {
		for _, fault := range get[[]string](p, testScript(p, "layout.js")) {
			p.Errorf("%s: %s", label, fault)
		}
		p.keep(label)
	}
	for _, c := range []struct {
		name, fragment string
		sizes          [][2]int
	}{
		{"full", still + "&ui=full", [][2]int{{360, 740}, {640, 400}, {768, 1024}, {960, 600}, {1280, 720}, {3840, 2160}}},
		{"compact", still + "&ui=compact", [][2]int{{360, 600}, {600, 400}, {640, 400}, {800, 450}}},
		{"key control", "scenario=regimes&nodes=32&autoplay=false&ui=compact", [][2]int{{360, 600}, {640, 400}}},
		{"German", "lang=de", [][2]int{{360, 740}, {640, 400}, {1366, 768}}},
		{"Spanish", "lang=es", [][2]int{{640, 400}, {1366, 768}}},
		{"French", "lang=fr", [][2]int{{640, 400}, {1366, 768}}},
		{"Portuguese", "lang=pt", [][2]int{{640, 400}, {1366, 768}}},
		{"projector", "projector=true", [][2]int{{1280, 720}}},
		{"lesson", "lesson=1&ui=compact", [][2]int{{360, 600}, {640, 400}}},
	} {
		for _, size := range c.sizes {
			p.step(fmt.Sprintf("%s %dx%d", c.name, size[0], size[1]), func(p *tab) {
				if size == c.sizes[0] {
					p.fit(size[0], size[1], 1)
					p.follow(c.fragment)
					p.run(unfold)
				}
				p.fit(size[0], size[1], 1)
				p.wait(`document.documentElement.lang === (new URLSearchParams(%s).get("lang") ?? "en")`, c.fragment)
				p.expect(`!brink.set({hide: "?"}) && problem.innerText.length > 500`) // the longest notice
				inspect(p, "page")
				if size[0] >= 640 {
					p.expect(`bar.offsetHeight < 1.5 * bar.lastElementChild.previousElementSibling.offsetHeight`) // one row
					p.expect(`tools.hidden || tools.offsetHeight < 2 * tools.lastElementChild.offsetHeight`)
				}
			})
		}
	}
	p.step("the Threshold slider stays under the pointer", func(p *tab) {
		for _, c := range []struct {
			width, height int
			live, brought string // the last control that a threshold brings
		}{{1000, 600, "true", "stimulate"}, {1000, 600, "false", "start-several"}, {700, 500, "false", "start-several"}, {360, 640, "true", "stimulate"}} {
			p.fit(c.width, c.height, 1)
			p.follow(still + "&ui=full&live=" + c.live)
			p.run(`brink.reset()`)
			p.wait(`brink.state().ready && !document.querySelector("#control-stimulate, #control-start-several")`)
			p.run(unfold + `; document.getElementById("control-threshold").scrollIntoView({block: "center"})`)
			before := p.box("#control-threshold")
			p.do(chromedp.MouseClickXY(before.X+before.Width-4, before.middle().Y))
			p.wait(`document.getElementById(%s)`, "control-"+c.brought)
			if after := p.box("#control-threshold"); after != before {
				p.Errorf("%+v: it moved from %v to %v", c, before, after)
			}
		}
	})
	p.step("dialogs on a phone", func(p *tab) {
		p.follow(still + "&ui=full")
		p.fit(360, 640, 1)
		for _, control := range []string{"tables", "save-trace", "licences", "share"} {
			p.click("#control-" + control)
			p.wait(`dialog.open && dialog.querySelector("pre")?.textContent !== ""`)
			inspect(p, control)
			p.closeDialog()
		}
	})
}

func TestThePosterHoldsStillAsThePageLoads(t *testing.T) {
	p := newTab(t, 390, 400)
	p.inject(`places = new Set(); new MutationObserver(() => {
		const {x, y, width} = document.querySelector("#loading svg")?.getBoundingClientRect() ?? {};
		if (width > 0 && document.readyState !== "loading") places.add([x, y, width].join());
	}).observe(document, {subtree: true, childList: true})`)
	p.start(serve(t).URL + "/site/#" + still)
	p.expect(`places.size === 1`)
}

// The picture is crisp if the app draws one pixel for each of the screen's, and
// the browser shows those unchanged.
func TestCrispAtEveryPixelRatio(t *testing.T) {
	p := newProbedTab(t, 640, 400)
	address := serve(t).URL + "/site/#ui=compact&hide=zoom-in,zoom-out,zoom-fit,fullscreen&" + still
	p.start(address)
	for _, ratio := range []float64{1, 2, 1.5, 1.25} {
		p.fit(640, 400, ratio)
		p.settle()
		drawn := p.canvas()
		if count := differing(drawn, p.look("#stage")); count > 0 || drawn.Rect.Dx() != int(math.Round(640*ratio)) || inked(drawn) < 0.02 {
			t.Errorf("at a ratio of %g the canvas measures %v, and %d pixels differ on the screen", ratio, drawn.Rect, count)
		}
	}
	changed := p.canvas()
	p.visit("about:blank")
	p.start(address)
	p.settle()
	if count := differing(changed, p.canvas()); count > 0 {
		t.Errorf("after a change of ratio, %d pixels differ from those of a page that began at that ratio", count)
	}
}
