package browser

import (
	"os"
	"path/filepath"
	"slices"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// This file does to a page what a user does, with the browser's own input events.

type point struct{ X, Y float64 }

func (at point) plus(dx, dy float64) point { return point{at.X + dx, at.Y + dy} }

// A box is in the top page's CSS pixels.
type box struct{ X, Y, Width, Height float64 }

func (b box) middle() point { return point{b.X + b.Width/2, b.Y + b.Height/2} }

func (p *tab) box(selector string) box {
	p.Helper()
	b := get[box](p, `document.querySelector(%s).getBoundingClientRect().toJSON()`, selector)
	if p.world != 0 {
		frame := p.top().box("iframe[name=" + get[string](p, "name") + "]")
		b.X, b.Y = b.X+frame.X, b.Y+frame.Y
	}
	return b
}

func (p *tab) top() *tab { return &tab{p.TB, p.watcher, p.ctx, 0} }

// click unfolds and scrolls to an element, waits until nothing covers it, and clicks it.
func (p *tab) click(selector string) {
	p.Helper()
	p.wait(`await (async (element) => {
		(element.localName === "summary" ? element.parentNode.parentNode : element).closest("details")?.setAttribute("open", "");
		element.scrollIntoView({block: "nearest"});
		const {x, y, width, height} = element.getBoundingClientRect();
		await new Promise(requestAnimationFrame);
		return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
	})(document.querySelector(%s))`, selector)
	at := p.box(selector).middle()
	p.do(chromedp.MouseClickXY(at.X, at.Y))
}

func (p *tab) mouse(kind input.DispatchMouseEventType, at point, held bool) {
	p.Helper()
	event := input.DispatchMouseEventParams{Type: kind, X: at.X, Y: at.Y, ClickCount: 1}
	if held {
		event.Buttons = 1
	}
	if held || kind == chromedp.MouseReleased {
		event.Button = "left"
	}
	call(p, input.DispatchMouseEvent, event)
}

func (p *tab) wheel(at point, distance float64, modifier kb.Modifier) {
	p.Helper()
	// The typed command leaves out a deltaX of 0, which Chromium insists on.
	call(p, cdp.Command[map[string]any, cdp.Empty]{Method: input.DispatchMouseEvent.Method},
		map[string]any{"type": "mouseWheel", "x": at.X, "y": at.Y, "deltaX": 0, "deltaY": distance, "modifiers": int(modifier)})
}

// swipe puts fingers down, moves each by its distance, and lifts them.
func (p *tab) swipe(from, by []point) {
	p.Helper()
	const moves = 5
	for move := range moves + 1 {
		event := input.DispatchTouchEventParams{Type: "touchMove"}
		if move == 0 {
			event.Type = "touchStart"
		}
		for i, start := range from {
			at := start.plus(by[i].X*float64(move)/moves, by[i].Y*float64(move)/moves)
			event.TouchPoints = append(event.TouchPoints, &input.TouchPoint{X: at.X, Y: at.Y, ID: new(float64(i))})
		}
		call(p, input.DispatchTouchEvent, event)
	}
	call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: "touchEnd", TouchPoints: []*input.TouchPoint{}})
}

func (p *tab) press(keys string) { p.Helper(); p.do(chromedp.KeyEvent(keys)) }

// tabTo presses Tab until an element has the focus, and returns the ids of those that had it.
func (p *tab) tabTo(id string) (visited []string) {
	p.Helper()
	for presses := 0; !slices.Contains(visited, id); presses++ {
		if presses > 100 {
			p.Fatalf("Tab does not reach %s, only %v", id, visited)
		}
		p.press(kb.Tab)
		visited = append(visited, get[string](p, "document.activeElement.id"))
	}
	return visited
}

// choose picks from a menu. The open menu is the system's, and out of a test's reach.
func (p *tab) choose(selector, value string) {
	p.Helper()
	p.run(`Object.assign(document.querySelector(%s), {value: %s}).dispatchEvent(new Event("change"))`, selector, value)
}

// set calls brink.set, and waits until the change is in force.
func (p *tab) set(settings string) {
	p.Helper()
	if !get[bool](p, "brink.set("+settings+")") {
		p.Fatalf("%s was refused: %s", settings, get[string](p, "brink.state().problem"))
	}
	p.ready()
}

// follow changes the fragment, as a link does, and waits until the change is in force.
func (p *tab) follow(fragment string) {
	p.Helper()
	p.run(`new Promise((done) => { addEventListener("hashchange", done); location.replace("#" + %s) })`, fragment)
	p.ready()
}

// file writes a file for the test to open.
func (p *tab) file(name string, data []byte) string {
	p.Helper()
	path := filepath.Join(p.TempDir(), name)
	check(p, os.WriteFile(path, data, 0o666))
	return path
}

func (p *tab) drop(path string) {
	p.Helper()
	at := p.box("#stage").middle()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: []string{path}, DragOperationsMask: 1}
	for _, kind := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		call(p, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: at.X, Y: at.Y, Data: data})
	}
}

// download presses a control that saves a file, and then Download. It leaves the dialog open.
func (p *tab) download(control string) (path string, data []byte) {
	p.Helper()
	folder := p.TempDir()
	call(p, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder})
	p.click(control)
	// The link can move when a clip's preview learns its size.
	p.wait(`!!document.querySelector("dialog a[download]") && document.querySelector("dialog video")?.readyState !== 0`)
	p.click("dialog a[download]")
	path = filepath.Join(folder, get[string](p, `document.querySelector("dialog a").download`))
	p.until("the download of "+path, func() bool { data, _ = os.ReadFile(path); return len(data) > 0 })
	return path, data
}

func (p *tab) closeDialog() {
	p.Helper()
	p.click("#dialog-close")
	p.wait(`document.getElementById("dialog-body").childElementCount === 0`)
}

// copy presses a Copy button, and lets the top page read the clipboard.
func (p *tab) copy(selector string) {
	p.Helper()
	p.click(selector)
	p.wait(`document.querySelector(%s).nextElementSibling.textContent === "Copied."`, selector)
	call(p, cdpbrowser.SetPermission, cdpbrowser.SetPermissionParams{Permission: &cdpbrowser.PermissionDescriptor{Name: "clipboard-read"}, Setting: "granted"})
}

func (p *tab) clipboard() string {
	p.Helper()
	return get[string](p.top(), `navigator.clipboard.readText()`)
}

// camera is a script for the zoom and pan that the address holds.
const camera = `(new URLSearchParams(location.hash.slice(1)).get("camera") ?? "1,0,0").split(",").map(Number)`
