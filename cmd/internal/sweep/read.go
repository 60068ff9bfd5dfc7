package sweep

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"

	"brink/sim"
	"brink/sim/scenario"
)

// readRows reads a table or a journal. A journal's last line is dropped if it
// is unfinished, as it may be after a crash.
//
// Columns are found by name. A table may be older than some of the parameters,
// which its scenario then supplies, and than some results, which stay empty.
func readRows(path string) (rows []row, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if strings.HasSuffix(path, journalSuffix) {
		data = data[:bytes.LastIndexByte(data, '\n')+1]
	}
	reader := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(data, []byte("\ufeff"))))
	names, err := reader.Read()
	if err == io.EOF {
		return nil, nil
	}
	if err := checkHeader(names); err != nil {
		return nil, fmt.Errorf("%s %w", path, err)
	}
	rows, err = readBody(reader, names)
	if err != nil {
		return nil, fmt.Errorf("%s is damaged: %w", path, err)
	}
	return rows, nil
}

// checkHeader returns an error that completes a sentence about the file. A
// column that is unknown is refused, since it may hold a parameter, and since
// saving the table would drop it.
func checkHeader(names []string) error {
	for _, name := range columns("run scenario seed", samplingColumns, fitColumns, sweepColumns) {
		if !slices.Contains(names, name) {
			return fmt.Errorf("is not a table written by brink sweep: it has no column %s", name)
		}
	}
	known := extras{actions: true, rule: true}.header()
	for i, name := range names {
		if !slices.Contains(known, name) {
			return fmt.Errorf("has the unknown column %.40q, so it was edited or needs a newer Brink", name)
		}
		if slices.Contains(names[:i], name) {
			return fmt.Errorf("is damaged: the column %s comes twice", name)
		}
	}
	return nil
}

func readBody(reader *csv.Reader, names []string) (rows []row, err error) {
	words, parameters := wordColumns(), columns(parameterColumns())
	older := slices.ContainsFunc(parameters, func(name string) bool { return !slices.Contains(names, name) })
	for {
		cells, err := reader.Read()
		if err == io.EOF {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		line, _ := reader.FieldPos(0)
		r := row{}
		for i, name := range names {
			if !plausible(name, cells[i], slices.Contains(words, name)) {
				return nil, fmt.Errorf("line %d has %.40q as its %s", line, cells[i], name)
			}
			r[name] = cells[i]
		}
		if older {
			if err := r.supplyParameters(parameters); err != nil {
				return nil, fmt.Errorf("line %d: %w", line, err)
			}
		}
		rows = append(rows, r)
	}
}

// supplyParameters fills in those of the parameters that the row lacks.
func (r row) supplyParameters(names []string) error {
	params, err := scenario.Resolve(r.only(names), sim.MaxNodes)
	if err != nil {
		return err
	}
	maps.Copy(r, params.Values())
	return nil
}

// wordColumns returns the columns that hold words, and not numbers.
func wordColumns() []string {
	names := columns("size_unit sweep_varies sweep_id")
	for _, parameter := range scenario.Parameters() {
		if parameter.Kind == scenario.Choice || parameter.Kind == scenario.Switch {
			names = append(names, parameter.Name)
		}
	}
	return names
}

// plausible reports whether a sweep could have written the cell. It lets
// through no formula, and no quotation mark.
func plausible(column, cell string, isWord bool) bool {
	switch {
	case column == "actions":
		return cell == "" || '0' <= cell[0] && cell[0] <= '9' && !strings.ContainsAny(cell, "\"\r\n")
	case isWord:
		return cell != "" && cell[0] >= 'a' && strings.Trim(cell, "abcdefghijklmnopqrstuvwxyz0123456789- ") == ""
	case column == "run" || column == "sweep_runs":
		number, err := strconv.Atoi(cell)
		return err == nil && 1 <= number && number <= MaxRuns
	}
	_, err := strconv.ParseFloat(cell, 64)
	return err == nil || cell == ""
}
