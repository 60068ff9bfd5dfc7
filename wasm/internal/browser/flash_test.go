package browser

import (
	"testing"

	"github.com/chromedp/cdproto/emulation"

	"brink/internal/flash"
)

// filmRate is in frames a second. At full speed an avalanche makes as many steps.
const filmRate = 30

// newStudio returns a tab in which the app is ready, under testdata/clock.js.
func newStudio(p *tab, fragment string) *tab {
	p.inject(testScript(p, "clock.js"))
	p.visit(serve(p).URL + "/site/#ui=none&" + fragment)
	p.roll(`brink.state().ready`)
	return p
}

// roll runs the clock until an expression is true.
func (p *tab) roll(condition string) {
	p.Helper()
	p.wait(`(await clock.advance(100), ` + condition + `)`)
}

// film runs the clock for some frames, and measures them.
func (p *tab) film(frames int, meter *flash.Meter) {
	p.Helper()
	for range frames {
		p.run(`clock.advance(%s)`, 1000.0/filmRate)
		meter.Add(p.canvas())
	}
}

// A scene is filmed from the moment that its cue is true. Its action, if any, is done as the film begins.
type scene struct{ name, settings, cue, action string }

func busyScenes() []scene {
	return []scene{
		{"opening", `scenario: "critical"`, `brink.state().visible.size > 30 && !brink.state().visible.ended`, ""},
		{"supercritical", `scenario: "regimes", connectivity: 3, activating: 0.7, seed: 1`, `brink.state().visible.size > 300 && !brink.state().visible.ended`, ""},
		{"pruning", `scenario: "prune", rewirings: 1e9, seed: 1`, `brink.state().rewirings > 200`, ""},
		{"growing", `scenario: "grow", rewirings: 1e9, seed: 1`, `brink.state().rewirings > 8000`, ""},
		{"live", `scenario: "critical", live: true`, `brink.state().visible.size > 30 && !brink.state().visible.ended`, ""},
		{"live growth", `scenario: "grow", seed: 1, live: true`, `brink.state().branching > 0.8`, ""},
		{"live healing", `scenario: "critical", live: true`, `brink.state().avalanches > 0`, "cut=0.4"},
		{"spin", `scenario: "spin", seed: 1, live: true, at: 3000`, damageSpreads, ""},
	}
}

// furtherScenes are of the other rules, and of a drive. Only the benchmark has time to film them.
func furtherScenes() []scene {
	return []scene{
		{"large growth", `scenario: "large", seed: 1, live: true`, `brink.state().branching > 0.5`, ""},
		{"large grown", `scenario: "large", seed: 1, live: true`, `brink.state().branching > 0.98 && brink.state().visible.size > 300 && !brink.state().visible.ended`, ""},
		{"local", `scenario: "grow", rule: "local", seed: 1, live: true`, `brink.state().branching > 0.8`, ""},
		{"activity", `scenario: "activity", seed: 1, live: true, at: 8000`, damageSpreads, ""},
		{"lattice", `scenario: "lattice", seed: 1, live: true, at: 3000`, damageSpreads, ""},
		{"drive 0.01", `scenario: "critical", live: true, drive: 0.01`, `brink.state().avalanches > 0`, ""},
		{"drive 0.1", `scenario: "critical", live: true, drive: 0.1`, `brink.state().avalanches > 0`, ""},
		{"drive 1", `scenario: "critical", live: true, drive: 1`, `brink.state().avalanches > 0`, ""},
	}
}

const damageSpreads = `brink.state().visible.size > 25 && !brink.state().visible.ended`

func (p *tab) measureFlashes(s scene, theme, speed string) *flash.Meter {
	p.Helper()
	p.expect(`brink.set({live: false, drive: 0, `+s.settings+`, theme: %s, speed: "max", autoplay: true})`, theme)
	p.roll(s.cue)
	p.expect(`brink.set({speed: %s})`, speed)
	meter := &flash.Meter{PerSecond: filmRate}
	if s.action != "" {
		p.film(2, meter)
		p.expect(`brink.act(%s)`, s.action)
	}
	p.film(2*filmRate, meter)
	if meter.Area > flash.MostArea || meter.Changed == 0 {
		p.Errorf("%.1f%% of a field flashes more than three times a second, and %.1f%% changes", 100*meter.Area, 100*meter.Changed)
	}
	return meter
}

// newFlashStudio shows the network alone, as large as it is on WCAG's reference
// screen of 1024 by 768.
func newFlashStudio(t testing.TB) *tab {
	return newStudio(newProbedTab(t, 440, 440), "view=network&hide=caption,gauge&autoplay=false")
}

// The test takes full speed and the light theme, whose contrast is the higher.
// BenchmarkFlashing takes every speed and theme.
func TestFlashing(t *testing.T) {
	p := newFlashStudio(t)
	for _, s := range busyScenes() {
		p.step(s.name, func(p *tab) {
			meter := p.measureFlashes(s, "light", "max")
			p.Logf("%.1f%% of the field flashes too often, and %.1f%% changes", 100*meter.Area, 100*meter.Changed)
		})
	}
	p.step("a strobe fails", func(p *tab) {
		meter := &flash.Meter{PerSecond: filmRate}
		for range 4 {
			for _, theme := range []string{"light", "dark"} {
				p.expect(`brink.set({theme: %s})`, theme)
				p.film(2, meter)
			}
		}
		if meter.Area <= flash.MostArea {
			p.Errorf("a page that changes theme 15 times a second flashes over only %.2f of the field", meter.Area)
		}
	})
}

func BenchmarkFlashing(b *testing.B) {
	p := newFlashStudio(b)
	for _, speed := range []string{"max", "fast", "normal", "gentle", "slow"} {
		for _, theme := range []string{"light", "dark"} {
			for _, s := range append(busyScenes(), furtherScenes()...) { // in turn, so that each has to lay itself out afresh
				b.Run(s.name+"/"+theme+"/"+speed, func(b *testing.B) {
					meter := (&tab{b, p.watcher, p.ctx, 0}).measureFlashes(s, theme, speed)
					b.ReportMetric(100*meter.Area, "%flashing")
					b.ReportMetric(100*meter.Changed, "%changing")
					b.ReportMetric(0, "ns/op")
				})
			}
		}
	}
}

func TestReducedMotion(t *testing.T) {
	p := newProbedTab(t, 300, 200)
	prefer := func(value string) {
		call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-reduced-motion", Value: value}}})
	}
	// moves counts the frames that differ from the last, as a new network finds its layout.
	moves := func(nodes int) (count int) {
		p.expect(`brink.set({nodes: %s})`, nodes)
		p.roll(`brink.state().ready`)
		last := p.canvas()
		for range 15 {
			p.run(`clock.advance(%s)`, 1000.0/filmRate)
			now := p.canvas()
			count, last = count+min(differing(last, now), 1), now
		}
		return count
	}
	prefer("reduce")
	newStudio(p, "view=network&scenario=regimes&nodes=32&seed=1")
	p.expect(`!brink.state().playing`)
	calm := moves(100)
	prefer("no-preference")
	p.roll(`!matchMedia("(prefers-reduced-motion)").matches`)
	if lively := moves(101); calm > 1 || lively < 10 {
		t.Errorf("of 15 frames, %d move with reduced motion and %d without", calm, lively)
	}
}
