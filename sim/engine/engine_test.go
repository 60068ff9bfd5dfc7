package engine

import (
	"bytes"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/netfile"
	"brink/sim/scenario"
)

// A display is the far end of an engine: it rebuilds the network from frames.
type display struct {
	*Engine
	view   message.View
	links  map[sim.Link]bool
	charts map[string]chart.Chart
	last   *message.Frame
}

func params(t rapid.TB, pairs string) scenario.Params {
	given := map[string]string{"scenario": "grow", "nodes": "48", "seed": "7"}
	for pair := range strings.FieldsSeq(pairs) {
		key, value, _ := strings.Cut(pair, "=")
		given[key] = value
	}
	p, err := scenario.Resolve(given, message.MaxNodes)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func start(t interface{ Cleanup(func()) }, setup message.Setup) *display {
	d := &display{Engine: New(), view: message.View{Playing: true, Speed: message.Max, Charts: [6]string{message.Sizes, message.Time, message.Trial, message.Phase}}}
	d.charts = map[string]chart.Chart{}
	t.Cleanup(d.Close)
	d.Handle(&message.Command{Kind: message.Start, Setup: &setup})
	return d
}

func (d *display) order(kind message.Kind) { d.Handle(&message.Command{Kind: kind}) }

func (d *display) tick() *message.Frame {
	d.last = d.Handle(&message.Command{Kind: message.Tick, View: &d.view, Elapsed: 0.1})
	if d.last.Network != nil {
		d.links = map[sim.Link]bool{}
	}
	for _, link := range d.last.Removed {
		delete(d.links, link)
	}
	for _, link := range d.last.Added {
		d.links[link] = true
	}
	for _, c := range d.last.Charts {
		d.charts[c.Name] = c.Chart
	}
	d.Work()
	return d.last
}

func (d *display) until(t rapid.TB, done func(*message.Frame) bool) {
	t.Helper()
	for range 100000 {
		if done(d.tick()) {
			return
		}
	}
	t.Fatalf("it never came; the status is %+v", d.last.Status)
}

func (d *display) export(name string) []byte {
	d.Handle(&message.Command{Kind: message.Export, Name: name})
	return d.tick().File.Data
}

func sampling(f *message.Frame) bool { return !f.Status.Rewiring }

func TestNoPaceOrPauseChangesTheRun(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := params(t, "nodes=24 connectivity=1 hold-activating=true activating=0.8 window=20 rewirings=150")
		p.Seed = rapid.Uint64Range(0, 999).Draw(t, "seed")
		d := start(t, message.Setup{Params: p, Planned: true})
		for range 12 {
			d.view.Playing, d.view.Speed = rapid.Bool().Draw(t, "playing"), message.Speed(rapid.IntRange(0, 3).Draw(t, "speed"))
			d.order(rapid.SampledFrom([]message.Kind{message.Step, message.Kick, message.Freeze, message.Pin}).Draw(t, "command"))
			d.tick()
		}
		d.view.Playing, d.view.Speed = true, message.Max
		d.until(t, sampling)

		run, _ := scenario.Start(p)
		for !run.Done() {
			run.Rewire()
		}
		var want bytes.Buffer
		if err := netfile.WriteJSON(&want, run, nil); err != nil || !bytes.Equal(d.export(message.NetworkJSON), want.Bytes()) {
			t.Fatalf("the saved run differs from one made directly (%v)", err)
		}
		links := run.Evolution().Network().Links()
		if len(links) != len(d.links) || slices.ContainsFunc(links, func(l sim.Link) bool { return !d.links[l] }) {
			t.Fatalf("the frames add up to %v, want %v", d.links, links)
		}
	})
}

func TestGrowingStopsAtCriticalityAndSaysSo(t *testing.T) {
	p := params(t, "nodes=200")
	d := start(t, message.Setup{Params: p})
	d.until(t, sampling)
	if s := d.last.Status; s.Rewirings >= p.Rewirings || s.Branching < 0.99 || s.Branching > 1.01 || !strings.HasPrefix(d.last.Notice, "Critical after") {
		t.Errorf("stopped at %+v with %q", s, d.last.Notice)
	}
	stopped := d.last.Status.Rewirings
	d.order(message.Rewire)
	d.until(t, func(f *message.Frame) bool { return f.Status.Rewirings > stopped })
}

func TestClicksAreNotCountedAndANewNetworkStartsAfresh(t *testing.T) {
	p := params(t, "scenario=regimes connectivity=0.8")
	d := start(t, message.Setup{Params: p})
	d.until(t, func(f *message.Frame) bool { d.order(message.Kick); return f.Status.Avalanches > 300 })
	run, _ := scenario.Start(p)
	sampler, _ := sim.NewSampler(run.Evolution().Network(), p.AvalancheRule(), p.Seed, 0)
	got, rows := d.export(message.AvalanchesCSV), []sim.Avalanche{}
	for range bytes.Count(got, []byte("\n")) - 1 {
		rows = append(rows, sampler.Next())
	}
	var want bytes.Buffer
	if err := netfile.WriteAvalanches(&want, rows); err != nil || len(rows) < 300 || !bytes.Equal(got, want.Bytes()) {
		t.Fatalf("the %d avalanches are not those of the seed (%v)", len(rows), err)
	}
	d.Handle(&message.Command{Kind: message.Change, Given: [][2]string{{"threshold", "1"}}})
	if count := d.tick().Status.Avalanches; count != 0 {
		t.Errorf("%d avalanches outlived a change of threshold", count)
	}
}

func TestAKickedAvalancheRunsWhilePausedAndCanBeStepped(t *testing.T) {
	d := start(t, message.Setup{Params: params(t, "")})
	d.view.Playing = false
	d.Handle(&message.Command{Kind: message.Open, Files: []message.UserFile{{Name: "chain.csv", Data: []byte("source,target,weight\n0,1,1\n1,2,1\n1,3,1\n")}}})
	d.order(message.Kick)
	d.order(message.Step)
	d.tick()
	if shown := d.tick().Status.Shown; shown.Size != 2 || shown.Ended {
		t.Errorf("after one step: %+v", shown)
	}
	d.order(message.Kick)
	d.until(t, func(f *message.Frame) bool { return f.Status.Shown.Ended })
	if s := d.last.Status; s.Shown.Size != 4 || s.Shown.Duration != 3 || s.Avalanches != 0 {
		t.Errorf("at the end: %+v", s)
	}
}

func TestATrialsVerdictIsWithheldUntilItIsShown(t *testing.T) {
	d := start(t, message.Setup{Params: params(t, "beta=2")})
	d.view.Playing = false
	for kept := false; !kept; kept = d.last.Status.Trial.Kept {
		d.tick()
		before := maps.Clone(d.links)
		d.order(message.Explain)
		d.until(t, func(f *message.Frame) bool {
			judged, changed := f.Status.Trial.Stage == message.Judged, !maps.Equal(before, d.links)
			if changed != (judged && f.Status.Trial.Kept) {
				t.Fatalf("the links changed: %v, at %+v", changed, f.Status.Trial)
			}
			return judged
		})
	}
}

func TestABadFileLeavesTheRunAlone(t *testing.T) {
	d := start(t, message.Setup{Params: params(t, "rewirings=200"), Planned: true})
	d.until(t, sampling)
	saved := d.export(message.NetworkJSON)
	for name, data := range map[string][]byte{"cut.json": saved[:len(saved)/2], "binary.csv": {0, 1, 2, 0, 0, 255}, "empty.txt": nil} {
		d.Handle(&message.Command{Kind: message.Open, Files: []message.UserFile{{Name: name, Data: data}}})
		d.until(t, func(f *message.Frame) bool { return f.Problem != "" })
		if !strings.HasPrefix(d.last.Problem, name) || !bytes.Equal(d.export(message.NetworkJSON), saved) {
			t.Errorf("%s changed the run, or was not named", name)
		}
	}
}

func TestAPausedEngineRestsAndSendsNothing(t *testing.T) {
	d := start(t, message.Setup{Params: params(t, "rewirings=200"), Planned: true})
	d.until(t, func(f *message.Frame) bool { return sampling(f) && f.Status.Avalanches > 0 })
	d.view.Playing = false
	// Throttles let the last fits and charts through a little later.
	for range 30 {
		d.tick()
		time.Sleep(20 * time.Millisecond)
	}
	d.until(t, func(f *message.Frame) bool { return len(f.Charts) == 0 })
	if f := d.tick(); d.Work() || len(f.Waves)+len(f.Added)+len(f.Activity) > 0 {
		t.Errorf("still busy: %+v", f)
	}
}

// A trace from no links begins with a NaN, which equals nothing.
func TestAnUnchangedChartIsNotSentAgain(t *testing.T) {
	d := start(t, message.Setup{Params: params(t, "rewirings=200"), Planned: true})
	d.until(t, func(f *message.Frame) bool { d.order(message.Unpin); return sampling(f) && f.Status.Avalanches > 0 })
	for range 20 {
		d.order(message.Unpin) // any command lifts the throttle on charts
		for _, c := range d.tick().Charts {
			if c.Name != message.Sizes {
				t.Fatalf("the chart %s came again", c.Name)
			}
		}
	}
}

func TestRewiringAgainNeverEndsARunThatWasDone(t *testing.T) {
	d := start(t, message.Setup{Params: params(t, "scenario=critical nodes=100")})
	d.until(t, sampling)
	d.view.Speed = message.Normal
	for range 200 {
		d.order(message.Rewire)
		if f := d.tick(); sampling(f) {
			t.Fatalf("it stopped with %q", f.Notice)
		}
	}
}

func TestAnUnknownExportOrExperimentIsRefused(t *testing.T) {
	d := start(t, message.Setup{Params: params(t, "")})
	for _, c := range []message.Command{{Kind: message.Export, Name: "tea.csv"}, {Kind: message.Export, Name: message.ResultsCSV}, {Kind: message.Begin, Name: "tea"}} {
		d.Handle(&c)
		if f := d.tick(); f.File != nil || !strings.Contains(f.Problem, c.Name) {
			t.Errorf("%s gave %v and %q", c.Name, f.File, f.Problem)
		}
	}
}

func TestABrokenDeliveryEndsTheExperimentAndSaysWhy(t *testing.T) {
	d := start(t, message.Setup{Params: params(t, "")})
	d.Handle(&message.Command{Kind: message.Begin, Name: "pool"})
	d.Handle(&message.Command{Kind: message.Deliver, Number: d.tick().Orders[0].Number, Data: []byte("{")})
	d.until(t, func(f *message.Frame) bool { return f.Problem != "" })
	if name := d.last.Status.Experiment.Name; name != "" {
		t.Errorf("%s goes on", name)
	}
}

func TestTheRegimesLieUnderTheHistogramsOfTheirScenario(t *testing.T) {
	d := start(t, message.Setup{Params: params(t, "scenario=regimes nodes=32 max-duration=60")})
	d.view.Playing = false
	d.until(t, func(f *message.Frame) bool { return f.Status.Experiment.Finished == f.Status.Experiment.Parts })
	for _, label := range []string{"Now", "Subcritical", "Critical", "Supercritical"} {
		if !slices.ContainsFunc(d.charts[message.Sizes].Series, func(s chart.Series) bool { return s.Label == label }) {
			t.Errorf("the sizes lack %s", label)
		}
	}
}

func TestTwoExportsInOneFrameBothArrive(t *testing.T) {
	d, names := start(t, message.Setup{Params: params(t, "")}), []string{message.NetworkJSON, message.TraceCSV}
	for _, name := range names {
		d.Handle(&message.Command{Kind: message.Export, Name: name})
	}
	for _, name := range names {
		if file := d.tick().File; file == nil || file.Name != name {
			t.Fatalf("%s did not come next", name)
		}
	}
	if file := d.tick().File; file != nil {
		t.Errorf("%s came again", file.Name)
	}
}

func TestASnapshotOfRunawaysGivesNoVerdict(t *testing.T) {
	d := start(t, message.Setup{Params: params(t, "nodes=4096 connectivity=4 activating=1 max-duration=100000")})
	d.until(t, func(*message.Frame) bool { return strings.Contains(d.charts[message.Sizes].Note, "Too slow") })
	d = start(t, message.Setup{Params: params(t, "rewirings=1000000"), Planned: true})
	d.until(t, func(f *message.Frame) bool { return f.Status.Avalanches > 1000 })
	if note := d.charts[message.Sizes].Note; strings.Contains(note, "Too slow") {
		t.Errorf("the sizes say %q", note)
	}
}
