package recording

import (
	"errors"
	"fmt"
	"math/big"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"brink/sim"
)

func avalanchesOf(r *Recording, w Width) []Avalanche {
	var all []Avalanche
	for a := range r.Avalanches(w) {
		a.Profile = slices.Clone(a.Profile)
		all = append(all, a)
	}
	return all
}

// In floating point 0.172/0.004 falls just short of 43, and two avalanches merge.
func TestBinEdgesAreExact(t *testing.T) {
	data, err := readText("0,a\n0.164,a\n0.172,a\n", "")
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprint(avalanchesOf(data.Recording, WidthOf(4*time.Millisecond)))
	if want := "[{0 [1] 1 1} {41 [1] 1 1} {43 [1] 1 1}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func drawRecording(t *rapid.T, most int) *Recording {
	reach := rapid.SampledFrom([]int64{5, 1000, 1 << 61}).Draw(t, "reach")
	spikes := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Spike {
		return Spike{time.Duration(rapid.Int64Range(-reach, reach).Draw(t, "time")), rapid.Int32Range(0, 2).Draw(t, "channel")}
	}), rapid.IntRange(0, most).Draw(t, "spikes"), most).Draw(t, "list")
	r, _, _ := newRecording(append(spikes, Spike{0, 0}, Spike{1, 1}), []string{"a", "b", "c"}, nil)
	return r
}

// plainAvalanches bins with rational numbers and a map.
func plainAvalanches(r *Recording) []Avalanche {
	bins := map[int][]Spike{}
	for _, spike := range r.Spikes {
		at := big.NewInt(int64(spike.Time - r.Start()))
		bin := int(at.Mul(at, big.NewInt(int64(len(r.Spikes)-1))).Quo(at, big.NewInt(int64(r.Span()))).Int64())
		bins[bin] = append(bins[bin], spike)
	}
	var all []Avalanche
	for bin := 0; bin < len(r.Spikes); bin++ {
		a, fired := Avalanche{Bin: bin}, map[int32]bool{}
		for ; bins[bin] != nil; bin++ {
			a.Profile, a.Spikes = append(a.Profile, int32(len(bins[bin]))), a.Spikes+len(bins[bin])
			for _, spike := range bins[bin] {
				fired[spike.Channel] = true
			}
		}
		a.Channels = len(fired)
		if a.Spikes > 0 {
			all = append(all, a)
		}
	}
	return all
}

func TestAvalanchesEqualThePlainOnes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := drawRecording(t, 60)
		got, want := avalanchesOf(r, r.MeanInterval()), plainAvalanches(r)
		if !reflect.DeepEqual(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
		if last := got[len(got)-1]; last.Bin+len(last.Profile) != len(r.Spikes) {
			t.Fatalf("the last spike lies on a bin edge, and must open a bin of its own: %v", last)
		}
	})
}

func TestSortEqualsTheLibrarys(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := drawRecording(t, 700).Spikes
		slices.SortFunc(want, compareSpikes)
		got := rapid.Permutation(want).Draw(t, "order")
		sortSpikes(got, nil)
		if !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

// Round the circle, a channel's intervals are the same before and after.
func TestShuffleKeepsEachChannelsIntervals(t *testing.T) {
	intervals := func(r *Recording, channel int32, period time.Duration) []time.Duration {
		spikes := slices.DeleteFunc(slices.Clone(r.Spikes), func(s Spike) bool { return s.Channel != channel })
		gaps := []time.Duration{period - (spikes[len(spikes)-1].Time - spikes[0].Time)}
		for i := 1; i < len(spikes); i++ {
			gaps = append(gaps, spikes[i].Time-spikes[i-1].Time)
		}
		return slices.Sorted(slices.Values(gaps))
	}
	rapid.Check(t, func(t *rapid.T) {
		r := drawRecording(t, 40)
		shuffled, _ := r.Shuffled(rapid.Uint64().Draw(t, "seed"), nil)
		for channel := range int32(len(r.Channels)) {
			if got, want := intervals(shuffled, channel, r.Span()+1), intervals(r, channel, r.Span()+1); !slices.Equal(got, want) {
				t.Fatalf("channel %d: intervals %v, want %v", channel, got, want)
			}
		}
	})
}

func TestParseWidth(t *testing.T) {
	for text, want := range map[string]string{
		"4ms": "4 ms", "0,5 S": "500 ms", ".25ms": "0.25 ms", "100µs": "0.1 ms", "2min": "120 s",
		"4": "", "ms": "", "0ms": "", "-4ms": "", "NaN": "", "5ns": "", "20kHz": "", "99hr": "",
	} {
		got := ""
		if width, err := ParseWidth(text); err == nil {
			got = width.String()
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

// The expected values were computed with exact rational arithmetic.
func TestPublicRecordings(t *testing.T) {
	for _, c := range []struct{ file, options, want string }{
		{"epa_cortex_DIV12_wellD1.csv", "", "39399 16 24.381952 4425 11922"},
		{"nelpy_linear_track.csv", "", "28829 31 68.271991 5590 22332"},
		{"axion_spike_list.csv", "well=D2", "10497 14 5.492317 628 931"},
		{"wong1993_p0.times", "", "13336 39 78.951309 268 3286"},
		{"mcd_exported_spike.txt", "", "6 3 94204.112000 3 6"},
	} {
		text, err := os.ReadFile("../../../shared/data/spikes/" + c.file)
		if err != nil {
			t.Skip("the public data sets are not beside the checkout")
		}
		data, err := readText(string(text), c.options)
		if err != nil {
			t.Fatalf("%s: %v", c.file, err)
		}
		r := data.Recording
		got := fmt.Sprintf("%d %d %.6f %d %d", len(r.Spikes), len(r.Channels), 1000*r.MeanInterval().Seconds(),
			len(avalanchesOf(r, r.MeanInterval())), len(avalanchesOf(r, WidthOf(4*time.Millisecond))))
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.file, got, c.want)
		}
	}
}

func TestReadingCanBeCancelledAtAnyPoint(t *testing.T) {
	var text strings.Builder
	for i := range 100_000 {
		fmt.Fprintf(&text, "%d.5,%d\n", i*61_819%100_000, i%16)
	}
	stop := errors.New("stop")
	for _, at := range []float64{0, 0.5, 0.8, 0.9} {
		_, err := Read(strings.NewReader(text.String()), Options{Bytes: int64(text.Len()), Progress: func(done float64) error {
			if done >= at {
				return stop
			}
			return nil
		}})
		if err != stop {
			t.Errorf("at %v: error %v, want the callback's", at, err)
		}
	}
}

func TestSimulatedRecordingHoldsTheModelsAvalanches(t *testing.T) {
	net, _ := sim.RandomNetwork(200, 0.8, 1, 1)
	data, err := Simulate(net, 7, nil)
	if err != nil {
		t.Fatal(err)
	}
	if again, _ := Simulate(net, 7, nil); !reflect.DeepEqual(again, data) || !data.Simulated {
		t.Error("one seed must give one recording, marked as simulated")
	}
	if got := data.Recording.MeanInterval().Seconds(); got < 0.0038 || got > 0.0042 {
		t.Errorf("the mean interval is %v s, want about 4 ms", got)
	}
	sampler, _ := sim.NewSampler(net, sim.AvalancheRule{Exhaust: 1000, MaxDuration: 2000}, 7, forSimulation)
	for a := range data.Recording.Avalanches(WidthOf(2 * simulatedStep)) {
		if want := sampler.Next(); a.Spikes != want.Spikes || a.Channels != want.Size {
			t.Fatalf("binned %+v from %+v", a, want)
		}
	}
}
