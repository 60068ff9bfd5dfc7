package main

import "testing"

func TestTheMedianIsHeldToTheBaseline(t *testing.T) {
	times := []float64{9, 0.1, 0.5, 0.6, 0.4}
	tuned, _ := median(func() (seconds float64, _ error) {
		seconds, times = times[0], times[1:]
		return seconds, nil
	})
	b, baseline := bench{baseline: "folder"}, func() (float64, error) { return 10.5, nil }
	met, _ := b.compare(tuned, pageTarget, baseline)
	missed, _ := b.compare(tuned, commandTarget, baseline)
	if met != "10.50 s, 21.0× (target 20×)" || missed != "10.50 s, 21.0× (MISSED: target 22×)" || b.missed != 1 {
		t.Errorf("%q, %q, %d missed", met, missed, b.missed)
	}
}
