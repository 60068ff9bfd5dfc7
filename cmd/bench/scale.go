package main

import (
	"fmt"
	"math"
	"slices"

	"brink/sim"
	"brink/sim/words"
)

// growth holds a trial to at most 12 times the cost at ten times the nodes. The
// steps that it only prints are the known exceptions of docs/performance.md.
func (b *bench) growth() error {
	heading("Growth with N", "Network", "Nodes", "Time per trial", "Memory")
	sizes := []int{1024, 10_240, 102_400}
	for _, kind := range []struct {
		name string
		held int // steps
	}{{"sparse", 2}, {"dense-portable", 1}, {"dense", 0}} {
		costs, memory, err := b.fastestTrials(kind.name, sizes)
		if err != nil {
			return err
		}
		for i, nodes := range sizes {
			time := words.Thousands(int(costs[i]+0.5)) + " µs"
			if i > 0 {
				time += fmt.Sprintf(", %.1f×", costs[i]/costs[i-1])
			}
			if i > 0 && i <= kind.held {
				time += b.verdict(costs[i] <= 12*costs[i-1], "at most 12×")
			} else if i > 0 && costs[i] > 12*costs[i-1] {
				time += " (over 12×)"
			}
			row(kind.name, words.Thousands(nodes), time, fmt.Sprintf("%.1f MB", memory[i]))
		}
	}
	return nil
}

// fastestTrials returns the cost of a trial at each size, and the memory. Other
// work on the machine only ever adds time, and can add more than the margin of
// the target, so the sizes take turns and each keeps its best round.
func (b *bench) fastestTrials(kind string, sizes []int) (costs, memory []float64, err error) {
	const rounds = 5
	costs, memory = slices.Repeat([]float64{math.Inf(1)}, len(sizes)), make([]float64, len(sizes))
	for range rounds {
		for i, nodes := range sizes {
			m, err := b.measure(fmt.Sprint("Growth/", kind, "/", nodes))
			if err != nil {
				return nil, nil, err
			}
			costs[i], memory[i] = min(costs[i], m["us/trial"]), m["MB"]
		}
	}
	return costs, memory, nil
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
