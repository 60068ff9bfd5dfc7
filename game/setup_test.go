package game

import (
	"bytes"
	"strings"
	"testing"

	"brink/game/internal/wording"
)

func TestItOpensOnALivingCriticalNetwork(t *testing.T) {
	b := open(t, "")
	if s := b.State(); s.Scenario != "critical" || s.Nodes != 1024 || !s.Live || !s.Rewiring || !strings.HasPrefix(wording.Gauge(b.session).Verdict, "Critical") {
		t.Fatalf("%+v", s)
	}
	b.until("an avalanche", func() bool { return b.State().Avalanches > 0 && len(b.session.World.Scene().Firing) > 0 })
}

func TestALinkRestoresTheSetUpAndTheView(t *testing.T) {
	first := open(t, "scenario=grow&nodes=32&rewirings=300&speed=max")
	first.do("theme", "light")
	first.do("zoom-in", "")
	second := open(t, first.link())
	for _, b := range []*bench{first, second} {
		b.until("the end", func() bool { return !b.session.Run.Status.Rewiring })
		b.do("save-network", "")
	}
	if name := "brink-network.json"; len(first.saved[name]) == 0 || !bytes.Equal(first.saved[name], second.saved[name]) {
		t.Errorf("%s gives another network", first.link())
	}
	if second.Look().Theme != "light" || second.session.World.View().Zoom != 1.5 || second.link() != first.link() {
		t.Errorf("%s became %s", first.link(), second.link())
	}
}

func TestABadLinkKeepsItsGoodValues(t *testing.T) {
	b := open(t, "scenario=grow&nodes=32&beta=NaN&speed=warp&connectivity=40&colour=red&lesson=9&window=50")
	problem := b.State().Problem
	for _, want := range []string{`beta is "NaN"`, `speed is "warp"`, "at most 31", `"colour" is not a setting`, `lesson is "9"`} {
		if !strings.Contains(problem, want) {
			t.Errorf("%q is missing from %q", want, problem)
		}
	}
	if p := b.session.Params; p.Scenario != "grow" || p.Nodes != 32 || p.Window != 50 || p.Beta != 5 {
		t.Errorf("%+v", p)
	}
}

func TestARefusedChangeChangesNothing(t *testing.T) {
	b := open(t, "scenario=grow&nodes=32")
	before := b.link()
	for _, change := range []string{"beta=2&nodes=70000", "theme=light&hide=nothing", "camera=0,0,0", "size-range=9:3", "lesson=1&step=7"} {
		if b.Set(values(change)) == nil || b.link() != before {
			t.Errorf("%s was taken: %s", change, b.link())
		}
	}
	if b.Kick("32") == nil || b.Kick("31") != nil {
		t.Error("the last node is 31")
	}
}

func TestSomeParametersChangeDuringARunAndOthersRestartIt(t *testing.T) {
	for change, restarts := range map[string]bool{
		"beta=3": false, "threshold=1": false, "activating=0.6": false, "window=30": false, "theme=light": false,
		"nodes=16": true, "seed=3": true, "connectivity=1": true, "scenario=grow": true,
	} {
		b := open(t, "scenario=inhibition-grow&nodes=32&seed=1")
		b.do("play", "")
		before := b.State().Rewirings
		if err := b.Set(values(change)); err != nil || before == 0 {
			t.Fatal(err, before)
		}
		b.settle()
		if restarts != (b.State().Rewirings == 0) {
			t.Errorf("%s: %d rewirings became %d", change, before, b.State().Rewirings)
		}
	}
}

func TestAStimulantIsMarkedAndEntersTheLink(t *testing.T) {
	b := open(t, "scenario=threshold&nodes=32")
	b.do("stimulate", "")
	b.until("the drop", func() bool { return b.session.Run.Status.Thresholds == 0 })
	marks := b.session.Run.Charts["time"].Marks
	if marks[len(marks)-1].Label != "Stimulant" || !strings.Contains(b.link(), "stimulant-at=") {
		t.Errorf("marks %+v, link %s", marks, b.link())
	}
}

func TestAThresholdOffersToStartSeveralNodes(t *testing.T) {
	b := open(t, "scenario=threshold&nodes=64&rewirings=0")
	b.do("start-several", "")
	b.until("spreading", func() bool { return b.session.Run.Status.Findings.Largest > 4 })
}

func TestReducedMotionStartsPausedAndShowsNoPulses(t *testing.T) {
	b := (&bench{t: t, calm: true}).open("scenario=regimes&nodes=32&connectivity=3")
	if b.State().Playing {
		t.Error("it plays")
	}
	b.do("play", "")
	b.until("a large avalanche", func() bool { return b.State().Visible.Size > 8 })
	if pulses := len(b.session.World.Scene().Pulses); pulses > 0 {
		t.Errorf("%d pulses", pulses)
	}
}

func TestAStimulantSetInThePastIsGiven(t *testing.T) {
	b := open(t, "scenario=threshold&nodes=32")
	b.until("some trials", func() bool { return b.session.Run.Status.Rewirings > 20 })
	b.do("stimulant-at", "5")
	b.until("its moment", func() bool { return b.session.Run.Status.Rewirings > 20 })
	if b.session.Run.Status.Thresholds != 0 {
		t.Errorf("the chart marks a stimulant, but %d thresholds are up", b.session.Run.Status.Thresholds)
	}
}

func TestAChangeOnTheHeelsOfAStimulantOrAFileKeepsBoth(t *testing.T) {
	for frames := range 3 {
		b := open(t, "scenario=threshold&nodes=32")
		soon := func(change string) {
			for range frames {
				b.frame()
			}
			if err := b.Set(values(change)); err != nil {
				t.Fatal(err)
			}
			b.settle()
		}
		_ = b.Do("stimulate", "")
		soon("beta=3")
		if b.session.Params.Beta != 3 || b.session.Run.Status.Thresholds != 0 {
			t.Errorf("after %d frames: beta is %g, and %d thresholds are up", frames, b.session.Params.Beta, b.session.Run.Status.Thresholds)
		}
		b.Open("chain.csv", []byte(chain))
		soon("beta=4")
		if b.session.Params.Beta != 4 || b.session.Params.Nodes != 3 || b.State().Problem != "" {
			t.Errorf("after %d frames: beta is %g in %+v", frames, b.session.Params.Beta, b.State())
		}
	}
}
