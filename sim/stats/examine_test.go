package stats

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func examine(t testing.TB, s Sample, choice string, replicates int) Finding {
	t.Helper()
	parsed, err := ParseChoice(choice)
	if err != nil {
		t.Fatal(err)
	}
	finding, err := Examine(s, parsed, Bootstrap{Seed: 1, Replicates: replicates})
	if err != nil {
		t.Fatal(err)
	}
	return finding
}

// sampleOf draws n values, rounded up, from a continuous distribution.
func sampleOf(seed uint64, n int, draw func(*rand.Rand) float64) Sample {
	random, counts := rand.New(rand.NewPCG(seed, 0)), map[int]int{}
	for range n {
		counts[int(math.Ceil(draw(random)))]++
	}
	return NewSample(counts)
}

// zipf draws from a power law with the standard library's generator, which
// shares no code with this package.
func zipf(seed uint64, n int, exponent float64, r Range) Sample {
	random, counts := rand.New(rand.NewPCG(seed, 0)), map[int]int{}
	source := rand.NewZipf(random, exponent, float64(r.Min), uint64(r.closed(1<<50).Max-r.Min))
	for range n {
		counts[r.Min+int(source.Uint64())]++
	}
	return NewSample(counts)
}

// The exponents come from SciPy. The bounds, and the verdicts on the power law
// and its rivals, are those of Clauset, Shalizi and Newman (2009).
func TestExaminePublicCounts(t *testing.T) {
	for _, c := range []struct {
		name      string
		min, tail int
		exponent  float64
	}{{"words.txt", 7, 2958, 1.95273}, {"terrorism.txt", 12, 547, 2.36995}} {
		f := examine(t, publicCounts(t, c.name), "auto:", 200)
		if f.Law.Range != (Range{Min: c.min}) || f.Law.Tail != c.tail {
			t.Errorf("%s: %d values on %v, want %d from %d", c.name, f.Law.Tail, f.Law.Range, c.tail, c.min)
		}
		near(t, c.name, f.Law.Exponent, c.exponent, 5e-6)
		if f.Goodness.P <= 0.1 || f.Lognormal.Decisive() || !f.Exponential.Decisive() || f.Exponential.LogRatio < 0 {
			t.Errorf("%s: %+v", c.name, f)
		}
	}
}

// The expected values come from SciPy, with every normalisation summed term by term.
func TestLikelihoodRatios(t *testing.T) {
	attacks := publicCounts(t, "terrorism.txt")
	tail, body := examine(t, attacks, "12:", 1), examine(t, attacks, "1:300", 1)
	near(t, "tail against exponential", tail.Exponential.LogRatio, 228.98556, 1e-3)
	near(t, "its p", tail.Exponential.P, 0.0139394, 1e-6)
	near(t, "tail against lognormal", tail.Lognormal.LogRatio, -0.1448, 1e-3)
	near(t, "body against exponential", body.Exponential.LogRatio, 3564.46065, 1e-3)
	near(t, "body against lognormal", body.Lognormal.LogRatio, -74.74687, 1e-3)
}

// Without the refit, or with another range, p would crowd towards one end.
func TestPIsUniformForTruePowerLaws(t *testing.T) {
	const samples = 120
	for choice, r := range map[string]Range{"3:60": {3, 60}, "2:": {2, 0}} {
		var mean, lognormals float64
		for seed := range uint64(samples) {
			s := zipf(seed, 300, 1.8, r)
			parsed, _ := ParseChoice(choice)
			f, _ := Examine(s, parsed, Bootstrap{Seed: seed, Replicates: 39})
			mean += f.Goodness.P / samples
			if f.Lognormal.Decisive() {
				lognormals++
			}
		}
		near(t, "mean p on "+choice, mean, 0.5125, 3/math.Sqrt(12*samples))
		near(t, "share called lognormal on "+choice, lognormals/samples, 0.05, 3*math.Sqrt(0.05/samples))
	}
}

func TestRivalsWinOnTheirOwnData(t *testing.T) {
	exponential := sampleOf(1, 5000, func(r *rand.Rand) float64 { return 8 * r.ExpFloat64() })
	lognormal := sampleOf(1, 5000, func(r *rand.Rand) float64 { return math.Exp(4 + r.NormFloat64()) })
	for _, choice := range []string{"1:", "2:40", "widest"} {
		f := examine(t, exponential, choice, 100)
		if f.Goodness.Passes() || !f.Exponential.Decisive() || f.Exponential.LogRatio > 0 || f.NoRange != (choice == "widest") {
			t.Errorf("exponential data on %s: %+v", choice, f)
		}
	}
	for _, choice := range []string{"1:", "20:500"} {
		if f := examine(t, lognormal, choice, 100); f.Goodness.Passes() || !f.Lognormal.Decisive() {
			t.Errorf("lognormal data on %s: %+v", choice, f)
		}
	}
}

func TestWidestFindsTheStraightPart(t *testing.T) {
	counts := map[int]int{1: 9000, 2: 9000, 3: 9000, 4: 9000, 3000: 2000}
	straight := zipf(1, 50_000, 1.5, Range{10, 1000})
	for i, value := range straight.Values {
		counts[value] = straight.Counts[i]
	}
	f := examine(t, NewSample(counts), "widest", 200)
	if r := f.Law.Range; f.NoRange || r.Min < 10 || r.Max > 1000 || r.Max/r.Min < 50 {
		t.Errorf("chose %v, want most of 10 to 1000: %+v", r, f)
	}
	near(t, "exponent", f.Law.Exponent, 1.5, 4*f.Law.Error)
}

func TestBootstrapSurvivesDegenerateReplicates(t *testing.T) {
	dozen := NewSample(map[int]int{1: 10, 2: 1, 3: 1})
	for _, choice := range []string{"1:", "1:3", "auto:", "widest"} {
		g := examine(t, dozen, choice, 300).Goodness
		if g.Replicates == 0 || g.Replicates == 300 || !(g.P > 0 && g.P <= 1) {
			t.Errorf("%s: %+v, want some replicates left out and a valid p", choice, g)
		}
	}
}

// Data outside a fixed range could matter only if replicates used another.
func TestReplicatesKeepAFixedRange(t *testing.T) {
	s := zipf(1, 3000, 1.6, Range{1, 5000})
	if all, part := examine(t, s, "5:80", 100), examine(t, s.Within(Range{5, 80}), "5:80", 100); all != part {
		t.Errorf("with the outside data %+v, without %+v", all, part)
	}
}

func TestExamineIsSeededAndCancellable(t *testing.T) {
	s, choice := zipf(1, 500, 2, Range{1, 0}), Exactly(Range{1, 0})
	p := func(seed uint64) float64 {
		f, _ := Examine(s, choice, Bootstrap{Seed: seed, Replicates: 300})
		return f.Goodness.P
	}
	if first, again, other := p(1), p(1), p(2); first != again || first == other {
		t.Errorf("seed 1 gave p = %v and %v, seed 2 %v", first, again, other)
	}
	stop := errors.New("stop")
	for _, choice := range []Choice{choice, {}} {
		calls, last := 0, 0.0
		_, err := Examine(s, choice, Bootstrap{Progress: func(done float64) error {
			if done < last || done > 1 {
				t.Errorf("progress went from %v to %v", last, done)
			}
			calls, last = calls+1, done
			if calls == 20 {
				return stop
			}
			return nil
		}})
		if err != stop || calls != 20 {
			t.Errorf("%v: got %v after %d calls", choice, err, calls)
		}
	}
}

func TestExamineGivesFiniteNumbersForAnySample(t *testing.T) {
	number := rapid.OneOf(rapid.IntRange(1, 20), rapid.IntRange(1, 5000), rapid.IntRange(1, largestBound))
	rapid.Check(t, func(t *rapid.T) {
		s := NewSample(rapid.MapOfN(number, rapid.IntRange(1, 200), 0, 8).Draw(t, "counts"))
		low := number.Draw(t, "low")
		choice := rapid.SampledFrom([]Choice{{}, {autoMin: true}, Exactly(Range{low, 0}), Exactly(Range{low, low + number.Draw(t, "width")})}).Draw(t, "choice")
		f, _ := Examine(s, choice, Bootstrap{Replicates: 2})
		sum := f.Law.Exponent + f.Law.Error + f.Goodness.P + f.Goodness.Distance +
			f.Exponential.LogRatio + f.Exponential.P + f.Lognormal.LogRatio + f.Lognormal.P
		if f.Failure == nil {
			sum += f.Law.Departure(s)
		}
		if math.IsNaN(sum) || math.IsInf(sum, 0) {
			t.Fatalf("%+v", f)
		}
	})
}

func TestParseChoice(t *testing.T) {
	for text, want := range map[string]string{"4:256": "4:256", " 7 : ": "7:", "AUTO:": "auto:", "auto:90": "auto:90", "": "widest", "widest": "widest"} {
		if got, err := ParseChoice(text); err != nil || got.String() != want {
			t.Errorf("ParseChoice(%q) = %v, %v; want %s", text, got, err, want)
		}
	}
	for text, cause := range map[string]string{
		"4": "LO:HI", ":9": "LO:HI", "0:9": "whole number", "1.5:": "whole number", "1:x": "whole number",
		"1:2:3": "whole number", "1:99999999999999999": "10^15", "9:9": "above", "9:3": "above", "auto:1": "above",
	} {
		if _, err := ParseChoice(text); err == nil || !strings.Contains(err.Error(), cause) || !strings.Contains(err.Error(), text) {
			t.Errorf("ParseChoice(%q) gave %v, want the text and %q", text, err, cause)
		}
	}
}

func BenchmarkExamineWords(b *testing.B) {
	words := publicCounts(b, "words.txt")
	for _, choice := range []string{"auto:", "7:", "widest"} {
		b.Run(choice, func(b *testing.B) {
			for b.Loop() {
				examine(b, words, choice, 1000)
			}
		})
	}
}

func TestWidestEndsWhereTheValuesDo(t *testing.T) {
	s := zipf(1, 300, 2.2, Range{1, 18})
	s.push(251, 1)
	if law, err := (Choice{}).Fit(s); err == nil && law.Range.Max > 25 {
		t.Errorf("chose %v for values up to 18, and one of 251", law.Range)
	}
}

func TestALawThatOmitsTheBulkIsTold(t *testing.T) {
	s := zipf(1, 5000, 1.5, Range{1, 100})
	law, _ := Fit(s, Range{1, 100})
	s.push(5000, 100)
	if share, telling := law.LeftOut(s); !telling || share < 0.9 {
		t.Errorf("with a hundred giants, %v is left out, telling %v", share, telling)
	}
	endless := zipf(1, 100_000, 1.5, Range{1, 0})
	law, _ = Choice{}.Fit(endless)
	if share, telling := law.LeftOut(endless); telling || share < 0.8 {
		t.Errorf("a true power law on %v leaves out %v, telling %v", law.Range, share, telling)
	}
}

func TestTheCutOffWinsOnItsOwnData(t *testing.T) {
	pure, cut := zipf(1, 20_000, 1.5, Range{1, 0}), Sample{}
	for i, value := range pure.Values {
		cut.push(value, int(math.Round(float64(pure.Counts[i])*math.Exp(-float64(value)/200))))
	}
	if c := examine(t, cut, "1:", 1).CutOff; !c.Decisive() || c.LogRatio > -100 {
		t.Errorf("with a cut-off: %+v", c)
	}
	if c := examine(t, pure, "1:", 1).CutOff; c.Decisive() {
		t.Errorf("without: %+v", c)
	}
}

func TestCutOffSumEqualsThePlainSum(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		s, rate := rapid.Float64Range(-1, 3).Draw(rt, "s"), math.Pow(10, rapid.Float64Range(-4, 0).Draw(rt, "rate"))
		r := Range{Min: rapid.IntRange(1, 1000).Draw(rt, "min")}
		r.Max = r.Min + rapid.IntRange(1, 5000).Draw(rt, "width")
		plain := 0.0
		for x := r.Min; x <= r.Max; x++ {
			plain += math.Pow(float64(x)/float64(r.Min), -s) * math.Exp(-rate*float64(x-r.Min))
		}
		near(t, "sum", cutOffSum(s, rate, r), plain, 1e-7*plain)
	})
}

func TestBisectionFindsThePlainDistance(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		r := Range{rapid.IntRange(1, 50).Draw(rt, "min"), rapid.SampledFrom([]int{0, 3000}).Draw(rt, "max")}
		s := zipf(rapid.Uint64().Draw(rt, "seed"), 500, rapid.Float64Range(1.3, 2.5).Draw(rt, "exponent"), r)
		law, _ := Fit(s, r)
		counts, _ := s.tailMoments()
		near(t, "distance", law.distanceByBisection(s.Values, counts, 1), law.distance(s), 1e-8)
	})
}

func TestInversionDrawsFromTheLaw(t *testing.T) {
	law, d := PowerLaw{Range: Range{1000, 0}, Exponent: 1.5, Tail: 50_000}, newDrawer(1, 0)
	d.invert = true
	var s Sample
	d.powerLaw(&s, law, law.Range, law.weight(law.Range), law.Tail)
	if s.Total() != law.Tail || !slices.IsSorted(s.Values) || len(slices.Compact(slices.Clone(s.Values))) != len(s.Values) {
		t.Fatalf("drew %d values, or some out of order", s.Total())
	}
	near(t, "distance", law.distance(s), 0, 1.63/math.Sqrt(float64(law.Tail)))
}
