package sweep

import (
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"brink/internal/wholefile"
	"brink/sim/scenario"
)

// A row holds one run's cells by column. A missing cell is empty.
type row map[string]string

// The columns, besides run and the parameters. The first two groups determine
// the results, and the last describes the whole sweep.
const (
	samplingColumns = "repeat avalanches"
	fitColumns      = "size_unit size_min size_max duration_min duration_max"
	resultColumns   = "final_rewirings final_connectivity branching final_activating activity mean_size runaway_share " +
		"size_exponent size_error duration_exponent duration_error scaling_exponent scaling_error"
	sweepColumns = "sweep_seed sweep_runs sweep_varies sweep_id"
)

func parameterColumns() (names string) {
	for _, parameter := range scenario.Parameters() {
		names += " " + parameter.Name
	}
	return names
}

func columns(groups ...string) []string { return strings.Fields(strings.Join(groups, " ")) }

// extras says which of the later parameters a table has columns for. They come
// last, and only if some run needs them, so that other sweeps write what they
// always have.
type extras struct{ actions, rule bool }

// include makes room for a run.
func (e *extras) include(r row) {
	rate, _ := strconv.ParseFloat(r["trial-rate"], 64)
	e.actions = e.actions || r["actions"] != ""
	e.rule = e.rule || !scenario.Params{Scenario: r["scenario"], RewiringRule: r["rule"], TrialRate: rate}.ImpliesRule()
}

// header returns the columns of a table.
func (e extras) header() []string {
	names := columns("run", firstParameters, samplingColumns, resultColumns, fitColumns, sweepColumns)
	if e.actions {
		names = append(names, "actions")
	}
	if e.rule {
		names = append(names, "rule", "trial-rate")
	}
	return names
}

// line returns the cells of the named columns as a line of CSV. Only a list
// of actions can need quotes, and none holds one.
func (r row) line(names []string) string {
	cells := make([]string, len(names))
	for i, name := range names {
		cells[i] = r[name]
		if strings.Contains(cells[i], ",") {
			cells[i] = `"` + cells[i] + `"`
		}
	}
	return strings.Join(cells, ",") + "\n"
}

// key is equal for two rows only if they are the same run.
func (r row) key() string { return r.line(columns(parameterColumns(), samplingColumns, fitColumns)) }

// only returns those of the named cells that the row has.
func (r row) only(names []string) row {
	kept := row{}
	for _, name := range names {
		if cell, ok := r[name]; ok {
			kept[name] = cell
		}
	}
	return kept
}

func (r row) setNumber(name string, value float64) { r[name] = strconv.FormatFloat(value, 'f', -1, 64) }

// number returns NaN for a cell that holds none.
func (r row) number(name string) float64 {
	value, err := strconv.ParseFloat(r[name], 64)
	if err != nil {
		return math.NaN()
	}
	return value
}

// A Table holds finished runs of one sweep.
type Table struct {
	rows   map[int]row // by run, from 1
	seed   uint64
	extras extras // of the whole sweep
}

// Seed returns the seed of the whole sweep.
func (t Table) Seed() uint64 { return t.seed }

// Len returns the number of runs in the table.
func (t Table) Len() int { return len(t.rows) }

func (t Table) sorted() (rows []row) {
	for _, number := range slices.Sorted(maps.Keys(t.rows)) {
		rows = append(rows, t.rows[number])
	}
	return rows
}

// Save writes the table as CSV, whole or not at all.
func (t Table) Save(path string) error {
	return wholefile.Write(path, func(w io.Writer) error {
		names := t.extras.header()
		fmt.Fprintln(w, strings.Join(names, ","))
		for _, r := range t.sorted() {
			io.WriteString(w, r.line(names))
		}
		return nil
	})
}
