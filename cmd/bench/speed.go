package main

import (
	"fmt"
	"runtime"
	"strings"
	"sync"

	"brink/sim/words"
)

// A workload is a run of BenchmarkRun in package sim.
type workload struct {
	name, title string
	// parameters describes the same run to the baselines, and the targets are
	// the least ratios to them. The long runs have neither.
	parameters                  string
	nativeTarget, browserTarget float64
	avx2Target                  float64 // without AVX-512
}

func workloads() []workload {
	return []workload{
		{"grow", "grow, 30,000", "1024 0 5 0 30000", 8, 12, 0},
		{"prune", "prune, 3,000", "1024 4 5 0 3000", 1.5, 4, 4},
		{"threshold", "threshold, 10,000", "256 7 2 1 10000", 3, 3, 0},
		{name: "long-prune", title: "prune, 50,000"},
		{name: "long-threshold", title: "threshold, 70,000"},
	}
}

func (w workload) arguments() []string { return strings.Fields(w.parameters) }

func (w workload) benchmark(kernel string) string { return "Run/" + w.name + "/" + kernel }

// typical returns the median of a workload's times, or the only one of a long run.
func (w workload) typical(time func() (float64, error)) (float64, error) {
	if w.parameters == "" {
		return time()
	}
	return median(time)
}

// instructionSets returns the settings that leave a program all vector
// instructions, all but AVX-512, and none.
func instructionSets() [3]string {
	if runtime.GOARCH == "arm64" {
		return [3]string{"GODEBUG=", "GODEBUG=", "GODEBUG=cpu.asimd=off"}
	}
	return [3]string{"GODEBUG=", "GODEBUG=cpu.avx512f=off", "GODEBUG=cpu.avx512f=off,cpu.avx2=off"}
}

// native times the kernels that the engine picks, with each set of instructions,
// against the plain one.
func (b *bench) native() error {
	heading("Native", "Run, rewirings", "Tuned", "Without AVX-512", "Pure Go", "Plain kernel", "plain.c")
	for _, w := range workloads() {
		if err := b.nativeRow(w); err != nil {
			return err
		}
	}
	return b.wholeCommand()
}

func (b *bench) nativeRow(w workload) (err error) {
	cells, times := []string{w.title, "", "", "", "", ""}, [3]float64{}
	for i, setting := range instructionSets() {
		times[i], err = w.typical(func() (float64, error) {
			metrics, err := b.measure(w.benchmark("fastest"), setting)
			return metrics["cpu-s"], err
		})
		if err != nil {
			return err
		}
		cells[1+i] = against(times[i], 0)
	}
	if w.parameters != "" {
		metrics, err := b.measure(w.benchmark("plain"))
		if err != nil {
			return err
		}
		cells[4] = against(metrics["cpu-s"], times[0])
	}
	plainC := sync.OnceValues(func() (float64, error) { return b.timeC("plain.c", w.arguments()...) })
	if cells[5], err = b.compare(times[0], w.nativeTarget, plainC); err != nil {
		return err
	}
	if without, _ := b.compare(times[1], w.avx2Target, plainC); without != "" {
		cells[5] += "; without AVX-512, " + without
	}
	row(cells...)
	return nil
}

func (b *bench) browser() error {
	path := findChromium()
	if path == "" {
		fmt.Println("\nChromium is not on the PATH, so the WebAssembly is not measured.")
		return nil
	}
	browser, err := b.startChromium(path)
	if err != nil {
		return err
	}
	defer browser.close()
	heading("In Chromium", "Run, rewirings", "Tuned", "plain.mjs")
	for _, w := range workloads() {
		tuned, err := w.typical(func() (float64, error) { return browser.timeWasm(w.benchmark("fastest")) })
		if err != nil {
			return err
		}
		baseline, err := b.compare(tuned, w.browserTarget, func() (float64, error) {
			_, seconds, err := browser.time(script(runScript, w.arguments()))
			return seconds, err
		})
		if err != nil {
			return err
		}
		row(w.title, against(tuned, 0), baseline)
	}
	return b.wholePage(browser)
}

// against writes a time and, unless tuned is 0, its ratio to that.
func against(seconds, tuned float64) string {
	if tuned == 0 {
		return fmt.Sprintf("%.2f s", seconds)
	}
	return fmt.Sprintf("%.2f s, %.1f×", seconds, seconds/tuned)
}

func (b *bench) peer() error {
	for i, w := range workloads()[:3] {
		m, err := b.measure("Peer/" + w.name)
		if err != nil {
			return err
		}
		if m == nil {
			fmt.Println("\ngraph-tool is not installed, so it is not compared.")
			return nil
		}
		if i == 0 {
			heading("Against graph-tool", "Network after", "Nodes on, %", "In graph-tool", "Steps a second", "In graph-tool")
		}
		row(w.title,
			fmt.Sprintf("%.2f ± %.2f", m["%on"], m["%error"]), fmt.Sprintf("%.2f ± %.2f", m["peer-%on"], m["peer-%error"]),
			words.Thousands(int(m["steps/s"]/1000)*1000), words.Thousands(int(m["peer-steps/s"]/1000)*1000))
	}
	return nil
}
