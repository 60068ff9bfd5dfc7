package game

import (
	"slices"
	"strings"
	"testing"

	"brink/internal/typical"
	"brink/sim/message"
)

func TestTheOpeningInvitesATapAndThenACut(t *testing.T) {
	b := open(t, "")
	expect := func(words string, charts ...string) {
		t.Helper()
		if names := b.layout.Names[:]; !strings.Contains(b.caption(), words) || !slices.Equal(names[:slices.Index(names, "")], charts) {
			t.Errorf("the caption is %q, beside %q", b.caption(), names)
		}
	}
	expect("Tap a neuron", message.Sizes, message.Durations)
	if beta, _ := b.control("beta"); beta.Group != MoreGroup {
		t.Errorf("beta is in the group %q", beta.Group)
	}
	b.do("kick", "3")
	expect("press Cut 30%", message.Sizes, message.Durations)
	b.do("cut", "")
	expect("Damaged", message.Sizes, message.Durations, message.Time)
	b.do("nodes", "64")
	expect("Nobody tunes", message.Sizes, message.Durations, message.Time) // it is seen to grow
	b.do("lessons", "")
	if b.session.Display.Lesson != 1 {
		t.Error("no lesson began")
	}
}

func TestOnlyLiveLinksOpenOnTheMedianNetwork(t *testing.T) {
	for link, seed := range map[string]uint64{"": typical.Seed, "scenario=critical&live=true": typical.Seed, "scenario=critical": 1, "scenario=critical&live=false": 1} {
		followed := open(t, "")
		if err := followed.Replace(values(link)); err != nil {
			t.Fatal(err)
		}
		if b := open(t, link); b.session.Params.Seed != seed || b.State().Rewirings < b.session.Params.Rewirings {
			t.Errorf("%q has seed %d after %d rewirings", link, b.session.Params.Seed, b.State().Rewirings)
		}
		if got := followed.session.Params.Seed; got != seed {
			t.Errorf("%q has seed %d when followed from the opening", link, got)
		}
	}
}

func TestTheOpeningsErrorCoversTheScatterBetweenNetworks(t *testing.T) {
	for link, covers := range map[string]bool{"": true, "scenario=critical&size-range=4:100": false, "scenario=critical&exhaust=100": false} {
		b := open(t, link)
		b.until("a fit", func() bool {
			return b.State().Avalanches > 8000 && strings.Contains(b.session.Run.Charts[message.Sizes].Note, "±")
		})
		if note := b.session.Run.Charts[message.Sizes].Note; (strings.Contains(note, "± 0.09") && strings.Contains(note, "scatter")) != covers {
			t.Errorf("%q has the note %q", link, note)
		}
	}
}

func TestTheElectrodesHearTheVisibleAvalanche(t *testing.T) {
	b := open(t, "scenario=blank&nodes=128&actions=0:link=0-1,0-65,1-70&view=electrodes&autoplay=false")
	b.do("kick", "0")
	b.until("the end", func() bool { return b.State().Visible.Ended })
	b.settle()
	raster, activity := b.session.Run.Charts[message.Electrodes].Series[0], b.session.Run.Charts[message.Activity].Series[0]
	// Nodes 1 and 65 share an electrode.
	if !slices.Equal(raster.X, []float64{1, 2, 3}) || !slices.Equal(raster.Y, []float64{1, 2, 7}) || !slices.Equal(activity.Y, []float64{1, 2, 1, 0}) {
		t.Errorf("the raster is %v, %v and the activity %v", raster.X, raster.Y, activity.Y)
	}
}

func TestTheElectrodesGoToTheAnalysis(t *testing.T) {
	b := open(t, "scenario=regimes&nodes=256&connectivity=0.8&seed=1&view=electrodes")
	b.do("record", "")
	b.until("the report", func() bool { return strings.Contains(b.cardText(), "64 channels") })
	if !b.layout.Shows(message.Raster) || !strings.Contains(b.cardText(), "dealt out to 64 electrodes") {
		t.Errorf("the screen has %q, and the card says %s", b.layout.Names, b.cardText())
	}
}
