package recording

import (
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"
	"time"

	"brink/internal/meter"
	"brink/internal/phrasebook"
	"brink/internal/said"
)

// mostParts is well above the 384 wells of the largest plate.
const mostParts = 1000

// A Part is one of several recordings that are to be compared.
type Part struct {
	Name string
	Data *Data // nil if it has too few spikes to be a recording
}

// Parts divides data that was read with the well "each" into its wells, and any spike
// times into windows that start at multiples of a length, unless that is 0. Each part's
// name begins with the given one. Data that needs neither is its own only part.
// progress may be nil. Any error that is not from it is an [*input.Error].
func (d *Data) Parts(name string, window time.Duration, progress func(done float64) error) (parts []Part, err error) {
	switch {
	case d.Recording == nil && window > 0:
		return nil, said.Fault(0, "read.option.windows", "format", phrasebook.Find(&d.Account, d.Account.Format))
	case d.wellOf == nil && window <= 0:
		return []Part{{name, d}}, nil
	}
	wells, windows := []string{""}, []stretch{{spikes: d.Recording.Spikes}}
	if d.wellOf != nil {
		wells = d.Wells
	}
	if window > 0 {
		if count := int64(d.Recording.Span()/window) + 1; count > int64(mostParts/len(wells)) {
			return nil, said.Fault(0, "read.option.windows-many", "length", window, "limit", float64(mostParts))
		}
		windows = d.Recording.windows(window)
	}
	for _, well := range wells {
		for _, w := range windows {
			done := float64(len(parts)) / float64(len(wells)*len(windows))
			part, err := d.part(name, well, w, func(float64) error { return meter.Func(progress).Report(done) })
			if err != nil {
				return nil, err
			}
			parts = append(parts, part)
		}
	}
	return parts, nil
}

// A stretch is the spikes of one window. It has no name if it is the whole recording.
type stretch struct {
	name   string
	spikes []Spike
}

func (r *Recording) windows(length time.Duration) (windows []stretch) {
	seconds := func(t time.Duration) string { return strconv.FormatFloat(t.Seconds(), 'f', -1, 64) }
	from := r.Start() - (r.Start()%length+length)%length
	for rest := r.Spikes; len(rest) > 0; from += length {
		count := sort.Search(len(rest), func(i int) bool { return rest[i].Time-from >= length })
		windows, rest = append(windows, stretch{fmt.Sprintf("%s to %s s", seconds(from), seconds(from+length)), rest[:count]}), rest[count:]
	}
	return windows
}

// part copies the spikes of a well in a window. The empty well stands for all.
func (d *Data) part(name, well string, w stretch, progress func(done float64) error) (Part, error) {
	wanted := make([]bool, len(d.Recording.Channels))
	for channel, label := range d.Recording.Channels {
		wanted[channel] = well == "" || d.wellOf[label] == well
	}
	var spikes []Spike
	for _, spike := range w.spikes {
		if wanted[spike.Channel] {
			spikes = append(spikes, spike)
		}
	}
	p := Part{Name: strings.Join(slices.DeleteFunc([]string{name, well, w.name}, func(s string) bool { return s == "" }), ", ")}
	r, _, err := newRecording(spikes, d.Recording.Channels, progress)
	if err == nil && len(spikes) > 1 && r.Span() > 0 {
		r.Step, r.Restarts = d.Recording.Step, slices.DeleteFunc(slices.Clone(d.Recording.Restarts), func(at time.Duration) bool {
			return at <= r.Start() || at > r.Start()+r.Span()
		})
		p.Data = &Data{Kind: d.Kind, Recording: r, Units: d.Units, Simulated: d.Simulated, Account: d.Account}
	}
	return p, err
}
