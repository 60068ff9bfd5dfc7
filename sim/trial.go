package sim

import (
	"brink/sim/internal/random"
)

// A Move is the change that a trial tests.
type Move int

const (
	None   Move = iota // there was no link to remove, or no node left to link
	Add                // a new link into the node
	Remove             // one link fewer into the node
)

// A Trial is one attempt to rewire a node.
type Trial struct {
	Node int
	Move Move
	Link Link // the link added or removed; zero if Move is None
	// Before and After are the node's mean input correlation (equation 5) in
	// the windows before and after the move.
	Before, After float64
	Kept          bool
}

// improved reports whether the move raised the correlation.
func (t Trial) improved() bool { return t.Move != None && t.After > t.Before+tie }

// Rewire makes one trial, which takes three windows of steps: it measures a
// random node's input correlation, adds or removes one of its links, measures
// again, undoes the move unless the correlation rose, and lets the network
// settle.
func (e *Evolution) Rewire() Trial { return e.trial(nil) }

// trial follows the six steps of the paper's rewiring algorithm, and fills
// evidence unless it is nil.
func (e *Evolution) trial(evidence *Evidence) Trial {
	draws := e.trials.Child(uint64(e.rewirings)).Stream()
	trial := Trial{Node: draws.Below(e.net.Nodes())}

	before := e.watch(trial.Node)
	trial.Before = before.meanCorrelation()
	if evidence != nil {
		evidence.Before = e.describe(trial.Node, before)
	}

	trial.Move, trial.Link = e.propose(trial.Node, &draws)
	e.setLinked(trial, trial.Move == Add)

	after := e.watch(trial.Node)
	trial.After = after.meanCorrelation()
	if evidence != nil {
		evidence.After = e.describe(trial.Node, after)
	}

	trial.Kept = trial.improved()
	if !trial.Kept {
		e.setLinked(trial, trial.Move == Remove)
	}
	if e.rule.HoldActivating {
		e.holdActivating(&draws)
	}

	e.dynamics.Run(e.rule.Window, nil)
	e.rewirings++
	return trial
}

// propose chooses, with equal chance, a new link into node or one to remove.
func (e *Evolution) propose(node int, draws *random.Stream) (Move, Link) {
	inputs := e.net.graph.Inputs[node]
	if draws.Coin() {
		if len(inputs) == 0 {
			return None, Link{}
		}
		return Remove, linkInto(node, inputs[draws.Below(len(inputs))])
	}
	if len(inputs) == e.net.Nodes()-1 {
		return None, Link{}
	}
	link := Link{Target: int32(node), Weight: -1}
	if draws.Coin() {
		link.Weight = 1
	}
	for {
		link.Source = int32(draws.Below(e.net.Nodes()))
		if _, linked := e.net.graph.Find(link.Source, link.Target); !linked && link.Source != link.Target {
			return Add, link
		}
	}
}

// setLinked puts the trial's link, if it has one, in or out of the network.
func (e *Evolution) setLinked(trial Trial, linked bool) {
	if trial.Move == None {
		return
	}
	weight := int32(0)
	if linked {
		weight = int32(trial.Link.Weight)
	}
	e.dynamics.SetLink(trial.Link.Source, trial.Link.Target, weight)
}

// holdActivating flips as few links as will restore the rule's share of
// activating ones. It picks them evenly, in one pass, by Knuth's Algorithm S.
func (e *Evolution) holdActivating(draws *random.Stream) {
	graph := e.net.graph
	flips := graph.Activating - share(e.rule.Activating, graph.Links)
	surplus, candidates := int32(1), graph.Activating
	if flips < 0 {
		flips, surplus, candidates = -flips, -1, graph.Links-graph.Activating
	}
	for target := int32(0); flips > 0; target++ {
		for _, input := range graph.Inputs[target] {
			if input.Weight != surplus {
				continue
			}
			if draws.Below(candidates) < flips {
				e.dynamics.SetLink(input.Node, target, -surplus)
				flips--
			}
			candidates--
		}
	}
}
