package reproduce

import (
	"slices"

	"brink/cmd/internal/figure"
	"brink/sim/chart"
)

// evolution is Figure 1, with the claim that the window's length is not critical.
func (p planner) evolution() (e figurePlan) {
	prune := p.ensemble(&e, "Pruning", settings{"scenario": "prune", "nodes": "256"})
	long := p.ensemble(&e, "Window of 200 steps", settings{"scenario": "grow", "nodes": "256", "window": "200"})
	grow := p.ensemble(&e, "Growing", settings{"scenario": "grow", "nodes": "256"})
	short := p.ensemble(&e, "Window of 50 steps", settings{"scenario": "grow", "nodes": "256", "window": "50"})
	e.conclude = func() (figure.Figure, []Check) {
		picture := figure.Figure{
			Title: "The network wires itself to criticality, from either side", Caption: grow.caption(),
			Panels: []chart.Chart{grow.panel("From isolated nodes"), prune.panel("From four links per node")},
		}
		return picture, slices.Concat(
			grow.supports(
				critical("Growing: final branching λ", grow.late(branching).pooled()),
				about("Growing: final links per node K", grow.late(connectivity).pooled(), 1),
				about("Growing: final activating share p", grow.late(activating).pooled(), 1),
			),
			prune.supports(
				above("Pruning: early λ", prune.early(branching, 2).pooled(), 1),
				critical("Pruning: final λ", prune.late(branching).pooled()),
				about("Pruning: final K", prune.late(connectivity).pooled(), 1),
				above("Pruning: final p over early p", prune.late(activating).over(prune.early(activating, 2)).pooled(), 1),
			),
			short.supports(critical("Window of 50 steps: final λ", short.late(branching).pooled())),
			long.supports(critical("Window of 200 steps: final λ", long.late(branching).pooled())),
		)
	}
	return e
}

// inhibition is Figure 2, with the claim about an equal share of both signs.
func (p planner) inhibition() (e figurePlan) {
	prune := p.ensemble(&e, "p = 0.8, pruning", settings{"scenario": "inhibition-prune", "nodes": "128"})
	grow := p.ensemble(&e, "p = 0.8, growing", settings{"scenario": "inhibition-grow", "nodes": "128"})
	even := p.ensemble(&e, "p = 0.5", settings{"scenario": "inhibition-grow", "nodes": "128", "activating": "0.5"})
	e.conclude = func() (figure.Figure, []Check) {
		picture := figure.Figure{
			Title: "With a fifth of the links inhibiting, criticality takes more links", Caption: grow.caption(),
			Panels: []chart.Chart{grow.panel("From isolated nodes"), prune.panel("From four links per node")},
		}
		return picture, slices.Concat(
			grow.supports(
				critical("p = 0.8, growing: final λ", grow.late(branching).pooled()),
				above("p = 0.8, growing: final K", grow.late(connectivity).pooled(), 1+roughShare),
			),
			prune.supports(critical("p = 0.8, pruning: final λ", prune.late(branching).pooled())),
			prune.supports(grow.supports(about("p = 0.8: final K, pruned over grown", prune.late(connectivity).over(grow.late(connectivity)).pooled(), 1))...),
			even.supports(
				critical("p = 0.5: final λ", even.late(branching).pooled()),
				about("p = 0.5: final K", even.late(connectivity).pooled(), 2),
			),
		)
	}
	return e
}

// threshold is Figure 4. In time some nodes take an input from nearly every other,
// and past 125 of those only the plain kernel will do, so its networks are small.
func (p planner) threshold() (e figurePlan) {
	runs := p.ensemble(&e, "Threshold 1", settings{"scenario": "threshold", "nodes": "64"})
	e.conclude = func() (figure.Figure, []Check) {
		picture := figure.Figure{
			Title: "A higher threshold takes many more links", Caption: runs.caption(),
			Panels: []chart.Chart{runs.panel("Threshold 1, from seven links per node")},
		}
		return picture, runs.supports(
			below("Threshold 1: early λ", runs.early(branching, 16).pooled(), 1),
			critical("Threshold 1: final λ", runs.late(branching).pooled()),
			about("Threshold 1: final K", runs.late(connectivity).pooled(), 9),
		)
	}
	return e
}

// stimulant is Figure 5, with the claim about a gradual change. Recovery is the
// slowest process, so it has the smallest networks and the most turns.
func (p planner) stimulant() (e figurePlan) {
	sudden := p.ensemble(&e, "Sudden stimulant", settings{"scenario": "stimulant", "nodes": "64", "stimulant-at": "30000"})
	gradual := p.ensemble(&e, "Gradual stimulant", settings{"scenario": "stimulant-gradual", "nodes": "64", "stimulant-at": "30000", "stimulant-span": "20000"})
	e.conclude = func() (figure.Figure, []Check) {
		picture := figure.Figure{
			Title: "After a stimulant, the network sheds links", Caption: sudden.caption(),
			Panels: []chart.Chart{sudden.panel("Thresholds drop from 1 to 0 at once"), gradual.panel("Thresholds drop node by node")},
		}
		at := sudden.params[0].StimulantAt
		shed := func(runs *ensemble) measurement {
			return runs.late(connectivity).over(runs.mean(connectivity, at*3/4, at)).pooled()
		}
		return picture, slices.Concat(
			sudden.supports(
				above("Sudden stimulant: λ just after", sudden.mean(branching, at, at*5/4).pooled(), 1),
				below("Sudden stimulant: final K over K before", shed(sudden), 1),
				critical("Sudden stimulant: final λ", sudden.late(branching).pooled()),
			),
			gradual.supports(
				below("Gradual stimulant: final K over K before", shed(gradual), 1),
				critical("Gradual stimulant: final λ", gradual.late(branching).pooled()),
			),
		)
	}
	return e
}
