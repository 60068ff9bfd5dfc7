package reproduce

import (
	"brink/cmd/internal/figure"
	"brink/sim/chart"
)

// evolution is Figure 1, with the claim that the window's length is not critical.
func (p planner) evolution() (e figurePlan) {
	prune := p.ensemble(&e, settings{"scenario": "prune", "nodes": "1024", "rewirings": "100000"})
	long := p.ensemble(&e, settings{"scenario": "grow", "nodes": "1024", "rewirings": "60000", "window": "200"})
	grow := p.ensemble(&e, settings{"scenario": "grow", "nodes": "1024", "rewirings": "60000"})
	short := p.ensemble(&e, settings{"scenario": "grow", "nodes": "1024", "rewirings": "60000", "window": "50"})
	e.conclude = func() (figure.Figure, []Check) {
		picture := figure.Figure{
			Title: "The network wires itself to criticality, from either side", Caption: grow.caption(),
			Panels: []chart.Chart{grow.panel("From isolated nodes"), prune.panel("From four links per node")},
		}
		return picture, []Check{
			critical("Growing: final branching λ", grow.late(branching).pooled()),
			about("Growing: final links per node K", grow.late(connectivity).pooled(), 1),
			about("Growing: final activating share p", grow.late(activating).pooled(), 1),
			above("Pruning: early λ", prune.early(branching).pooled(), 1),
			critical("Pruning: final λ", prune.late(branching).pooled()),
			about("Pruning: final K", prune.late(connectivity).pooled(), 1),
			above("Pruning: final p over early p", prune.late(activating).over(prune.early(activating)).pooled(), 1),
			critical("Window of 50 steps: final λ", short.late(branching).pooled()),
			critical("Window of 200 steps: final λ", long.late(branching).pooled()),
		}
	}
	return e
}

// inhibition is Figure 2, with the claim about an equal share of both signs.
func (p planner) inhibition() (e figurePlan) {
	prune := p.ensemble(&e, settings{"scenario": "inhibition-prune", "nodes": "256", "rewirings": "200000"})
	grow := p.ensemble(&e, settings{"scenario": "inhibition-grow", "nodes": "256", "rewirings": "40000"})
	even := p.ensemble(&e, settings{"scenario": "inhibition-grow", "nodes": "256", "rewirings": "40000", "activating": "0.5"})
	e.conclude = func() (figure.Figure, []Check) {
		picture := figure.Figure{
			Title: "With a fifth of the links inhibiting, criticality takes more links", Caption: grow.caption(),
			Panels: []chart.Chart{grow.panel("From isolated nodes"), prune.panel("From four links per node")},
		}
		return picture, []Check{
			critical("p = 0.8, growing: final λ", grow.late(branching).pooled()),
			above("p = 0.8, growing: final K", grow.late(connectivity).pooled(), 1+roughShare),
			critical("p = 0.8, pruning: final λ", prune.late(branching).pooled()),
			about("p = 0.8: final K, pruned over grown", prune.late(connectivity).over(grow.late(connectivity)).pooled(), 1),
			critical("p = 0.5: final λ", even.late(branching).pooled()),
			about("p = 0.5: final K", even.late(connectivity).pooled(), 2),
		}
	}
	return e
}

// threshold is Figure 4.
func (p planner) threshold() (e figurePlan) {
	runs := p.ensemble(&e, settings{"scenario": "threshold", "nodes": "256", "rewirings": "200000"})
	e.conclude = func() (figure.Figure, []Check) {
		picture := figure.Figure{
			Title: "A higher threshold takes many more links", Caption: runs.caption(),
			Panels: []chart.Chart{runs.panel("Threshold 1, from seven links per node")},
		}
		return picture, []Check{
			below("Threshold 1: early λ", runs.early(branching).pooled(), 1),
			critical("Threshold 1: final λ", runs.late(branching).pooled()),
			about("Threshold 1: final K", runs.late(connectivity).pooled(), 9),
		}
	}
	return e
}

// stimulant is Figure 5, with the claim about a gradual change.
func (p planner) stimulant() (e figurePlan) {
	sudden := p.ensemble(&e, settings{"scenario": "stimulant", "nodes": "256", "rewirings": "400000", "stimulant-at": "120000"})
	gradual := p.ensemble(&e, settings{"scenario": "stimulant-gradual", "nodes": "256", "rewirings": "400000", "stimulant-at": "120000", "stimulant-span": "80000"})
	e.conclude = func() (figure.Figure, []Check) {
		picture := figure.Figure{
			Title: "After a stimulant, the network sheds links", Caption: sudden.caption(),
			Panels: []chart.Chart{sudden.panel("Thresholds drop from 1 to 0 at once"), gradual.panel("Thresholds drop node by node")},
		}
		at := sudden.params.StimulantAt
		shed := func(runs *ensemble) measurement {
			return runs.late(connectivity).over(runs.mean(connectivity, at*3/4, at)).pooled()
		}
		return picture, []Check{
			above("Sudden stimulant: λ just after", sudden.mean(branching, at, at*5/4).pooled(), 1),
			below("Sudden stimulant: final K over K before", shed(sudden), 1),
			critical("Sudden stimulant: final λ", sudden.late(branching).pooled()),
			below("Gradual stimulant: final K over K before", shed(gradual), 1),
			critical("Gradual stimulant: final λ", gradual.late(branching).pooled()),
		}
	}
	return e
}
