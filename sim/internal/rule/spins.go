package rule

import (
	"cmp"
	"fmt"
	"slices"

	"brink/internal/model"
	"brink/sim"
	"brink/sim/internal/wiring"
)

// Spins is the part of a model that the two rules with states of +1 and -1 share.
// A spin of +1 counts as on. Spins have no thresholds, and a silenced one is held at -1.
// [model.Model] and [model.Editor] document the methods.
type Spins struct {
	Settings model.Settings
	States   []uint8 // 1 for +1, and 0 for -1
	Time     uint64  // updates made
	Made     int     // rewirings

	net     *sim.Network
	circuit Circuit
}

// ResumeSpins is as a [model.Resumer]. A new run begins with all spins at -1.
func ResumeSpins(net *sim.Network, settings model.Settings, at *sim.Checkpoint) (*Spins, error) {
	at = cmp.Or(at, &sim.Checkpoint{States: make([]bool, net.Nodes())})
	if len(at.States) != net.Nodes() || at.Rewirings < 0 {
		return nil, fmt.Errorf("there are %d states for %d nodes, after %d rewirings; each node needs one, and the count must not be negative",
			len(at.States), net.Nodes(), at.Rewirings)
	}
	s := &Spins{States: Bits(at.States), Time: at.Time, Made: at.Rewirings, net: net.Clone()}
	for node := range net.Nodes() {
		s.net.SetThreshold(node, 0)
	}
	return s, s.Configure(settings)
}

// Circuit returns the present noiseless dynamics. The next call reuses it.
func (s *Spins) Circuit() *Circuit {
	s.circuit.LoadSpins(s.net.Wiring())
	return &s.circuit
}

// Configure changes the window and β.
func (s *Spins) Configure(settings model.Settings) error {
	if settings.Window < 2 || settings.Window > 10_000 || !(settings.Beta >= 0 && settings.Beta <= 1000) {
		return fmt.Errorf("window is %d and beta %v; they must be from 2 to 10000 and from 0 to 1000", settings.Window, settings.Beta)
	}
	s.Settings = settings
	return nil
}

// Network returns the live network.
func (s *Spins) Network() *sim.Network { return s.net }

// Rewirings returns the number of rewirings made.
func (s *Spins) Rewirings() int { return s.Made }

// SetThreshold does nothing.
func (s *Spins) SetThreshold(node, threshold int) {}

// SetLink gives a link a weight of +1 or -1, or removes it.
func (s *Spins) SetLink(link sim.Link) {
	s.net.Wiring().SetFine(link.Source, link.Target, int32(link.Weight)*wiring.Unit)
}

// Silence holds a spin at -1.
func (s *Spins) Silence(node int) {
	s.net.Silence(node)
	if s.net.Silent(node) {
		s.States[node] = 0
	}
}

// Checkpoint returns the present moment.
func (s *Spins) Checkpoint() sim.Checkpoint {
	states := make([]bool, len(s.States))
	for node, state := range s.States {
		states[node] = state == 1
	}
	return sim.Checkpoint{Rewirings: s.Made, Time: s.Time, States: states}
}

// Branching returns λ, counted as by [sim.Evolution.Branching].
func (s *Spins) Branching() float64 {
	return float64(s.sensitiveLinks()) / float64(s.net.Wiring().Living())
}

// NearCritical reports whether λ is within 0.01 of 1.
func (s *Spins) NearCritical() bool {
	nodes, sensitive := s.net.Wiring().Living(), s.sensitiveLinks()
	return nodes-nodes/100 <= sensitive && sensitive <= nodes+nodes/100
}

// sensitiveLinks counts the links along which a flip of the source would change
// the target's next noiseless state.
func (s *Spins) sensitiveLinks() (count int) {
	circuit, sums := s.Circuit(), make([]int32, len(s.States))
	circuit.Sum(sums, s.States)
	for _, wire := range circuit.Wires {
		sum := sums[wire.Target]
		flipped := sum + wire.Weight*(1-2*int32(s.States[wire.Source]))
		if fires(sum) != fires(flipped) && !s.net.Silent(int(wire.Source)) {
			count++
		}
	}
	return count
}

// Activity returns the share of spins at +1.
func (s *Spins) Activity() float64 {
	on := 0
	for _, state := range s.States {
		on += int(state)
	}
	return float64(on) / float64(len(s.States))
}

// Forecast fills in each node's mean state over 64 steps: the present one, and
// those that step makes of a copy.
func (s *Spins) Forecast(byNode []float32, step func(states []uint8, time uint64)) {
	const steps = 64
	states, counts := slices.Clone(s.States), slices.Clone(s.States)
	for ahead := range uint64(steps - 1) {
		step(states, s.Time+ahead)
		for node, state := range states {
			counts[node] += state
		}
	}
	for node, count := range counts {
		byNode[node] = float32(count) / steps
	}
}
