package browser

import (
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// openEmbed returns a long course page, and in it a sandboxed embed from another
// origin. Only the top of the embed is on the screen. The page keeps the
// messages that it receives in heard.
func openEmbed(t *testing.T) (host, embed *tab) {
	host = newProbedTab(t, 700, 520)
	host.visit(serve(t).page("/course", `<script>heard = []; onmessage = (event) => heard.push(event.data)</script>
		<div style="height:400px"><input id=before autofocus></div>
		<iframe name=embed sandbox="allow-scripts" width=640 height=400 style="border:0" src="`+serve(t).URL+`/brink.html#ui=compact&`+small+`"></iframe>
		<div style="height:2000px"><input id=after></div>`))
	embed = host.frame("embed")
	embed.ready()
	return host, embed
}

func TestEmbedInASandbox(t *testing.T) {
	host, embed := openEmbed(t)
	embed.expect(`origin === "null" && (() => { try { localStorage } catch { return true } })()`)
	for _, c := range []struct {
		name string
		test func(host, embed *tab)
	}{
		{"takes neither the focus nor the scroll", func(host, _ *tab) { host.expect(`scrollY === 0 && document.activeElement === before`) }},
		{"lets Tab through", letsTabThrough},
		{"lets the wheel through", letsTheWheelThrough},
		{"ends a drag outside", endsADragOutside},
		{"rests off screen", restsOffScreen},
		{"takes messages", takesMessages},
		{"takes touches", takesTouches},
		{"copies and opens files", copiesAndOpensFiles},
	} {
		host.step(c.name, func(host *tab) {
			c.test(host, host.frame("embed"))
			host.run(`scrollTo(0, 350)`)
			host.frames(2)
		})
	}
}

func letsTabThrough(host, embed *tab) {
	if visited := host.tabTo("after"); len(visited) < 8 {
		host.Errorf("Tab went from one side of the embed to the other in %d presses", len(visited))
	}
	embed.run(`network.focus()`)
	host.do(chromedp.KeyEvent(kb.Tab, chromedp.KeyModifiers(kb.ModifierShift)))
	embed.expect(`document.activeElement.id === "control-speed"`)
}

func letsTheWheelThrough(host, embed *tab) {
	host.wheel(embed.box("#network").middle(), 40, kb.ModifierNone)
	host.wait(`scrollY === 390`)
	embed.expect(camera + `[0] === 1`)
	host.wheel(embed.box("#network").middle(), -40, kb.ModifierCtrl)
	embed.wait(camera + `[0] > 1`)
	host.expect(`scrollY === 390`)
	embed.click("#control-zoom-fit")
	embed.wait(camera + `[0] === 1`)
}

func endsADragOutside(host, embed *tab) {
	inside := embed.box("#network").middle()
	outside := point{inside.X, 10}
	host.mouse(chromedp.MousePressed, inside, true)
	host.mouse(chromedp.MouseMoved, inside.plus(0, -20), true)
	host.mouse(chromedp.MouseMoved, outside, true)
	host.mouse(chromedp.MouseReleased, outside, false)
	address := func() []float64 { // an action brings the address up to date
		embed.run(`brink.pause(); new Promise((done) => setTimeout(done, 200))`)
		return get[[]float64](embed, camera)
	}
	dragged := address()
	host.mouse(chromedp.MouseMoved, inside, false)
	host.mouse(chromedp.MouseMoved, inside.plus(50, 0), false)
	if now := address(); dragged[2] == 0 || !slices.Equal(now, dragged) {
		host.Errorf("the drag left the camera at %v, and hovering then moved it to %v", dragged, now)
	}
	embed.click("#control-zoom-fit")
}

func restsOffScreen(host, embed *tab) {
	embed.run(`brink.play()`)
	embed.wait(`brink.state().avalanches > 0`)
	host.run(`scrollTo(0, 1500)`)
	work := func() int { return get[int](embed, `probe.draws + probe.answers`) }
	host.until("the embed to rest", func() bool { before := work(); host.frames(30); return work() == before })
	counted := get[int](embed, `brink.state().avalanches`)
	host.run(`scrollTo(0, 350)`)
	embed.wait(`brink.state().avalanches > %s`, counted)
	embed.run(`brink.pause()`)
}

func takesTouches(host, embed *tab) {
	call(host, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true, MaxTouchPoints: 2})
	defer call(host, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{})
	embed.set(`{scenario: "critical", autoplay: false}`) // a node is near every point
	embed.frames(2)
	middle := embed.box("#network").middle()
	host.swipe([]point{middle}, []point{{}})
	embed.wait(`brink.state().visible.kicked`)

	host.swipe([]point{middle.plus(0, -25), middle.plus(0, 25)}, []point{{0, -50}, {0, 50}})
	embed.wait(camera + `[0] > 1.5`)
	host.expect(`scrollY === 350 && visualViewport.scale === 1`)

	host.swipe([]point{middle}, []point{{0, -100}})
	host.wait(`scrollY > 380`)
	host.until("the fling to end", func() bool {
		y := get[float64](host, "scrollY")
		host.frames(10)
		return y == get[float64](host, "scrollY")
	})
}

func copiesAndOpensFiles(host, embed *tab) {
	embed.drop(host.file("pair.csv", []byte("source,target,weight\n0,1,1\n1,2,-1\n")))
	embed.wait(`brink.state().nodes === 3`)
	embed.set(`{ui: "full"}`)
	embed.click("#control-save-graphml")
	embed.copy("#dialog-body button")
	host.run(`after.focus()`)
	if text := host.clipboard(); strings.Count(text, "<edge ") != 2 {
		host.Errorf("the clipboard holds %q, want GraphML with two edges", text)
	}
}
