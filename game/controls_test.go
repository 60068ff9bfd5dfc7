package game

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"brink/render"
	"brink/sim/scenario"
)

func TestEveryControlAndChartHasHelpAndEveryParameterAControl(t *testing.T) {
	b := open(t, "lesson=1")
	var ids []string
	for _, c := range b.allControls() {
		if c.ID != "" && (c.Help == "" || c.Label == "" || c.Act == nil || slices.Contains(ids, c.ID)) {
			t.Errorf("incomplete or repeated: %+v", c)
		}
		ids = append(ids, c.ID)
	}
	for _, p := range scenario.Parameters() {
		if !slices.Contains(ids, p.Name) {
			t.Errorf("%s has no control", p.Name)
		}
	}
	for _, o := range thirdCharts() {
		b := open(t, "scenario=regimes&nodes=32&chart="+o.Value)
		for _, table := range b.Tables() {
			if table.Help == "" || table.Title == "" {
				t.Errorf("chart=%s: %+v", o.Value, table)
			}
		}
	}
}

func TestUIAndHideChooseTheControls(t *testing.T) {
	for link, want := range map[string]string{"": "play reset beta", "ui=compact": "play reset", "ui=none": "", "hide=reset,beta": "play"} {
		b := open(t, "scenario=grow&nodes=8&"+link)
		shown := slices.DeleteFunc([]string{"play", "reset", "beta"}, func(id string) bool { _, ok := b.control(id); return !ok })
		if got := strings.Join(shown, " "); got != want {
			t.Errorf("%s shows %q, want %q", link, got, want)
		}
	}
}

// Whatever is pressed, in whatever order, is accepted, and the picture keeps
// the links that the engine has.
func TestAnyUseOfTheControls(t *testing.T) {
	b := open(t, "scenario=grow&nodes=16")
	costly := []string{"nodes", "scenario", "grow", "lesson", "pool", "save-picture"}
	rapid.Check(t, func(rt *rapid.T) {
		preset := rapid.SampledFrom(scenario.Presets()).Draw(rt, "preset")
		if err := b.Replace(values("nodes=16&seed=1&speed=slow&max-duration=100&scenario=" + preset.Name)); err != nil {
			rt.Fatal(err)
		}
		for range 5 {
			c := rapid.SampledFrom(slices.DeleteFunc(b.Controls(), func(c Control) bool {
				return c.Act == nil || c.Disabled || c.Kind == Field || slices.Contains(costly, c.ID)
			})).Draw(rt, "control")
			value := "true"
			if len(c.Options) > 0 {
				value = rapid.SampledFrom(c.Options).Draw(rt, "option").Value
			}
			if err := b.Do(c.ID, value); err != nil {
				rt.Fatal(err)
			}
			b.update(0.1)
			b.engine.Engine.(*inline).Work()
		}
		present := slices.DeleteFunc(b.world.Scene().Resting().Links, func(l render.Link) bool { return l.Level < 0 })
		if len(present) != b.status.Links {
			rt.Fatalf("%d links are drawn, but there are %d", len(present), b.status.Links)
		}
	})
}

func TestPanelsTileAnyScreen(t *testing.T) {
	b := open(t, "scenario=grow&nodes=8")
	rapid.Check(t, func(t *rapid.T) {
		s := &b.screen
		s.width, s.height = float64(rapid.IntRange(320, 4000).Draw(t, "width")), float64(rapid.IntRange(260, 2200).Draw(t, "height"))
		b.display.view = rapid.SampledFrom(views()).Draw(t, "view").Value
		b.recording.Read, b.recording.MeanInterval = rapid.Bool().Draw(t, "recording"), float64(rapid.IntRange(0, 1).Draw(t, "spikes"))
		s.arrange(b.App)
		panels := append([]render.Rect{s.caption, s.network, s.ticker, s.gauge}, s.charts[:]...)
		for i, p := range panels {
			if p.W < 0 || p.H < 0 || p.X+p.W > s.stage.W+1e-6 || p.Y+p.H > s.stage.H+1e-6 {
				t.Fatalf("%+v is outside %+v", p, s.stage)
			}
			for _, q := range panels[:i] {
				if min(p.X+p.W, q.X+q.W)-max(p.X, q.X) > 1e-6 && min(p.Y+p.H, q.Y+q.H)-max(p.Y, q.Y) > 1e-6 {
					t.Fatalf("%+v overlaps %+v", p, q)
				}
			}
		}
	})
}

func TestClickDragPinchAndKeys(t *testing.T) {
	b := open(t, "autoplay=false")
	scene := b.world.Scene()
	x, y := scene.Camera.Project(scene.Resting().Nodes[5].Point, b.screen.network)

	b.Pointer(0, Move, x, y)
	if b.frame(); !strings.HasPrefix(b.world.Scene().Focus.Text, "Node 5:") {
		t.Errorf("hovering shows %+v", b.world.Scene().Focus)
	}
	b.Pointer(0, Press, x, y)
	b.Pointer(0, Move, x+40, y)
	b.Pointer(0, Release, x+40, y)
	if b.settle(); b.State().Visible.Kicked || b.world.View().X >= 0 {
		t.Errorf("a drag gave %+v and %+v", b.State().Visible, b.world.View())
	}
	b.Pointer(0, Press, x+40, y)
	b.Pointer(0, Release, x+41, y)
	if b.settle(); !b.State().Visible.Kicked || b.tutor.start != 5 {
		t.Errorf("a click fired node %d: %+v", b.tutor.start, b.State().Visible)
	}
	b.Pointer(1, Press, 200, 300)
	b.Pointer(2, Press, 250, 300)
	b.Pointer(2, Move, 300, 300)
	if zoom := b.world.View().Zoom; zoom != 2 {
		t.Errorf("spreading two fingers twice as far zooms %v times", zoom)
	}
	for _, key := range []string{"0", "ArrowUp", "ArrowUp", "Enter"} {
		b.Key(key)
	}
	if node, _ := b.world.Selected(); b.world.View().Zoom != 1 || b.tutor.start != node || b.Key("Tab") {
		t.Errorf("the keys chose node %d and fired %d", node, b.tutor.start)
	}
}
