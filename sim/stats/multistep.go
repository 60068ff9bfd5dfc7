package stats

import (
	"errors"
	"iter"
	"math"
)

// The reasons why there is no branching ratio.
var (
	ErrTooShort     = errors.New("too few bins or events to estimate a branching ratio")
	ErrUncorrelated = errors.New("activity does not predict later activity, so there is no sign of branching")
)

const (
	multistepBlocks = 10
	mostLags        = 250
	fewestLags      = 5
)

// A Branching is an estimate of the branching ratio m: the mean number of events
// that one event causes in the next bin.
type Branching struct {
	Ratio   float64 `json:"ratio"`
	Error   float64 `json:"error"`    // the standard error of Ratio
	OneStep float64 `json:"one_step"` // the conventional estimate, which subsampling lowers

	// Explained is the share of the slopes' sum of squares that the fitted decay
	// accounts for. Well below 1, the activity is not that of a stationary
	// branching process, or is too sparse to tell, and Ratio means little.
	Explained float64 `json:"explained"`

	Slopes    []float64 `json:"-"` // for lags of 1, 2, ... bins
	Amplitude float64   `json:"-"` // the fit to the slope at lag k is Amplitude × Ratio^k
}

// Multistep estimates the branching ratio by the multistep regression of Wilting
// and Priesemann (2018). The slope of the activity k bins later against the
// activity now is b m^k. Observing only some of the events lowers b but leaves m,
// which is fitted by least squares over lags of up to 250 bins, or a hundredth
// of the series. The error is the jackknife's over ten stretches of time.
//
// activity yields bins, rising and from 0 to length-1, with their numbers of
// events; it may skip empty ones, which then cost nothing. Multistep returns
// ErrTooShort for fewer than 500 bins or 100 events, and ErrUncorrelated unless b m
// lies four standard errors above 0.
func Multistep(activity iter.Seq2[int, int], length int) (Branching, error) {
	lags := min(length/100, mostLags)
	if lags < fewestLags {
		return Branching{}, ErrTooShort
	}
	blocks := lagSumsByBlock(activity, length, lags)
	whole := blocks.without(-1)
	if whole.events < 100 {
		return Branching{}, ErrTooShort
	}
	b := fitDecay(whole.slopes())
	ratios, firsts := make([]float64, len(blocks)), make([]float64, len(blocks))
	for i := range blocks {
		replicate := fitDecay(blocks.without(i).slopes())
		ratios[i], firsts[i] = replicate.Ratio, replicate.Amplitude*replicate.Ratio
	}
	if !(b.Amplitude*b.Ratio > 4*JackknifeError(firsts)) {
		return Branching{}, ErrUncorrelated
	}
	b.Error = JackknifeError(ratios)
	return b, nil
}

// fitDecay fits b m^k to the slopes. Given m the best b is a projection, so only
// m is searched for: on a grid, as noise makes several dips, and then finely.
func fitDecay(slopes []float64) Branching {
	project := func(ratio float64) (amplitude, explained float64) {
		var along, norm, total float64
		power := 1.0
		for _, slope := range slopes {
			power *= ratio
			along, norm, total = along+slope*power, norm+power*power, total+slope*slope
		}
		return along / norm, along * math.Abs(along) / (norm * total)
	}
	loss := func(ratio float64) float64 {
		_, explained := project(ratio)
		return -explained
	}
	const step, highest = 0.005, 1.1
	best := step
	for ratio := step; ratio < highest; ratio += step {
		if loss(ratio) < loss(best) {
			best = ratio
		}
	}
	b := Branching{Ratio: minimise(loss, best-step, best+step, 1e-7), OneStep: slopes[0], Slopes: slopes}
	b.Amplitude, b.Explained = project(b.Ratio)
	return b
}
