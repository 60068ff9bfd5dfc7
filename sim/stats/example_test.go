package stats_test

import (
	"fmt"

	"brink/sim/stats"
)

// A tally counts avalanches without keeping them.
func ExampleTally() {
	var tally stats.Tally
	tally.Add(1, 1, 1, false, []int32{1})
	tally.Add(3, 2, 3, false, []int32{1, 2})
	tally.Add(5, 2, 5, false, []int32{1, 4})
	fmt.Println("mean size:", tally.Sizes(stats.Nodes).Mean())
	fmt.Println(tally.Profile(2))
	// Output:
	// mean size: 3
	// [1 3] 2
}

// Examine fits a power law and tests it. Counts that halve at each step fail.
func ExampleExamine() {
	powerLaw, halving := map[int]int{}, map[int]int{}
	for size := 1; size <= 12; size++ {
		powerLaw[size], halving[size] = 4096/(size*size), 4096>>size
	}
	for _, counts := range []map[int]int{powerLaw, halving} {
		finding, _ := stats.Examine(stats.NewSample(counts), stats.Exactly(stats.Range{Min: 1, Max: 12}), stats.Bootstrap{Seed: 1, Replicates: 100})
		fmt.Printf("exponent %.1f, passes: %v\n", finding.Law.Exponent, finding.Goodness.Passes())
	}
	// Output:
	// exponent 2.0, passes: true
	// exponent 1.8, passes: false
}
