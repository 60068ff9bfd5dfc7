package reproduce

import (
	"fmt"

	"brink/sim/chart"
	"brink/sim/scenario"
	"brink/sim/words"
)

// panel draws the first repeat. Time is logarithmic, because λ settles in a few
// turns and K can take thousands.
func (e *ensemble) panel(title string) chart.Chart {
	var drawn []scenario.Sample
	for i := 0; i < len(e.traces[0]); i += 1 + i/50 {
		drawn = append(drawn, e.traces[0][i])
	}
	c := scenario.TraceChart(drawn, e.params[0])
	c.X.Log, c.X.Min, c.X.Max = true, float64(e.spacing), float64(e.end)
	c.Title = title
	c.Note = fmt.Sprintf("Last quarter: K = %.2f, λ = %.2f, p = %.2f", e.late(connectivity)[0], e.late(branching)[0], e.late(activating)[0])
	if !e.outcome().Stationary {
		c.Note += "; not stationary"
	}
	return c
}

func (e *ensemble) caption() string {
	return fmt.Sprintf("%s, β = %v", words.Counted(e.params[0].Nodes, "node"), e.params[0].Beta)
}
