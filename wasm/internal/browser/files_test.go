package browser

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestFiles(t *testing.T) {
	p := open(t, 640, 400, "scenario=grow&nodes=64&seed=3&rewirings=1000&speed=max")
	p.wait(`brink.state().avalanches > 200 && !brink.state().rewiring && brink.pause()`)
	requests := len(p.requestsNow())
	p.step("a saved run goes on at the command line", savesForTheCommandLine)
	p.step("tables", savesTables)
	p.step("pictures", savesPictures)
	p.step("the command line's run opens", opensFromTheCommandLine)
	p.step("a bad file leaves the run alone", refusesBadFiles)
	p.step("names stay text", keepsNamesAsText)
	p.step("a long analysis can be cancelled", cancelsAnAnalysis)
	p.step("a recording is analysed", analysesARecording)
	p.step("its scorecard unfolds", unfoldsTheScorecard)
	p.step("recordings are compared", comparesRecordings)
	if made := p.requestsNow()[requests:]; len(made) > 0 {
		t.Errorf("handling files made the requests %v", made)
	}
}

func evolved(p *tab, args ...string) (path string, data []byte) {
	path = filepath.Join(p.TempDir(), "net.json")
	brink(p, append([]string{"evolve", "--out", path}, args...)...)
	data, err := os.ReadFile(path)
	check(p, err)
	return path, data
}

func savesForTheCommandLine(p *tab) {
	saved, _ := p.download("#control-save-network")
	p.closeDialog()
	_, resumed := evolved(p, "--from", saved, "--rewirings=1500")
	if _, whole := evolved(p, "--nodes=64", "--seed=3", "--rewirings=1500"); !bytes.Equal(resumed, whole) {
		p.Errorf("the resumed run is\n%s\nand an unbroken one is\n%s", resumed, whole)
	}
}

func savesTables(p *tab) {
	for control, header := range map[string]string{
		"#control-save-avalanches": "network,size,duration,spikes,runaway\n",
		"#control-save-trace":      "rewiring,connectivity,branching,activating,activity\n",
	} {
		_, data := p.download(control)
		if !bytes.HasPrefix(data, []byte(header)) || bytes.Count(data, []byte("\n")) <= 200 {
			p.Errorf("%s saved %.200q, want %q and 200 rows or more", control, data, header)
		}
		p.copy("#dialog-body button")
		if p.clipboard() != string(data) {
			p.Errorf("after %s, Copy and Download differ", control)
		}
		p.closeDialog()
	}
}

func savesPictures(p *tab) {
	for _, subject := range []string{"view", "sizes"} {
		p.choose("#control-picture-of", subject)
		path, data := p.download("#control-save-picture")
		picture := decode(p, data)
		if ink := inked(crop(picture, picture.Bounds().Inset(30))); picture.Bounds().Dx() < 1900 || ink < 0.01 || !strings.HasSuffix(path, subject+".png") {
			p.Errorf("%s measures %v, and %.3f of it is drawn on", path, picture.Bounds(), ink)
		}
		p.copy("#dialog-body button")
		p.expect(`(await navigator.clipboard.read())[0].types.includes("image/png")`)
		p.keep(subject)
		p.closeDialog()
	}
}

func opensFromTheCommandLine(p *tab) {
	path, want := evolved(p, "--nodes=48", "--seed=8", "--rewirings=700")
	p.do(chromedp.SetUploadFiles(chromedp.CSS("#picker"), []string{path}))
	p.wait(`(({nodes, seed, rewirings}) => nodes === 48 && seed === 8 && rewirings === 700)(brink.state())`)
	if _, got := p.download("#control-save-network"); !bytes.Equal(got, want) {
		p.Errorf("the page opened\n%s\nand saved\n%s", want, got)
	}
	p.closeDialog()
	p.run(`scrollTo(0, 0)`)
}

func refusesBadFiles(p *tab) {
	_, good := evolved(p, "--nodes=16", "--seed=1", "--rewirings=200")
	huge := p.file("huge.csv", nil)
	check(p, os.Truncate(huge, 250e6+1))
	const run = `JSON.stringify({...brink.state(), problem: ""})`
	before := get[string](p, run)
	for path, reason := range map[string]string{
		p.file("cut.json", good[:len(good)/2]):                 "cut.json",
		p.file("binary.csv", make([]byte, 999)):                "binary.csv",
		p.file("links.csv", []byte("source,target\n0,1\n2\n")): "links.csv",
		huge: "limit of 250 MB",
	} {
		p.drop(path)
		p.wait(`problem.innerText.includes(%s)`, reason)
		p.expect(run+` === %s`, before)
	}
}

func keepsNamesAsText(p *tab) {
	const name, node = "<img src=x onerror=alert(1)>", "<b>bold</b>"
	p.drop(p.file(name+".csv", []byte("source,target\n"+node+"1,"+node+"2\n")))
	p.wait(`brink.state().nodes === 2 && news.innerText.includes(%s)`, name)
	p.run(`network.focus()`)
	p.press(kb.ArrowRight)
	p.wait(`announcement.textContent.includes(%s)`, node)
	p.drop(p.file(name+".txt", []byte("time,channel\n"+strings.Repeat("0.5,"+node+"\n1.5,b\n", 3))))
	p.wait(`card.innerText.includes(%s)`, name)
	p.expect(`!document.querySelector("img, b")`)
	p.click("#control-close-recording")
}

// spikeList returns a recording in which spikes come in bursts.
func spikeList(spikes int) []byte {
	random, now := rand.New(rand.NewPCG(1, 2)), 0.0
	list := []byte("time (s),channel\n")
	for range spikes {
		now += 0.001 * random.ExpFloat64()
		if random.IntN(5) == 0 {
			now += 0.05
		}
		list = fmt.Appendf(list, "%.5f,%d\n", now, random.IntN(60))
	}
	return list
}

func cancelsAnAnalysis(p *tab) {
	p.drop(p.file("long.csv", spikeList(2_000_000)))
	p.wait(`card.querySelector("progress")`)
	// The page and the engine both answer while the work goes on.
	p.run(`brink.kick(0)`)
	p.wait(`brink.state().visible.kicked`)
	p.expect(`card.querySelector("progress") && document.getElementById("control-close-recording").innerText === "Cancel"`)
	p.click("#control-close-recording")
	p.wait(`card.hidden && document.documentElement.dataset.view === "standard"`)
}

func analysesARecording(p *tab) {
	p.drop(p.file("culture.csv", spikeList(3000)))
	p.wait(`/3,000 spikes/.test(card.innerText) && /60 channels/.test(card.innerText) && !card.querySelector("progress")`)
	p.wait(`charts.childElementCount === 6`)
	p.wait(`[...charts.children].every((chart) => chart.offsetHeight > 200)`)
	p.expectDrawn("#stage")
	p.keep("recording")
}

func unfoldsTheScorecard(p *tab) {
	p.expect(`card.querySelector("h2 + .verdict") && card.querySelectorAll(".fold:not([data-outcome=''])").length === 7`)
	p.expect(`!card.innerText.includes("Shifting each channel")`)
	p.click("#control-test-shuffle summary")
	p.wait(`card.innerText.includes("Shifting each channel")`)
}

func comparesRecordings(p *tab) {
	p.do(chromedp.SetUploadFiles(chromedp.CSS("#picker"), []string{p.file("day10.csv", spikeList(4000)), p.file("day2.csv", spikeList(3000))}))
	p.wait(`/1. day2.csv[^]*2. day10.csv/.test(card.innerText) && charts.childElementCount === 4 && !card.querySelector("progress")`)
	p.expectDrawn("#stage")
	p.keep("comparison")
	if _, table := p.download("#control-save-recordings"); bytes.Count(table, []byte("\n")) != 3 || !bytes.Contains(table, []byte(`2,"day10.csv",`)) {
		p.Errorf("saved %s", table)
	}
	p.closeDialog()
}
