package main

import (
	"fmt"
	"strings"

	"brink/sim/words"
)

// A workload is a run of BenchmarkRun in package sim.
type workload struct {
	name, title string
	// parameters describes the same run to the baselines, and the targets are
	// the least ratios to them. The long runs have neither.
	parameters                  string
	nativeTarget, browserTarget float64
}

func workloads() []workload {
	return []workload{
		{"grow", "grow, 30,000", "1024 0 5 0 30000", 8, 12},
		{"prune", "prune, 3,000", "1024 4 5 0 3000", 1.5, 1.5},
		{"threshold", "threshold, 10,000", "256 7 2 1 10000", 3, 3},
		{name: "long-prune", title: "prune, 50,000"},
		{name: "long-threshold", title: "threshold, 70,000"},
	}
}

func (w workload) arguments() []string { return strings.Fields(w.parameters) }

func (w workload) benchmark(kernel string) string { return "Run/" + w.name + "/" + kernel }

// native times the kernel that the engine picks against the plain one, and
// against the portable one that it would pick without vector instructions.
func (b *bench) native() error {
	heading("Native", "Run, rewirings", "Tuned", "Portable", "Plain kernel", "plain.c")
	for _, w := range workloads() {
		portable := "incremental"
		if w.name == "grow" {
			portable = "sliced"
		}
		kernels := []string{"fastest", portable, "plain"}
		if w.parameters == "" {
			kernels = kernels[:2]
		}
		cells, tuned := []string{w.title, "", "", "", ""}, 0.0
		for i, kernel := range kernels {
			metrics, err := b.measure(w.benchmark(kernel))
			if err != nil {
				return err
			}
			cells[1+i] = against(metrics["cpu-s"], tuned)
			if i == 0 {
				tuned = metrics["cpu-s"]
			}
		}
		if b.baseline != "" && w.parameters != "" {
			seconds, err := b.timePlainC(w)
			if err != nil {
				return err
			}
			cells[4] = against(seconds, tuned) + b.verdict(seconds >= w.nativeTarget*tuned, "%v×", w.nativeTarget)
		}
		row(cells...)
	}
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
		tuned, err := browser.timeWasm(w.benchmark("fastest"))
		if err != nil {
			return err
		}
		baseline := ""
		if b.baseline != "" && w.parameters != "" {
			_, seconds, err := browser.time(runScript, w.arguments())
			if err != nil {
				return err
			}
			baseline = against(seconds, tuned) + b.verdict(seconds >= w.browserTarget*tuned, "%v×", w.browserTarget)
		}
		row(w.title, against(tuned, 0), baseline)
	}
	return nil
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
