package stats

import (
	"errors"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.8g, want %.8g within %g", name, got, want, tolerance)
	}
}

// publicCounts reads a data set of Clauset, Shalizi and Newman (2009).
func publicCounts(t testing.TB, name string) Sample {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("../../../shared/data/counts", name))
	if errors.Is(err, fs.ErrNotExist) {
		t.Skipf("skipped: the public data set %s is not beside the checkout", name)
	}
	if err != nil {
		t.Fatal(err)
	}
	counts := map[int]int{}
	for field := range strings.FieldsSeq(string(text)) {
		value, err := strconv.Atoi(field)
		if err != nil {
			t.Fatal(err)
		}
		counts[value]++
	}
	return NewSample(counts)
}

func TestFitSmallCases(t *testing.T) {
	for _, c := range []struct {
		counts          map[int]int
		r               Range
		want, tolerance float64
	}{
		{map[int]int{1: 300, 2: 40, 3: 15, 4: 7, 5: 4, 7: 2, 10: 1, 19: 1}, Range{1, 0}, 2.87704, 5e-6}, // from SciPy
		{map[int]int{1: 144, 2: 36, 3: 16, 4: 9}, Range{1, 4}, 2, 0},
		{map[int]int{1: 120, 2: 60, 3: 40, 4: 30}, Range{1, 4}, 1, 0},
		{map[int]int{1: 50, 2: 50, 3: 50, 4: 50}, Range{1, 4}, 0, 0},
		{map[int]int{1: 10, 2: 20, 3: 30, 4: 40, 9: 99}, Range{1, 4}, -1, 0},
	} {
		law, err := Fit(NewSample(c.counts), c.r)
		if err != nil {
			t.Fatal(c.counts, err)
		}
		near(t, "exponent", law.Exponent, c.want, c.tolerance)
		if math.Signbit(law.Exponent) != math.Signbit(c.want) {
			t.Errorf("exponent %v has the wrong sign", law.Exponent)
		}
	}
}

func TestFitRefuses(t *testing.T) {
	for want, counts := range map[error]map[int]int{
		ErrAllEqual: {3: 40},
		ErrTooFew:   {0: 5, 2: 1, 6: 2},
		ErrTooSteep: {1: 1 << 40, 2: 1},
	} {
		if _, err := Fit(NewSample(counts), Range{1, 0}); !errors.Is(err, want) {
			t.Errorf("Fit(%v) gave %v, want %v", counts, err, want)
		}
	}
}

// The expected values come from SciPy.
func TestFitWordCounts(t *testing.T) {
	words := publicCounts(t, "words.txt")
	for r, want := range map[Range]float64{{7, 0}: 1.95273, {7, 1000}: 1.95429, {20, 0}: 1.92932} {
		law, err := Fit(words, r)
		if err != nil {
			t.Fatal(err)
		}
		near(t, "exponent on "+r.String(), law.Exponent, want, 5e-6)
	}
}

func TestPowerSumEqualsThePlainSum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := rapid.OneOf(rapid.Just(1.0), rapid.Float64Range(lowestExponent, highestExponent)).Draw(t, "s")
		from := rapid.IntRange(1, 500).Draw(t, "from")
		r := Range{from, from + rapid.IntRange(0, 2000).Draw(t, "length")}
		want := 0.0
		for x := r.Min; x <= r.Max; x++ {
			want += math.Pow(float64(x)/float64(from), -s)
		}
		if got := powerSum(s, r, float64(from)); math.Abs(got/want-1) > 1e-9 {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
	near(t, "zeta(2)", powerSum(2, Range{1, 0}, 1), math.Pi*math.Pi/6, 1e-12)
}
