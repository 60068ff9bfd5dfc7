package main

import (
	"fmt"
	"io"
	"text/tabwriter"

	"brink/cmd/internal/analyze"
	"brink/cmd/internal/console"
	"brink/cmd/internal/figure"
	"brink/internal/scorecard"
	"brink/internal/text"
	"brink/sim/signature"
	"brink/sim/stats"
	"brink/sim/words"
)

// avalanchesResult is what brink avalanches prints.
type avalanchesResult struct {
	signature.Report
	Class     scorecard.Class `json:"class"`
	Scorecard scorecard.Card  `json:"scorecard"`
	Networks  int             `json:"networks"`
	Seed      uint64          `json:"seed"`
	Finished  bool            `json:"finished"`
	// Damage is left out for the avalanches of the paper, and otherwise says what size counts.
	Damage string `json:"damage,omitempty"`

	pool *stats.Tally
}

// newAvalanchesResult fits the pool, by default on ranges that suit its
// smallest network.
func newAvalanchesResult(sources []*source, fit fitFlags, seed uint64) avalanchesResult {
	var tallies []*stats.Tally
	smallest := sources[0].params
	for _, s := range sources {
		tallies, smallest.Nodes = append(tallies, &s.tally), min(smallest.Nodes, s.params.Nodes)
	}
	result := avalanchesResult{
		Report:   signature.Measure(tallies, fit.options(smallest)),
		Networks: len(sources), Seed: seed, pool: stats.Pool(tallies...),
	}
	result.Scorecard = scorecard.OfModel(result.pool, result.Unit, text.English())
	result.Class = result.Scorecard.Class
	if sources[0].isDamage() {
		result.Damage = map[stats.Unit]string{stats.Nodes: "nodes", stats.Spikes: "spikes"}[result.Unit]
	}
	return result
}

func (r avalanchesResult) headline() string {
	return fmt.Sprintf("%s on %s, with %s (seed %d)", words.Counted(r.Avalanches, "avalanche"),
		words.Counted(r.Networks, "network"), words.Counted(r.Runaways, "runaway"), r.Seed)
}

func (r avalanchesResult) print(w io.Writer, asJSON bool) error {
	if asJSON {
		return console.PrintJSON(w, r)
	}
	table := tabwriter.NewWriter(w, 0, 0, 3, ' ', 0)
	fmt.Fprintf(table, "%s\n\n%s\n", r.headline(), analyze.Scorecard(r.Scorecard))
	fmt.Fprintf(table, "  Sizes\t%s\n", r.Size.Summary())
	fmt.Fprintf(table, "  Durations\t%s\n", r.Duration.Summary())
	fmt.Fprintf(table, "  Size against duration\t%s\n", r.Scaling.Summary())
	fmt.Fprintf(table, "  Shape collapse\t%s\n", r.Collapse.Summary())
	fmt.Fprintf(table, "The paper has τ = %v, α = %v and 1/σνz = %v.\n", signature.PaperSize, signature.PaperDuration, signature.PaperScaling)
	if r.Damage != "" {
		fmt.Fprintln(table, damageNote(r.Unit))
	}
	if r.Damage != "" && !r.Size.Known() && r.Size.BestFit != nil && r.Duration.BestFit != nil {
		fmt.Fprintf(table, "Power law or not, the damage that healed is fitted best by τ = %.2f and α = %.2f.\n", *r.Size.BestFit, *r.Duration.BestFit)
	}
	if r.Runaways > 0 {
		fmt.Fprintln(table, "Runaways were cut off at --max-duration and are left out of the fits.")
	}
	if r.Networks == 1 && r.Size.Known() {
		fmt.Fprintln(table, "Networks differ far more than these errors suggest; give several to allow for that.")
	}
	return table.Flush()
}

func (r avalanchesResult) figure() figure.Figure {
	panels := signature.View{Unit: r.Unit}.Panels(signature.Layer{Tally: r.pool, Report: &r.Report})
	return figure.Figure{Caption: r.headline(), Panels: panels[:]}
}
