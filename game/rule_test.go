package game

import (
	"slices"
	"strings"
	"testing"

	"brink/game/internal/wording"
	"brink/render"
	"brink/sim/message"
)

func (b *bench) offers(id string) bool { _, shown := b.control(id); return shown }

func (b *bench) rewireTo(count int) {
	b.t.Helper()
	b.until("the rewirings", func() bool { return b.session.Run.Status.Rewirings >= count })
}

func TestChoosingTheRuleRestartsTheScenario(t *testing.T) {
	b := open(t, "scenario=grow&nodes=128&seed=1&live=true&at=500")
	b.rewireTo(500)
	if b.State().Rule != "paper" || b.offers("trial-rate") {
		t.Errorf("the default is %s, and offers a trial rate: %v", b.State().Rule, b.offers("trial-rate"))
	}
	b.do("rule", "local")
	b.do("trial-rate", "0.1")
	if s := b.State(); s.Rule != "local" || s.Rewirings >= 500 || s.Problem != "" {
		t.Errorf("after the choice: %+v", s)
	}
	b.do("reset", "")
	if link := b.link(); b.State().Rule != "local" || !strings.Contains(link, "rule=local&trial-rate=0.1") {
		t.Errorf("after Reset the link is %s", link)
	}
	b.do("scenario", "prune")
	if b.State().Rule != "paper" {
		t.Error("another scenario does not bring its own rule")
	}
}

func TestTheLocalRuleIsOfferedOnlyForALongWait(t *testing.T) {
	for link, want := range map[string]bool{
		"scenario=grow&nodes=8192":             true,
		"scenario=prune&nodes=2048&ui=compact": true,
		"scenario=grow&rewirings=1000000000":   false,
		"scenario=stimulant":                   false,
		"scenario=regimes&nodes=8192":          false,
		"scenario=grow&nodes=8192&hide=rule":   false,
	} {
		b := open(t, link+"&seed=1&autoplay=false")
		if b.offers("use-local") != want {
			t.Fatalf("%s: the offer is made: %v", link, !want)
		}
		if want {
			b.do("use-local", "")
			if b.State().Rule != "local" || b.offers("use-local") {
				t.Errorf("%s: the offer was not taken up", link)
			}
		}
	}
}

func TestLocalTrialsShowUnlessMotionIsReduced(t *testing.T) {
	for _, calm := range []bool{false, true} {
		b := (&bench{t: t, calm: calm}).open("scenario=large&nodes=512&seed=1&autoplay=true")
		undone := map[bool]bool{}
		for b.State().Rewirings < 3000 {
			b.frame()
			for _, mark := range b.session.World.Scene().Pulses {
				undone[mark.Inhibits] = true
			}
		}
		keyed := strings.Contains(wording.Key(b.session).Text, "kept") && b.layout.Key != render.Rect{}
		if calm && len(undone) > 0 || !calm && len(undone) != 2 || keyed == calm {
			t.Errorf("with reduced motion %v: verdicts %v, and a key %v", calm, undone, keyed)
		}
	}
}

func TestALocalTrialIsExplainedAtTheFirstAsking(t *testing.T) {
	b := open(t, "scenario=large&nodes=256&seed=1")
	b.rewireTo(1000)
	b.Play(false)
	b.settle()
	for _, id := range []string{"step", "explain"} {
		b.do(id, "")
		b.until("the verdict", func() bool { return b.session.Run.Status.Trial.Stage == message.Judged })
		b.settle()
		if c := b.session.Run.Charts[message.Trial]; c == nil || len(c.Series) < 2 {
			t.Errorf("%s shows no spikes", id)
		}
	}
}

func TestALocalRunHealsAndItsLinkLeadsToTheSameNetwork(t *testing.T) {
	b := open(t, "scenario=large&nodes=512&seed=1&live=true&speed=fast")
	status := &b.session.Run.Status
	b.until("criticality", func() bool { return status.Branching > 0.97 })
	b.do("sprout", "")
	b.do("undo", "")
	b.Play(true)
	b.do("cut", "")
	b.until("healing", func() bool { return status.Health == message.Healed })
	b.do("speed", "slow")
	b.do("step", "")
	link, cautions := b.Share()
	other := open(t, fragment(link))
	other.until("the replay", func() bool { return other.State().Ready })
	for _, app := range []*bench{b, other} {
		app.do("save-graphml", "")
	}
	const name = "brink-" + message.NetworkGraphML
	if len(cautions) > 0 || len(b.saved[name]) == 0 || !slices.Equal(b.saved[name], other.saved[name]) {
		t.Errorf("%s leads to another network; cautions %q", fragment(link), cautions)
	}
}

func TestALinkMayReplayALargeLocalRun(t *testing.T) {
	b := open(t, "scenario=blank")
	for rule, allowed := range map[string]bool{"local": true, "paper": false} {
		_, err := b.session.Resolver.Resolve(values("scenario=large&at=5000000&rule=" + rule))
		if (err == nil) != allowed {
			t.Errorf("under the rule %s: %v", rule, err)
		}
	}
}
