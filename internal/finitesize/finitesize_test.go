package finitesize

import (
	"math"
	"math/rand/v2"
	"testing"

	"brink/sim/signature"
	"brink/sim/stats"
)

func TestRangesFollowTheNodes(t *testing.T) {
	for _, c := range []struct{ nodes, maxDuration, size, shortest, longest int }{
		{256, 2000, 64, 5, 25}, {1024, 2000, 256, 5, 50}, {16_384, 2000, 4096, 10, 200}, {65_536, 2000, 16_384, 14, 400}, {65_536, 300, 16_384, 14, 150},
	} {
		o := Options(c.nodes, c.maxDuration, stats.Nodes)
		if o.SizeRange != (stats.Range{Min: 4, Max: c.size}) || o.DurationRange != (stats.Range{Min: c.shortest, Max: c.longest}) {
			t.Errorf("%+v: got %+v", c, o)
		}
	}
}

// lawful draws sizes from s^-exponent up to a largest, with durations of √s.
func lawful(source *rand.Rand, exponent float64, largest int) Network {
	zipf, tally := rand.NewZipf(source, exponent, 1, uint64(largest-1)), new(stats.Tally)
	for range 20_000 {
		size := 1 + int(zipf.Uint64())
		tally.Add(size, int(math.Round(math.Sqrt(float64(size)))), size, false, nil)
	}
	return Network{Tally: tally, Connectivity: exponent}
}

func TestAKnownScalingFormIsRecovered(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 1))
	var sizes []Size
	for _, nodes := range []int{1024, 4096, 16_384} {
		var networks []Network
		for range 5 {
			networks = append(networks, lawful(source, 1.5, int(8*math.Pow(float64(nodes), 0.75))))
		}
		sizes = append(sizes, Measure("en", nodes, networks, Options(nodes, 2000, stats.Nodes)))
	}
	c := NewCollapse(sizes)
	if !c.Known() || math.Abs(*c.Cutoff.Exponent-0.75) > 3**c.Cutoff.Error || *c.Cutoff.Error > 0.03 {
		t.Fatalf("D is %s, want 0.75", c.Cutoff.Text())
	}
	for _, size := range sizes {
		for _, w := range size.Ranges.Size {
			if math.Abs(w.Exponent-1.5) > 4*w.Error {
				t.Errorf("%d nodes: %+v, want 1.5", size.Nodes, w)
			}
		}
		// The law is s^-1.5 / ζ(1.5), and ends at 8 N^D.
		if x, y := c.Rescale(size); len(size.Ranges.Size) < 4 || math.Abs(y[len(y)/2]-0.39) > 0.04 || x[len(x)-1] < 4 || x[len(x)-1] > 16 {
			t.Errorf("%d nodes: rescaled to %v, %v", size.Nodes, x, y)
		}
	}
	if NewCollapse(sizes[:1]).Known() {
		t.Error("one size gives a cut-off exponent")
	}
}

func TestACollapseNeedsAvalanchesThatSpreadAndEnd(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 1))
	for name, network := range map[string]func() Network{
		"none spreads": func() Network {
			tally := new(stats.Tally)
			for range 200 {
				tally.Add(1, 1, 1, false, nil)
			}
			return Network{Tally: tally}
		},
		"a fifth run away": func() Network {
			n := lawful(source, 1.5, 300)
			for range 5000 {
				n.Tally.Add(1000, 2000, 100_000, true, nil)
			}
			return n
		},
	} {
		var sizes []Size
		for _, nodes := range []int{1024, 2048} {
			sizes = append(sizes, Measure("en", nodes, []Network{network(), network()}, Options(nodes, 2000, stats.Nodes)))
		}
		if c := NewCollapse(sizes); c.Cutoff.Known() || c.Size.Known() {
			t.Errorf("%s, but τ is %s and D %s", name, c.Size.Text(), c.Cutoff.Text())
		}
	}
}

func TestErrorsCoverTheDifferencesBetweenNetworks(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 1))
	networks := []Network{lawful(source, 1.4, 2000), lawful(source, 1.5, 2000), lawful(source, 1.6, 2000)}
	size, want := Measure("en", 1024, networks, Options(1024, 2000, stats.Nodes)), 0.1/math.Sqrt(3)
	if math.Abs(size.Connectivity.Error-want) > 1e-12 || math.Abs(size.Ranges.Size[0].Error-want) > 0.02 {
		t.Errorf("errors %v and %v, want %v", size.Connectivity.Error, size.Ranges.Size[0].Error, want)
	}
}

func TestTheExactBranchingProcessMatchesASimulatedOne(t *testing.T) {
	source, tally, options := rand.New(rand.NewPCG(1, 1)), new(stats.Tally), Options(1024, 2000, stats.Nodes)
	for range 30_000 {
		size, duration, active := 0, 0, 1
		for ; active > 0 && (size <= 256 || duration <= 50); duration++ {
			size += active
			// The offspring of all are the arrivals of a Poisson process in so much time.
			time := float64(active)
			for active = -1; time > 0; active++ {
				time -= source.ExpFloat64()
			}
		}
		tally.Add(size, duration, size, active > 0, nil)
	}
	exact := BranchingProcess(options).Exponents()
	got := Measure("en", 1024, []Network{{Tally: tally}}, options)
	for i, e := range []signature.Estimate{got.Size.Estimate, got.Duration.Estimate, got.Scaling.Estimate} {
		if math.Abs(*e.Exponent-*exact[i].Exponent) > 3**e.Error {
			t.Errorf("exponent %d is %s, want %.3f", i, e.Text(), *exact[i].Exponent)
		}
	}
	options.SizeRange, options.DurationRange = stats.Range{Min: 1000, Max: 5000}, stats.Range{Min: 2000, Max: 5000}
	far := BranchingProcess(options).Exponents()
	for i, limit := range [3]float64{1.5, 2, 2} {
		if math.Abs(*far[i].Exponent-limit) > 0.01 {
			t.Errorf("far out, exponent %d is %v, want %v", i, *far[i].Exponent, limit)
		}
	}
}
