package recording

import (
	"iter"
	"math"
	"math/bits"
	"sort"
	"strconv"
	"strings"
	"time"

	"brink/internal/meter"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/stats"
)

// A Width is the width of a bin, held as an exact fraction: floating point puts
// spikes on the wrong side of bin edges. The zero value is no width.
type Width struct{ nanoseconds, over uint64 }

// The limits of a width that is not a recording's own.
const (
	narrowest = time.Microsecond
	widest    = 24 * time.Hour
)

// WidthOf returns d as a width, brought within 1 µs and 24 hours.
func WidthOf(d time.Duration) Width { return Width{uint64(min(max(d, narrowest), widest)), 1} }

// ParseWidth reads a width with its unit, such as "4ms" or "0.5 s".
func ParseWidth(value string) (Width, error) {
	spelled := strings.ReplaceAll(strings.ToLower(strings.TrimSpace(value)), ",", ".")
	unit, ok := parseUnit(spelled)
	if d := time.Duration(unit.nanoseconds); !ok || leadingDigits(strings.TrimPrefix(spelled, ".")) == 0 || unit.over != 1 || d < narrowest || d > widest {
		return Width{}, text.New("read.option.bin", "value", table.Quote(value))
	}
	return Width{unit.nanoseconds, 1}, nil
}

// MeanInterval returns the mean time between spikes, with all channels pooled:
// the span over one less than the number of spikes, unrounded. It is the bin
// width of Beggs and Plenz (2003).
func (r *Recording) MeanInterval() Width {
	return Width{uint64(max(r.Span(), 1)), uint64(len(r.Spikes) - 1)}
}

// Doubled returns w × 2^power, exactly. ok is false if that is out of range.
func (w Width) Doubled(power int) (doubled Width, ok bool) {
	if power >= 0 {
		return Width{w.nanoseconds << power, w.over}, bits.Len64(w.nanoseconds)+power < 64
	}
	return Width{w.nanoseconds, w.over << -power}, w.nanoseconds>>-power >= w.over
}

// Seconds returns w, rounded.
func (w Width) Seconds() float64 { return float64(w.nanoseconds) / float64(w.over) / 1e9 }

// String returns w to four digits, such as "24.38 ms".
func (w Width) String() string {
	value, unit := w.Seconds(), "s"
	if value < 1 {
		value, unit = 1000*value, "ms"
	}
	scale := math.Pow10(3 - int(math.Floor(math.Log10(value))))
	return strconv.FormatFloat(math.Round(value*scale)/scale, 'f', -1, 64) + " " + unit
}

// bin returns the index of the half-open bin that holds an offset from the start.
// It saturates, for a width that is far too narrow for the recording.
func (w Width) bin(offset time.Duration) int {
	high, low := bits.Mul64(uint64(offset), w.over)
	if high >= w.nanoseconds {
		return math.MaxInt - 1
	}
	index, _ := bits.Div64(high, low, w.nanoseconds)
	return int(min(index, math.MaxInt-1))
}

// Bins returns the number of bins, which start at the first spike. The last
// holds the last spike.
func (r *Recording) Bins(w Width) int { return r.BinAt(w, r.Start()+r.Span()) + 1 }

// BinAt returns the bin that holds a time, which must not be before the first spike.
func (r *Recording) BinAt(w Width, at time.Duration) int {
	if len(r.Restarts) == 0 {
		return w.bin(at - r.Start())
	}
	start, first := r.segment(w, sort.Search(len(r.Restarts), func(i int) bool { return r.Restarts[i] > at }))
	return first + w.bin(at-start)
}

// segment returns the time and the bin at which a segment begins. They are counted from 0.
func (r *Recording) segment(w Width, number int) (start time.Duration, firstBin int) {
	start = r.Start()
	if number > 0 {
		start = max(start, r.Restarts[number-1])
	}
	return start, w.bin(start-r.Start()) + 2*number
}

// BinStart returns the time at which a bin begins, in seconds.
func (r *Recording) BinStart(w Width, bin int) float64 {
	start, first := r.segment(w, sort.Search(len(r.Restarts), func(i int) bool {
		_, first := r.segment(w, i+1)
		return first > bin
	}))
	return start.Seconds() + float64(bin-first)*w.Seconds()
}

// Activity yields each bin that is not empty, with its spikes.
func (r *Recording) Activity(w Width) iter.Seq2[int, []Spike] {
	return func(yield func(int, []Spike) bool) {
		start, base, segment := r.Start(), 0, 0
		first, current := 0, r.BinAt(w, start)
		for i, spike := range r.Spikes {
			for segment < len(r.Restarts) && spike.Time >= r.Restarts[segment] {
				segment++
				start, base = r.segment(w, segment)
			}
			if bin := base + w.bin(spike.Time-start); bin != current {
				if !yield(current, r.Spikes[first:i]) {
					return
				}
				first, current = i, bin
			}
		}
		yield(current, r.Spikes[first:])
	}
}

// An Avalanche is a maximal run of bins that are not empty.
type Avalanche struct {
	Bin      int     // the first
	Profile  []int32 // the number of spikes in each; its length is the duration
	Spikes   int
	Channels int // that fired at least once
}

// Avalanches yields the avalanches in order, the first and last included. Each
// reuses the profile of the one before.
func (r *Recording) Avalanches(w Width) iter.Seq[Avalanche] { return r.Excursions(w, 0) }

// Excursions is Avalanches for runs of bins with more spikes than a threshold. Only
// the spikes in excess of it are counted, but every channel that fired is.
func (r *Recording) Excursions(w Width, threshold int) iter.Seq[Avalanche] {
	return func(yield func(Avalanche) bool) {
		var a Avalanche
		firedIn := make([]int, len(r.Channels)) // one more than the Bin of a channel's latest avalanche
		for bin, spikes := range r.Activity(w) {
			excess := len(spikes) - threshold
			if excess <= 0 {
				continue
			}
			if bin > a.Bin+len(a.Profile) {
				if a.Spikes > 0 && !yield(a) {
					return
				}
				a = Avalanche{Bin: bin, Profile: a.Profile[:0]}
			}
			a.Profile = append(a.Profile, int32(excess))
			a.Spikes += excess
			for _, spike := range spikes {
				if firedIn[spike.Channel] != a.Bin+1 {
					firedIn[spike.Channel] = a.Bin + 1
					a.Channels++
				}
			}
		}
		if a.Spikes > 0 {
			yield(a)
		}
	}
}

// Tally counts the avalanches, with channels for nodes. progress may be nil, and
// the only error is one from it.
func (r *Recording) Tally(w Width, progress func(done float64) error) (*stats.Tally, error) {
	tally := new(stats.Tally)
	done, due := 0, 0
	for a := range r.Avalanches(w) {
		tally.Add(a.Channels, len(a.Profile), a.Spikes, false, a.Profile)
		done += a.Spikes
		if done >= due {
			due = done + stride
			if err := meter.Func(progress).Report(float64(done) / float64(len(r.Spikes))); err != nil {
				return nil, err
			}
		}
	}
	return tally, nil
}
