package game

import (
	"math"
	"strings"
	"testing"

	"brink/internal/experiment"
)

func TestTheDriveSliderLightsIsolatedNodesAtItsRate(t *testing.T) {
	b := open(t, "scenario=regimes&connectivity=0&nodes=256&seed=1&view=response&ui=compact")
	status := &b.session.Run.Status
	b.do("drive", "0.3")
	b.until("the settled activity", func() bool { return status.Driven.Drive == 0.3 })
	if want := 1 - math.Exp(-0.3); math.Abs(status.Driven.Activity-want) > 0.005 {
		t.Errorf("%v of the nodes are on, not %v", status.Driven.Activity, want)
	}
	b.until("spikes on the screen", func() bool { return len(b.session.World.Scene().Firing) > 30 })
	if !strings.Contains(b.link(), "drive=0.3") {
		t.Errorf("the link is %s", b.link())
	}
	b.do("drive", "0")
	b.until("avalanches again", func() bool { return status.Driven.Drive == 0 && status.Shown.Size == 1 })
}

func TestADriveLeavesTheRunAsItIs(t *testing.T) {
	var saved [2]string
	for i, drive := range []string{"0", "0.01"} {
		b := open(t, "scenario=grow&nodes=64&seed=1&rewirings=1500&speed=fast&drive="+drive)
		b.until("the end", func() bool { return b.session.Run.Status.Stopped })
		b.do("save-network", "")
		b.until("the file", func() bool { return len(b.saved) > 0 })
		for _, data := range b.saved {
			saved[i] = string(data)
		}
	}
	if saved[0] != saved[1] {
		t.Error("the drive changed the saved run")
	}
}

func TestTheResponseViewMeasuresTheNetworkOnTheScreen(t *testing.T) {
	b := open(t, "scenario=blank&seed=1&view=response")
	b.do("response", "")
	b.until("the result", func() bool { return strings.Contains(b.cardText(), "isolated neurons have 13.4 dB") })
	b.settle()
	curve, ranges := b.session.Run.Charts[experiment.ResponseChart], b.session.Run.Charts[experiment.RangeChart]
	if !strings.HasPrefix(curve.Note, "Dynamic range 13.") || len(ranges.Series[0].X) < 2 {
		t.Errorf("a sheet without links has %q, beside %d random networks", curve.Note, len(ranges.Series[0].X))
	}
	b.do("close-response", "")
	if !b.offers("response") {
		t.Error("it cannot be measured again")
	}
}

func TestTheScalingViewGrowsOnSpareEnginesAndCancels(t *testing.T) {
	b := open(t, "scenario=activity&seed=1&view=scaling&autoplay=false")
	b.do("scaling", "")
	b.until("spare engines", func() bool { return len(b.engines) > 1 })
	b.do("close-scaling", "")
	if len(b.engines) != 1 {
		t.Errorf("%d engines outlive Cancel", len(b.engines))
	}
	b.do("scaling", "")
	b.until("the result", func() bool { return strings.Contains(b.cardText(), "256 neurons, 5 networks") })
	b.settle()
	for _, name := range experiment.ScalingCharts() {
		if !b.layout.Shows(name) || b.session.Run.Charts[name] == nil {
			t.Errorf("%s is not shown", name)
		}
	}
	if series := b.session.Run.Charts["size-range"].Series; len(series) == 0 || len(series[len(series)-1].X) < 2 {
		t.Errorf("the largest size has no two windows: %v", series)
	}
}
