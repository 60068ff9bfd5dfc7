package sweep

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strconv"
	"sync"

	"brink/internal/experiment"
	"brink/sim/scenario"
)

// While a sweep is under way, its finished runs are in a journal: a table in no
// order, named after the output with this suffix.
const journalSuffix = ".partial"

// Work is one shard of a plan, on its way to a file.
type Work struct {
	Table // the runs that are finished

	plan  *Plan
	shard Shard
	out   string
	mutex sync.Mutex // guards the table and the journal during Run
}

// EarlierSeed returns the seed of a sweep that has written to out, if one has.
func EarlierSeed(out string) (seed uint64, found bool) {
	for _, path := range []string{out + journalSuffix, out} {
		if rows, _ := readRows(path); len(rows) > 0 {
			return uint64(rows[0].number("sweep_seed")), true
		}
	}
	return 0, false
}

// Resume takes stock of the runs already in out and in its journal. It fails if
// either holds anything else, which finishing would destroy.
func Resume(plan *Plan, shard Shard, out string) (*Work, error) {
	w := &Work{Table: Table{rows: map[int]row{}, seed: plan.seed, extras: plan.extras}, plan: plan, shard: shard, out: out}
	for _, path := range []string{out, out + journalSuffix} {
		if err := w.collect(path); err != nil {
			return nil, fmt.Errorf("%w; remove it or choose another --out", err)
		}
	}
	return w, nil
}

func (w *Work) collect(path string) error {
	rows, err := readRows(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	for _, r := range rows {
		place, planned := w.plan.byKey[r.key()]
		if !planned {
			return fmt.Errorf("%s holds runs of a different sweep (seed %s, varying %s)", path, r["sweep_seed"], r["sweep_varies"])
		}
		w.add(place+1, r)
	}
	return err
}

// add enters a row under its number in the present plan.
func (w *Work) add(number int, r row) {
	r["run"], r["sweep_runs"] = strconv.Itoa(number), strconv.Itoa(len(w.plan.runs))
	r["sweep_seed"], r["sweep_varies"], r["sweep_id"] = strconv.FormatUint(w.plan.seed, 10), w.plan.varies, w.plan.id
	w.rows[number] = r
}

// Pending returns the numbers of the shard's runs that are not finished.
func (w *Work) Pending() (numbers []int) {
	for number := 1; number <= len(w.plan.runs); number++ {
		if w.shard.has(number) && w.rows[number] == nil {
			numbers = append(numbers, number)
		}
	}
	return numbers
}

// Run makes the pending runs, several at once, and calls each as one finishes.
// By then that run is on the disk. When all are done, the output replaces the
// journal.
func (w *Work) Run(ctx context.Context, jobs int, each func()) error {
	journal := w.out + journalSuffix
	if err := w.Save(journal); err != nil { // also mends a torn last line
		return err
	}
	if err := w.runPending(ctx, journal, jobs, each); err != nil {
		return err
	}
	// Another shard, given the same output by mistake, may have finished meanwhile.
	if err := w.collect(w.out); err != nil {
		return fmt.Errorf("%w; this sweep's runs are in %s", err, journal)
	}
	if err := w.Save(w.out); err != nil {
		return err
	}
	if err := os.Remove(journal); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

func (w *Work) runPending(ctx context.Context, path string, jobs int, each func()) error {
	journal, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	defer journal.Close()
	var parts []experiment.Part
	for _, number := range w.Pending() {
		r := &w.plan.runs[number-1]
		parts = append(parts, experiment.SweepRun(r.params, r.avalanches, nil, func(grown *scenario.Run, outcome *experiment.Outcome) error {
			defer each()
			return w.record(journal, number, r.results(grown, outcome))
		}))
	}
	return experiment.Runner{Jobs: jobs}.Run(ctx, parts)
}

func (w *Work) record(journal *os.File, number int, r row) error {
	w.mutex.Lock()
	w.add(number, r)
	_, err := journal.WriteString(r.line(w.extras.header()))
	w.mutex.Unlock()
	return errors.Join(err, journal.Sync())
}
