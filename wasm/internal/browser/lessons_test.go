package browser

import (
	"flag"
	"fmt"
	"image"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"brink/assets"
)

var (
	walked   = flag.String("lessons", "2", "the numbers of the lessons to walk through, or all")
	walkedIn = flag.String("lessons-lang", "en", "the language to walk through them in")
)

// A lessonStep is the lines of a built-in step that say what to do, and where to look.
type lessonStep struct {
	lesson, number         int
	control, value, result string
	wrong                  int // the number of a wrong choice
}

func lessonSteps(t *testing.T) (steps []lessonStep) {
	names, err := fs.Glob(assets.Lessons(), "lessons/*.txt")
	check(t, err)
	for i, name := range names {
		text, err := fs.ReadFile(assets.Lessons(), name)
		check(t, err)
		for k, lines := range strings.Split(string(text), "\n## ")[1:] {
			first := func(key string) string {
				_, rest, _ := strings.Cut(lines, "\n"+key+": ")
				return append(strings.Fields(rest), "")[0]
			}
			s := lessonStep{lesson: i + 1, number: k + 1, result: "#chart-" + first("show"), wrong: 1}
			s.control, s.value, _ = strings.Cut(first("demo"), "=")
			if first("show") == "network" {
				s.result = "#network"
			}
			if strings.Index(lines, "\nright:") < strings.Index(lines, "\nwrong:") {
				s.wrong = 2
			}
			if *walked == "all" || strings.Contains(*walked, strconv.Itoa(s.lesson)) {
				steps = append(steps, s)
			}
		}
	}
	return steps
}

// A student who is always wrong, and so gets the longest cards, walks through the lessons.
func TestLessonsOnEveryScreen(t *testing.T) {
	steps := lessonSteps(t)
	for _, screen := range []struct {
		name, ui      string
		width, height int
	}{{"phone", "full", 390, 844}, {"embed", "compact", 640, 400}, {"laptop", "full", 1366, 768}} {
		t.Run(screen.name, func(t *testing.T) {
			p := newTab(t, screen.width, screen.height)
			if os.Getenv("BRINK_SHOTS") == "" { // without a GPU, most of the time goes on pixels
				p.inject(discardPixels)
			}
			p.tolerate("404") // of a teacher's own file for the language
			p.start(fmt.Sprintf("%s/site/#lesson=%d&ui=%s&lang=%s", serve(t).URL, steps[0].lesson, screen.ui, *walkedIn))
			for _, s := range steps {
				if s.number == 1 && !get[bool](p, `location.hash.includes(%s)`, "lesson="+strconv.Itoa(s.lesson)) {
					p.set(fmt.Sprintf(`{lesson: %d}`, s.lesson))
				}
				walk(p, s)
			}
		})
	}
}

func walk(p *tab, s lessonStep) {
	name := fmt.Sprintf("%d.%d", s.lesson, s.number)
	p.run(`globalThis.rasterise?.(%s)`, s.control == "kick")
	p.wait(`brink.state().ready && document.getElementById("control-choice-1") && charts.childElementCount === 0`)
	p.expectTogether(name+" asks", "#network")
	p.clickInView("#control-choice-" + strconv.Itoa(s.wrong))
	p.wait(`document.querySelector(%s)?.checkVisibility() && !document.getElementById("control-choice-1")`, s.result)
	held := "#control-card-" + s.control
	if s.control != "" && s.control != "kick" {
		p.expect(`card.contains(document.querySelector(%s))`, held)
	}
	p.expectTogether(name+" instructs", s.result)
	if s.control != "explain" { // which is slow by design
		speed := p.box("#control-speed")
		p.do(chromedp.MouseClickXY(speed.X+speed.Width-3, speed.middle().Y))
	}
	switch {
	case s.control == "":
	case s.control == "kick":
		clickEachNeuron(p)
	case s.control == "explain":
		for !explained(p, 0) {
			p.clickInView(held)
			p.wait(`document.querySelector(%s).ariaDisabled === "true"`, held)
			p.wait(`document.querySelector(%s).ariaDisabled === "false"`, held)
		}
	case s.value != "":
		slideTo(p, held, s.value)
	default:
		p.clickInView(held)
	}
	if !explained(p, 20*time.Second) {
		p.Fatalf("%s waits for 20 s without progress: %s", name, get[string](p, "card.innerText"))
	}
	p.expect(`card.querySelector(".verdict").dataset.outcome === "fail" && !/[{}]/.test(card.innerText)`)
	p.expectTogether(name+" explains", s.result)
	p.clickInView("#control-next")
}

// explained waits for the explanation, for as long as a bar of progress keeps moving and then some patience more.
func explained(p *tab, patience time.Duration) bool {
	for shown, since := "", time.Now(); ; time.Sleep(100 * time.Millisecond) {
		now := get[string](p, `card.querySelector(".verdict") ? "done" : String(card.querySelector("progress")?.value)`)
		if now != shown {
			shown, since = now, time.Now()
		}
		if now == "done" || time.Since(since) >= patience {
			return now == "done"
		}
	}
}

// clickInView clicks without scrolling.
func (p *tab) clickInView(selector string) {
	p.Helper()
	at := p.box(selector).middle()
	p.expect(`document.elementFromPoint(%s, %s) === document.querySelector(%s)`, at.X, at.Y, selector)
	p.do(chromedp.MouseClickXY(at.X, at.Y))
}

// expectTogether checks that a result and all of the card are in view, uncovered and
// unclipped. Of a scorecard, only the verdict need be.
func (p *tab) expectTogether(moment, result string) {
	p.Helper()
	p.keep(moment)
	faults := get[[]string](p, `(() => {
		const rows = [...card.children], fold = rows.findIndex((row) => row.matches(".fold"));
		const wanted = [...rows.filter((row, i) => fold < 0 || i < fold || row.matches("button")), document.querySelector(%s)];
		return wanted.filter((element) => {
			const {left, top, right, bottom, width, height} = element.getBoundingClientRect(), x = left + width / 4;
			const covered = card.contains(element) ? [top + 2, bottom - 2].some((y) => !element.contains(document.elementFromPoint(x, y))) : Math.min(width, height) < 170;
			return covered || left < 0 || top < 0 || right > innerWidth + 1 || bottom > innerHeight + 1 || element.scrollWidth > element.clientWidth + 1;
		}).map((element) => element.id || element.innerText);
	})()`, result)
	if len(faults) > 0 {
		p.Errorf("when step %s, these are out of view: %q", moment, faults)
	}
}

// slideTo drags a slider, halving the distance, until it reads a value.
func slideTo(p *tab, selector, value string) {
	wanted, err := strconv.ParseFloat(value, 64)
	check(p, err)
	low, high, track := 0.0, 1.0, p.box(selector)
	pointer := track.middle()
	p.mouse(chromedp.MousePressed, pointer, true)
	defer func() { p.mouse(chromedp.MouseReleased, pointer, false) }()
	for range 9 {
		at := (low + high) / 2
		pointer.X = track.X + at*track.Width
		p.mouse(chromedp.MouseMoved, pointer, true)
		switch now := get[float64](p, `parseFloat(document.querySelector(%s).ariaValueText.replace(",", ".")) || 0`, selector); {
		case now == wanted:
			return
		case now < wanted:
			low = at
		default:
			high = at
		}
	}
	p.Fatalf("%s does not reach %s", selector, value)
}

// clickEachNeuron finds the discs in the picture, and clicks them until the step is explained.
func clickEachNeuron(p *tab) {
	for range 3 { // the layout may still be moving
		frame := p.box("#network")
		for _, at := range discsIn(p.look("#network")) {
			p.do(chromedp.MouseClickXY(frame.X+float64(at.X), frame.Y+float64(at.Y)))
			if explained(p, 700*time.Millisecond) {
				return
			}
		}
	}
}

// discsIn returns a point in each patch of the colour of a resting neuron that is thicker than a link.
func discsIn(picture image.Image) (found []image.Point) {
	const radius, apart = 3, 16
	bounds := picture.Bounds()
	for y := bounds.Min.Y + radius; y < bounds.Max.Y-radius; y++ {
		for x := bounds.Min.X + radius; x < bounds.Max.X-radius; x++ {
			at := image.Pt(x, y).Sub(bounds.Min)
			solid := !slices.ContainsFunc([]image.Point{{0, 0}, {radius, 0}, {-radius, 0}, {0, radius}, {0, -radius}}, func(d image.Point) bool {
				r, _, b, _ := picture.At(x+d.X, y+d.Y).RGBA()
				return b>>8 < 190 || r>>8 > 150
			})
			near := func(old image.Point) bool { return old.Sub(at).In(image.Rect(-apart, -apart, apart, apart)) }
			if solid && !slices.ContainsFunc(found, near) {
				found = append(found, at)
			}
		}
	}
	return found
}

func TestAHostPageHearsOfAFinishedStep(t *testing.T) {
	p := newTab(t, 700, 500)
	p.visit(serve(t).page("/week1", `<script>heard = []; addEventListener("message", ({data}) => data.type === "brink:step" && heard.push(data))</script>`+
		`<iframe src="site/#lesson=1&ui=compact" width="640" height="400"></iframe>`))
	p.wait(`frames[0].brink?.state().links > 0`)
	p.run(`frames[0].document.getElementById("control-choice-2").click(), frames[0].brink.set({speed: "max"}), frames[0].brink.kick(0)`)
	p.wait(`heard.length === 1`)
	p.expect(`(({lesson, step, right, prediction, result}) => lesson === 1 && step === 1 && right && prediction === "Seven" && result.startsWith("7 neurons"))(heard[0])`)
}
