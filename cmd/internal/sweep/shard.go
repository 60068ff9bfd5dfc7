package sweep

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
)

// A Shard is one of several equal parts of a sweep. Runs are dealt out in turn,
// so that each shard gets its share of the slow ones. The zero value is the
// whole sweep.
type Shard struct{ index, count int }

// ParseShard reads I/N. Shard 0 is shard N, so that jobs may be numbered from
// 0 or from 1.
func ParseShard(text string) (Shard, error) {
	indexText, countText, _ := strings.Cut(text, "/")
	index, badIndex := strconv.Atoi(indexText)
	count, badCount := strconv.Atoi(countText)
	if badIndex != nil || badCount != nil || count < 1 || index < 0 || index > count {
		return Shard{}, fmt.Errorf("--shard is %q, but must be I/N with I from 1 to N, such as 3/8", text)
	}
	return Shard{index % count, count}, nil
}

// has reports whether the shard has the run of that number.
func (s Shard) has(run int) bool { return s.count == 0 || run%s.count == s.index }

// Merge joins the tables or journals of one sweep's shards, which may overlap.
// It fails unless they hold every run.
func Merge(paths []string) (Table, error) {
	merged := Table{rows: map[int]row{}}
	var first row
	var firstPath string
	for _, path := range paths {
		rows, err := readRows(path)
		if err != nil {
			return Table{}, err
		}
		for _, r := range rows {
			if first == nil {
				first, firstPath = r, path
			}
			if names := columns(sweepColumns); r.line(names) != first.line(names) {
				return Table{}, fmt.Errorf("%s and %s are from different sweeps; every shard needs the same flags and --seed", firstPath, path)
			}
			number := int(r.number("run"))
			if !r.absorb(merged.rows[number]) {
				return Table{}, fmt.Errorf("%s has run %d again, with other results; one of the files was changed", path, number)
			}
			merged.rows[number] = r
			merged.extras.include(r)
		}
	}
	if first == nil {
		return Table{}, fmt.Errorf("the files hold no runs")
	}
	merged.seed = uint64(first.number("sweep_seed"))
	return merged, cmp.Or(merged.checkComplete(int(first.number("sweep_runs"))), merged.checkID(first["sweep_id"]))
}

// checkID finds out whether the rows have the settings that they were run with.
func (t Table) checkID(id string) error {
	settings := newFingerprint(firstParameters)
	for _, r := range t.sorted() {
		settings.add(r)
	}
	if settings.id() != id {
		return fmt.Errorf("the settings of the runs do not give their sweep_id; a column was removed or a cell was changed")
	}
	return nil
}

// absorb fills the row's empty cells from another record of the same run, which
// may have more results. It reports whether the two agree.
func (r row) absorb(other row) bool {
	for name, cell := range other {
		if r[name] == "" {
			r[name] = cell
		} else if cell != "" && cell != r[name] {
			return false
		}
	}
	return true
}

func (t Table) checkComplete(runs int) error {
	var missing []string
	for number := 1; number <= runs; number++ {
		if t.rows[number] == nil {
			missing = append(missing, strconv.Itoa(number))
		}
	}
	count := len(missing)
	if count == 0 {
		return nil
	}
	if count > 6 {
		missing = append(missing[:6], "…")
	}
	return fmt.Errorf("the files lack %d of the %d runs (%s); a shard is left out or has not finished",
		count, runs, strings.Join(missing, ", "))
}
