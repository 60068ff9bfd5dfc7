package browser

import (
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// explains waits until the poster is on the screen with a text.
func (p *tab) explains(text string) {
	p.Helper()
	p.run(`document.getAnimations().forEach((delay) => delay.finish())`)
	p.wait(`loading.innerText.includes(%s)`, text)
	p.expectDrawn("#loading svg")
	p.keep("explained")
}

func TestWhatIsMissingIsExplained(t *testing.T) {
	for _, c := range []struct{ name, sabotage, policy, tolerated, want string }{
		{name: "WebAssembly", sabotage: `delete globalThis.WebAssembly`, want: "needs WebAssembly"},
		{name: "WebGL2", sabotage: `HTMLCanvasElement.prototype.getContext = () => null`, want: "needs WebGL2"},
		{name: "a class", sabotage: `delete globalThis.DecompressionStream`, want: "lacks DecompressionStream."},
		{name: "a method", sabotage: `delete Array.prototype.at`, want: "lacks Array.at."},
		{name: "a unit", sabotage: `CSS.supports = (style) => !style.includes("dvh")`, want: "lacks recent CSS."},
		{name: "leave to run wasm", policy: "script-src 'self'", tolerated: "script-src", want: "must allow 'wasm-unsafe-eval'"},
		{name: "leave to fetch", policy: "connect-src 'none'", tolerated: "brink.wasm", want: "The single file brink.html"},
		{name: "leave to run scripts", policy: "script-src 'none'", tolerated: "script-src", want: "needs JavaScript"},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := newTab(t, 640, 400)
			p.inject(c.sabotage)
			if c.tolerated != "" {
				p.tolerate(c.tolerated)
			}
			p.visit(serve(t).mirror("/host", policyHeader, c.policy) + "/site/")
			p.explains(c.want)
		})
	}
}

func TestAScriptThatIsNotUnderstoodIsExplained(t *testing.T) {
	p, s := newTab(t, 640, 400), serve(t)
	p.tolerate("SyntaxError")
	s.HandleFunc("/site/page.js", func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, "syntax |> of the future") })
	p.visit(s.URL + "/site/")
	p.explains("this browser is too old")

	manual, err := os.ReadFile(filepath.Join(root, "docs", "embedding.md"))
	check(t, err)
	oldest := regexp.MustCompile(`Chrome.*Safari [\d.]+`).FindString(get[string](p, `advice.textContent`))
	if oldest == "" || !strings.Contains(string(manual), oldest) {
		t.Errorf("the page names the oldest browsers as %q, and the manual does not", oldest)
	}
}
