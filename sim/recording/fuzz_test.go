package recording

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"brink/sim/input"
)

// fuzzRead checks that any text gives sound data or an error fit for a user. It
// follows up the choices that an error offers, as a user would.
func fuzzRead(f *testing.F, examples []example) {
	for _, c := range examples {
		f.Add(c.text, uint8(0))
	}
	f.Fuzz(func(t *testing.T, text string, pick uint8) {
		IsNetwork("data.txt", []byte(text))
		var options Options
		for range 4 {
			data, err := Read(strings.NewReader(text), options)
			if err == nil {
				checkSound(t, data)
				return
			}
			fault, ok := errors.AsType[*input.Error](err)
			if !ok {
				t.Fatalf("%T: %v", err, err)
			}
			if len(fault.Choices) == 0 {
				return
			}
			if err := options.Set(fault.Option, fault.Choices[int(pick)%len(fault.Choices)]); err != nil {
				t.Fatalf("a choice on offer is refused: %v", err)
			}
		}
	})
}

func checkSound(t *testing.T, data *Data) {
	r := data.Recording
	if (r == nil) == (data.Tally == nil) {
		t.Fatalf("%s has both spikes and a tally, or neither", data.Kind)
	}
	if r == nil {
		return
	}
	if !slices.IsSortedFunc(r.Spikes, compareSpikes) || r.Span() <= 0 {
		t.Fatalf("spikes out of order: %v", r.Spikes)
	}
	spikes := 0
	for a := range r.Avalanches(r.MeanInterval()) {
		spikes += a.Spikes
	}
	if bins := r.Bins(r.MeanInterval()); spikes != len(r.Spikes) || bins != len(r.Spikes) && r.Restarts == nil {
		t.Fatalf("%d spikes, but %d in avalanches and %d bins", len(r.Spikes), spikes, bins)
	}
}

func FuzzSpikeList(f *testing.F)      { fuzzRead(f, spikeLists()) }
func FuzzTimeColumns(f *testing.F)    { fuzzRead(f, timeTables()) }
func FuzzBlockExport(f *testing.F)    { fuzzRead(f, blockExports()) }
func FuzzAvalancheTable(f *testing.F) { fuzzRead(f, avalancheTables()) }
func FuzzQuestions(f *testing.F)      { fuzzRead(f, otherFiles()) }
