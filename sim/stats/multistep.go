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
	ErrNoDecay      = errors.New("activity changes too slowly, for the length of the series, to tell branching from drift")
)

const (
	multistepBlocks = 10
	mostLags        = 250
	fewestBins      = 500
	coarsening      = 4
	shortestLogTime = -1.5 // of a decay, in bins
)

// A Branching is an estimate of the branching ratio m: the mean number of events
// that one event causes in the next bin.
type Branching struct {
	Ratio   float64 `json:"ratio"`
	Error   float64 `json:"error"`    // the standard error of Ratio
	OneStep float64 `json:"one_step"` // the conventional estimate, which subsampling lowers

	// Explained is the share of the slopes' sum of squares, about the offset, that the
	// fitted decay accounts for. Below 0.9 the activity is not that of a branching
	// process, or is too sparse to tell, and Ratio means little.
	Explained float64 `json:"explained"`

	Decay      float64 `json:"decay_bins"`  // the time in which activity fades by a factor e
	DecayError float64 `json:"decay_error"` // its standard error

	// Stationary says that the rates in ten stretches of time differ no more than the
	// decay explains. RateSpread is their standard deviation over their mean.
	Stationary bool    `json:"stationary"`
	RateSpread float64 `json:"rate_spread"`

	// The fit to the slope at a lag of k bins is Amplitude × Ratio^k + Offset.
	Slopes    []float64 `json:"-"` // for lags of 1, 2, ... times Stride bins
	Stride    int       `json:"-"`
	Amplitude float64   `json:"-"`
	Offset    float64   `json:"offset"`
}

// FitsWell reports whether Explained is high enough for Ratio to be trusted.
func (b Branching) FitsWell() bool { return b.Explained >= 0.9 }

// Multistep estimates the branching ratio by the multistep regression of Wilting
// and Priesemann (2018). The slope of the activity k bins later against the
// activity now is b m^k + c. Observing only some of the events lowers b, and a
// drifting rate raises c, but both leave m, which is fitted by least squares.
//
// Lags go up to 250 bins, or a fiftieth of the series. Bins are joined four at a time
// until the lags cover five decay times and the fit is good. Failing that, they are
// the finest at which the lags cover two. Errors are the jackknife's over ten
// stretches of time.
//
// activity yields bins, rising and from 0 to length-1, with their numbers of
// events; it may skip empty ones, which then cost nothing. Multistep returns
// ErrTooShort for fewer than 500 bins or 100 events. It returns ErrUncorrelated unless
// the slopes fall by four standard errors, in a decay that explains half of them, and
// ErrNoDecay if they fall too slowly;
// with these two, Stationary and RateSpread are set.
func Multistep(activity iter.Seq2[int, int], length int) (Branching, error) {
	var counters []*lagCounter
	for stride := 1; length/stride >= fewestBins; stride *= coarsening {
		counters = append(counters, newLagCounter(length, stride, min(length/stride/50, mostLags)))
	}
	total := 0
	for bin, events := range activity {
		total += events
		for _, c := range counters {
			c.add(bin, events)
		}
	}
	if len(counters) == 0 || total < 100 {
		return Branching{}, ErrTooShort
	}
	var best Branching
	var oneStep float64
	failure := ErrUncorrelated
	for _, c := range counters {
		blocks := c.finish()
		b, falls := blocks.branching(c.stride)
		if c.stride == 1 {
			oneStep = b.Slopes[0]
		}
		b.OneStep = oneStep
		switch decays := float64(len(b.Slopes)*c.stride) / b.Decay; {
		case falls && decays >= 5 && b.FitsWell():
			return b, nil
		case failure == nil:
		case falls && decays >= 2:
			best, failure = b, nil
		default:
			best = Branching{}
			best.Stationary, best.RateSpread = blocks.stationary(1)
			if falls {
				failure = ErrNoDecay
			}
		}
	}
	return best, failure
}

// branching fits the slopes of bins that were joined stride at a time, and reports
// whether they clearly fall.
func (blocks lagBlocks) branching(stride int) (b Branching, falls bool) {
	slopes := blocks.without(-1).slopes()
	fit := fitDecay(slopes)
	var ratios, times, drops []float64
	for i := range blocks {
		replicate := fitDecay(blocks.without(i).slopes())
		bins := replicate.time * float64(stride)
		ratios, times, drops = append(ratios, math.Exp(-1/bins)), append(times, bins), append(drops, replicate.drop)
	}
	b = Branching{
		Decay: fit.time * float64(stride), DecayError: JackknifeError(times), Error: JackknifeError(ratios),
		Explained: fit.explained, Slopes: slopes, Stride: stride, Amplitude: fit.amplitude, Offset: fit.offset,
	}
	b.Ratio = math.Exp(-1 / b.Decay)
	b.Stationary, b.RateSpread = blocks.stationary(1 - fit.offset + 2*fit.amplitude/math.Expm1(1/fit.time))
	return b, fit.drop > 4*JackknifeError(drops) && fit.time > math.Exp(shortestLogTime) && fit.explained > 0.5
}

// stationary compares the blocks' mean counts by a chi-squared test. Their expected
// variance is that of independent bins, times the sum of the correlations at all lags.
func (blocks lagBlocks) stationary(correlations float64) (stationary bool, rateSpread float64) {
	const rare = 27.9 // chi-squared with nine degrees of freedom exceeds this once in a thousand
	whole := blocks.without(-1)
	mean, squares := whole.events/whole.bins, 0.0
	for _, block := range blocks {
		squares += math.Pow(block.events/block.bins-mean, 2)
	}
	if squares == 0 {
		return true, 0
	}
	return squares <= rare*whole.variance()*correlations/blocks[0].bins, math.Sqrt(squares/(multistepBlocks-1)) / mean
}

// A decay is the curve amplitude × exp(-lag/time) + offset. drop is its fall from the first lag to the last.
type decay struct{ time, amplitude, offset, drop, explained float64 }

// fitDecay fits by least squares. Given the time the rest is a linear regression, so
// only the time is searched for: on a grid, as noise makes several dips, and then finely.
func fitDecay(slopes []float64) decay {
	n := float64(len(slopes))
	regress := func(logTime float64) (d decay, gain float64) {
		d.time = math.Exp(logTime)
		ratio, power := math.Exp(-1/d.time), 1.0
		var x, y, xx, xy, yy float64
		for _, slope := range slopes {
			power *= ratio
			x, y, xx, xy, yy = x+power, y+slope, xx+power*power, xy+power*slope, yy+slope*slope
		}
		covariance := xy - x*y/n
		d.amplitude = covariance / (xx - x*x/n)
		d.offset, d.drop = (y-d.amplitude*x)/n, d.amplitude*(ratio-power)
		residual := yy - y*y/n - d.amplitude*covariance
		d.explained = 1 - residual/(yy-2*d.offset*y+n*d.offset*d.offset)
		return d, d.amplitude * math.Abs(covariance) // a rising curve counts against the fit
	}
	loss := func(logTime float64) float64 {
		_, gain := regress(logTime)
		return -gain
	}
	const step = 0.1
	best, least := shortestLogTime, loss(shortestLogTime)
	for logTime := shortestLogTime; logTime < math.Log(2*n); logTime += step {
		if at := loss(logTime); at < least {
			best, least = logTime, at
		}
	}
	d, _ := regress(minimise(loss, best-step, best+step, 1e-6))
	return d
}
