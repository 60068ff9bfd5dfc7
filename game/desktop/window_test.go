package desktop

import (
	"errors"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"brink/internal/faketool"
)

// A bench is a window that is never shown, in a home folder of its own.
type bench struct {
	*testing.T
	*window
	home, downloads string
}

// newBench opens a window on a machine that has only the given programs.
func newBench(t *testing.T, programs map[string]string) bench {
	home := t.TempDir()
	b := bench{T: t, home: home, downloads: filepath.Join(home, "Downloads")}
	for key, value := range map[string]string{"HOME": home, "XDG_CONFIG_HOME": "", "XDG_CURRENT_DESKTOP": "", "DISPLAY": "unused"} {
		t.Setenv(key, value)
	}
	b.must(os.Mkdir(b.downloads, 0o777))
	faketool.Install(t, programs)
	return b.reopen(nil, "")
}

func (b bench) reopen(values map[string]string, open string) bench {
	w, err := newWindow(b.Context(), values, open)
	b.must(err)
	b.Cleanup(w.close)
	b.window = w
	return b
}

func (b bench) must(err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}

// until delivers outcomes, as the draw loop does, until a condition holds.
func (b bench) until(done func() bool) {
	for !done() {
		(<-b.jobs.outcomes)()
	}
}

// settled waits for a notice that does not tell of work in hand, and returns it.
func (b bench) settled() (news, problem string) {
	b.until(func() bool {
		news, problem = b.app.Notice()
		return problem != "" || !b.saver.chooser.showing && news != "" && !strings.HasSuffix(news, "…")
	})
	return news, problem
}

func (b bench) put(name, text string) (path string) {
	path = filepath.Join(b.home, name)
	b.must(os.WriteFile(path, []byte(text), 0o666))
	return path
}

func (b bench) text(name string) string {
	data, _ := os.ReadFile(filepath.Join(b.home, name))
	return string(data)
}

func (b bench) values() map[string]string {
	values := map[string]string{}
	for _, pair := range b.app.Link() {
		values[pair[0]] = pair[1]
	}
	return values
}

func TestFlagsOverrideALinkAtTheStart(t *testing.T) {
	b := newBench(t, nil).reopen(map[string]string{"nodes": "64"}, "https://example.edu/b/#scenario=grow&nodes=32&seed=7&ui=none")
	if want := map[string]string{"scenario": "grow", "nodes": "64", "seed": "7"}; !maps.Equal(b.values(), want) {
		t.Errorf("got %v, want %v", b.values(), want)
	}
	if _, err := newWindow(t.Context(), nil, "brink.html#nodes=many"); !errors.As(err, new(SetupError)) {
		t.Errorf("a bad link gave %v", err)
	}
}

func TestPasteFillsAFieldOrFollowsALink(t *testing.T) {
	b := newBench(t, nil)
	b.paste("brink.html#scenario=grow&seed=7\n", nil)
	if b.values()["seed"] != "7" {
		t.Errorf("got %v", b.values())
	}
	b.paste("a shopping list", nil)
	if _, problem := b.app.Notice(); !strings.Contains(problem, "no link") {
		t.Errorf("got %q", problem)
	}
	b.sidebar.typing, b.sidebar.typed = true, []rune("/a/")
	b.paste("b.csv\r\nc.csv", nil)
	if got := string(b.sidebar.typed); got != "/a/b.csv" {
		t.Errorf("the field holds %q", got)
	}
}

func TestReducedMotionIsFollowed(t *testing.T) {
	b := newBench(t, map[string]string{"gsettings": `[ -e "$HOME/lively" ] || echo false`})
	b.until(b.PrefersCalm)
	if b.app.State().Playing {
		t.Error("the app plays")
	}
	b.put("lively", "")
	b.calm.follow(false)
	b.calm.follow(true)
	b.until(func() bool { return !b.PrefersCalm() })
}

func TestTheStartDoesNotWaitForASlowSetting(t *testing.T) {
	b := newBench(t, map[string]string{"gsettings": `until [ -e "$HOME/answer" ]; do sleep 0.05; done; echo false`})
	if !b.app.State().Playing {
		t.Error("the app is paused before the answer")
	}
	b.put("answer", "")
	b.until(b.PrefersCalm)
	if b.app.State().Playing {
		t.Error("the app plays on after the answer")
	}
}
