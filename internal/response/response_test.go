package response

import (
	"errors"
	"math"
	"testing"

	"brink/sim"
)

func measure(t *testing.T, net *sim.Network, exhaust int) Curve {
	curve, err := Measure(net, exhaust, 1, func(float64) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	return curve
}

func random(nodes int, connectivity float64) *sim.Network {
	net, _ := sim.RandomNetwork(nodes, connectivity, 1, 1)
	return net
}

func TestIsolatedNodesHaveTheExactResponse(t *testing.T) {
	const nodes, exhaust = 200, 300
	net := random(nodes, 0)
	net.Silence(7)
	curve, exact := measure(t, net, exhaust), Curve{}
	for _, p := range curve.Points {
		want := 1 - math.Exp(-p.Drive)
		if math.Abs(p.Activity-want) > 5*math.Sqrt(want*(1-want)/nodes/exhaust) {
			t.Errorf("%+v, want the activity %v", p, want)
		}
		exact.Points = append(exact.Points, Point{Drive: p.Drive, Activity: want})
	}
	for tolerance, got := range map[float64]float64{0.0005: IsolatedRange(), 0.001: *exact.Range(), 0.15: *curve.Range()} {
		if math.Abs(got-13.3954) > tolerance {
			t.Errorf("%v dB, want 13.3954 within %v", got, tolerance)
		}
	}
	if curve.Resting != 0 || curve.SelfExcited() {
		t.Errorf("got %+v", curve)
	}
}

func TestBurstsAndLastingActivityAreFlagged(t *testing.T) {
	const exhaust = 300
	bursting := measure(t, random(256, 1.8), exhaust)
	if !bursting.SelfExcited() || bursting.Resting != 0 || bursting.Points[4].Silent < 0.1 {
		t.Errorf("at K = 1.8 the response is %+v", bursting)
	}
	if critical := measure(t, random(256, 1), exhaust); critical.SelfExcited() || *critical.Range() < IsolatedRange()+3 {
		t.Errorf("at K = 1 the response is %+v", critical)
	}
	if lasting := measure(t, random(128, 4), exhaust); !lasting.SelfExcited() || lasting.Resting < 0.5 {
		t.Errorf("at K = 4 the resting activity is %v", lasting.Resting)
	}
	if saturated := measure(t, random(32, 20), 10); saturated.Range() != nil {
		t.Errorf("a saturated network has a range of %v dB", *saturated.Range())
	}
}

func TestLastingActivityIsFlaggedThoughADriveEndsIt(t *testing.T) {
	curve := Curve{Resting: 0.4, Points: []Point{{1e-5, 0, 1}, {1e-2, 0.05, 0}, {1, 0.8, 0}, {10, 1, 0}}}
	if !curve.SelfExcited() {
		t.Errorf("%+v is not flagged", curve)
	}
}

func TestABaselineJustUnderATenthDoesNotHideAStep(t *testing.T) {
	// As measured at K = 1.5 on 256 nodes, where it gave 26 dB.
	curve := Curve{Points: []Point{{1e-5, 0.096, 0}, {1e-4, 0.166, 0}, {1e-3, 0.172, 0}, {1e-2, 0.2, 0}, {1, 0.8, 0}, {10, 1, 0}}}
	if !curve.SelfExcited() {
		t.Errorf("%+v is not flagged", curve)
	}
}

func TestAShortExhaustTimeStillSettlesAndAverages(t *testing.T) {
	if got := *measure(t, random(32, 0), 1).Range(); math.Abs(got-IsolatedRange()) > 0.3 {
		t.Errorf("isolated nodes have %v dB", got)
	}
	var links []sim.Link
	for node := range int32(99) {
		links = append(links, sim.Link{Source: node, Target: node + 1, Weight: 1})
	}
	chain, _ := sim.NewNetwork(100, links)
	if got := measure(t, chain, 1).Resting; got != 0 {
		t.Errorf("a chain, which can sustain nothing, rests at %v", got)
	}
}

func TestAnEarlyStepDoesNotWidenTheRangeUnlessItLasts(t *testing.T) {
	curve := Curve{Points: []Point{{1e-5, 0, 0}, {1e-4, 0.2, 0}, {1e-3, 0.05, 0}, {1e-2, 0.1, 0}, {1e-1, 0.9, 0}, {1, 1, 0}}}
	if got := *curve.Range(); math.Abs(got-10) > 1e-9 {
		t.Errorf("%v dB, want 10", got)
	}
}

func TestMeasureStopsWhenAsked(t *testing.T) {
	stop := errors.New("stop")
	if _, err := Measure(random(8, 1), 10, 1, func(float64) error { return stop }); err != stop {
		t.Errorf("got %v", err)
	}
}
