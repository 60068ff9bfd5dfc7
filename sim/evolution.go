package sim

import (
	"cmp"
	"math/bits"

	"brink/sim/internal/kernel"
	"brink/sim/internal/random"
)

// maxTime is the latest step that a run may resume from. It leaves the clock
// room to run for centuries.
const maxTime = 1 << 62

// A Rule holds the parameters of an evolution.
type Rule struct {
	// Beta is the inverse temperature β of equation 3: the higher, the rarer
	// the noise. The paper uses 5.
	Beta float64
	// Window is τ, the number of steps over which a correlation is measured.
	// The paper uses 100.
	Window int
	// HoldActivating flips random links after each trial, so that the share of
	// activating links stays at Activating.
	HoldActivating bool
	Activating     float64
}

// An Evolution is a network that runs under noise and rewires itself. Methods
// that observe it never change its course.
type Evolution struct {
	net       *Network
	rule      Rule
	trials    random.Key
	rewirings int
	dynamics  *kernel.Dynamics
	watched   []int32 // the nodes of the latest window
}

// A Checkpoint is all that an exact resume needs besides the network, the rule
// and the seed.
type Checkpoint struct {
	Rewirings int    // trials made
	Time      uint64 // updates made
	States    []bool // which nodes are on
	// Pending holds the trials under way, by node. Only a [LocalEvolution] has any.
	Pending []PendingTrial
}

// NewEvolution starts an evolution from a copy of net, with all nodes off.
func NewEvolution(net *Network, rule Rule, seed uint64) (*Evolution, error) {
	return Resume(net, rule, seed, Checkpoint{States: make([]bool, net.Nodes())})
}

// Resume continues an evolution from a copy of net, exactly as the one that
// gave the network and the checkpoint would have.
func Resume(net *Network, rule Rule, seed uint64, at Checkpoint) (*Evolution, error) {
	return resume(kernel.Fastest, net, rule, seed, at)
}

func resume(choice kernel.Choice, net *Network, rule Rule, seed uint64, at Checkpoint) (*Evolution, error) {
	if err := cmp.Or(rule.check(), at.check(net.Nodes())); err != nil {
		return nil, err
	}
	states := make([]uint8, net.Nodes())
	for node, on := range at.States {
		if on {
			states[node] = 1
		}
	}
	net, key := net.Clone(), random.Key(seed)
	return &Evolution{
		net:       net,
		rule:      rule,
		trials:    key.Child(forTrials),
		rewirings: at.Rewirings,
		dynamics:  kernel.New(choice, net.graph, key.Child(forNoise), rule.Beta, at.Time, states),
	}, nil
}

// Network returns the live network, which the caller must not change. Its
// [Network.Clone] is a snapshot.
func (e *Evolution) Network() *Network { return e.net }

// Rewirings returns the number of trials made, kept or not.
func (e *Evolution) Rewirings() int { return e.rewirings }

// SetRule changes the rule from the next trial on. A bad rule changes nothing.
func (e *Evolution) SetRule(rule Rule) error {
	if err := rule.check(); err != nil {
		return err
	}
	if rule.Beta != e.rule.Beta {
		e.dynamics.SetBeta(rule.Beta)
	}
	e.rule = rule
	return nil
}

// SetThreshold changes node's threshold from the next trial on, within the
// limits of [Network.SetThreshold].
func (e *Evolution) SetThreshold(node, threshold int) {
	if valid := validThreshold(threshold); !e.net.Silent(node) {
		e.dynamics.SetThreshold(int32(node), valid)
	}
}

// CountOn runs one window without rewiring, and returns the number of its steps
// after which node was on. It changes the evolution's course.
func (e *Evolution) CountOn(node int) (steps int) {
	e.watched = append(e.watched[:0], int32(node))
	recording := e.dynamics.Run(e.rule.Window, e.watched)
	for word := range recording.Words() {
		steps += bits.OnesCount64(recording.After(0, word))
	}
	return steps
}

// Checkpoint returns the present moment, for [Resume].
func (e *Evolution) Checkpoint() Checkpoint {
	states := make([]bool, e.net.Nodes())
	for node, state := range e.dynamics.States() {
		states[node] = state == 1
	}
	return Checkpoint{Rewirings: e.rewirings, Time: e.dynamics.Time(), States: states}
}
