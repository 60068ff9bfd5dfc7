package analysis_test

import (
	"fmt"
	"os"
	"strings"

	"brink/sim/analysis"
	"brink/sim/recording"
)

// Binning finds a recording's avalanches: runs of bins that each hold a spike.
func ExampleBin() {
	const spikes = "time_ms,channel\n0,a\n1,b\n5,a\n20,c\n41,b\n42,c\n"
	data, _ := recording.Read(strings.NewReader(spikes), recording.Options{})
	var options analysis.Options
	options.Set("bin", "4ms")
	binned, _ := analysis.Bin(data, options, nil)
	binned.WriteAvalanches(os.Stdout)
	// Output:
	// start_s,duration,spikes,channels
	// 0.000000,2,3,2
	// 0.020000,1,1,1
	// 0.040000,1,2,2
}

// A list of sizes can be tested for a power law, and the verdict claims no more.
func ExampleBinned_Examine() {
	table := "size,count\n"
	for size := 1; size <= 40; size++ {
		table += fmt.Sprintf("%d,%d\n", size, 20_000/(size*size))
	}
	data, _ := recording.Read(strings.NewReader(table), recording.Options{})
	binned, _ := analysis.Bin(data, analysis.Options{Seed: 1, Replicates: 100}, nil)
	report, _ := binned.Examine(nil)
	fmt.Println("τ =", report.Size.Text())
	fmt.Println(report.Verdict)
	// Output:
	// τ = 2.00 ± 0.01
	// Undecided: sizes follow a power law over 1.6 decades, but that alone does not show criticality.
}
