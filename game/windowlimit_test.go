package game

import "testing"

func TestTheWindowIsLimitedOnlyWhereItCouldOutgrowAnImage(t *testing.T) {
	plain, dense := monitor{1920, 1080, 1}, monitor{1920, 1080, 2}
	for _, c := range []struct {
		monitors        []monitor
		imageSide, want int
	}{
		{[]monitor{dense}, 4096, -1},
		{[]monitor{plain, plain}, 4096, -1},
		{[]monitor{plain, dense}, 4096, 2048},
		{[]monitor{{1440, 2560, 1}}, 2048, 2048},
	} {
		if got := longestWindowSide(c.monitors, c.imageSide); got != c.want {
			t.Errorf("on %v with images of %d the limit is %d, want %d", c.monitors, c.imageSide, got, c.want)
		}
	}
}
