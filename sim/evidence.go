package sim

// Evidence is what a trial saw in the windows before and after its move.
type Evidence struct{ Before, After Observation }

// An Observation is one window of a node and its inputs.
type Observation struct {
	// States holds the node's state after each step of the window.
	States []bool
	// Inputs is sorted by source.
	Inputs []Input
}

// An Input is one link's part in an [Observation].
type Input struct {
	Link Link
	// States holds the source's state before each step, so that States[t] is
	// what the node saw when it took its own States[t].
	States []bool
	// Correlation is Pearson's coefficient of the two (equation 4).
	Correlation float64
}

// Explain is [Evolution.Rewire], with the same outcome, and also returns the
// evidence for that outcome.
func (e *Evolution) Explain() (Trial, Evidence) {
	var evidence Evidence
	trial := e.trial(&evidence)
	return trial, evidence
}

// describe unpacks a window of node, whose links must not have changed since.
func (e *Evolution) describe(node int, w window) Observation {
	unpack := func(word func(row, index int) uint64, row int) []bool {
		states := make([]bool, w.Steps())
		for t := range states {
			states[t] = word(row, t/64)>>(t%64)&1 == 1
		}
		return states
	}
	observation := Observation{States: unpack(w.After, w.row)}
	for i, input := range e.net.graph.Inputs[node] {
		observation.Inputs = append(observation.Inputs, Input{
			Link:        linkInto(node, input),
			States:      unpack(w.Before, w.row+1+i),
			Correlation: w.correlation(i),
		})
	}
	return observation
}
