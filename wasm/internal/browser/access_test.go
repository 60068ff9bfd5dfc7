package browser

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

const unfold = `document.querySelectorAll("details").forEach((fold) => { fold.open = true })`

func TestKeyboardAlone(t *testing.T) {
	p := open(t, 1000, 500, still+"&speed=max")

	p.step("a node is chosen and fired", func(p *tab) {
		p.tabTo("network")
		p.press(kb.ArrowRight)
		p.wait(`/^Neuron \d+: \d+ inputs?, \d+ outputs?$/.test(announcement.textContent)`)
		first := get[string](p, `announcement.textContent`)
		p.press(kb.ArrowLeft)
		p.wait(`announcement.textContent !== %s`, first)
		p.press(kb.Enter)
		p.wait(`brink.state().visible.kicked && /^Your avalanche: \d+ neuron|^Runaway/.test(announcement.textContent)`)
		p.press("+")
		p.wait(camera + `[0] > 1`)
		p.press("0 ")
		p.wait(camera + `[0] === 1 && brink.state().playing`)
		p.press(" ")
	})
	p.step("a slider moves", func(p *tab) {
		p.run(unfold)
		p.tabTo("control-beta")
		p.press(kb.ArrowRight)
		p.wait(`location.hash.includes("beta=5.25") && document.activeElement.ariaValueText === "5.25"`)
	})
	p.step("Tab reaches every control, and shows where it is", func(p *tab) {
		p.run(unfold + `; unmarked = []; addEventListener("focusin", ({target}) => {
			if (getComputedStyle(target).outlineStyle === "none") unmarked.push(target.id)
		}); document.getElementById("control-scenario").focus()`)
		ids := get[[]string](p, `[...document.querySelectorAll("[id^=control-]:enabled")].map(({id}) => id)`)
		visited := p.tabTo(ids[len(ids)-1])
		if missed := slices.DeleteFunc(ids[1:], func(id string) bool { return slices.Contains(visited, id) }); len(missed) > 0 {
			p.Errorf("Tab misses %v", missed)
		}
		p.expect(`unmarked.length === 0 && [...document.querySelectorAll("[id^=control-], #charts > *")].every(({title}) => title.length > 0)`)
	})
	p.step("each chart has a table", func(p *tab) {
		p.run(`brink.play()`)
		p.wait(`brink.state().avalanches > 100 && brink.pause()`)
		p.frames(5)
		p.run(`document.getElementById("control-tables").focus()`)
		p.press(kb.Enter)
		p.expect(`dialog.querySelectorAll("table").length === charts.childElementCount && dialog.querySelector("table").rows.length > 3`)
		p.press(kb.Escape)
		p.wait(`!dialog.open && document.activeElement.id === "control-tables"`)
	})
	p.step("a card comes into view, and gives the focus back", func(p *tab) {
		p.run(`document.getElementById("control-about").focus()`)
		p.press(kb.Enter)
		p.expect(`document.activeElement === card && card.getBoundingClientRect().top >= 0 && /Rybarsch/.test(card.innerText)`)
		p.tabTo("control-close-about")
		p.press(kb.Enter)
		p.expect(`document.activeElement.id === "control-about"`)
	})
	p.step("the spoken summary is throttled", func(p *tab) {
		p.expect(`summary.ariaLive === "polite" && /links per neuron/.test(summary.textContent)`)
		p.run(`spoken = []; new MutationObserver(() => spoken.push(performance.now())).observe(summary, {childList: true})`)
		for range 5 { // each of these changes the summary
			p.run(`brink.state().playing ? brink.pause() : brink.play()`)
		}
		p.expect(`spoken.every((time, i) => i === 0 || time - spoken[i - 1] > 10000)`)
	})
}

func TestAxeFindsNoViolation(t *testing.T) {
	axe, err := os.ReadFile(filepath.Join(root, "wasm", "node_modules", "axe-core", "axe.min.js"))
	if err != nil {
		lacking(t, "axe-core: run npm ci in wasm")
	}
	p := open(t, 1000, 600, still)
	check(t, p.evaluate(string(axe), nil))
	violations := func(p *tab) []string {
		return get[[]string](p, `axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], iframes: false, resultTypes: ["violations"]})
			.then(({violations}) => violations.flatMap(({id, nodes}) => nodes.map((node) => id + " at " + node.target + ": " + node.failureSummary)))`)
	}
	audit := func(name string, arrange func(p *tab)) {
		p.step(name, func(p *tab) {
			arrange(p)
			for _, theme := range []string{"dark", "light"} {
				p.expect(`brink.set({theme: %s})`, theme)
				p.run(`brink.kick(-1)`) // for a notice
				for _, violation := range violations(p) {
					p.Errorf("%s: %s", theme, violation)
				}
				p.keep(theme)
			}
			p.run(`dialog.close()`)
		})
	}
	audit("every control", func(p *tab) { p.run(unfold) })
	audit("healing, with a tool in hand", func(p *tab) {
		p.click("#control-tool-snip")
		p.click("#control-cut")
		p.click("#control-step")
		p.wait(`brink.state().live && document.getElementById("control-undo").ariaDisabled === "false"`)
	})
	for _, control := range []string{"tables", "save-trace", "share"} {
		audit(control, func(p *tab) { p.click("#control-" + control); p.wait(`dialog.open`) })
	}
	audit("a scorecard", func(p *tab) {
		p.run(`scrollTo(0, 0)`)
		p.drop(p.file("culture.csv", spikeList(3000)))
		p.wait(`card.querySelector(".verdict") && !card.querySelector("progress")`)
		p.run(unfold)
	})
	audit("a question", func(p *tab) {
		p.drop(p.file("odd.csv", []byte("time,x,y\n0.5,1,7\n0.6,2,7\n1.5,3,8\n")))
		p.wait(`card.querySelector("table")`)
	})
	p.click("#control-close-recording")
	audit("a lesson on a phone", func(p *tab) { p.resize(360, 640, 1); p.set(`{lesson: 1}`) })
	audit("a replay", func(p *tab) {
		p.run(`location.hash = "scenario=grow&nodes=512&seed=1&live=true&at=2000000"`)
		p.wait(`card.querySelector("progress")?.checkVisibility()`)
	})
	p.click("#control-stop-replay") // which is there only while the replay lasts
	p.ready()

	p.run(`document.querySelector("label[for=control-speed]").remove(); document.getElementById("control-speed").title = ""`)
	if len(violations(p)) == 0 {
		t.Error("axe does not notice a control without a label")
	}
}
