package sim

import (
	"brink/sim/internal/random"
	"brink/sim/internal/spread"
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
	startable  []int32 // the nodes that are not silenced; nil if none is
	front      spread.Front
	history    history
	starts     random.Stream
	exhaustion random.Key
	steps      uint64 // made in all avalanches

	current Avalanche
	profile []int32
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
		front:      spread.New(net.graph, rule.Exhaust),
		history:    newHistory(net.Nodes(), rule.Exhaust),
		starts:     key.Child(0).Stream(),
		exhaustion: key.Child(1),
	}
	if net.graph.Living() < net.Nodes() {
		for node := range net.Nodes() {
			if !net.Silent(node) {
				s.startable = append(s.startable, int32(node))
			}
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
	s.front.Reset()
	s.current, s.profile = Avalanche{}, s.profile[:0]
	for _, node := range nodes {
		s.front.Start(node)
	}
	for len(nodes) == 0 && len(s.Active()) < max(s.rule.Starts, 1) {
		s.front.Start(s.randomStart())
	}
	s.tally()
}

func (s *Sampler) randomStart() int {
	if s.startable == nil {
		return s.starts.Below(s.front.Nodes())
	}
	return int(s.startable[s.starts.Below(len(s.startable))])
}

// Step advances the avalanche by one step and reports whether any node is on.
// Once it returns false, [Sampler.Current] is final.
func (s *Sampler) Step() bool {
	if len(s.Active()) == 0 {
		return false
	}
	s.steps++
	s.front.Step(s.exhaustion.Child(s.steps))
	if len(s.Active()) == 0 {
		return false
	}
	if s.current.Duration == s.rule.MaxDuration {
		s.cutOff()
		return false
	}
	s.tally()
	return true
}

// cutOff ends a runaway, and all exhaustion with it.
func (s *Sampler) cutOff() {
	s.current.Runaway = true
	s.front.Forget(s.Active())
	for !s.history.empty() {
		s.front.Forget(s.history.dropOldest())
	}
	s.front.Reset()
}

// tally counts the active nodes as one step of the avalanche.
func (s *Sampler) tally() {
	active := s.Active()
	s.current.Size = s.front.Size()
	s.current.Duration++
	s.current.Spikes += len(active)
	s.profile = append(s.profile, int32(len(active)))
	s.front.Forget(s.history.add(active))
}

// Active returns the nodes that are on, in no promised order. The next call of
// Start, Step or Next reuses the slice.
func (s *Sampler) Active() []int32 { return s.front.Active() }

// Current returns the latest avalanche, as far as it has run.
func (s *Sampler) Current() Avalanche { return s.current }

// Profile returns the number of spikes in each step of the latest avalanche.
// The next avalanche reuses the slice.
func (s *Sampler) Profile() []int32 { return s.profile }
