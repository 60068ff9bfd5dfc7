package sim

import (
	"math/bits"
	"testing"

	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// BenchmarkGrownAvalanches runs the same 20,000 avalanches in a Sampler and in a
// simpleSampler, on 65,536 nodes grown by the local rule. They take turns, so
// that other work on the machine slows both alike.
func BenchmarkGrownAvalanches(b *testing.B) {
	const nodes, turns, perTurn = 65_536, 100, 200
	evolution := setup{nodes: nodes, rule: grow.rule}.startLocal(0.03, 1)
	rewireTo(evolution, 30*nodes)
	net, rule := evolution.Network(), AvalancheRule{Exhaust: 1000, MaxDuration: 2000}
	var tunedSeconds, simpleSeconds float64
	spikes := 0
	for b.Loop() {
		tuned := must(NewSampler(net, rule, 1, 0))
		simple := newSimpleSampler(net, tuned)
		for range turns {
			var got, want [perTurn]Avalanche
			tunedSeconds += cpuSeconds(func() {
				for i := range got {
					got[i] = tuned.Next()
					spikes += got[i].Spikes
				}
			})
			simpleSeconds += cpuSeconds(func() {
				for i := range want {
					want[i] = simple.next()
				}
			})
			if got != want {
				b.Fatal("the samplers disagree")
			}
		}
	}
	b.ReportMetric(tunedSeconds/float64(b.N), "cpu-s")
	b.ReportMetric(simpleSeconds/float64(b.N), "simple-cpu-s")
	b.ReportMetric(tunedSeconds*1e9/float64(spikes), "ns/spike")
}

// A simpleSampler follows each link of each active node, from one random start.
// It is the yardstick for the speed of Sampler, so it must not be tuned.
type simpleSampler struct {
	rule            AvalancheRule
	cells           []simpleCell
	history         simpleHistory
	starts          random.Stream
	exhaustion      random.Key
	steps, number   uint64
	active, reached []int32
}

type simpleCell struct {
	outputs            []wiring.End
	firedIn, reachedAt uint64 // the latest avalanche that it fired in, and step that it had input in
	input, threshold   int32
}

// newSimpleSampler returns a sampler with the rule and the random numbers of an unused one.
func newSimpleSampler(net *Network, like *Sampler) *simpleSampler {
	s := &simpleSampler{rule: like.rule, starts: like.starts, exhaustion: like.exhaustion}
	s.history.spikes = make([]int32, net.Nodes())
	for node, outputs := range net.graph.Outputs() {
		s.cells = append(s.cells, simpleCell{outputs: outputs, threshold: net.graph.Thresholds[node]})
	}
	return s
}

func (s *simpleSampler) next() (a Avalanche) {
	s.number++
	s.active = append(s.active[:0], int32(s.starts.Below(len(s.cells))))
	for len(s.active) > 0 && a.Duration < s.rule.MaxDuration {
		for _, node := range s.active {
			cell := &s.cells[node]
			if cell.firedIn != s.number {
				cell.firedIn = s.number
				a.Size++
			}
		}
		a.Duration++
		a.Spikes += len(s.active)
		if s.history.steps == s.rule.Exhaust {
			s.history.dropOldest()
		}
		s.history.add(s.active)
		s.spread()
		s.fire()
	}
	a.Runaway = len(s.active) > 0
	for a.Runaway && s.history.steps > 0 {
		s.history.dropOldest()
	}
	return a
}

func (s *simpleSampler) spread() {
	s.steps++
	s.reached = s.reached[:0]
	for _, node := range s.active {
		for _, output := range s.cells[node].outputs {
			cell := &s.cells[output.Node]
			if cell.reachedAt != s.steps {
				cell.reachedAt, cell.input = s.steps, 0
				s.reached = append(s.reached, output.Node)
			}
			cell.input += output.Weight
		}
	}
}

func (s *simpleSampler) fire() {
	s.active = s.active[:0]
	key := s.exhaustion.Child(s.steps)
	for _, node := range s.reached {
		f := s.cells[node].input - s.cells[node].threshold
		if f > 1 || f == 1 && random.Scale(key.At(uint64(node)), s.rule.Exhaust) >= int(s.history.spikes[node]) {
			s.active = append(s.active, node)
		}
	}
}

// A simpleHistory keeps each step as a list or a bitmap, whichever is shorter.
type simpleHistory struct {
	spikes      []int32
	queue       []uint32 // from head on, for each step its number of spikes and then its list or bitmap
	head, steps int
}

func (h *simpleHistory) words() int { return (len(h.spikes) + 31) / 32 }

func (h *simpleHistory) add(active []int32) {
	if h.head > len(h.queue)/2 {
		h.queue, h.head = h.queue[:copy(h.queue, h.queue[h.head:])], 0
	}
	h.steps++
	h.queue = append(h.queue, uint32(len(active)))
	if len(active) < h.words() {
		for _, node := range active {
			h.spikes[node]++
			h.queue = append(h.queue, uint32(node))
		}
		return
	}
	start := len(h.queue)
	h.queue = append(h.queue, make([]uint32, h.words())...)
	for _, node := range active {
		h.spikes[node]++
		h.queue[start+int(node/32)] |= 1 << (node % 32)
	}
}

func (h *simpleHistory) dropOldest() {
	step := h.queue[h.head+1:][:min(int(h.queue[h.head]), h.words())]
	h.head += 1 + len(step)
	h.steps--
	if len(step) < h.words() {
		for _, node := range step {
			h.spikes[node]--
		}
		return
	}
	for i, word := range step {
		for ; word != 0; word &= word - 1 {
			h.spikes[32*i+bits.TrailingZeros32(word)]--
		}
	}
}
