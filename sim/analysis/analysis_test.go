package analysis

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"reflect"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"brink/internal/synthetic"
	"brink/sim/recording"
)

// bin reads a file and bins it under options such as "bin=4ms size=channels".
func bin(t testing.TB, text, settings string) *Binned {
	t.Helper()
	options := Options{Seed: 1, Replicates: 200}
	for setting := range strings.FieldsSeq(settings) {
		option, value, _ := strings.Cut(setting, "=")
		if err := options.Set(option, value); err != nil {
			t.Fatal(err)
		}
	}
	data, err := recording.Read(strings.NewReader(text), recording.Options{})
	if err != nil {
		t.Fatal(err)
	}
	binned, err := Bin(data, options, nil)
	if err != nil {
		t.Fatal(err)
	}
	return binned
}

func examine(t testing.TB, text, settings string) *Report {
	t.Helper()
	report, err := bin(t, text, settings).Examine(nil)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := json.Marshal(report); err != nil {
		t.Fatal(err)
	}
	return report
}

func wantWords(t *testing.T, r *Report, phrases ...string) {
	t.Helper()
	all := fmt.Sprint(r.Verdict, r.Read.Lines(), r.Sections)
	for _, phrase := range phrases {
		if !strings.Contains(all, phrase) {
			t.Errorf("the report lacks %q: %s", phrase, all)
		}
	}
}

// counts turns "1:300 2:40" into a file.
func counts(pairs string) string { return strings.NewReplacer(":", ",", " ", "\n").Replace(pairs) }

// The first exponent was computed with SciPy; the others follow from the counts.
func TestSmallCases(t *testing.T) {
	for _, c := range []struct {
		counts, on string
		want       float64
	}{
		{"1:300 2:40 3:15 4:7 5:4 7:2 10:1 19:1", "1:", 2.87704},
		{"1:144 2:36 3:16 4:9", "1:4", 2},
		{"1:120 2:60 3:40 4:30", "1:4", 1},
		{"1:50 2:50 3:50 4:50", "1:4", 0},
	} {
		if got := examine(t, counts(c.counts), "size-range="+c.on).Size; !got.Known() || math.Abs(*got.Exponent-c.want) > 1e-5 {
			t.Errorf("%s on %s: got %s, want %v", c.counts, c.on, got.Summary(), c.want)
		}
	}
	wantWords(t, examine(t, counts("3:40"), ""), "all values are equal")
	wantWords(t, examine(t, counts("0:5 2:1 6:2"), ""), "Dropped 5 zeros", "Too few values remain")
	wantWords(t, examine(t, counts("1:8 2:3 5:1"), "size-range=1:"), "The sample is small")
}

// Clauset, Shalizi and Newman (2009) give 7 and 1.95 for words, and 12 and 2.4
// for terrorism. The further digits were computed with SciPy.
func TestPublicCounts(t *testing.T) {
	for _, c := range []struct{ file, on, want string }{
		{"words.txt", "auto:", "1.95273 on 7 and up, 2958, passes true"},
		{"words.txt", "7:1000", "1.95429 on 7 to 1000"},
		{"words.txt", "20:", "1.92932 on 20 and up"},
		{"terrorism.txt", "auto:", "2.36995 on 12 and up, 547"},
	} {
		text, err := os.ReadFile("../../../shared/data/counts/" + c.file)
		if err != nil {
			t.Skip("the public data sets are not beside the checkout")
		}
		size := examine(t, string(text), "size-range="+c.on).Size
		if got := fmt.Sprintf("%.5f on %v, %d, passes %v", *size.Exponent, size.Range(), size.Tail, size.Test.Passes()); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s on %s: got %s, want %s", c.file, c.on, got, c.want)
		}
	}
}

// branching returns the spike list of a branching process with ratio m, in steps
// of 1 ms. It gets drive spikes from outside in each step or, if drive is 0, one
// after each extinction. Each spike is recorded with the chance seen.
func branching(m, drive, seen float64, steps int) string {
	source := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	text.WriteString("time_ms,channel\n")
	for step, active := 0, 0; step < steps; step++ {
		for range active {
			if source.Float64() < seen {
				fmt.Fprintf(&text, "%d,%d\n", step, source.IntN(64))
			}
		}
		if rate := m*float64(active) + drive; rate == 0 {
			active, step = 1, step+40
		} else {
			active = int(distuv.Poisson{Lambda: rate, Src: source}.Rand())
		}
	}
	return text.String()
}

func TestBranchingRatioSurvivesSubsampling(t *testing.T) {
	m := examine(t, branching(0.95, 2, 0.01, 200_000), "bin=1ms size-range=1:10 duration-range=1:10").Multistep
	if m == nil || math.Abs(m.Ratio-0.95) > 0.01 || m.OneStep > 0.3 {
		t.Errorf("got %+v, want a ratio of 0.95 and a far lower one-step estimate", m)
	}
}

func TestNearlyCriticalProcess(t *testing.T) {
	r := examine(t, branching(0.99, 0, 1, 150_000), "bin=1ms")
	if !r.Size.Known() || math.Abs(*r.Size.Exponent-1.5) > 0.1 || len(r.BinWidths) != 5 {
		t.Errorf("got sizes %s at %d bin widths, want 1.5 at 5", r.Size.Summary(), len(r.BinWidths))
	}
	if inUse := r.BinWidths[binOctaves]; inUse.Avalanches != r.Avalanches || *inUse.Size.Exponent != *r.Size.BestFit {
		t.Errorf("the control at the bin in use is %+v, unlike the report", inUse)
	}
	wantWords(t, r, "Consistent with criticality", "have pauses between them")
	if r.Multistep != nil || r.DCC == nil || *r.DCC != math.Abs(*r.Scaling.Deviation.Exponent) {
		t.Errorf("got m = %v and DCC = %v, want only the second", r.Multistep, r.DCC)
	}
}

func TestIndependentChannelsAreNotCritical(t *testing.T) {
	r := examine(t, branching(0, 0.9, 1, 100_000), "bin=1ms")
	wantWords(t, r, "No sign of criticality", "hardly taller", "no sign of branching")
}

func TestSizeMeasures(t *testing.T) {
	const spikes = "0,a\n0.001,a\n0.002,b\n1,a\n"
	for settings, want := range map[string]string{"bin=4ms": "{[1 3] [1 1]}", "bin=4ms size=channels": "{[1 2] [1 1]}"} {
		b := bin(t, spikes, settings)
		if got := fmt.Sprint(b.Tally.Sizes(b.Size.unit())); got != want {
			t.Errorf("%s: sizes %s, want %s", settings, got, want)
		}
	}
	data := bin(t, "spikes\n3\n1\n", "").Data
	for _, options := range []Options{{Size: Channels}, {Bin: recording.WidthOf(1e6)}} {
		if _, err := Bin(data, options, nil); err == nil {
			t.Errorf("%+v was accepted for sizes in spikes", options)
		}
	}
}

func TestExaminingCanBeCancelledAtAnyPoint(t *testing.T) {
	b, stop := bin(t, branching(0.9, 0.1, 1, 30_000), ""), errors.New("stop")
	for _, at := range []float64{0, 0.3, 0.61, 0.7, 0.77, 0.85} {
		reached := 0.0
		_, err := b.Examine(func(done float64) error {
			if done < reached-1e-9 || reached > at {
				t.Errorf("progress went from %v to %v, with a stop at %v", reached, done, at)
			}
			reached = done
			if done > at {
				return stop
			}
			return nil
		})
		if err != stop {
			t.Errorf("at %v: error %v, want the callback's", at, err)
		}
	}
}

func TestWrittenAvalanchesReadBack(t *testing.T) {
	b := bin(t, branching(0.9, 0, 1, 20_000), "")
	var table strings.Builder
	if err := b.WriteAvalanches(&table); err != nil {
		t.Fatal(err)
	}
	describe := func(b *Binned) string {
		return fmt.Sprint(b.Size, b.Tally.MeanSizes(Spikes.unit()), b.Tally.Sizes(Channels.unit()))
	}
	if got, want := describe(bin(t, table.String(), "")), describe(b); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTheClassDoesNotDependOnTheBinOrTheRanges(t *testing.T) {
	spikes := branching(0.8, 0, 1, 200_000)
	want := examine(t, spikes, "").Scorecard
	for _, settings := range []string{"bin=1ms", "bin=50ms size-range=1:20", "bin=4ms threshold=2"} {
		if got := examine(t, spikes, settings).Scorecard; got.Class != "subcritical" || !reflect.DeepEqual(got, want) {
			t.Errorf("with %s: %+v, and without: %+v", settings, got, want)
		}
	}
}

// The bins of 1 ms hold 1, 3, 4, 1, 0, 2, 5 and 1 spikes.
func TestExcursionsAboveAThreshold(t *testing.T) {
	spikes := "time_ms,channel\n"
	for bin, count := range []int{1, 3, 4, 1, 0, 2, 5, 1} {
		for channel := range count {
			spikes += fmt.Sprintf("%d,%d\n", bin, channel)
		}
	}
	for threshold, want := range map[string]string{
		"0": "0.000000,4,9,4 0.005000,3,8,5", "median": "0.001000,2,5,4 0.005000,2,5,5", "2": "0.001000,2,3,4 0.006000,1,3,5", "80%": "0.006000,1,1,5", "5": "",
	} {
		var table strings.Builder
		b := bin(t, spikes, "bin=1ms threshold="+threshold)
		b.WriteAvalanches(&table)
		rows := strings.Fields(table.String())[1:]
		if got := strings.Join(rows, " "); got != want || len(b.Raster(-1, 1).Marks) != len(rows) {
			t.Errorf("threshold %s: got %s with %d tints, want %s", threshold, got, len(b.Raster(-1, 1).Marks), want)
		}
		examine(t, spikes, "bin=1ms threshold="+threshold)
	}
	for _, bad := range []string{"-1", "1.5", "100%", "NaN%", "mean"} {
		if err := new(Options).Set("threshold", bad); err == nil || !strings.Contains(err.Error(), strings.ToLower(bad)) {
			t.Errorf("threshold %s gave %v", bad, err)
		}
	}
}

// Off the grid and at the true step, where the bins begin moves τ by several times its counting error.
func TestErrorsCoverTheScatterBetweenTakes(t *testing.T) {
	var exponents, stated []float64
	for take := range uint64(10) {
		r := synthetic.Kinds()[1].Record(synthetic.Draw{Spikes: 40_000, Seed: 1, Take: take + 1})
		b, _ := Bin(&recording.Data{Kind: recording.SpikeTimes, Recording: r}, Options{Bin: recording.WidthOf(synthetic.Step), Replicates: 1}, nil)
		report, _ := b.examine(b.Tally, b.recut, nil)
		exponents, stated = append(exponents, *report.Size.Exponent), append(stated, *report.Size.Error)
	}
	if ratio := stat.StdDev(exponents, nil) / stat.Mean(stated, nil); ratio < 0.4 || ratio > 1.6 {
		t.Errorf("τ is %.3f, with the errors %.3f", exponents, stated)
	}
}

func TestCountsKeepToTheirOwnBins(t *testing.T) {
	data, err := recording.Read(strings.NewReader("time,spikes\n0,2\n0.004,0\n0.008,0\n0.012,0\n0.016,9\n"), recording.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if b, err := Bin(data, Options{}, nil); err != nil || b.Width.String() != "4 ms" || b.Tally.Avalanches() != 2 {
		t.Errorf("binned as %+v, with error %v", b, err)
	}
	var options Options
	for bin, want := range map[string]string{"7ms": "give --bin 8ms", "1ms": "give --bin 4ms", "8ms": "<nil>"} {
		if err := options.Set("bin", bin); err != nil {
			t.Fatal(err)
		}
		if _, err := Bin(data, options, nil); !strings.HasSuffix(fmt.Sprint(err), want) {
			t.Errorf("at %s: error %v", bin, err)
		}
	}
}
