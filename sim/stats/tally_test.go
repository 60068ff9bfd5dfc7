package stats

import (
	"math/rand/v2"
	"reflect"
	"testing"

	"pgregory.net/rapid"
)

func TestTallyByHand(t *testing.T) {
	var tally Tally
	tally.Add(1, 1, 1, false, []int32{1})
	tally.Add(3, 2, 3, false, []int32{1, 2})
	tally.Add(4, 2, 5, false, []int32{1, 4})
	tally.Add(5, 2, 7, false, nil)
	tally.Add(90, 2, 99, true, []int32{1, 98})
	profile, count := tally.Profile(2)
	absent, _ := tally.Profile(3)
	got := []any{tally.Avalanches(), tally.Runaways(), tally.Sizes(Spikes), tally.Durations(), tally.MeanSizes(Nodes), profile, count, absent}
	want := []any{
		5, 1, Sample{[]int{1, 3, 5, 7}, []int{1, 1, 1, 1}}, Sample{[]int{1, 2}, []int{1, 3}},
		[]MeanSize{{1, 1, 1}, {2, 3, 4}}, []float64{1, 3}, 2, []float64(nil),
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

func TestTallyMemoryIsFlat(t *testing.T) {
	var tally Tally
	random := rand.New(rand.NewPCG(1, 1))
	var sum float64
	for range 500_000 {
		spikes := 1<<20 + random.IntN(3<<20)
		tally.Add(1, 1, spikes, false, nil)
		sum += float64(spikes)
	}
	if distinct := len(tally.Sizes(Spikes).Values); distinct > 2049 {
		t.Errorf("two octaves take %d counters", distinct)
	}
	near(t, "mean over true mean", tally.Sizes(Spikes).Mean()/(sum/500_000), 1, 0.001)
	profile := []int32{1, 2, 1}
	if allocations := testing.AllocsPerRun(100, func() { tally.Add(4, 3, 4, false, profile) }); allocations > 0 {
		t.Errorf("Add allocates %v times", allocations)
	}
}

func describe(t *Tally) []any {
	all := []any{t.Avalanches(), t.Runaways(), t.Sizes(Nodes), t.Sizes(Spikes), t.Durations(), t.MeanSizes(Nodes), t.MeanSizes(Spikes)}
	for duration := range 10 {
		profile, count := t.Profile(duration)
		all = append(all, profile, count)
	}
	return all
}

func TestPoolingLosesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var whole Tally
		var parts [2]Tally
		for range rapid.IntRange(0, 30).Draw(t, "avalanches") {
			profile := rapid.SliceOfN(rapid.Int32Range(1, 9), 0, 8).Draw(t, "profile")
			size, spikes := rapid.IntRange(0, 50).Draw(t, "size"), rapid.SampledFrom([]int{0, 7, 60, 70_001, 1 << 40}).Draw(t, "spikes")
			runaway := rapid.IntRange(0, 5).Draw(t, "runaway") == 5
			whole.Add(size, len(profile), spikes, runaway, profile)
			parts[rapid.IntRange(0, 1).Draw(t, "part")].Add(size, len(profile), spikes, runaway, profile)
		}
		if got, want := describe(Pool(&parts[0], &parts[1])), describe(&whole); !reflect.DeepEqual(got, want) {
			t.Fatalf("got  %v\nwant %v", got, want)
		}
	})
}

func BenchmarkTallyAdd(b *testing.B) {
	var tally Tally
	profile := []int32{1, 2, 3, 2, 1}
	for b.Loop() {
		tally.Add(9, 5, 9, false, profile)
	}
}
