package reproduce

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"text/tabwriter"

	"brink/cmd/internal/console"
	"brink/internal/stationary"
	"brink/internal/wholefile"
	"brink/sim/words"
)

// A Table is the checks of one study, and how the runs behind them ended.
type Table struct {
	Seed   uint64    `json:"seed"`
	Checks []Check   `json:"checks"`
	Runs   []Outcome `json:"runs"`
}

// claimRows returns the checks for reading, their heading first.
func (t Table) claimRows() [][]string {
	rows := [][]string{{"Figure", "Claim", "Paper", "Measured", "Rule", "Agrees", "Stationary"}}
	for _, c := range t.Checks {
		value, settled := "no number", "not tested"
		if !math.IsNaN(float64(c.Measured + c.Error)) {
			value = withError(float64(c.Measured), float64(c.Error))
		}
		if c.Stationary != nil {
			settled = yesOrNo(*c.Stationary)
		}
		rows = append(rows, []string{strconv.Itoa(c.Figure), c.Name, c.Claim, value, c.Rule, yesOrNo(c.Agrees), settled})
	}
	return rows
}

// runRows does the same for the runs.
func (t Table) runRows() [][]string {
	rows := [][]string{{"Figure", "Run", "Nodes", "Rewirings", "Cap", "Change in K", "Change in λ", "Change in p", "Stationary"}}
	for _, r := range t.Runs {
		row := []string{strconv.Itoa(r.Figure), r.Name, words.Thousands(r.Nodes), words.Thousands(r.Rewirings), words.Thousands(r.Cap)}
		for _, d := range []stationary.Drift{r.Connectivity, r.Branching, r.Activating} {
			row = append(row, withError(d.Change, d.Error))
		}
		rows = append(rows, append(row, yesOrNo(r.Stationary)))
	}
	return rows
}

func withError(value, spread float64) string {
	return fmt.Sprintf("%.3f ± %.3f", value, max(spread, 0.001))
}

func yesOrNo(yes bool) string {
	if yes {
		return "yes"
	}
	return "NO"
}

// sections returns the tables to show: the runs, if there are any, and the claims.
func (t Table) sections() [][][]string {
	if len(t.Runs) == 0 {
		return [][][]string{t.claimRows()}
	}
	return [][][]string{t.runRows(), t.claimRows()}
}

func (t Table) score() string {
	agreeing, unsettled := 0, 0
	for _, c := range t.Checks {
		if c.Agrees {
			agreeing++
		}
		if c.Stationary != nil && !*c.Stationary {
			unsettled++
		}
	}
	score := fmt.Sprintf("%d of %d claims agree with the paper (seed %d).", agreeing, len(t.Checks), t.Seed)
	if unsettled > 0 {
		score += fmt.Sprintf(" %d of the %d rest on runs that were not stationary at their cap.", unsettled, len(t.Checks))
	}
	return score
}

// Print writes the table in aligned columns.
func (t Table) Print(w io.Writer) error {
	columns := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, rows := range t.sections() {
		for _, row := range rows {
			fmt.Fprintln(columns, strings.Join(row, "\t"))
		}
		fmt.Fprintln(columns)
	}
	fmt.Fprintln(columns, t.score())
	return columns.Flush()
}

// Save writes the table to stem.md and stem.csv.
func (t Table) Save(stem string) error {
	return errors.Join(wholefile.Write(stem+".md", t.writeMarkdown), wholefile.Write(stem+".csv", t.writeCSV))
}

func (t Table) writeMarkdown(w io.Writer) error {
	for _, rows := range t.sections() {
		for i, row := range rows {
			fmt.Fprintf(w, "| %s |\n", strings.Join(row, " | "))
			if i == 0 {
				fmt.Fprintf(w, "|%s\n", strings.Repeat("---|", len(row)))
			}
		}
		fmt.Fprintln(w)
	}
	_, err := fmt.Fprintln(w, t.score())
	return err
}

func (t Table) writeCSV(w io.Writer) error {
	number := func(n console.Number) string {
		if math.IsNaN(float64(n)) {
			return ""
		}
		return strconv.FormatFloat(float64(n), 'g', 6, 64)
	}
	rows := [][]string{{"figure", "name", "paper", "claim", "measured", "error", "rule", "agrees", "seed", "stationary"}}
	for _, c := range t.Checks {
		settled := ""
		if c.Stationary != nil {
			settled = strconv.FormatBool(*c.Stationary)
		}
		rows = append(rows, []string{
			strconv.Itoa(c.Figure), c.Name, number(console.Number(c.Paper)), c.Claim, number(c.Measured), number(c.Error),
			c.Rule, strconv.FormatBool(c.Agrees), strconv.FormatUint(t.Seed, 10), settled,
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}
