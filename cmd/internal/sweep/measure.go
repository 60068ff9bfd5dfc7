package sweep

import (
	"context"
	"strconv"

	"brink/cmd/internal/drive"
	"brink/sim"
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

// measure does what brink evolve and then brink avalanches do with the run's
// seed, and returns the settings with the results.
func (r run) measure(ctx context.Context) (row, error) {
	evolving, err := scenario.Start(r.params)
	if err != nil {
		return nil, err
	}
	if err := drive.Rewire(ctx, evolving, func() {}); err != nil {
		return nil, err
	}
	evolution, cells := evolving.Evolution(), r.settings()
	cells["final_rewirings"] = strconv.Itoa(evolution.Rewirings())
	cells.setNumber("final_connectivity", evolution.Network().Connectivity())
	cells.setNumber("branching", evolution.Branching())
	cells.setNumber("final_activating", evolution.Network().Activating())
	cells.setNumber("activity", evolution.Activity())
	if r.avalanches == 0 {
		return cells, nil
	}
	return cells, r.measureAvalanches(ctx, evolution.Network(), cells)
}

func (r run) measureAvalanches(ctx context.Context, net *sim.Network, cells row) error {
	sampler, err := sim.NewSampler(net, r.params.AvalancheRule(), r.params.Seed, 0)
	if err != nil {
		return err
	}
	var tally stats.Tally
	var totalSize [2]int // by unit, with runaways as far as they came
	if err := drive.Avalanches(ctx, sampler, r.avalanches, func(a sim.Avalanche, _ []int32) {
		tally.Add(a.Size, a.Duration, a.Spikes, a.Runaway, nil)
		totalSize[stats.Nodes] += a.Size
		totalSize[stats.Spikes] += a.Spikes
	}); err != nil {
		return err
	}
	cells.setNumber("mean_size", float64(totalSize[r.fit.Unit])/float64(r.avalanches))
	cells.setNumber("runaway_share", float64(tally.Runaways())/float64(r.avalanches))

	report := signature.Measure([]*stats.Tally{&tally}, r.fit)
	for name, estimate := range map[string]signature.Estimate{
		"size": report.Size.Estimate, "duration": report.Duration.Estimate, "scaling": report.Scaling.Estimate,
	} {
		// Further digits mean nothing, and may differ from one processor to another.
		if estimate.Known() {
			cells[name+"_exponent"] = strconv.FormatFloat(*estimate.Exponent, 'f', 4, 64)
			cells[name+"_error"] = strconv.FormatFloat(*estimate.Error, 'f', 4, 64)
		}
	}
	return nil
}
