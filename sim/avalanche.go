package sim

import (
	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// An AvalancheRule holds the parameters of avalanche sampling.
type AvalancheRule struct {
	// Exhaust is Ω. In each step a node's threshold is one higher with a chance
	// equal to its mean activity over the last Ω steps. The paper uses 1,000.
	Exhaust int
	// MaxDuration is the number of steps after which an avalanche is cut off.
	MaxDuration int
	// Starts is the number of random nodes started at once; 0 means 1.
	Starts int
}

// An Avalanche is the activity that follows a start, until all nodes are off.
type Avalanche struct {
	Size     int  // nodes that fired at least once
	Duration int  // steps with activity, the start included
	Spikes   int  // firings, counting a node each time
	Runaway  bool // cut off at the rule's MaxDuration
}

// A Sampler sets off avalanches without noise (equations 6 to 8). An avalanche
// costs time in proportion to its spikes and their links, whatever the size of
// the network. Exhaustion carries over from one avalanche to the next, except
// after a runaway.
type Sampler struct {
	rule       AvalancheRule
	cells      []cell
	startable  []int32 // the nodes that are not silenced; nil if none is
	history    history
	starts     random.Stream
	exhaustion random.Key
	steps      uint64 // made in all avalanches
	number     uint64 // of the present avalanche, from 1

	current Avalanche
	profile []int32
	active  []int32
	reached []int32 // the targets of the active nodes
}

// A cell holds what an avalanche needs of a node, close together in memory.
type cell struct {
	outputs   []wiring.End
	firedIn   uint64 // the number of the latest avalanche that it fired in
	reachedAt uint64 // the latest step in which it had input
	input     int32  // in that step
	threshold int32
}

// NewSampler returns a sampler on a copy of net. Samplers with the same seed
// and different streams are independent.
func NewSampler(net *Network, rule AvalancheRule, seed, stream uint64) (*Sampler, error) {
	if err := rule.check(net.Nodes()); err != nil {
		return nil, err
	}
	key := random.Key(seed).Child(forAvalanches).Child(stream)
	s := &Sampler{
		rule:       rule,
		cells:      make([]cell, net.Nodes()),
		history:    newHistory(net.Nodes(), rule.Exhaust),
		starts:     key.Child(0).Stream(),
		exhaustion: key.Child(1),
	}
	for node, outputs := range net.graph.Outputs() {
		s.cells[node] = cell{outputs: outputs, threshold: net.graph.Thresholds[node]}
		if net.graph.Living() < net.Nodes() && !net.Silent(node) {
			s.startable = append(s.startable, int32(node))
		}
	}
	s.rule.Starts = min(rule.Starts, net.graph.Living())
	return s, nil
}

// Next runs a whole avalanche from a random start.
func (s *Sampler) Next() Avalanche {
	s.Start()
	for s.Step() {
	}
	return s.current
}

// Start begins an avalanche at the given nodes, or at random ones if none is
// given, and abandons any in progress. It panics if a node is missing.
func (s *Sampler) Start(nodes ...int) {
	s.number++
	s.current, s.profile, s.active = Avalanche{}, s.profile[:0], s.active[:0]
	for _, node := range nodes {
		s.startAt(node)
	}
	for len(nodes) == 0 && len(s.active) < max(s.rule.Starts, 1) {
		s.startAt(s.randomStart())
	}
	s.tally()
}

func (s *Sampler) randomStart() int {
	if s.startable == nil {
		return s.starts.Below(len(s.cells))
	}
	return int(s.startable[s.starts.Below(len(s.startable))])
}

// startAt turns node on, unless the present start already has.
func (s *Sampler) startAt(node int) {
	if cell := &s.cells[node]; cell.firedIn != s.number {
		cell.firedIn = s.number
		s.current.Size++
		s.active = append(s.active, int32(node))
	}
}

// Step advances the avalanche by one step and reports whether any node is on.
// Once it returns false, [Sampler.Current] is final.
func (s *Sampler) Step() bool {
	if len(s.active) == 0 {
		return false
	}
	s.spread()
	s.fire()
	if len(s.active) == 0 {
		return false
	}
	if s.current.Duration == s.rule.MaxDuration {
		s.current.Runaway, s.active = true, s.active[:0]
		s.history.clear()
		return false
	}
	s.tally()
	return true
}

// spread sums the input of every node that an active node links to.
func (s *Sampler) spread() {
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

// fire replaces the active nodes by those whose input exceeds their threshold.
// Exhaustion can matter only to a node that exceeds it by exactly 1.
func (s *Sampler) fire() {
	s.active = s.active[:0]
	key := s.exhaustion.Child(s.steps)
	for _, node := range s.reached {
		f := s.cells[node].input - s.cells[node].threshold
		if f > 1 || f == 1 && random.Scale(key.At(uint64(node)), s.rule.Exhaust) >= int(s.history.spikes[node]) {
			s.active = append(s.active, node)
		}
	}
}

// tally counts the active nodes as one step of the avalanche.
func (s *Sampler) tally() {
	for _, node := range s.active {
		if cell := &s.cells[node]; cell.firedIn != s.number {
			cell.firedIn = s.number
			s.current.Size++
		}
	}
	s.current.Duration++
	s.current.Spikes += len(s.active)
	s.profile = append(s.profile, int32(len(s.active)))
	s.history.add(s.active)
}

// Active returns the nodes that are on, in no promised order. The next call of
// Start, Step or Next reuses the slice.
func (s *Sampler) Active() []int32 { return s.active }

// Current returns the latest avalanche, as far as it has run.
func (s *Sampler) Current() Avalanche { return s.current }

// Profile returns the number of spikes in each step of the latest avalanche.
// The next avalanche reuses the slice.
func (s *Sampler) Profile() []int32 { return s.profile }
