package sweep

import (
	"strconv"

	"brink/internal/experiment"
	"brink/sim/scenario"
	"brink/sim/signature"
	"brink/sim/stats"
)

// settings returns the cells that determine the run's results.
func (r run) settings() row {
	cells := row(r.params.Values())
	cells["repeat"], cells["avalanches"] = strconv.Itoa(r.repeat), strconv.Itoa(r.avalanches)
	cells["size_unit"] = map[stats.Unit]string{stats.Nodes: "nodes", stats.Spikes: "spikes"}[r.fit.Unit]
	for name, fitted := range map[string]stats.Range{"size": r.fit.SizeRange, "duration": r.fit.DurationRange} {
		cells[name+"_min"] = strconv.Itoa(fitted.Min)
		if fitted.Bounded() {
			cells[name+"_max"] = strconv.Itoa(fitted.Max)
		}
	}
	return cells
}

// results returns the run's settings with what came of them.
func (r run) results(grown *scenario.Run, outcome *experiment.Outcome) row {
	m, cells := grown.Model(), r.settings()
	cells["final_rewirings"] = strconv.Itoa(m.Rewirings())
	cells.setNumber("final_connectivity", m.Network().Connectivity())
	cells.setNumber("branching", m.Branching())
	cells.setNumber("final_activating", m.Network().Activating())
	cells.setNumber("activity", m.Activity())
	if r.avalanches == 0 {
		return cells
	}
	cells.setNumber("mean_size", outcome.MeanSize(r.fit.Unit))
	cells.setNumber("runaway_share", float64(outcome.Tally.Runaways())/float64(r.avalanches))

	report := signature.Measure([]*stats.Tally{outcome.Tally}, r.fit)
	for name, estimate := range map[string]signature.Estimate{
		"size": report.Size.Estimate, "duration": report.Duration.Estimate, "scaling": report.Scaling.Estimate,
	} {
		// Further digits mean nothing, and may differ from one processor to another.
		if estimate.Known() {
			cells[name+"_exponent"] = strconv.FormatFloat(*estimate.Exponent, 'f', 4, 64)
			cells[name+"_error"] = strconv.FormatFloat(*estimate.Error, 'f', 4, 64)
		}
	}
	return cells
}
