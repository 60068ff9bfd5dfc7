package axis

import "math"

// A Tick marks a round value on an axis.
type Tick struct {
	Value float64
	Minor bool // it has no label

	place      int  // the power of ten of the last digit that its label needs
	scientific bool // its label is a digit times a power of ten
	marks      marks
}

// Ticks returns round values for an axis of some length, with about most labels.
// It gives fewer if they would overlap, when each takes up the room that size says.
func (s Scale) Ticks(length, most float64, size func(Tick) float64) []Tick {
	for ; ; most-- {
		ticks, end, overlap := s.roundValues(max(most, 1)), math.Inf(-1), false
		for i, t := range ticks {
			t.marks, ticks[i].marks = s.marks, s.marks
			if t.Minor {
				continue
			}
			if middle, half := length*s.Share(t.Value), size(t)/2; middle-half >= end {
				end = middle + half
			} else {
				ticks[i].Minor, overlap = true, true
			}
		}
		if !overlap || most <= 2 {
			return ticks
		}
	}
}

func (s Scale) roundValues(most float64) []Tick {
	switch {
	case !s.Log && s.whole:
		return evenTicks(s.Low, s.High, min(most, s.High-s.Low))
	case !s.Log:
		return evenTicks(s.Low, s.High, most)
	case s.High-s.Low < 0.8:
		return evenTicks(math.Pow(10, s.Low), math.Pow(10, s.High), most)
	}
	return s.decadeTicks(most)
}

// evenTicks steps by 1, 2 or 5 times a power of ten.
func evenTicks(low, high, most float64) (ticks []Tick) {
	rough := (high - low) / most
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
	for i := range int(most) + 1 {
		if value := (first + float64(i)) * step; value <= high+1e-9*step {
			ticks = append(ticks, Tick{Value: value, place: int(power)})
		}
	}
	return ticks
}

// decadeTicks labels powers of ten, and on a short axis their doubles and fives.
func (s Scale) decadeTicks(most float64) (ticks []Tick) {
	decades := s.High - s.Low
	stride := int(math.Ceil(decades / (most + 2)))
	scientific := s.Low <= -2.5 || s.High >= 4
	for power := int(math.Floor(s.Low)); power <= int(math.Ceil(s.High)); power++ {
		for digit := 1; digit <= 9; digit++ {
			value := float64(digit) * math.Pow10(power)
			if !s.Covers(value) || digit > 1 && decades > 8 {
				continue
			}
			labelled := digit == 1 && power%stride == 0 || decades < 1.8 && (digit == 2 || digit == 5)
			ticks = append(ticks, Tick{Value: value, Minor: !labelled, place: power, scientific: scientific})
		}
	}
	return ticks
}
