package browser

import (
	"io"
	"net/http"
	"strings"
	"testing"

	"brink/internal/text"
)

const fewNodes = "scenario=grow&nodes=16&autoplay=false"

// speaks waits until the page, its controls and its engine's charts are in a language.
func (p *tab) speaks(code string) {
	p.Helper()
	l := text.For(code)
	p.wait(`document.documentElement.lang === %s && document.title === %s && brink.state().lang === %s`, code, l.Say("page.title"), code)
	p.wait(`document.querySelector("#control-reset").textContent === %s`, l.Say("control.reset"))
	p.wait(`document.querySelector("#charts div").ariaLabel.includes(%s)`, l.Say("chart.sizes"))
}

func TestTheSiteFetchesTheBrowsersLanguage(t *testing.T) {
	p, s := newTab(t, 700, 400), serve(t)
	p.tolerate("404") // for a teacher's file that is not there
	s.Handle("/site/fr.txt.gz", http.NotFoundHandler())
	s.HandleFunc("/site/it.lang.txt", func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, "control.reset = <i>Azzera</i>") })
	p.inject(`Object.defineProperty(navigator, "languages", {value: ["nl", "de-AT", "en"]})`)
	p.start(s.URL + "/site/#" + fewNodes)
	p.speaks("de")
	p.expect(`!brink.link().includes("lang")`)
	if requests := strings.Join(p.requestsNow(), " "); strings.Count(requests, ".txt.gz") != 1 {
		t.Errorf("the page asked for %s", requests)
	}
	p.set(`{lang: "fr"}`)
	p.wait(`brink.state().problem.includes("Français")`)
	p.speaks("en")
	p.run(`location.hash = "` + fewNodes + `&lang=it"`)
	p.wait(`document.querySelector("#control-reset").textContent === "<i>Azzera</i>"`)
	p.drop(p.file("es.lang.txt", []byte("chart.sizes = Mis tamaños")))
	p.wait(`document.querySelector("#charts div").ariaLabel.includes("Mis tamaños") && document.title === %s`, text.For("es").Say("page.title"))
}

func TestTheSingleFileHoldsEveryLanguage(t *testing.T) {
	p := newTab(t, 700, 400)
	p.start(serve(t).mirror("/strict", "Content-Security-Policy", filePolicy) + "/brink.html#" + fewNodes + "&lang=pt-BR")
	p.speaks("pt")
	p.start(fileAddress(t) + "#" + fewNodes + "&lang=fr")
	for _, code := range []string{"fr", "es", "de"} {
		p.set(`{lang: "` + code + `"}`)
		p.speaks(code)
	}
	p.keep("german")
}
