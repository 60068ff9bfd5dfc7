package axis

import (
	"slices"
	"testing"

	"brink/sim/chart"
)

func TestTicksHaveTheMarksOfTheirAxis(t *testing.T) {
	for high, want := range map[float64][]string{1: {"0,0", "0,5", "1,0"}, 3000: {"0", "2.000"}} {
		var got []string
		for _, tick := range NewScale(chart.Axis{Max: high, Point: ",", Thousands: "."}, nil).Ticks(100, 2, func(Tick) float64 { return 1 }) {
			label, _ := tick.Label()
			got = append(got, label)
		}
		if !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
