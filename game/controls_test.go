package game

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"brink/game/internal/setup"
	"brink/render"
	"brink/sim/scenario"
)

func TestEveryControlAndChartHasHelpAndEveryParameterAControl(t *testing.T) {
	b := open(t, "lesson=1")
	var ids []string
	for _, c := range b.controls.all() {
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
	for _, chart := range setup.Choices("chart") {
		b := open(t, "scenario=regimes&nodes=32&chart="+chart)
		for _, table := range b.Tables() {
			if table.Help == "" || table.Title == "" {
				t.Errorf("chart=%s: %+v", chart, table)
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
				return c.Act == nil || c.Disabled || c.Kind == Field || slices.Contains(costly, c.ID) || c.ID == "sound"
			})).Draw(rt, "control")
			value := "true"
			if len(c.Options) > 0 {
				value = rapid.SampledFrom(c.Options).Draw(rt, "option").Value
			}
			if err := b.Do(c.ID, value); err != nil {
				rt.Fatal(err)
			}
			b.update(0.1)
			for e := range b.engines {
				e.Work()
			}
		}
		present := slices.DeleteFunc(b.session.World.Scene().Resting().Links, func(l render.Link) bool { return l.Level < 0 })
		if len(present) != b.session.Run.Status.Links {
			rt.Fatalf("%d links are drawn, but there are %d", len(present), b.session.Run.Status.Links)
		}
	})
}

func TestClickDragPinchAndKeys(t *testing.T) {
	b := open(t, "autoplay=false")
	scene := b.session.World.Scene()
	x, y := scene.Camera.Project(scene.Resting().Nodes[5].Point, b.layout.Network)

	b.Pointer(0, Move, x, y)
	b.frame()
	if !strings.HasPrefix(b.session.World.Scene().Focus.Text, "Neuron 5:") {
		t.Errorf("hovering shows %+v", b.session.World.Scene().Focus)
	}
	b.Pointer(0, Press, x, y)
	b.Pointer(0, Move, x+40, y)
	b.Pointer(0, Release, x+40, y)
	b.settle()
	if b.State().Visible.Kicked || b.session.World.View().X >= 0 {
		t.Errorf("a drag gave %+v and %+v", b.State().Visible, b.session.World.View())
	}
	b.Pointer(0, Press, x+40, y)
	b.Pointer(0, Release, x+41, y)
	b.settle()
	if !b.State().Visible.Kicked || b.session.Tutor.Start != 5 {
		t.Errorf("a click fired node %d: %+v", b.session.Tutor.Start, b.State().Visible)
	}
	b.Pointer(1, Press, 200, 300)
	b.Pointer(2, Press, 250, 300)
	b.Pointer(2, Move, 300, 300)
	if zoom := b.session.World.View().Zoom; zoom != 2 {
		t.Errorf("spreading two fingers twice as far zooms %v times", zoom)
	}
	for _, key := range []string{"0", "ArrowUp", "ArrowUp", "Enter"} {
		b.Key(key)
	}
	if node, _ := b.session.World.Selected(); b.session.World.View().Zoom != 1 || b.session.Tutor.Start != node || b.Key("Tab") {
		t.Errorf("the keys chose node %d and fired %d", node, b.session.Tutor.Start)
	}
}
