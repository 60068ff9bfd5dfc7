package main

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"sync"
	"time"

	"brink/sim"
	"brink/sim/words"
)

// The targets of the local rule: the least ratios of local.c to one core and to
// Chromium, and of one core to two; then the most for ten times the nodes.
const (
	localTarget, localBrowserTarget, twoCoreTarget = 4, 1.5, 1.5
	maxLocalGrowth, maxLocalMegabytes              = 15, 1000
)

const trialsPerNode = 30

// local times the whole command by the clock, its trace included.
func (b *bench) local() error {
	program, err := b.buildBrink()
	if err != nil {
		return err
	}
	var browser *chromium
	if path := findChromium(); path != "" {
		if browser, err = b.startChromium(path); err != nil {
			return err
		}
		defer browser.close()
	}
	heading("The local rule, by the clock", "Nodes", "One core", "Two cores", "In Chromium", "local.c", "local.c against Chromium")
	for _, nodes := range []int{16_384, 65_536} {
		if err := b.localRow(program, nodes, browser); err != nil {
			return err
		}
	}
	return b.localGrowth()
}

func (b *bench) localRow(program string, nodes int, browser *chromium) error {
	one, err := median(func() (float64, error) { return clockTime(growLocally(program, nodes, 1)) })
	if err != nil {
		return err
	}
	cells := []string{words.Thousands(nodes), against(one, 0), "", "", "", ""}
	if runtime.NumCPU() > 1 {
		two, err := median(func() (float64, error) { return clockTime(growLocally(program, nodes, 2)) })
		if err != nil {
			return err
		}
		cells[2] = fmt.Sprintf("%.2f s, %.2f×", two, one/two) + b.verdict(one >= twoCoreTarget*two, "%v×", twoCoreTarget)
	}
	localC := sync.OnceValues(func() (float64, error) {
		return b.timeC("local.c", strconv.Itoa(nodes), "0", "5", "0", "0.03", strconv.Itoa(trialsPerNode*nodes))
	})
	if cells[4], err = b.compare(one, localTarget, localC); err != nil {
		return err
	}
	if browser != nil {
		wasm, err := browser.timeWasm(fmt.Sprint("Local/", nodes))
		if err != nil {
			return err
		}
		cells[3] = against(wasm, 0)
		cells[5], _ = b.compare(wasm, localBrowserTarget, localC)
	}
	row(cells...)
	return nil
}

func (b *bench) localGrowth() error {
	heading("The local rule at ten times the nodes", "Nodes", "One core", "Memory")
	before := 0.0
	for _, nodes := range []int{sim.MaxNodes / 100, sim.MaxNodes / 10, sim.MaxNodes} {
		m, err := b.measure(fmt.Sprint("Local/", nodes))
		if err != nil {
			return err
		}
		cost, memory := against(m["cpu-s"], before), fmt.Sprintf("%.0f MB", m["MB"])
		if before > 0 {
			cost += b.verdict(m["cpu-s"] <= maxLocalGrowth*before, "at most %d×", maxLocalGrowth)
		}
		if nodes == sim.MaxNodes {
			memory += b.verdict(m["MB"] < maxLocalMegabytes, "under 1 GB")
		}
		row(words.Thousands(nodes), cost, memory)
		before = m["cpu-s"]
	}
	return nil
}

func growLocally(program string, nodes, cores int) *exec.Cmd {
	command := exec.Command(program, "evolve", "--rule", "local", "--seed", "1", "--nodes", strconv.Itoa(nodes), "--rewirings", strconv.Itoa(trialsPerNode*nodes))
	command.Env = append(os.Environ(), fmt.Sprint("GOMAXPROCS=", cores))
	return command
}

func clockTime(command *exec.Cmd) (float64, error) {
	start := time.Now()
	_, err := output(command)
	return time.Since(start).Seconds(), err
}
