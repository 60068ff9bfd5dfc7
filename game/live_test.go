package game

import (
	"bytes"
	"fmt"
	"maps"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"brink/game/internal/setup"
	"brink/game/internal/wording"
	"brink/sim"
	"brink/sim/netfile"
	"brink/sim/scenario"
)

func (b *bench) caption() string { return wording.Caption(b.session).Text }

func (b *bench) savedRun() []byte {
	const name = "brink-network.json"
	delete(b.saved, name)
	b.do("save-network", "")
	b.until("the file", func() bool { return b.saved[name] != nil })
	return b.saved[name]
}

// follow opens what another app shares, and waits for the replay.
func (b *bench) follow(other *bench) string {
	shared, _ := other.Share()
	if err := b.Replace(values(fragment(shared))); err != nil {
		b.t.Fatal(err)
	}
	b.Reset()
	b.Play(false)
	b.settle()
	b.until("the replay", func() bool { return b.State().Ready })
	return fragment(shared)
}

// evolve does with a link's keys what brink evolve does with them as flags.
func evolve(t rapid.TB, link map[string]string) []byte {
	at, _ := strconv.Atoi(link["at"])
	maps.DeleteFunc(link, func(key, _ string) bool { return !setup.IsParameter(key) })
	p, err := scenario.Resolve(link, sim.MaxNodes)
	if err != nil {
		t.Fatal(err)
	}
	run, _ := scenario.Start(p)
	for range at {
		run.Rewire()
	}
	var saved bytes.Buffer
	_ = netfile.WriteJSON(&saved, run, nil)
	return saved.Bytes()
}

func TestAnyUseGivesOneNetworkInTheAppFromItsLinkAndOnTheCommandLine(t *testing.T) {
	t.Parallel()
	b, visitor := open(t, "scenario=grow&nodes=8"), open(t, "scenario=grow&nodes=8")
	rapid.Check(t, func(rt *rapid.T) {
		name := rapid.SampledFrom([]string{"critical", "grow", "inhibition-prune", "stimulant", "regimes", "blank"}).Draw(rt, "scenario")
		link := fmt.Sprintf("scenario=%s&nodes=16&window=10&max-duration=20&speed=fast&view=network&live=%v&seed=%d",
			name, rapid.Bool().Draw(rt, "live"), rapid.IntRange(0, 999).Draw(rt, "seed"))
		if err := b.Replace(values(link)); err != nil {
			rt.Fatal(err)
		}
		b.Reset()
		b.Play(rapid.Bool().Draw(rt, "playing"))
		for range 6 {
			use := rapid.SampledFrom([]string{
				"cut", "sprout", "undo", "play", "step", "rewire", "avalanches", "stimulate", "beta=3", "threshold=1", "threshold=0", "exhaust=10",
				"kick=2", "act=silence=2,5", "act=link=0-1;inhibit=1-2", "act=isolate=1", "hold-activating=true", "activating=0.6",
			}).Draw(rt, "use")
			id, value, _ := strings.Cut(use, "=")
			if err := b.Do(id, value); err != nil {
				rt.Fatal(err)
			}
			for range rapid.IntRange(0, 2).Draw(rt, "frames") {
				b.frame()
			}
		}
		b.Play(false)
		b.settle()
		want, shared := b.savedRun(), visitor.follow(b)
		if got := visitor.savedRun(); !bytes.Equal(got, want) || visitor.State().Rewiring != b.State().Rewiring {
			rt.Fatalf("%s opens on\n%s%+v\nwant\n%s%+v", shared, got, visitor.State(), want, b.State())
		}
		if got := evolve(rt, values(shared)); !bytes.Equal(got, want) {
			rt.Fatalf("%s evolves to\n%s\nwant\n%s", shared, got, want)
		}
	})
}

func TestTheOpeningHealsAndWithoutRewiringDoesNot(t *testing.T) {
	t.Parallel()
	b := open(t, "")
	b.do("avalanches", "")
	b.do("act", "cut=0.4")
	damaged := b.State()
	for range 30 {
		b.frame()
	}
	if s := b.State(); s.Links != damaged.Links || s.Branching > 0.7 || !strings.Contains(b.caption(), "the damage stays") {
		t.Fatalf("with rewiring off: %+v, %q", s, b.caption())
	}
	b.do("rewire", "")
	b.until("small avalanches", func() bool { return b.State().Avalanches > 0 && b.session.Run.Status.Findings.Largest < 200 })
	frames, flashed := 0, false
	b.until("healing", func() bool {
		frames, flashed = frames+1, flashed || len(b.session.World.Scene().Firing) > 0
		return b.State().Branching >= 0.95
	})
	if frames > 450 || !flashed { // of a tenth of a second, on the app's own clock
		t.Errorf("it took %d frames, with flashes: %v", frames, flashed)
	}
	b.until("the caption, and large avalanches", func() bool {
		return strings.HasPrefix(b.caption(), "Healed") && b.session.Run.Status.Findings.Largest > 200
	})
}

func TestAThresholdOnTheOpeningIsSharedAsItWasSeen(t *testing.T) {
	for _, link := range []string{"", "scenario=critical"} {
		b, visitor := open(t, link), open(t, "scenario=grow&nodes=8")
		b.Play(false)
		b.do("threshold", "2")
		b.do("threshold", "1")
		if shared := visitor.follow(b); !bytes.Equal(visitor.savedRun(), b.savedRun()) || b.State().Links < 1000 || strings.Count(shared, ":threshold") != 1 {
			t.Errorf("%s has %d links", shared, visitor.State().Links)
		}
		if reloaded := open(t, b.link()); reloaded.session.Run.Status.ReplayTo+reloaded.State().Rewirings < 30000 {
			t.Errorf("the address %s opens on %+v", b.link(), reloaded.State())
		}
	}
}

func TestOnlyTheOpeningAndTheMenusAreLive(t *testing.T) {
	for link, live := range map[string]bool{"": true, "theme=light": true, "live=false": false, "seed=1": false, "scenario=critical": false, "lesson=1": false} {
		if b := open(t, link); b.State().Live != live {
			t.Errorf("%q: live is %v", link, !live)
		}
	}
	b := open(t, "")
	if err := b.Set(values("scenario=grow&nodes=16&speed=max")); err != nil {
		t.Fatal(err)
	}
	b.settle()
	b.until("Brink to stop it, and say so", func() bool { return strings.HasPrefix(b.caption(), "Brink stopped the rewiring") })
	b.do("live", "true")
	b.until("rewiring past the plan", func() bool { return b.State().Rewirings > 2*b.session.Params.Rewirings })
	for _, use := range [][2]string{{"grow", ""}, {"scenario", "regimes"}} {
		b.do("live", "false")
		b.do(use[0], use[1])
		if s := b.State(); !s.Live || s.Rewiring != (use[0] == "grow") {
			t.Errorf("%v gives %+v", use, s)
		}
	}
}

func TestALinkSaysWhatItCannotCarry(t *testing.T) {
	b := open(t, "scenario=grow&nodes=16&at=999999999")
	if !strings.Contains(b.State().Problem, "at most 2097152") {
		t.Errorf("the problem is %q", b.State().Problem)
	}
	cautions := func() string { _, cautions := b.Share(); return strings.Join(cautions, " ") }
	b.session.Run.Status.Rewirings = 3_000_000
	if !strings.Contains(cautions(), "at most 2,097,152") {
		t.Errorf("after a long run: %q", cautions())
	}
	b.Open("chain.csv", []byte(chain))
	b.settle()
	if !strings.Contains(cautions(), "cannot carry your file") {
		t.Errorf("with a file: %q", cautions())
	}
}

func TestAReplayShowsItsProgressAndCanBeStopped(t *testing.T) {
	b := open(t, "scenario=grow&nodes=512&at=2000000&autoplay=false")
	if b.State().Ready || !strings.Contains(b.cardText(), "of 2,000,000 rewirings") || b.Do("act", "cut=0.1") == nil {
		t.Fatalf("%+v, %q", b.State(), b.cardText())
	}
	b.do("stop-replay", "")
	if s := b.State(); !s.Ready || s.Rewirings == 0 || b.cardText() != "" {
		t.Errorf("%+v, %q", s, b.cardText())
	}
}

func TestALessonCanScriptAndDemonstrateActions(t *testing.T) {
	b := open(t, "scenario=grow&nodes=8")
	b.Open("mine.lesson.txt", []byte("# Mine\n## Cut\nsetup: scenario=regimes & nodes=40 & actions=0:cut=0.5;0:beta=3\n"+
		"ask: Fewer?\nright: Yes\ntry: Cut.\ndemo: act=cut=0.5\nuntil: connectivity <= 0.25\nexplain: K is {connectivity}.\n"))
	b.settle()
	b.do("choice-1", "")
	b.do("demo", "")
	if !strings.Contains(b.cardText(), "K is 0.25.") || b.session.Run.Params.InForce.Beta != 3 {
		t.Errorf("%q, with %+v", b.cardText(), b.session.Run.Params.InForce)
	}
}

func TestNothingAboveTheThresholdSliderComesOrGoes(t *testing.T) {
	for _, link := range []string{"", "scenario=critical"} {
		b := open(t, link)
		above := func() (ids string) {
			for _, c := range b.Controls() {
				if c.ID == "threshold" {
					break
				}
				ids += c.ID + " "
			}
			return ids
		}
		before := above()
		b.do("threshold", "1")
		if above() != before {
			t.Errorf("%q became %q", before, above())
		}
	}
}

func TestResetAndEditedActionsKeepTheOpeningWhole(t *testing.T) {
	b := open(t, "autoplay=false")
	links := b.State().Links
	b.do("threshold", "1")
	b.do("actions", b.session.Run.Params.Setup.Actions+";99999:cut=0.4")
	if b.State().Links != links {
		t.Errorf("editing the actions gave %s", b.link())
	}
	b = open(t, "autoplay=false")
	b.do("threshold", "1")
	b.do("reset", "")
	if b.State().Links != links || b.session.Run.Status.Thresholds != 0 {
		t.Errorf("a reset gave %s", b.link())
	}
}

func TestADrawingOutlivesANewSeedAndItsRewiring(t *testing.T) {
	b := open(t, "scenario=blank&live=true&speed=max")
	b.do("act", "link=0-1,1-2")
	b.do("new-seed", "")
	b.do("rewire", "")
	b.do("cut", "")
	b.do("reset", "")
	b.expectActions("0:link=0-1,1-2")
}

func TestAStoppedRunsAddressLeadsToWhereItStopped(t *testing.T) {
	b := open(t, "scenario=grow&nodes=32&seed=1")
	b.do("beta", "4")
	b.do("speed", "max")
	b.until("the end", func() bool { return !b.State().Rewiring })
	reloaded := open(t, "scenario=regimes&nodes=8")
	if err := reloaded.Set(values(b.link())); err != nil {
		t.Fatal(err)
	}
	reloaded.settle()
	reloaded.until("the replay", func() bool { return reloaded.State().Ready })
	if !bytes.Equal(reloaded.savedRun(), b.savedRun()) || b.State().Rewirings != b.session.Params.Rewirings {
		t.Errorf("%s gives %+v, want %+v", b.link(), reloaded.State(), b.State())
	}
}

func TestTheCaptionKeepsUpWithFurtherActions(t *testing.T) {
	for actions, want := range map[string]string{
		"sprout=0.3;isolate=5": "Too many links", "cut=0.3;beta=4": "Damaged", "cut=0.3;threshold=1": "needs two or more",
	} {
		b := open(t, "autoplay=false")
		for action := range strings.SplitSeq(actions, ";") {
			b.do("act", action)
		}
		b.until("histograms while paused", func() bool { return b.State().Avalanches > 0 })
		if !strings.Contains(b.caption(), want) {
			t.Errorf("after %s: %q", actions, b.caption())
		}
	}
}
