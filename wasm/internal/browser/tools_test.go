package browser

import (
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// actions is a script for the actions that a shared link would carry.
const actions = `(new URLSearchParams(brink.link()).get("actions") ?? "")`

// usesEveryTool makes a stroke with each tool that draws, and undoes it. On the
// opening a node is near every point.
func usesEveryTool(p *tab, stroke func(from, by point)) {
	links := get[int](p, `brink.state().links`)
	for _, c := range []struct{ tool, action, links string }{
		{"snip", `unlink=\d+-\d+(,\d+-\d+)*`, "<"},
		{"silence", `silence=\d+(,\d+)+`, "<="},
		{"link", `link=\d+-\d+`, "=== 1 +"},
		{"inhibit", `inhibit=\d+-\d+`, "=== 1 +"},
	} {
		p.click("#control-tool-" + c.tool)
		p.expect(`[...tools.querySelectorAll("[aria-pressed=true]")].map(({id}) => id).join() === %s`, "control-tool-"+c.tool)
		p.frames(2) // a finger meets the page as it was last drawn
		stroke(p.box("#network").middle().plus(-10, 30), point{20, -80})
		p.wait(`document.getElementById("control-undo").ariaDisabled === "false"`)
		p.expect(`new RegExp(%s).test(`+actions+`) && brink.state().links `+c.links+` %s`, `^\d+:`+c.action+`$`, links)
		p.expect(`scrollY === 0 && !brink.link().includes("camera")`)
		p.click("#control-undo")
		p.wait(actions+` === "" && brink.state().links === %s && document.getElementById("control-undo").ariaDisabled === "true"`, links)
	}
	p.click("#control-tool-fire")
	p.frames(2)
}

func TestTools(t *testing.T) {
	p := open(t, 600, 480, still)
	p.step("by mouse", func(p *tab) {
		drag := func(from, by point) {
			p.mouse(chromedp.MousePressed, from, true)
			p.mouse(chromedp.MouseMoved, from.plus(by.X/2, by.Y/2), true)
			p.mouse(chromedp.MouseMoved, from.plus(by.X, by.Y), true)
			p.mouse(chromedp.MouseReleased, from.plus(by.X, by.Y), false)
		}
		usesEveryTool(p, drag)
		drag(p.box("#network").middle(), point{0, -40})
		p.expect(`brink.link().includes("camera") && ` + actions + ` === ""`)
		p.click("#control-zoom-fit")
	})
	p.step("by one finger, which scrolls only with Fire", func(p *tab) {
		call(p, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true, MaxTouchPoints: 2})
		swipe := func(from, by point) { p.swipe([]point{from}, []point{by}) }
		usesEveryTool(p, swipe)
		swipe(p.box("#network").middle(), point{0, -80})
		p.wait(`scrollY > 30`)
		p.expect(actions + ` === ""`)
	})
}
