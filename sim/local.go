package sim

import (
	"cmp"
	"math/bits"
	"slices"

	"brink/sim/internal/forest"
	"brink/sim/internal/kernel"
	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// A LocalEvolution is an [Evolution] in which every node runs trials of its own,
// so that it needs as many steps at any size. The paper proposes such a rule, but
// this one is Brink's.
//
// Time passes in windows. As one begins, each idle node starts a trial with a
// chance, the trial rate. A trial takes three windows, as in the paper: measure;
// change one input and measure; keep or undo, and settle. A move is on trial only
// within its window, so the network that is observed holds none.
type LocalEvolution struct {
	*Evolution
	rate float64

	begun  []Trial  // in the latest window, so that they have their Before
	judged []Trial  // in the latest window, so that they settle in the next
	busy   []uint64 // a bit for each node of those

	next   []Trial // room for the trials of a window
	probes []forest.Probe
	seen   Observation // of begun[0], if that window was explained
}

// A PendingTrial is one that is under way between two windows.
type PendingTrial struct {
	Node     int
	Before   float64 // as in a [Trial]; 0 if it is settling
	Settling bool    // it has been judged
}

// Each window draws from families of random numbers of its own.
const (
	forStarts = iota
	forMoves
	forFlips
)

// ResumeLocal is [Resume] for the local rule, with a trial rate from 0.000001 to 1.
// A checkpoint with only its States begins a new run.
func ResumeLocal(net *Network, rule Rule, trialRate float64, seed uint64, at Checkpoint) (*LocalEvolution, error) {
	return resumeLocal(kernel.Local, net, rule, trialRate, seed, at)
}

func resumeLocal(choice kernel.Choice, net *Network, rule Rule, trialRate float64, seed uint64, at Checkpoint) (*LocalEvolution, error) {
	e, err := resume(choice, net, rule, seed, at)
	if err != nil {
		return nil, err
	}
	l := &LocalEvolution{Evolution: e, busy: make([]uint64, (net.Nodes()+63)/64)}
	for _, pending := range at.Pending {
		l.busy[pending.Node/64] |= 1 << (pending.Node % 64)
		if pending.Settling {
			l.judged = append(l.judged, Trial{Node: pending.Node})
		} else {
			l.begun = append(l.begun, Trial{Node: pending.Node, Before: pending.Before})
		}
	}
	if err := l.SetRuleAndRate(rule, trialRate); err != nil {
		return nil, err
	}
	return l, nil
}

// SetRuleAndRate is [Evolution.SetRule] that also changes the trial rate.
func (l *LocalEvolution) SetRuleAndRate(rule Rule, trialRate float64) error {
	if err := checkRange("trial-rate", trialRate, minTrialRate, 1); err != nil {
		return err
	}
	if err := l.SetRule(rule); err != nil {
		return err
	}
	l.rate = trialRate
	return nil
}

// Checkpoint returns the present moment, for [ResumeLocal].
func (l *LocalEvolution) Checkpoint() Checkpoint {
	at := l.Evolution.Checkpoint()
	for _, trial := range l.begun {
		at.Pending = append(at.Pending, PendingTrial{Node: trial.Node, Before: trial.Before})
	}
	for _, trial := range l.judged {
		at.Pending = append(at.Pending, PendingTrial{Node: trial.Node, Settling: true})
	}
	slices.SortFunc(at.Pending, func(a, b PendingTrial) int { return cmp.Compare(a.Node, b.Node) })
	return at
}

// Rewire runs windows up to the first that judges any trials, and returns the
// first of those. [LocalEvolution.Judged] has them all.
func (l *LocalEvolution) Rewire() Trial { return l.rewire(nil) }

// Explain is Rewire, with the same outcome, and also returns the evidence for the
// trial. That is empty unless the trial began during a call of Explain.
func (l *LocalEvolution) Explain() (Trial, Evidence) {
	var evidence Evidence
	trial := l.rewire(&evidence)
	return trial, evidence
}

// Judged returns, by node, the trials that the latest call of Rewire judged. The
// next call reuses the slice.
func (l *LocalEvolution) Judged() []Trial { return l.judged }

func (l *LocalEvolution) rewire(evidence *Evidence) Trial {
	for {
		l.window(evidence)
		if len(l.judged) > 0 {
			return l.judged[0]
		}
	}
}

// window takes every trial one stage further.
func (l *LocalEvolution) window(evidence *Evidence) {
	key := l.trials.Child(l.dynamics.Time())
	starting, moving := l.start(key.Child(forStarts)), l.begun
	for _, settling := range l.judged {
		l.busy[settling.Node/64] &^= 1 << (settling.Node % 64)
	}
	l.proposeAll(moving, key.Child(forMoves))

	if evidence != nil || !l.measureQuickly(starting, moving) {
		l.measure(starting, moving, evidence)
	}

	for i := range moving {
		trial := &moving[i]
		trial.Kept = trial.improved()
		if trial.Kept {
			l.setLinked(*trial, trial.Move == Add)
		}
	}
	if draws := key.Child(forFlips).Stream(); l.rule.HoldActivating {
		l.holdActivating(&draws)
	}
	l.begun, l.judged, l.next = starting, moving, l.judged
	l.rewirings += len(moving)
}

// start begins a trial on each idle node, with a chance equal to the trial rate.
func (l *LocalEvolution) start(key random.Key) []Trial {
	trials := l.next[:0]
	for word, busy := range l.busy {
		draws := key.Child(uint64(word)).Stream()
		chosen := draws.Bits(l.rate) &^ busy
		if nodes := l.net.Nodes() - 64*word; nodes < 64 {
			chosen &= 1<<nodes - 1
		}
		for l.busy[word] |= chosen; chosen != 0; chosen &= chosen - 1 {
			trials = append(trials, Trial{Node: 64*word + bits.TrailingZeros64(chosen)})
		}
	}
	return trials
}

func (l *LocalEvolution) proposeAll(trials []Trial, key random.Key) {
	const trialsPerCore = 200
	l.dynamics.Crew.Split(len(trials), trialsPerCore, func(from, to int) {
		for i := from; i < to; i++ {
			draws := key.Child(uint64(trials[i].Node)).Stream()
			trials[i].Move, trials[i].Link = l.propose(trials[i].Node, &draws)
		}
	})
}

// measure runs one window with the moves made, and then takes them back. It gives
// the starting trials their Before and the moving ones their After, and fills
// evidence unless it is nil.
func (l *LocalEvolution) measure(starting, moving []Trial, evidence *Evidence) {
	for _, trial := range moving {
		l.setLinked(trial, trial.Move == Add)
	}
	l.watched = l.watched[:0]
	for _, trials := range [][]Trial{starting, moving} {
		for _, trial := range trials {
			l.watched = l.appendWithInputs(l.watched, trial.Node)
		}
	}
	w, earlier := window{Recording: l.dynamics.Run(l.rule.Window, l.watched), row: -1}, l.seen
	next := func(node int) window {
		w.row, w.inputs = w.row+1+w.inputs, len(l.net.graph.Inputs[node])
		return w
	}
	l.seen = Observation{}
	for i, trial := range starting {
		starting[i].Before = next(trial.Node).meanCorrelation()
		if i == 0 && evidence != nil {
			l.seen = l.describe(trial.Node, w)
		}
	}
	for i, trial := range moving {
		moving[i].After = next(trial.Node).meanCorrelation()
		if i == 0 && evidence != nil && earlier.States != nil {
			*evidence = Evidence{earlier, l.describe(trial.Node, w)}
		}
	}
	for _, trial := range moving {
		l.setLinked(trial, trial.Move == Remove)
	}
}

// measureQuickly does the same as measure, if the forest kernel suits the network.
func (l *LocalEvolution) measureQuickly(starting, moving []Trial) bool {
	l.probes = l.probes[:0]
	for _, trials := range [][]Trial{starting, moving} {
		for i := range trials {
			link := trials[i].Link
			l.probes = append(l.probes, forest.Probe{Node: int32(trials[i].Node), Move: wiring.End{Node: link.Source, Weight: int32(link.Weight)}})
		}
	}
	if !l.dynamics.Measure(l.rule.Window, l.probes) {
		return false
	}
	for i := range starting {
		starting[i].Before = l.probes[i].Correlation
	}
	for i := range moving {
		moving[i].After = l.probes[len(starting)+i].Correlation
	}
	l.seen = Observation{}
	return true
}
