// Command confusion measures the scorecard as a classifier, on recordings of known
// state, and rewrites the tables of docs/statistics.md. Run it in the root of the checkout:
//
//	go run ./cmd/confusion
//
// It uses all cores, and gives the same numbers on any number of them.
package main

import (
	"fmt"
	"os"
	"runtime"

	"golang.org/x/sync/errgroup"

	"brink/cmd/internal/console"
	"brink/cmd/internal/docpage"
)

// firstSeed is clear of the seeds 1 to 40, on which the scorecard's thresholds were set.
const firstSeed = 1001

func main() {
	err := docpage.Rewrite("docs/statistics.md", func() (string, error) {
		batches := []batch{{spikes: 10_000, seeds: 50}, {spikes: 100_000, seeds: 50}, {spikes: 1_000_000, seeds: 20}}
		if err := classify(batches); err != nil {
			return "", err
		}
		errors, err := scatterTable(100_000, 30)
		return criticalTable(batches) + "\n" + classTable(batches[1]) + "\n" + errors, err
	})
	if err != nil {
		fmt.Fprintln(os.Stderr, "confusion:", err)
		os.Exit(1)
	}
}

// each does so many pieces of work on all cores.
func each(label string, count int, work func(i int) error) error {
	progress := console.NewProgress(os.Stderr, label, count)
	defer progress.Close()
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range count {
		group.Go(func() error {
			defer progress.Add(1)
			return work(i)
		})
	}
	return group.Wait()
}
