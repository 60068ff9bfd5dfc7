package scorecard

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"gonum.org/v1/gonum/stat/distuv"
	"pgregory.net/rapid"

	"brink/internal/text"
	"brink/sim/recording"
	"brink/sim/stats"
)

// branchingTable returns exact avalanches with Poisson offspring, which run away at 2,000 steps or 10,000 spikes a step.
func branchingTable(m float64, count, smallest int) *stats.Tally {
	random, tally := rand.New(rand.NewPCG(1, 2)), new(stats.Tally)
	for range count {
		size, duration, active := 0, 0, 1.0
		for ; active > 0 && active < 10_000 && duration < 2000; duration++ {
			size += int(active)
			active = distuv.Poisson{Lambda: m * active, Src: random}.Rand()
		}
		if size >= smallest {
			tally.Add(size, duration, size, active > 0, nil)
		}
	}
	return tally
}

func TestExactTables(t *testing.T) {
	for _, c := range []struct {
		m               float64
		count, smallest int
		want            Class
	}{
		{1, 100_000, 1, Critical}, {1, 100_000, 20, Critical}, {1, 60, 1, Undecided}, {1, 0, 1, Undecided},
		{0.95, 50_000, 1, Subcritical}, {0.5, 5000, 1, Subcritical}, {0.1, 5000, 1, Subcritical}, {1.2, 2000, 1, Bursting},
	} {
		if card := OfTable(branchingTable(c.m, c.count, c.smallest), stats.Spikes, text.English()); card.Class != c.want {
			t.Errorf("%+v: %+v", c, card)
		}
	}
}

// The formula is of first order in 1 - m, and may miss that by a third.
func TestTheRatioOfSmallAvalanchesIsNearTheTrueOne(t *testing.T) {
	for _, m := range []float64{0.9, 0.97, 1, 1.03} {
		tally := branchingTable(m, 30_000, 1)
		if b := (survival{sizes: tally.Sizes(stats.Spikes), runaways: tally.Runaways()}).branching(); math.Abs(1-b.deficit-m) > 3*b.error+math.Abs(1-m)/3 || b.error > 0.02 {
			t.Errorf("m = %v is measured as %.3f ± %.3f", m, 1-b.deficit, b.error)
		}
	}
}

func TestAnotherPowerLawIsOnNeitherSide(t *testing.T) {
	for _, exponent := range []float64{1.3, 1.65, 2} {
		source, tally := rand.NewZipf(rand.New(rand.NewPCG(1, 2)), exponent, 1, 1e9), new(stats.Tally)
		counts := map[int]int{}
		for range 100_000 {
			counts[1+int(source.Uint64())]++
		}
		tally.AddSizes(stats.NewSample(counts))
		if card := OfTable(tally, stats.Spikes, text.English()); card.Class != Undecided || card.Decades < 3 {
			t.Errorf("τ = %v: %+v", exponent, card)
		}
	}
}

func judge(t rapid.TB, r *recording.Recording) Card {
	shuffled, _ := r.Shuffled(1, nil)
	card, err := OfSpikes(r, shuffled, stats.Spikes, 1, text.English(), nil)
	if _, invalid := json.Marshal(card); err != nil || invalid != nil {
		t.Fatal(err, invalid)
	}
	return card
}

func TestACoarseClockIsNoInteraction(t *testing.T) {
	random, r := rand.New(rand.NewPCG(1, 2)), &recording.Recording{Channels: make([]string, 100)}
	for frame := range time.Duration(3000) {
		for channel := range int32(100) {
			if random.IntN(10) == 0 {
				r.Spikes = append(r.Spikes, recording.Spike{Time: frame * 33 * time.Millisecond, Channel: channel})
			}
		}
	}
	if card := judge(t, r); card.Class != Independent {
		t.Errorf("%+v", card)
	}
}

func anyRecording(t *rapid.T) *recording.Recording {
	gap := rapid.OneOf(rapid.Int64Range(0, 3e6), rapid.Int64Range(0, 1e9), rapid.Int64Range(0, 1e15))
	r := &recording.Recording{Spikes: []recording.Spike{{Time: -1}}, Channels: []string{"a", "b"}}
	now := time.Duration(0)
	for i, gap := range rapid.SliceOfN(gap, 1, 300).Draw(t, "gaps") {
		now += time.Duration(gap)
		r.Spikes = append(r.Spikes, recording.Spike{Time: now, Channel: int32(i % 2)})
	}
	return r
}

func TestAFewSpikesAreNeverCritical(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		if card := judge(t, anyRecording(t)); card.Class == Critical || len(card.Tests) != 7 || !slices.Contains(Classes(), card.Class) {
			t.Fatalf("%+v", card)
		}
	})
}

func TestTheLadderCountsAsBinningDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := anyRecording(t)
		narrowest, _ := recording.WidthOf(1500 * time.Microsecond).Doubled(lowestRung)
		ladder, _ := climb(r, narrowest, nil)
		for k, got := range ladder {
			width, _ := narrowest.Doubled(k)
			var want rung
			for a := range r.Avalanches(width) {
				want.avalanches++
				if len(a.Profile) >= 3 {
					want.inLong += a.Spikes
				}
			}
			if got.avalanches != want.avalanches || got.inLong != want.inLong {
				t.Fatalf("in bins of %v: %+v, want %+v", width, got, want)
			}
		}
	})
}

func TestJitterEqualsMovingEverySpike(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, width, random := anyRecording(t), recording.WidthOf(time.Millisecond), rand.New(rand.NewPCG(7, 0))
		moved, want := map[int]int{}, 0
		for _, spike := range r.Spikes {
			moved[r.BinAt(width, spike.Time)+random.IntN(2*jitterBins+1)]++
		}
		for bin, spikes := range moved {
			if spikes == 1 && moved[bin-1]+moved[bin+1] == 0 {
				want++
			}
		}
		if got, _ := loneAfterJitter(r, width, 7, nil); got != want {
			t.Fatalf("%d lone spikes, want %d", got, want)
		}
	})
}

// The cut-off of a sparse network is so sharp that the fit would take it for growth, or for a steep law.
func TestSparseNetworksAreSubcritical(t *testing.T) {
	for seed := range uint64(60) {
		random, tally := rand.New(rand.NewPCG(seed, 0)), new(stats.Tally)
		sizes := slices.Repeat([]int{1}, 512)
		for node := len(sizes) - 1; node > 0; node-- {
			if random.Float64() < 0.6 {
				sizes[max(node-1-random.IntN(50), 0)] += sizes[node]
			}
		}
		for _, size := range slices.Repeat(sizes[1:], 200) {
			tally.Add(size, 1, size, false, nil)
		}
		if card := OfModel(tally, stats.Nodes, text.English()); card.Class != Subcritical {
			t.Errorf("seed %d: %+v", seed, card)
		}
	}
}
