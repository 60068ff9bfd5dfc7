package sweep

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"maps"
	"math"
	"os"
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

func header() []string {
	return columns("run", parameterColumns(), samplingColumns, resultColumns, fitColumns, sweepColumns)
}

// line returns the cells of the named columns as a line of CSV. No cell that a
// sweep writes needs quotes.
func (r row) line(names []string) string {
	cells := make([]string, len(names))
	for i, name := range names {
		cells[i] = r[name]
	}
	return strings.Join(cells, ",") + "\n"
}

// key is equal for two rows only if they are the same run.
func (r row) key() string { return r.line(columns(parameterColumns(), samplingColumns, fitColumns)) }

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
	rows map[int]row // by run, from 1
	seed uint64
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
		names := header()
		fmt.Fprintln(w, strings.Join(names, ","))
		for _, r := range t.sorted() {
			io.WriteString(w, r.line(names))
		}
		return nil
	})
}

// readRows reads a table or a journal. A journal's last line is dropped if it
// is unfinished, as it may be after a crash.
func readRows(path string) (rows []row, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if strings.HasSuffix(path, journalSuffix) {
		data = data[:bytes.LastIndexByte(data, '\n')+1]
	}
	reader, names := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(data, []byte("\ufeff")))), header()
	if first, err := reader.Read(); err != io.EOF && !slices.Equal(first, names) {
		return nil, fmt.Errorf("%s is not a table written by brink sweep: its header differs", path)
	}
	for {
		cells, err := reader.Read()
		if err == io.EOF {
			return rows, nil
		} else if err != nil {
			return nil, fmt.Errorf("%s is damaged: %w", path, err)
		}
		r := row{}
		for i, name := range names {
			if r[name] = cells[i]; !plausible(name, cells[i]) {
				line, _ := reader.FieldPos(i)
				return nil, fmt.Errorf("%s is damaged: line %d has %.40q as its %s", path, line, cells[i], name)
			}
		}
		rows = append(rows, r)
	}
}

// plausible reports whether a sweep could have written the cell. It lets
// through no formula, and nothing that needs quotes.
func plausible(column, cell string) bool {
	switch column {
	case "scenario", "hold-activating", "size_unit", "sweep_varies", "sweep_id":
		return cell != "" && cell[0] >= 'a' && strings.Trim(cell, "abcdefghijklmnopqrstuvwxyz0123456789- ") == ""
	case "run", "sweep_runs":
		number, err := strconv.Atoi(cell)
		return err == nil && 1 <= number && number <= MaxRuns
	}
	_, err := strconv.ParseFloat(cell, 64)
	return err == nil || cell == ""
}
