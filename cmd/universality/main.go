// Command universality compares the five rewiring rules, and rewrites the table of
// docs/universality.md and its figure. Run it in the root of the checkout:
//
//	go run ./cmd/universality
//
// It uses all cores, and gives the same numbers on any number of them.
package main

import (
	"context"
	"fmt"
	"os"
	"runtime"
	"strconv"

	"brink/cmd/internal/console"
	"brink/cmd/internal/docpage"
	"brink/internal/experiment"
	"brink/sim"
	"brink/sim/scenario"
)

const (
	page, picture  = "docs/universality.md", "docs/figures/universality.svg"
	seed           = "1"
	avalanchesEach = 10_000
)

// A study is one rule at some sizes.
type study struct {
	rule     string
	networks int // of each size
	nodes    []int
	setups   []scenario.Params
	*experiment.Scaling
}

// The first study is the one that the others are compared with, and the second
// the one that goes to large sizes.
func studies() []*study {
	return []*study{
		{rule: "paper", networks: 20, nodes: []int{1024, 4096}},
		{rule: "local", networks: 20, nodes: []int{1024, 4096, 16_384, 65_536}},
		{rule: "activity", networks: 20, nodes: []int{1024}},
		{rule: "spin", networks: 10, nodes: []int{1024}},
		{rule: "lattice", networks: 10, nodes: []int{1024}},
	}
}

func main() {
	if err := run(studies(), page, picture); err != nil {
		fmt.Fprintln(os.Stderr, "universality:", err)
		os.Exit(1)
	}
}

func run(all []*study, page, picture string) error {
	return docpage.Rewrite(page, func() (string, error) {
		if err := measure(all); err != nil {
			return "", err
		}
		return table(all), draw(all).Save(picture)
	})
}

func measure(all []*study) error {
	var parts []experiment.Part
	planned := 0
	for _, s := range all {
		for _, nodes := range s.nodes {
			p, err := scenario.Resolve(map[string]string{"rule": s.rule, "nodes": strconv.Itoa(nodes), "seed": seed}, sim.MaxNodes)
			if err != nil {
				return err
			}
			s.setups, planned = append(s.setups, p), planned+s.networks*p.Rewirings
		}
		s.Scaling = experiment.NewScaling(s.setups, s.networks, avalanchesEach)
		parts = append(parts, s.Parts()...)
	}
	progress := console.NewProgress(os.Stderr, "Rewirings", planned)
	defer progress.Close()
	return experiment.Runner{
		Jobs: runtime.GOMAXPROCS(0), Rewired: func(_ *scenario.Run, rewirings int) { progress.Add(rewirings) },
	}.Run(context.Background(), parts)
}
