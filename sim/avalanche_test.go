package sim

import (
	"math"
	"slices"
	"testing"

	"brink/sim/internal/random"
	"pgregory.net/rapid"
)

func TestAvalanchesByHand(t *testing.T) {
	diamond := []Link{{0, 1, 1}, {0, 2, 1}, {1, 3, 1}, {2, 3, 1}}
	// In a triangle linked both ways every node gets two inputs, which fire it
	// even when it is exhausted.
	triangle := []Link{{0, 1, 1}, {1, 0, 1}, {1, 2, 1}, {2, 1, 1}, {2, 0, 1}, {0, 2, 1}}
	for _, c := range []struct {
		name      string
		links     []Link
		threshold int
		starts    []int
		want      Avalanche
		profile   []int32
	}{
		{"lone node", nil, 0, []int{0}, Avalanche{1, 1, 1, false}, []int32{1}},
		{"diamond", diamond, 0, []int{0}, Avalanche{4, 3, 4, false}, []int32{1, 2, 1}},
		{"inhibition", append(diamond[:3:3], Link{2, 3, -1}), 0, []int{0}, Avalanche{3, 2, 3, false}, []int32{1, 2}},
		{"a node fires twice", []Link{{0, 1, 1}, {0, 2, 1}, {1, 2, 1}}, 0, []int{0}, Avalanche{3, 3, 4, false}, []int32{1, 2, 1}},
		{"one start at threshold 1", diamond, 1, []int{0}, Avalanche{1, 1, 1, false}, []int32{1}},
		{"two starts at threshold 1", diamond, 1, []int{1, 2, 1}, Avalanche{3, 2, 3, false}, []int32{2, 1}},
		{"ends at the limit", []Link{{0, 1, 1}, {1, 2, 1}, {2, 3, 1}}, 0, []int{0}, Avalanche{4, 4, 4, false}, []int32{1, 1, 1, 1}},
		{"runaway", triangle, 0, []int{0, 1, 2}, Avalanche{3, 4, 12, true}, []int32{3, 3, 3, 3}},
	} {
		net := must(NewNetwork(4, c.links))
		for node := range 4 {
			net.SetThreshold(node, c.threshold)
		}
		s := must(NewSampler(net, AvalancheRule{Exhaust: 1_000_000, MaxDuration: 4}, 1, 0))
		for s.Start(c.starts...); s.Step(); {
		}
		if s.Step() || len(s.Active()) > 0 || s.Current() != c.want || !slices.Equal(s.Profile(), c.profile) {
			t.Errorf("%s: %+v with profile %v, want %+v and %v", c.name, s.Current(), s.Profile(), c.want, c.profile)
		}
	}
}

// TestExhaustionByHand passes a spike between two nodes. With Ω = 4 the chances
// that it fails in steps 2 to 5 are 0, 1/4, 1/4 and 2/4.
func TestExhaustionByHand(t *testing.T) {
	const tries = 20_000
	net, ended := must(NewNetwork(2, []Link{{0, 1, 1}, {1, 0, 1}})), map[int]float64{}
	for stream := range uint64(tries) {
		ended[must(NewSampler(net, AvalancheRule{Exhaust: 4, MaxDuration: 100}, 1, stream)).Next().Duration]++
	}
	for duration, chance := range map[int]float64{1: 0, 2: 1.0 / 4, 3: 3.0 / 16, 4: 9.0 / 32} {
		if math.Abs(ended[duration]-tries*chance) > 5*math.Sqrt(tries*chance*(1-chance)) {
			t.Errorf("%v of %d lasted %d steps, want about %v", ended[duration], tries, duration, tries*chance)
		}
	}
}

// A plainSampler visits every node in every step and keeps every state.
type plainSampler struct {
	net        *Network
	rule       AvalancheRule
	starts     random.Stream
	exhaustion random.Key
	steps      uint64
	past       [][]uint8 // the present states included
}

// update is equations 6 to 8, with exhaustion.
func (p *plainSampler) update(states []uint8) []uint8 {
	p.steps++
	next := make([]uint8, len(states))
	for node := range next {
		f, spikes := p.net.graph.Input(node, states), 0
		for _, earlier := range p.past[max(len(p.past)-p.rule.Exhaust, 0):] {
			spikes += int(earlier[node])
		}
		if random.Scale(p.exhaustion.Child(p.steps).At(uint64(node)), p.rule.Exhaust) < spikes {
			f--
		}
		if f > 0 {
			next[node] = 1
		}
	}
	return next
}

// run returns an avalanche and the active nodes of each of its steps. It
// abandons the avalanche once that has lasted for patience steps.
func (p *plainSampler) run(starts []int, patience int) (avalanche Avalanche, steps [][]int32) {
	states, fired := make([]uint8, p.net.Nodes()), map[int]bool{}
	for _, node := range starts {
		states[node] = 1
	}
	for slices.Contains(states, 1) {
		if len(steps) == p.rule.MaxDuration {
			avalanche.Runaway, p.past = true, nil
			break
		}
		var active []int32
		for node, state := range states {
			if state == 1 {
				fired[node] = true
				active = append(active, int32(node))
			}
		}
		avalanche.Spikes += len(active)
		steps, p.past = append(steps, active), append(p.past, states)
		if len(steps) == patience {
			break
		}
		states = p.update(states)
	}
	avalanche.Size, avalanche.Duration = len(fired), len(steps)
	return avalanche, steps
}

// randomStarts draws distinct nodes that are not silenced.
func (p *plainSampler) randomStarts() (starts []int) {
	var living []int
	for node := range p.net.Nodes() {
		if !p.net.Silent(node) {
			living = append(living, node)
		}
	}
	for len(starts) < min(max(p.rule.Starts, 1), len(living)) {
		node := living[p.starts.Below(len(living))]
		if !slices.Contains(starts, node) {
			starts = append(starts, node)
		}
	}
	return starts
}

// drawAvalancheNetwork returns a network shaped like a grown one, or a random one
// from sparse to dense, with some thresholds raised and some nodes silenced.
func drawAvalancheNetwork(t *rapid.T, seed uint64) *Network {
	nodes := rapid.IntRange(10, 200).Draw(t, "nodes")
	net, connectivity := likeGrown(nodes, seed), rapid.SampledFrom([]float64{0, 1, 2, 5, 9}).Draw(t, "connectivity")
	if connectivity > 0 {
		net = must(RandomNetwork(nodes, connectivity, rapid.SampledFrom([]float64{0.8, 0.5, 1}).Draw(t, "activating"), seed))
	}
	someNodes := rapid.SliceOf(rapid.IntRange(0, nodes-1))
	for _, node := range someNodes.Draw(t, "raised") {
		net.SetThreshold(node, net.Threshold(node)+1)
	}
	for _, node := range someNodes.Draw(t, "silenced") {
		net.Silence(node)
	}
	return net
}

func TestSamplerMatchesPlain(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		seed := rapid.Uint64().Draw(t, "seed")
		net := drawAvalancheNetwork(t, seed)
		rule := AvalancheRule{rapid.IntRange(1, 40).Draw(t, "exhaust"), rapid.IntRange(1, 40).Draw(t, "limit"), rapid.IntRange(0, 6).Draw(t, "starts")}
		s := must(NewSampler(net, rule, seed, 0))
		plain := plainSampler{net: net, rule: rule, starts: s.starts, exhaustion: s.exhaustion}
		for range 20 {
			starts := rapid.SliceOfN(rapid.IntRange(0, net.Nodes()-1), 0, 3).Draw(t, "given starts")
			patience := rapid.SampledFrom([]int{math.MaxInt, math.MaxInt, 1, 2, 7}).Draw(t, "patience")
			s.Start(starts...)
			if len(starts) == 0 {
				starts = plain.randomStarts()
			}
			want, steps := plain.run(starts, patience)
			for i, active := range steps {
				if !slices.Equal(slices.Sorted(slices.Values(s.Active())), active) || int(s.Profile()[i]) != len(active) {
					t.Fatalf("step %d has %v and profile %v, want %v", i, s.Active(), s.Profile(), active)
				}
				if i+1 < patience && s.Step() != (i+1 < len(steps)) {
					t.Fatalf("Step is wrong after step %d of %d", i, len(steps))
				}
			}
			if s.Current() != want || len(s.Profile()) != len(steps) {
				t.Fatalf("%+v with profile %v, want %+v", s.Current(), s.Profile(), want)
			}
		}
	})
}

func TestDriveMatchesPlain(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		seed := rapid.Uint64().Draw(t, "seed")
		net := drawAvalancheNetwork(t, seed)
		rule := AvalancheRule{Exhaust: rapid.IntRange(1, 20).Draw(t, "exhaust"), MaxDuration: 1}
		s := must(NewSampler(net, rule, seed, 0))
		plain := plainSampler{net: net, rule: rule, starts: s.starts, exhaustion: s.exhaustion}
		states := make([]uint8, net.Nodes())
		for step := range 40 {
			chance := rapid.SampledFrom([]float64{0, 0.01, 0.3, 1}).Draw(t, "chance")
			s.Drive(chance)
			states = plain.update(states)
			var want []int32
			var living, driven uint64
			for node := range states {
				if !net.Silent(node) {
					if living%64 == 0 {
						driven = plain.starts.Bits(chance)
					}
					states[node] |= uint8(driven >> (living % 64) & 1)
					living++
				}
				if states[node] == 1 {
					want = append(want, int32(node))
				}
			}
			plain.past = append(plain.past, states)
			if !slices.Equal(slices.Sorted(slices.Values(s.Active())), want) {
				t.Fatalf("step %d has %v, want %v", step, s.Active(), want)
			}
		}
	})
}

func TestAvalanchesDoNotAllocate(t *testing.T) {
	s := must(NewSampler(must(RandomNetwork(500, 1.1, 1, 1)), AvalancheRule{Exhaust: 1000, MaxDuration: 2000}, 1, 0))
	thousand := func() {
		for range 1000 {
			s.Next()
		}
	}
	if allocations := testing.AllocsPerRun(10, thousand); allocations > 0 {
		t.Errorf("%v allocations per thousand avalanches", allocations)
	}
}
