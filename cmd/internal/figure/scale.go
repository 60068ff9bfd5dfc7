package figure

import (
	"math"
	"strconv"
	"strings"

	"brink/sim/chart"
)

// A scale maps values to shares of an axis, from 0 at its start to 1 at its end.
type scale struct {
	log       bool
	low, high float64 // decimal logarithms on a logarithmic axis
}

// newScale spans the axis's own range, or else the values with some air.
func newScale(axis chart.Axis, values []float64) scale {
	s := scale{log: axis.Log}
	if axis.Min != axis.Max && s.shows(axis.Min) && s.shows(axis.Max) {
		s.low, s.high = s.flatten(min(axis.Min, axis.Max)), s.flatten(max(axis.Min, axis.Max))
		return s
	}
	s.low, s.high = math.Inf(1), math.Inf(-1)
	for _, value := range values {
		if s.shows(value) {
			s.low, s.high = min(s.low, s.flatten(value)), max(s.high, s.flatten(value))
		}
	}
	if s.low > s.high {
		s.low, s.high = 0, 1
	}
	air := 0.04 * (s.high - s.low)
	if air <= 1e-10*math.Abs(s.low) {
		air = max(0.5, 0.05*math.Abs(s.low))
	}
	s.low, s.high = s.low-air, s.high+air
	return s
}

// shows reports whether the value has a place on an axis of this kind.
func (s scale) shows(value float64) bool {
	return !math.IsNaN(value) && !math.IsInf(value, 0) && (!s.log || value > 0)
}

func (s scale) flatten(value float64) float64 {
	if s.log {
		return math.Log10(value)
	}
	return value
}

func (s scale) share(value float64) float64 { return (s.flatten(value) - s.low) / (s.high - s.low) }

func (s scale) covers(value float64) bool {
	return s.shows(value) && math.Abs(s.share(value)-0.5) <= 0.5+1e-9
}

// A tick without a label is a minor one.
type tick struct {
	value float64
	label string
}

// ticks returns ticks at round values, with no more than about most labels.
func (s scale) ticks(most int) []tick {
	switch {
	case !s.log:
		return evenTicks(s.low, s.high, most)
	case s.high-s.low < 0.8:
		return evenTicks(math.Pow(10, s.low), math.Pow(10, s.high), most)
	}
	return s.decadeTicks(most)
}

// evenTicks steps by 1, 2 or 5 times a power of ten.
func evenTicks(low, high float64, most int) (ticks []tick) {
	rough := (high - low) / float64(most)
	power := math.Floor(math.Log10(rough))
	step := math.Pow(10, power)
	switch ratio := rough / step; {
	case ratio > 5:
		step, power = 10*step, power+1
	case ratio > 2:
		step *= 5
	case ratio > 1:
		step *= 2
	}
	first := math.Ceil(low/step - 1e-9)
	for i := range most + 1 {
		if value := (first + float64(i)) * step; value <= high+1e-9*step {
			ticks = append(ticks, tick{value, numberLabel(value, max(0, -int(power)))})
		}
	}
	return ticks
}

// decadeTicks labels powers of ten, and on a short axis their doubles and fives.
func (s scale) decadeTicks(most int) (ticks []tick) {
	decades := s.high - s.low
	stride := int(math.Ceil(decades / float64(most+2)))
	plain := s.low > -2.5 && s.high < 4
	for power := int(math.Floor(s.low)); power <= int(math.Ceil(s.high)); power++ {
		for digit := 1; digit <= 9; digit++ {
			t := tick{value: float64(digit) * math.Pow10(power)}
			if !s.covers(t.value) || digit > 1 && decades > 8 {
				continue
			}
			if digit == 1 && power%stride == 0 || decades < 1.8 && (digit == 2 || digit == 5) {
				t.label = powerLabel(digit, power)
				if plain {
					t.label = numberLabel(t.value, max(0, -power))
				}
			}
			ticks = append(ticks, t)
		}
	}
	return ticks
}

// powerLabel writes digit × 10^power.
func powerLabel(digit, power int) string {
	label := "10"
	if digit > 1 {
		label = strconv.Itoa(digit) + "×10"
	}
	if power < 0 {
		label, power = label+"⁻", -power
	}
	for _, r := range strconv.Itoa(power) {
		label += string([]rune(superscripts)[r-'0'])
	}
	return label
}

// numberLabel writes a value with a true minus sign and commas between thousands.
func numberLabel(value float64, decimals int) string {
	label := strconv.FormatFloat(math.Abs(value), 'f', decimals, 64)
	if len(label) > 10 {
		label = strconv.FormatFloat(math.Abs(value), 'g', 6, 64)
	} else if !strings.Contains(label, ".") {
		for i := len(label) - 3; i > 0; i -= 3 {
			label = label[:i] + "," + label[i:]
		}
	}
	if value < 0 {
		return "−" + label
	}
	return label
}
