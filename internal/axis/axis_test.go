package axis

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"brink/sim/chart"
)

func labels(a chart.Axis, label func(Tick) (string, string)) string {
	var all []string
	for _, tick := range NewScale(a, nil).Ticks(200, 5, func(Tick) float64 { return 10 }) {
		if !tick.Minor {
			text, exponent := label(tick)
			all = append(all, strings.TrimSuffix(text+"^"+exponent, "^"))
		}
	}
	return strings.Join(all, " ")
}

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		axis        chart.Axis
		long, short string // the second if it differs
	}{
		{chart.Axis{Max: 30000}, "0 10,000 20,000 30,000", "0 10k 20k 30k"},
		{chart.Axis{Min: -2e6, Max: 5e6}, "−2,000,000 0 2,000,000 4,000,000", "−2M 0 2M 4M"},
		{chart.Axis{Min: -0.3, Max: 0.7}, "−0.2 0.0 0.2 0.4 0.6", ""},
		{chart.Axis{Min: 100.1, Max: 100.9}, "100.2 100.4 100.6 100.8", ""},
		{chart.Axis{Log: true, Min: 1, Max: 1024}, "1 10 100 1,000", "1 10 100 1k"},
		{chart.Axis{Log: true, Min: 5, Max: 50}, "5 10 20 50", ""},
		{chart.Axis{Log: true, Min: 2, Max: 6}, "2 3 4 5 6", ""},
		{chart.Axis{Log: true, Min: 1e4, Max: 1e5}, "10^4 2×10^4 5×10^4 10^5", ""},
		{chart.Axis{Log: true, Min: 1e-14, Max: 50}, "10^−12 10^−9 10^−6 10^−3 10^0", "10^−12 10^−9 10^−6 10^−3 1"},
	} {
		if c.short == "" {
			c.short = c.long
		}
		if long, short := labels(c.axis, Tick.Label), labels(c.axis, Tick.ShortLabel); long != c.long || short != c.short {
			t.Errorf("%+v: got %q and %q", c, long, short)
		}
	}
}

func TestAScaleCoversItsValuesAndKeepsItsLabelsApart(t *testing.T) {
	value := rapid.OneOf(rapid.Float64Range(-5, 2000), rapid.SampledFrom([]float64{0, math.NaN(), math.Inf(1), 1e12}))
	rapid.Check(t, func(t *rapid.T) {
		values := rapid.SliceOfN(value, 0, 4).Draw(t, "values")
		s := NewScale(chart.Axis{Log: rapid.Bool().Draw(t, "log")}, slices.Values(values))
		for _, v := range values {
			if s.Covers(v) != s.Shows(v) {
				t.Fatalf("%+v misses %v", s, v)
			}
		}
		length, last := rapid.Float64Range(20, 600).Draw(t, "length"), math.Inf(-1)
		for _, tick := range s.Ticks(length, length/20, func(Tick) float64 { return 30 }) {
			if at := length * s.Share(tick.Value); !tick.Minor {
				if at-last < 30-1e-6 {
					t.Fatalf("%+v has labels at %v and %v", s, last, at)
				}
				last = at
			}
		}
	})
}
