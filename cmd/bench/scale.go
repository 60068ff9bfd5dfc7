package main

import (
	"fmt"
	"math"
	"slices"

	"brink/sim"
	"brink/sim/words"
)

// maxGrowth is the target for the cost of a trial at ten times the nodes.
const maxGrowth = 12

// growth holds every tenfold step in size, on every kind of network, to maxGrowth.
func (b *bench) growth() error {
	heading("Growth with N", "Network", "Nodes", "Time per trial", "Memory")
	sizes := []int{1024, 10_240, 102_400}
	for _, kind := range []string{"sparse", "dense-portable", "dense"} {
		costs, memory, err := b.fastestTrials(kind, sizes)
		if err != nil {
			return err
		}
		for i, cell := range b.growthCells(costs) {
			row(kind, words.Thousands(sizes[i]), cell, fmt.Sprintf("%.1f MB", memory[i]))
		}
	}
	return nil
}

// growthCells writes each cost, and judges its ratio to the one before.
func (b *bench) growthCells(costs []float64) (cells []string) {
	for i, cost := range costs {
		cell := words.Thousands(int(cost+0.5)) + " µs"
		if i > 0 {
			ratio := cost / costs[i-1]
			cell += fmt.Sprintf(", %.1f×", ratio) + b.verdict(ratio <= maxGrowth, "at most %d×", maxGrowth)
		}
		cells = append(cells, cell)
	}
	return cells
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
	return b.grownAvalanches()
}

// minSamplerSpeedup is the target for the sampler against the simple one.
const minSamplerSpeedup = 2

func (b *bench) grownAvalanches() error {
	heading("20,000 avalanches on a grown network", "Nodes", "Time", "Per spike", "Simple sampler")
	m, err := b.measure("GrownAvalanches")
	if err != nil {
		return err
	}
	tuned, simple := m["cpu-s"], m["simple-cpu-s"]
	verdict := b.verdict(simple >= minSamplerSpeedup*tuned, "%d×", minSamplerSpeedup)
	row("65,536", against(tuned, 0), fmt.Sprintf("%.0f ns", m["ns/spike"]), against(simple, tuned)+verdict)
	return nil
}
