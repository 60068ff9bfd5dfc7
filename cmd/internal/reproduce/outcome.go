package reproduce

import "brink/internal/stationary"

// An Outcome says how the repeats of one run ended.
type Outcome struct {
	Figure     int    `json:"figure"`
	Name       string `json:"name"`
	Nodes      int    `json:"nodes"`
	Rewirings  int    `json:"rewirings"`  // of each repeat
	Cap        int    `json:"cap"`        // the most that they were allowed
	Stationary bool   `json:"stationary"` // whether all three quantities pass the test

	Connectivity stationary.Drift `json:"connectivity"`
	Branching    stationary.Drift `json:"branching"`
	Activating   stationary.Drift `json:"activating"`
}

func (e *ensemble) outcome() Outcome {
	drift := func(q quantity) stationary.Drift { return stationary.Measure(e.series(q, e.start, e.end)) }
	o := Outcome{
		Name: e.name, Nodes: e.params[0].Nodes, Rewirings: e.end, Cap: e.params[0].Rewirings,
		Connectivity: drift(connectivity), Branching: drift(branching), Activating: drift(activating),
	}
	o.Stationary = o.Connectivity.Stationary() && o.Branching.Stationary() && o.Activating.Stationary()
	return o
}

// supports notes in each check whether the ensemble is stationary. A check that
// rests on several needs all of them to be.
func (e *ensemble) supports(checks ...Check) []Check {
	passed := e.outcome().Stationary
	for i, c := range checks {
		checks[i].Stationary = new(passed && (c.Stationary == nil || *c.Stationary))
	}
	return checks
}
