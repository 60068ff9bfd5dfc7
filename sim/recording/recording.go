package recording

import (
	"slices"
	"time"

	"brink/internal/meter"
	"brink/sim/internal/random"
)

// A Spike is one firing. Channel is an index into [Recording.Channels].
type Spike struct {
	Time    time.Duration
	Channel int32
}

// A Recording is the spikes of several channels on one clock. It has at least
// two spikes, at different times. It does not depend on the order of the rows
// or columns that it was read from.
type Recording struct {
	Spikes   []Spike  // by time, and then by channel
	Channels []string // the names of those that fired, in natural order; show them as text

	// Step is the length of a bin if the file counted spikes in bins, and otherwise 0.
	// Each spike is then at the start of its bin.
	Step time.Duration
	// Restarts are the times, in order, at which a segment begins that was recorded apart
	// from the one before. Bins start anew at each, after an empty one.
	Restarts []time.Duration
}

// newRecording takes over spikes, whose channels index distinct names, and puts both in
// order. It also returns the names of the channels that never fired.
func newRecording(spikes []Spike, names []string, progress func(done float64) error) (r *Recording, silent []string, err error) {
	fired := make([]bool, len(names))
	for _, spike := range spikes {
		fired[spike.Channel] = true
	}
	r = &Recording{Spikes: spikes}
	for channel, name := range names {
		if fired[channel] {
			r.Channels = append(r.Channels, name)
		} else {
			silent = append(silent, name)
		}
	}
	slices.SortFunc(r.Channels, compareNames)
	renumbered := make([]int32, len(names))
	for channel, name := range names {
		place, _ := slices.BinarySearchFunc(r.Channels, name, compareNames)
		renumbered[channel] = int32(place)
	}
	for i := range spikes {
		spikes[i].Channel = renumbered[spikes[i].Channel]
	}
	return r, silent, sortSpikes(spikes, progress)
}

// Start returns the time of the first spike.
func (r *Recording) Start() time.Duration { return r.Spikes[0].Time }

// Span returns the time from the first spike to the last.
func (r *Recording) Span() time.Duration { return r.Spikes[len(r.Spikes)-1].Time - r.Start() }

// repeats counts the spikes that equal the one before.
func (r *Recording) repeats() int {
	repeats := 0
	for i := 1; i < len(r.Spikes); i++ {
		if r.Spikes[i] == r.Spikes[i-1] {
			repeats++
		}
	}
	return repeats
}

// Shuffled returns a copy in which each channel is shifted in time by a random
// amount of its own, wrapping round at the end. A channel keeps its rate and its
// bursts, and loses its timing relative to the others. progress may be nil, and
// the only error is one from it.
func (r *Recording) Shuffled(seed uint64, progress func(done float64) error) (*Recording, error) {
	start, period := r.Start(), uint64(r.Span())+1
	draws := random.Key(seed).Child(forShuffle).Stream()
	shifts := make([]uint64, len(r.Channels))
	for channel := range shifts {
		shifts[channel] = uint64(draws.Below(int(period)))
	}
	spikes := make([]Spike, len(r.Spikes))
	for i, spike := range r.Spikes {
		if i%stride == 0 {
			if err := meter.Func(progress).Report(0); err != nil {
				return nil, err
			}
		}
		offset := (uint64(spike.Time-start) + shifts[spike.Channel]) % period
		spikes[i] = Spike{start + time.Duration(offset), spike.Channel}
	}
	return &Recording{spikes, r.Channels, r.Step, r.Restarts}, sortSpikes(spikes, progress)
}

// The package's random streams, numbered clear of those of package sim.
const (
	forShuffle = 100 + iota
	forSimulation
)

// stride is how many spikes are handled between reports of progress.
const stride = 1 << 16
