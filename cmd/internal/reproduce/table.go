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
	"brink/internal/wholefile"
)

// A Table is the checks of one study.
type Table struct {
	Seed   uint64  `json:"seed"`
	Checks []Check `json:"checks"`
}

// rows returns the table for reading, its heading first.
func (t Table) rows() [][]string {
	rows := [][]string{{"Figure", "Claim", "Paper", "Measured", "Rule", "Agrees"}}
	for _, c := range t.Checks {
		value, agrees := "no number", "NO"
		if !math.IsNaN(float64(c.Measured + c.Error)) {
			value = fmt.Sprintf("%.3f ± %.3f", c.Measured, max(c.Error, 0.001))
		}
		if c.Agrees {
			agrees = "yes"
		}
		rows = append(rows, []string{strconv.Itoa(c.Figure), c.Name, c.Claim, value, c.Rule, agrees})
	}
	return rows
}

func (t Table) score() string {
	agreeing := 0
	for _, c := range t.Checks {
		if c.Agrees {
			agreeing++
		}
	}
	return fmt.Sprintf("%d of %d claims agree with the paper (seed %d).", agreeing, len(t.Checks), t.Seed)
}

// Print writes the table in aligned columns.
func (t Table) Print(w io.Writer) error {
	columns := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, row := range t.rows() {
		fmt.Fprintln(columns, strings.Join(row, "\t"))
	}
	fmt.Fprintf(columns, "\n%s\n", t.score())
	return columns.Flush()
}

// Save writes the table to stem.md and stem.csv.
func (t Table) Save(stem string) error {
	return errors.Join(wholefile.Write(stem+".md", t.writeMarkdown), wholefile.Write(stem+".csv", t.writeCSV))
}

func (t Table) writeMarkdown(w io.Writer) error {
	for i, row := range t.rows() {
		fmt.Fprintf(w, "| %s |\n", strings.Join(row, " | "))
		if i == 0 {
			fmt.Fprintf(w, "|%s\n", strings.Repeat("---|", len(row)))
		}
	}
	_, err := fmt.Fprintf(w, "\n%s\n", t.score())
	return err
}

func (t Table) writeCSV(w io.Writer) error {
	number := func(n console.Number) string {
		if math.IsNaN(float64(n)) {
			return ""
		}
		return strconv.FormatFloat(float64(n), 'g', 6, 64)
	}
	rows := [][]string{{"figure", "name", "paper", "claim", "measured", "error", "rule", "agrees", "seed"}}
	for _, c := range t.Checks {
		rows = append(rows, []string{
			strconv.Itoa(c.Figure), c.Name, number(console.Number(c.Paper)), c.Claim, number(c.Measured), number(c.Error),
			c.Rule, strconv.FormatBool(c.Agrees), strconv.FormatUint(t.Seed, 10),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}
