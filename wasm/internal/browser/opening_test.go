package browser

import (
	"net/url"
	"path/filepath"
	"strings"
	"testing"
)

// sizesChart selects the histogram of sizes.
const sizesChart = "#charts > :first-child"

// fileAddress returns the address of brink.html on the disk.
func fileAddress(t testing.TB) string {
	path := "/" + strings.TrimPrefix(filepath.ToSlash(filepath.Join(dist(t), "brink.html")), "/")
	return (&url.URL{Scheme: "file", Path: path}).String()
}

func TestOpeningFromAFile(t *testing.T) {
	p := newProbedTab(t, 640, 400)
	p.start(fileAddress(t))
	p.expect(`(({scenario, nodes, playing, branching}) => scenario === "critical" && nodes === 1024 && playing && Math.abs(branching - 1) < 0.05)(brink.state())`)
	p.expect(`document.activeElement === document.body`)
	p.expectDrawn("#network")
	if workers, requests := len(p.workersNow()), p.requestsNow(); workers != 1 || len(requests) != 1 {
		t.Errorf("got %d workers and the requests %v, want one worker and the page's own request", workers, requests)
	}

	p.step("the histograms fill", func(p *tab) {
		p.wait(`brink.state().avalanches > 0 && document.querySelector(%s)`, sizesChart)
		before, counted := p.look(sizesChart), get[int](p, "brink.state().avalanches")
		p.wait(`brink.state().avalanches > %s`, counted+500)
		p.until("the histogram to change", func() bool { return differing(before, p.look(sizesChart)) > 100 })
	})
	p.step("a paused view draws nothing", func(p *tab) {
		p.click("#control-play")
		p.expect(`!brink.state().playing && probe.draws > 0`)
		p.run(`probe.still(1500)`)
	})
	p.step("a click starts an avalanche", func(p *tab) {
		p.click("#control-reset")
		p.ready()
		p.settle()
		p.wait(sampled)
		network, sizes := p.look("#network"), p.look(sizesChart)
		p.click("#network")
		p.wait(`brink.state().visible.kicked`)
		p.until("the network to change", func() bool { return differing(network, p.look("#network")) > 5 })
		p.expect(sampled) // the user's own is not counted
		p.click("#control-play")
		p.until("the histogram to change", func() bool { return differing(sizes, p.look(sizesChart)) > 100 })
	})
	p.step("pause holds at once at full speed", func(p *tab) {
		for settings, counter := range map[string]string{
			`{scenario: "prune", nodes: 64, rewirings: 1e9, speed: "max", autoplay: true}`: "rewirings",
			`{scenario: "prune", nodes: 64, rewirings: 0, speed: "max", autoplay: true}`:   "avalanches",
		} {
			p.set(settings)
			p.wait(`brink.state()[%s] > 100`, counter)
			// One frame may be on its way to the engine already. The next carries the pause.
			held := get[int](p, `(async () => { brink.pause(); await probe.turns(2); return brink.state()[%s] })()`, counter)
			p.run(`probe.turns(8)`)
			p.expect(`brink.state()[%s] === %s`, counter, held)
		}
	})
}
