package main

import (
	"fmt"

	"brink/sim"
	"brink/sim/words"
)

// growth holds a trial to its target in the step from the paper's size. The
// next step also measures the processor's caches.
func (b *bench) growth() error {
	heading("Growth with N", "Network", "Nodes", "Time per trial", "Memory")
	for _, kind := range []string{"sparse", "dense"} {
		previous := 0.0
		for i, nodes := range []int{1024, 10_240, 102_400} {
			m, err := b.measure(fmt.Sprint("Growth/", kind, "/", nodes))
			if err != nil {
				return err
			}
			cost := m["us/trial"]
			time := words.Thousands(int(cost+0.5)) + " µs"
			if i > 0 {
				time += fmt.Sprintf(", %.1f×", cost/previous)
			}
			if i == 1 {
				time += b.verdict(cost <= 12*previous, "at most 12×")
			}
			row(kind, words.Thousands(nodes), time, fmt.Sprintf("%.1f MB", m["MB"]))
			previous = cost
		}
	}
	return nil
}

func (b *bench) avalanches() error {
	heading("A million avalanches", "Nodes", "Time", "Per spike", "Memory")
	for _, nodes := range []int{1024, 32_768, sim.MaxNodes} {
		m, err := b.measure(fmt.Sprint("Avalanches/", nodes))
		if err != nil {
			return err
		}
		memory := fmt.Sprintf("%.0f MB", m["MB"])
		if nodes == sim.MaxNodes {
			memory += b.verdict(m["MB"] < 500, "under 500 MB")
		}
		row(words.Thousands(nodes), against(m["cpu-s"], 0), fmt.Sprintf("%.0f ns", m["ns/spike"]), memory)
	}
	return nil
}
