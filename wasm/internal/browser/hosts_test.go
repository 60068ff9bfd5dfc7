package browser

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
)

// The least content security policies, as docs/embedding.md gives them.
const (
	filePolicy = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:; media-src blob:; worker-src blob:; frame-src 'self'"
	sitePolicy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src data: blob:; media-src blob:"
)

const policyHeader = "Content-Security-Policy"

// expectRunning waits until the app has drawn a network and counted avalanches in it.
func (p *tab) expectRunning() {
	p.Helper()
	p.ready()
	p.run(`brink.play()`)
	p.wait(`brink.state().avalanches > 0`)
	p.run(`brink.pause()`)
	p.expectDrawn("#network")
}

func TestStrictHosts(t *testing.T) {
	for _, host := range []struct {
		name, header, value, page string
		workers                   int
	}{
		{"a policy for the file", policyHeader, filePolicy, "/brink.html", 1},
		{"a policy for the site", policyHeader, sitePolicy, "/site/", 1},
		{"workers forbidden", policyHeader, "worker-src 'none'", "/brink.html", 0},
		{"devices forbidden", "Permissions-Policy", "gamepad=(), fullscreen=()", "/site/", 1},
	} {
		t.Run(host.name, func(t *testing.T) {
			p := newTab(t, 400, 300)
			if host.workers == 0 {
				p.tolerate("worker-src 'none'")
			}
			p.start(serve(t).mirror("/host", host.header, host.value) + host.page + "#ui=compact&view=network&" + small)
			p.expectRunning()
			p.expect(`!crossOriginIsolated`) // which GitHub Pages cannot give
			p.expect(`Boolean(document.getElementById("control-fullscreen")) === document.fullscreenEnabled`)
			if got := len(p.workersNow()); got != host.workers {
				t.Errorf("%d workers run, want %d", got, host.workers)
			}
		})
	}
}

func TestSiteOnASlowHostWithTheWrongType(t *testing.T) {
	p, s := newTab(t, 640, 400), serve(t)
	const folder = "/courses/neuro-101"
	address, release := s.mirror(folder, "Cache-Control", "no-store")+"/site/", make(chan struct{})
	s.HandleFunc(folder+"/site/brink.wasm.gz", func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-release:
			w.Header().Set("Content-Type", "text/plain")
			http.ServeFile(w, r, filepath.Join(dist(t), "site", "brink.wasm.gz"))
		case <-r.Context().Done():
		}
	})
	p.visit(address + "#" + small)
	p.expectDrawn("#loading svg")
	p.expect(`!brink.state().ready && progress.checkVisibility()`)
	p.keep("poster")
	close(release)
	p.expectRunning()
	for _, request := range p.requestsNow() {
		if !strings.HasPrefix(request, address) {
			t.Errorf("%s is outside the site's folder", request)
		}
	}
}

func TestThePosterComesFirstInTheSingleFile(t *testing.T) {
	p, s := newTab(t, 640, 400), serve(t)
	p.tolerate("slow.html") // which never ends
	whole, err := os.ReadFile(filepath.Join(dist(t), "brink.html"))
	check(t, err)
	s.HandleFunc("/slow.html", func(w http.ResponseWriter, r *http.Request) {
		w.Write(whole[:len(whole)/20])
		w.(http.Flusher).Flush()
		<-r.Context().Done()
	})
	call(p, page.Navigate, page.NavigateParams{URL: s.URL + "/slow.html"})
	p.expectDrawn("#loading svg")
}

func TestThreeOnAPageWithOneCollapsed(t *testing.T) {
	p, s := newTab(t, 640, 500), serve(t)
	embed := func(name string, seed int) string {
		return fmt.Sprintf(`<iframe name=%s width=300 height=220 src="/brink.html#ui=none&view=network&%s&seed=%d"></iframe>`, name, unseeded, seed)
	}
	p.visit(s.page("/course", embed("a", 1)+embed("b", 2)+`<details><summary>More</summary><div hidden id=inner>`+embed("c", 3)+`</div></details>`))
	p.frame("c").wait(`brink.state().seed === 3`) // it has started, although it has no size
	p.frame("a").expectRunning()
	p.frame("b").ready()
	p.frame("b").expect(`brink.state().seed === 2 && brink.state().avalanches === 0`)
	p.frame("b").expectRunning()
	p.run(`document.querySelector("details").open = true; inner.hidden = false`)
	p.frame("c").expectRunning()
}
