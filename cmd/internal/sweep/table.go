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

// header returns the columns of a table. That of the actions comes last, and only
// if there are some, so that a sweep without any writes what it always has.
func header(withActions bool) []string {
	names := columns("run", parameterColumns(), samplingColumns, resultColumns, fitColumns, sweepColumns)
	names = slices.DeleteFunc(names, func(name string) bool { return name == "actions" })
	if withActions {
		return append(names, "actions")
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
	rows        map[int]row // by run, from 1
	seed        uint64
	withActions bool // some run of the whole sweep has them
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
		names := header(t.withActions)
		fmt.Fprintln(w, strings.Join(names, ","))
		for _, r := range t.sorted() {
			io.WriteString(w, r.line(names))
		}
		return nil
	})
}
