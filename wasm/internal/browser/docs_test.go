package browser

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The app lists what it allows whenever it refuses something.
func TestTheManualNamesEveryKey(t *testing.T) {
	var manual string
	for _, name := range []string{"embedding.md", "parameters.md"} {
		text, err := os.ReadFile(filepath.Join(root, "docs", name))
		check(t, err)
		manual += string(text)
	}
	p := open(t, 300, 200, "ui=none&"+still)
	names := append(get[[]string](p, `Object.keys({...brink.state(), ...brink.state().visible})`), filePolicy, sitePolicy)
	for _, key := range []string{"unknown", "hide", "ui", "theme", "speed", "view", "chart"} {
		names = append(names, get[[]string](p, `brink.set({[%s]: "?"}), brink.state().problem.split(/ (?:are|of) /)[1].split(", ")`, key)...)
	}
	for _, name := range names {
		if !strings.Contains(manual, "`"+name+"`") {
			t.Errorf("the manual lacks `%s`", name)
		}
	}
}
