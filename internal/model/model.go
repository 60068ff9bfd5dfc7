// Package model says what a rewiring rule must offer. Each rule is a package
// under sim/internal/rule, and a row of the table in sim/scenario/rules.go.
package model

import "brink/sim"

// A Model advances a network under one rule, and measures it. Its course must
// follow from its settings, its network and its checkpoint alone: no method that
// observes it may change that course.
type Model interface {
	// Rewire takes the rule's smallest step, which makes one rewiring or more, and
	// returns a trial that it judged. A rule that has no trials gives only the node.
	Rewire() sim.Trial
	// Rewirings returns the number of rewirings made, kept or not.
	Rewirings() int
	// Configure puts settings in force from the next step on. Bad ones change nothing.
	Configure(Settings) error
	// SetThreshold changes a node's threshold from the next step on.
	SetThreshold(node, threshold int)

	// Network returns the live network, which the caller must not change.
	Network() *sim.Network
	// Checkpoint returns all that an exact resume needs besides the network.
	Checkpoint() sim.Checkpoint
	// Branching returns λ, and NearCritical whether it is within 0.01 of 1.
	Branching() float64
	NearCritical() bool
	// Activity returns the share of nodes that are on, and MeanActivity fills
	// in the share of the time that each one is.
	Activity() float64
	MeanActivity(byNode []float32)

	// NewSampler returns a source of avalanches on a copy of the present network.
	NewSampler(rule sim.AvalancheRule, seed, stream uint64) (Sampler, error)
}

// Settings are the parameters that a rule may read.
type Settings struct {
	sim.Rule
	TrialRate float64
	Seed      uint64
}

// A Resumer makes a model from a copy of net. A nil checkpoint begins a new run.
type Resumer func(net *sim.Network, settings Settings, at *sim.Checkpoint) (Model, error)

// An Explainer is a model that can show the evidence for a trial.
type Explainer interface {
	// Explain is Rewire, with the same outcome. The evidence is empty if the trial
	// began in an earlier step that was not explained.
	Explain() (sim.Trial, sim.Evidence)
}

// A Concurrent model judges many trials in one step.
type Concurrent interface {
	// Judged returns those of the latest step. The next reuses the slice.
	Judged() []sim.Trial
}

// An Editor is a model whose network the user can damage and add to.
// [sim.Evolution] documents the methods.
type Editor interface {
	Model
	SetLink(sim.Link)
	Silence(node int)
}

// A Placed model has its nodes on a grid, and links only between neighbours.
type Placed interface {
	Grid() Grid
}

// A Freezer is a model that tells frozen nodes from active ones.
type Freezer interface {
	// Frozen fills in whether each node would count as frozen, if the network ran
	// on from its present state. It costs about as much as a rewiring.
	Frozen(byNode []bool)
}

// A Sampler sets off avalanches. [sim.Sampler] documents the methods. Where an
// avalanche is spreading damage, the nodes that differ take the place of those
// that are on.
type Sampler interface {
	Start(nodes ...int)
	Step() bool
	Active() []int32
	Current() sim.Avalanche
	Profile() []int32
}
