package rule

import (
	"fmt"

	"brink/internal/model"
	"brink/sim"
	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// A Subject is a model whose avalanches are spreading damage.
type Subject interface {
	model.Model
	// Circuit returns the present noiseless dynamics.
	Circuit() *Circuit
	// Stir runs the network as a rewiring would, but changes no link.
	Stir()
}

// Damage is a [model.Sampler] for networks that have no silent state. It flips a node
// in a copy, and runs both without noise until they agree. An avalanche's Duration
// is the number of steps in which they differ, its Spikes the summed number of nodes
// that differ, and its Size the number that ever do.
//
// One state has only as many avalanches as nodes. So only the first ones start from
// the network's present state, and then it is stirred again and again. Between
// stirrings, an avalanche costs time in proportion to the links of its damage.
type Damage struct {
	subject   Subject
	rule      sim.AvalancheRule
	outputs   [][]wiring.End
	startable []int32
	starts    random.Stream
	perState  uint64 // avalanches between two stirrings
	intact    trajectory

	number    uint64   // of the present avalanche, from 1
	steps     uint64   // made in all avalanches
	damagedIn []uint64 // by node, the number of the latest avalanche in which it differed
	reachedAt []uint64 // by node, the latest step in which one of its inputs did
	differs   []uint8  // by node, 1 during a step if it is active

	current       sim.Avalanche
	profile       []int32
	active, spare []int32
}

// NewDamage returns a sampler on a copy of m, which resume makes, and which must
// be a [Subject]. Samplers with the same seed and different streams are independent.
func NewDamage(m model.Model, resume model.Resumer, settings model.Settings, rule sim.AvalancheRule, seed, stream uint64) (model.Sampler, error) {
	nodes, key := m.Network().Nodes(), random.Key(seed).Child(forDamage).Child(stream)
	if rule.MaxDuration < 1 || rule.Starts < 0 || rule.Starts > nodes {
		return nil, fmt.Errorf("max-duration is %d and starts %d; they must be at least 1, and from 0 to %d", rule.MaxDuration, rule.Starts, nodes)
	}
	settings.Seed = key.At(0)
	subject, err := resume(m.Network(), settings, new(m.Checkpoint()))
	if err != nil {
		return nil, err
	}
	graph := subject.Network().Wiring()
	rule.Starts = min(max(rule.Starts, 1), graph.Living())
	return &Damage{
		subject: subject.(Subject), rule: rule, outputs: graph.Outputs(), startable: living(graph),
		starts: key.Child(1).Stream(), perState: uint64(max(nodes/4, 64)), intact: newTrajectory(nodes),
		damagedIn: make([]uint64, nodes), reachedAt: make([]uint64, nodes), differs: make([]uint8, nodes),
	}, nil
}

// Start flips the given nodes, or random ones if none is given, and abandons any
// avalanche in progress.
func (d *Damage) Start(nodes ...int) {
	if d.number%d.perState == 0 {
		if d.number > 0 {
			d.subject.Stir()
		}
		d.intact.begin(d.subject.Circuit(), Bits(d.subject.Checkpoint().States))
	}
	d.number++
	d.current, d.profile, d.active = sim.Avalanche{}, d.profile[:0], d.active[:0]
	for _, node := range nodes {
		d.flip(int32(node))
	}
	for len(nodes) == 0 && len(d.active) < d.rule.Starts {
		d.flip(d.startable[d.starts.Below(len(d.startable))])
	}
	d.tally()
}

// flip makes node differ, unless the present start already has.
func (d *Damage) flip(node int32) {
	if d.damagedIn[node] != d.number {
		d.damagedIn[node] = d.number
		d.current.Size++
		d.active = append(d.active, node)
	}
}

// Step advances both copies, and reports whether they still differ.
func (d *Damage) Step() bool {
	if len(d.active) == 0 {
		return false
	}
	d.spread()
	if len(d.active) == 0 {
		return false
	}
	if d.current.Duration == d.rule.MaxDuration {
		d.current.Runaway, d.active = true, d.active[:0]
		return false
	}
	d.tally()
	return true
}

// spread replaces the active nodes by those of their targets that will differ.
func (d *Damage) spread() {
	now, next := d.intact.pair(d.current.Duration - 1)
	circuit, damaged := d.intact.circuit, d.spare[:0]
	d.steps++
	for _, node := range d.active {
		d.differs[node] = 1
	}
	for _, node := range d.active {
		for _, output := range d.outputs[node] {
			target := output.Node
			if d.reachedAt[target] == d.steps {
				continue
			}
			d.reachedAt[target] = d.steps
			sum := circuit.Bias[target]
			for _, wire := range circuit.Into(int(target)) {
				sum += wire.Weight * int32(now[wire.Source]^d.differs[wire.Source])
			}
			if fires(sum) != next[target] {
				damaged = append(damaged, target)
			}
		}
	}
	for _, node := range d.active {
		d.differs[node] = 0
	}
	d.active, d.spare = damaged, d.active
}

// tally counts the active nodes as one step of the avalanche.
func (d *Damage) tally() {
	for _, node := range d.active {
		if d.damagedIn[node] != d.number {
			d.damagedIn[node] = d.number
			d.current.Size++
		}
	}
	d.current.Duration++
	d.current.Spikes += len(d.active)
	d.profile = append(d.profile, int32(len(d.active)))
}

// Active returns the nodes that differ. The next call of Start or Step reuses the slice.
func (d *Damage) Active() []int32 { return d.active }

// Current returns the latest avalanche, as far as it has run.
func (d *Damage) Current() sim.Avalanche { return d.current }

// Profile returns the number of nodes that differed in each of its steps.
func (d *Damage) Profile() []int32 { return d.profile }
