package browser

import (
	"encoding/json"
	"slices"
	"testing"
)

// Set-ups that cost little: the opening, which is laid out already and so draws
// nothing while it is paused, and a small random network.
const (
	still    = "autoplay=false"
	unseeded = "scenario=grow&nodes=64&connectivity=1&rewirings=0&autoplay=false"
	small    = unseeded + "&seed=1"
)

func TestLinks(t *testing.T) {
	p := open(t, 1000, 500, "scenario=grow&rewirings=0&nodes=64&seed=7&beta=NaN&colour=red")
	shown := func(p *tab) []string {
		return get[[]string](p, `["control-play", "control-step", "control-nodes", "network"].filter((id) => document.getElementById(id)?.checkVisibility())`)
	}

	p.step("a bad value is shown and the rest runs", func(p *tab) {
		p.expect(`/beta is "NaN".*from 0 to 50/.test(problem.innerText) && /"colour" is not a setting/.test(problem.innerText)`)
		p.wait(`brink.state().avalanches > 0 && brink.state().nodes === 64 && brink.state().seed === 7`)
		p.keep("problem")
		p.click("#dismiss")
		p.expect(`problem.innerText === ""`)
	})
	p.step("a new fragment changes the running app", func(p *tab) {
		p.run(`globalThis.sameDocument = true`)
		p.follow("scenario=grow&nodes=32&seed=3&autoplay=false")
		p.expect(`sameDocument && (({scenario, nodes, seed, playing}) => scenario === "grow" && nodes === 32 && seed === 3 && !playing)(brink.state())`)
		p.follow("scenario=grow&nodes=-5&seed=3&autoplay=false")
		p.expect(`/nodes is "-5".*65536/.test(problem.innerText)`)
	})
	p.step("a seed that is drawn enters the address", func(p *tab) {
		p.follow("scenario=prune&nodes=16&autoplay=false")
		p.wait(`new URLSearchParams(location.hash).get("seed") === String(brink.state().seed)`)
	})
	p.step("ui and hide", func(p *tab) {
		for keys, want := range map[string][]string{
			"ui=full":         {"control-play", "control-step", "control-nodes", "network"},
			"ui=compact":      {"control-play", "control-step", "network"},
			"ui=none":         {"network"},
			"hide=step,nodes": {"control-play", "network"},
		} {
			p.follow(small + "&" + keys)
			if !slices.Equal(shown(p), want) {
				p.Errorf("%s shows %v, want %v", keys, shown(p), want)
			}
		}
	})
	p.step("theme", func(p *tab) {
		for theme, light := range map[string]bool{"light": true, "dark": false} {
			p.follow(still + "&theme=" + theme)
			p.until("the theme "+theme, func() bool { return p.look("#stage").Pix[0] > 200 == light && p.look("header").Pix[0] > 200 == light })
		}
	})
	p.step("a reload keeps the set-up", func(p *tab) {
		p.set(`{scenario: "grow", nodes: 16, seed: 99, beta: 3}`)
		p.wait(`location.hash.includes("beta=3")`)
		p.run(`location.reload()`)
		p.wait(`!globalThis.sameDocument && brink.state().ready && brink.state().seed === 99`)
		p.expect(`document.getElementById("control-beta").ariaValueText === "3"`)
	})
}

func TestWindowBrink(t *testing.T) {
	p := newTab(t, 400, 300)
	p.inject(`addEventListener("DOMContentLoaded", () => { globalThis.early = [brink.state(), brink.set({seed: 5})] })`)
	p.start(serve(t).URL + "/site/#ui=none&" + small)

	p.step("calls made while loading wait their turn", func(p *tab) {
		p.expect(`!early[0].ready && early[1] && brink.state().seed === 5`)
		p.expect(`Object.keys(early[0]).sort().join() === Object.keys(brink.state()).sort().join()`)
		p.expect(`["ready", "scenario", "seed", "nodes", "rewirings", "connectivity", "branching", "activating", "avalanches"].every((key) => key in early[0])`)
	})
	p.step("play, pause, reset and kick", func(p *tab) {
		p.expect(`brink.state().avalanches === 0 && brink.play()`)
		p.wait(`brink.state().avalanches > 0`)
		p.expect(`brink.pause() && !brink.state().playing && brink.reset()`)
		p.ready()
		p.expect(`brink.state().avalanches === 0 && brink.kick(63)`)
		p.wait(`brink.state().visible.kicked`)
	})
	p.step("act and link", func(p *tab) {
		p.expect(`brink.act("cut=0.25")`)
		p.wait(`brink.state().links === 48`)
		p.expect(`brink.link().startsWith("scenario=grow&") && ` + actions + ` === "0:cut=0.25"`)
	})
	p.step("a refused call changes nothing", func(p *tab) {
		for request, reason := range map[string]string{
			`set({seed: 6, nodes: 1e6})`: "65536", `set({beta: NaN})`: `"NaN"`, `set({nodes: {}})`: "nodes is", `set({speed: "warp"})`: "slow, gentle",
			`set(7)`: "must be an object", `set()`: "must be an object", `kick(64)`: "from 0 to 63", `kick(1.5)`: `"1.5"`, `kick()`: "node is",
			`act("cut=2")`: "cut=2", `act("cut=0.5;melt=1")`: "melt=1", `act("silence=64")`: "silence=64", `act()`: "30000:cut=0.3",
		} {
			p.expect(`!brink.`+request+` && brink.state().problem.includes(%s)`, reason)
		}
		p.frames(3)
		p.expect(`brink.state().ready && brink.state().seed === 5 && brink.state().nodes === 64 && brink.state().links === 48`)
	})
	p.step("a seed gives the same run as natively", func(p *tab) {
		type outcome struct {
			Links, Rewirings                    int
			Connectivity, Branching, Activating float64
		}
		var want outcome
		check(p, json.Unmarshal(brink(p, "evolve", "--nodes=128", "--rewirings=3000", "--seed=12", "--json"), &want))
		p.set(`{scenario: "grow", nodes: 128, rewirings: 3000, seed: 12, speed: "max", autoplay: true}`)
		p.wait(`brink.state().rewirings === 3000`)
		if got := get[outcome](p, "brink.state()"); got != want || want.Links == 0 {
			p.Errorf("the page has %+v, and the command %+v", got, want)
		}
	})
}
