package cmd

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

// rules say what each package may import, besides the standard library, and
// what of that it may not. The first rule whose packages match applies.
var rules = []struct{ packages, may, mayNot string }{
	{`sim(/internal/(crew|forest|kernel|noise|pearson|random|spread|wiring).*)?`, `brink/sim/internal/.*|golang.org/x/sys/cpu`, `time|os|io/fs|syscall/js`},
	{`sim/stats`, `gonum.org/v1/gonum/.*`, `os|syscall/js`},
	{`sim/(chart|scenario)`, `brink/(sim|sim/chart|sim/internal/(action|random|rule/.*)|internal/(limit|model|text|trait))`, `time|os|syscall/js`},
	{`sim/internal/rule(/.*)?`, `brink/(sim|sim/internal/(random|rule|wiring)|internal/model)`, `time|os|syscall/js`},
	{`internal/model`, `brink/sim`, `time|os|syscall/js`},
	{`internal/text`, `brink/(assets|internal/codepage|sim/words)`, `os|syscall/js`},
	{`sim/.*`, `brink/(sim|internal)(/.*)?|golang.org/x/text/.*`, `os|syscall/js`},
	{`game/(ecs|internal/layout)`, ``, `os|syscall/js`},
	{`game/internal/sound`, `github.com/ebitengine/oto/v3`, `os`},
	{`game/desktop(/.*)?`, `brink/(game|game/desktop/.*|internal/.*|render|sim/.*)|github.com/atotto/clipboard|golang.org/x/sys/windows|github.com/hajimehoshi/ebiten/v2.*`, `syscall/js`},
	{`game(/.*)?`, `brink/(game/.*|internal/.*|render|assets|sim(/.*)?)|github.com/hajimehoshi/ebiten/v2`, `syscall/js|brink/sim/engine`},
	{`internal/chartcsv`, `brink/(sim/chart|internal/spreadsheet)`, `time|os|syscall/js`},
	{`internal/axis`, `brink/sim/(chart|words)`, `time|os|syscall/js`},
	{`render`, `brink/(assets|internal/axis|sim/chart)|github.com/(hajimehoshi/ebiten/v2|golang/freetype/.*)|golang.org/x/image/.*`, `time|os|syscall/js`},
	{`assets(/.*)?`, `golang.org/x/image/font/gofont/.*`, `syscall/js`},
	{`wasm/app`, `brink/(game|internal/text|render|sim/.*)|github.com/hajimehoshi/ebiten/v2`, ``},
	{`internal/experiment`, `brink/(sim|internal)(/.*)?|golang.org/x/sync/errgroup`, `os|syscall/js|brink/sim/engine`},
	{`internal/table`, `brink/(internal/(codepage|said|text)|sim/input)|golang.org/x/text/.*`, `os|syscall/js`},
	{`internal/graph(/.*)?`, `brink/(sim|sim/input|internal/(codepage|graph|graph/matrix|limit|phrasebook|said|table|text))`, `time|os|syscall/js`},
	{`internal/disk`, `brink/internal/(format|format/kilosort|text)`, `syscall/js`},
	{`internal/(phrasebook|said)`, `brink/(internal/(phrasebook|text)|sim/input)`, `os|syscall/js`},
	{`internal/codepage`, `golang.org/x/text/.*`, `os`},
	{`internal/(adopt|format(/.*)?)`, `brink/(sim|internal)(/.*)?`, `os|syscall/js|brink/sim/engine`},
	{`internal/(finitesize|response|stationary)`, `brink/(sim|sim/(signature|stats))|gonum.org/v1/gonum/stat`, `time|os|syscall/js`},
	{`internal/(scorecard|comparison)`, `brink/(sim|internal)/.*`, `os|syscall/js|brink/sim/engine`},
	{`internal/synthetic`, `brink/sim/recording|gonum.org/v1/gonum/stat/distuv`, `os|syscall/js`},
	{`internal/typical`, `brink/sim/scenario`, `time|os|syscall/js`},
	{`internal/.*`, `brink/internal/.*`, `syscall/js`},
	{`(cmd|wasm/internal)(/.*)?`, `.*`, ``},
}

func matches(pattern, text string) bool {
	return regexp.MustCompile("^(" + pattern + ")$").MatchString(text)
}

func allowed(pkg, imported string) bool {
	for _, rule := range rules {
		if matches("brink/("+rule.packages+")", pkg) {
			root, _, _ := strings.Cut(imported, "/")
			standard := root != "brink" && !strings.Contains(root, ".")
			return (standard || matches(rule.may, imported)) && !matches(rule.mayNot, imported)
		}
	}
	return false
}

func TestImportsFlowOneWay(t *testing.T) {
	if allowed("brink/sim", "time") || allowed("brink/render", "brink/game") || allowed("brink/sim/engine", "github.com/hajimehoshi/ebiten/v2") {
		t.Fatal("the rules let anything through")
	}
	for _, target := range [][]string{nil, {"GOOS=js", "GOARCH=wasm"}} {
		list := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "brink/...")
		list.Env, list.Stderr = append(os.Environ(), target...), os.Stderr
		out, err := list.Output()
		if err != nil || !strings.Contains(string(out), "brink/render ") {
			t.Fatalf("go list: %v", err)
		}
		for line := range strings.Lines(string(out)) {
			names := strings.Fields(line)
			for _, imported := range names[1:] {
				if !allowed(names[0], imported) {
					t.Errorf("%s may not import %s", names[0], imported)
				}
			}
		}
	}
}
