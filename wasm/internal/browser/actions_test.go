package browser

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"brink/sim/scenario"
)

// evolve gives a link's parameters to brink evolve as flags, and returns the run that it saves.
func evolve(t testing.TB, link string) []byte {
	values, err := url.ParseQuery(strings.ReplaceAll(link, ";", "%3B"))
	check(t, err)
	path := filepath.Join(t.TempDir(), "run.json")
	args := []string{"evolve", "--out", path, "--at", values.Get("at")}
	for _, parameter := range scenario.Parameters() {
		if values.Has(parameter.Name) {
			args = append(args, "--"+parameter.Name+"="+values.Get(parameter.Name))
		}
	}
	brink(t, args...)
	saved, err := os.ReadFile(path)
	check(t, err)
	return saved
}

func TestAnyUseGivesOneRunInThePageFromItsLinkAndOnTheCommandLine(t *testing.T) {
	p := open(t, 400, 300, "scenario=grow&nodes=48&connectivity=1&seed=3&live=true&view=network")
	random := rand.New(rand.NewPCG(1, 2))
	share, node := func() string { return fmt.Sprintf("0.%d", 1+random.IntN(5)) }, func() int { return random.IntN(24) }
	uses := []string{
		script(`brink.act(%s)`, "cut="+share()),
		script(`brink.act(%s)`, "sprout="+share()),
		script(`brink.act("silence=%s,%s")`, node(), 24+node()),
		script(`brink.act("isolate=%s")`, node()),
		script(`brink.act("link=%s-%s;inhibit=%s-%s")`, node(), 24+node(), 24+node(), node()),
		script(`brink.act("exhaust=%s")`, 10+node()),
		script(`brink.set({beta: %s})`, 3+random.Float64()),
		script(`brink.set({window: %s})`, 50+node()),
		script(`brink.kick(%s)`, node()),
	}
	for _, i := range random.Perm(len(uses)) {
		p.wait(`brink.state().rewirings > %s`, get[int](p, `brink.state().rewirings`))
		p.expect(uses[i])
	}
	p.run(`brink.pause()`)
	_, want := p.download("#control-save-network")
	link := get[string](p, `brink.link()`)
	for _, verb := range []string{"cut", "sprout", "silence", "isolate", "link", "inhibit", "beta", "window"} {
		p.expect(actions+`.includes(%s)`, ":"+verb+"=")
	}

	p.visit("about:blank")
	p.start(serve(t).URL + "/site/#" + link)
	if _, got := p.download("#control-save-network"); !bytes.Equal(got, want) {
		t.Errorf("%s opens on\n%s\nwant\n%s", link, got, want)
	}
	if got := evolve(t, link); !bytes.Equal(got, want) {
		t.Errorf("%s evolves to\n%s\nwant\n%s", link, got, want)
	}
}

// BenchmarkHealing times what a visitor waits for, and so goes by the clock.
func BenchmarkHealing(b *testing.B) {
	const target = 45 * time.Second
	p := open(b, 1280, 720, "")
	p.expect(`brink.act("cut=0.4")`)
	start := time.Now()
	p.wait(`brink.state().ready && brink.state().branching < 0.8`)
	p.wait(`brink.state().branching >= 0.95`)
	took := time.Since(start)
	b.ReportMetric(took.Seconds(), "s")
	b.ReportMetric(0, "ns/op")
	if took > target {
		b.Errorf("the opening takes %.1f s to heal; the target is %v", took.Seconds(), target)
	}
}
