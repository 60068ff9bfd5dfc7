package scenario

import (
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func resolve(t testing.TB, pairs ...string) Params {
	t.Helper()
	given := map[string]string{}
	for i := 0; i < len(pairs); i += 2 {
		given[pairs[i]] = pairs[i+1]
	}
	p, err := Resolve(given, 65536)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func finish(t testing.TB, p Params) *Run {
	t.Helper()
	run, err := Start(p)
	if err != nil {
		t.Fatal(err)
	}
	for !run.Done() {
		run.Rewire()
	}
	return run
}

func TestBadValuesAreNamedWithWhatIsAllowed(t *testing.T) {
	for _, c := range []struct{ name, value, want string }{
		{"beta", "NaN", `beta is "NaN", but must be a number from 0 to 50`},
		{"nodes", "-4", "from 2 to 65536"},
		{"nodes", "65537", "from 2 to 65536"},
		{"window", "2.5", "a whole number"},
		{"seed", "9007199254740992", "to 9007199254740991"},
		{"scenario", "gorw", "one of critical, grow"},
		{"hold-activating", "maybe", "true or false"},
		{"starts", "2000", "at most the number of nodes, 1024"},
		{"colour", "red", `"colour" is not a parameter`},
	} {
		_, err := Resolve(map[string]string{c.name: c.value}, 65536)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s=%s: got %v, want %q", c.name, c.value, err, c.want)
		}
	}
}

func TestValuesThatWouldTakeTooMuchMemoryTogether(t *testing.T) {
	for name, want := range map[string]string{"exhaust": "at most 16384", "connectivity": "limit of 1048576 links"} {
		parameter, _ := Lookup(name)
		_, err := Resolve(map[string]string{"nodes": "65536", name: decimal(parameter.Max)}, 65536)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestValuesResolveBack(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		p := resolve(t, "scenario", rapid.SampledFrom(Presets()).Draw(rt, "preset").Name)
		p.Beta = rapid.Float64Range(0, 50).Draw(rt, "beta")
		p.Seed = rapid.Uint64Range(0, MaxSeed).Draw(rt, "seed")
		if back, err := Resolve(p.Values(), 65536); err != nil || back != p {
			rt.Fatalf("got %+v, %v; want %+v", back, err, p)
		}
	})
}

func TestRewiringsScaleWithNodesUnlessGiven(t *testing.T) {
	if got := resolve(t, "scenario", "grow", "nodes", "256").Rewirings; got != 7500 {
		t.Errorf("a quarter of the nodes get %d rewirings, want 7500", got)
	}
	if got := resolve(t, "scenario", "grow", "nodes", "256", "rewirings", "9").Rewirings; got != 9 {
		t.Errorf("got %d rewirings, want the 9 given", got)
	}
}

func TestStimulantLowersThresholdsOnSchedule(t *testing.T) {
	for _, c := range []struct {
		span, rewirings string
		lowered         int
	}{{"0", "10", 0}, {"0", "11", 32}, {"16", "14", 8}, {"16", "26", 32}} {
		run := finish(t, resolve(t, "scenario", "stimulant", "nodes", "32",
			"stimulant-at", "10", "stimulant-span", c.span, "rewirings", c.rewirings))
		lowered := 0
		for node := range 32 {
			lowered += 1 - run.Evolution().Network().Threshold(node)
		}
		if lowered != c.lowered {
			t.Errorf("%+v: %d thresholds were lowered", c, lowered)
		}
	}
}

func TestResumeInsideAGradualStimulant(t *testing.T) {
	p := resolve(t, "scenario", "stimulant", "nodes", "32", "stimulant-at", "10", "stimulant-span", "40", "rewirings", "80")
	part := p
	part.Rewirings = 25
	first := finish(t, part).Evolution()
	rest, err := Resume(p, first.Network(), first.Checkpoint())
	if err != nil {
		t.Fatal(err)
	}
	for !rest.Done() {
		rest.Rewire()
	}
	if !reflect.DeepEqual(rest.Evolution().Checkpoint(), finish(t, p).Evolution().Checkpoint()) {
		t.Error("the resumed run ends in another state than the whole")
	}
}

func TestTraceStaysEvenAndBoundedPastItsPlan(t *testing.T) {
	run := finish(t, resolve(t, "scenario", "grow", "nodes", "8", "window", "4", "rewirings", "450"))
	for range 5000 {
		trace := run.Trace()
		last := len(trace) - 1
		if len(trace) < minRows || len(trace) > maxRows || trace[last].Rewiring != last*trace[1].Rewiring {
			t.Fatalf("%d rows, spaced by %d, end at %d", len(trace), trace[1].Rewiring, trace[last].Rewiring)
		}
		run.Rewire()
	}
}

func TestCriticalEndsOnASnapshotOrGivesUp(t *testing.T) {
	if run := finish(t, resolve(t, "nodes", "128")); !run.Evolution().NearCritical() {
		t.Errorf("ended at lambda %v", run.Evolution().Branching())
	}
	if run := finish(t, resolve(t, "nodes", "128", "rewirings", "5")); run.Evolution().Rewirings() != 5*patience {
		t.Errorf("gave up after %d rewirings", run.Evolution().Rewirings())
	}
}

func TestASecondChoiceHasItsOwnChoices(t *testing.T) {
	var colour string
	p := resolve(t, "scenario", "prune")
	choice := Parameter{Name: "colour", Kind: Choice, choices: func() []string { return []string{"red", "blue"} }, field: func(*Params) any { return &colour }}
	if err := choice.Set(&p, "blue"); err != nil || choice.Get(p) != "blue" || p.Scenario != "prune" {
		t.Errorf("got %q in %s (%v)", choice.Get(p), p.Scenario, err)
	}
	if err := choice.Set(&p, "grow"); err == nil || !strings.HasSuffix(err.Error(), "one of red, blue") {
		t.Errorf("a scenario's name gives %v", err)
	}
}

func TestStimulantMissesNoNodeWhenAStepHasManyTrials(t *testing.T) {
	for _, span := range []string{"0", "70", "900"} {
		p := resolve(t, "scenario", "stimulant", "rule", "local", "trial-rate", "0.5", "stimulant-at", "100", "stimulant-span", span)
		for run := start(t, p); run.Model().Rewirings() < 1200; run.Rewire() {
			made, net := run.Model().Rewirings(), run.Model().Network()
			dosed := min(max(made-100, 0)*p.Nodes/max(p.StimulantSpan, 1), p.Nodes)
			for node := range p.Nodes {
				if (net.Threshold(node) == 0) != (node < dosed) {
					t.Fatalf("span %s, after %d: node %d has threshold %d", span, made, node, net.Threshold(node))
				}
			}
		}
	}
}

func TestParamsWrittenBeforeTheRuleHaveThePapers(t *testing.T) {
	p := resolve(t, "scenario", "grow", "nodes", "8")
	p.RewiringRule, p.TrialRate = "", 0
	again, err := Resolve(p.Values(), 8)
	if run := start(t, p); err != nil || again.RewiringRule != "paper" || run.Evolution() == nil || run.Params() != p || run.Change(again) != nil {
		t.Errorf("got %+v, %v", again, err)
	}
	p.RewiringRule = "global"
	if _, err := Start(p); err == nil || !strings.Contains(err.Error(), "paper, local") {
		t.Errorf("got %v", err)
	}
}
