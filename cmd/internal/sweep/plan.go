// Package sweep runs a scenario over a grid of parameters, with repeats.
//
// A run depends on nothing but its own row's settings, so runs may be made in
// any order, on any machine, and twice without harm. Resuming, sharding and
// merging are then all one thing: collecting rows until none is missing.
package sweep

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"brink/internal/adopt"
	"brink/internal/trait"
	"brink/sim"
	"brink/sim/scenario"
	"brink/sim/signature"
)

// MaxRuns is the size of the largest sweep.
const MaxRuns = 100_000

// A Request is what the user asks for.
type Request struct {
	Vary       []string          // each NAME=FROM:TO:STEP or NAME=A,B,C
	Fixed      map[string]string // the other parameters; a seed is ignored
	Repeats    int               // at each point of the grid
	Avalanches int               // in each run
	Seed       uint64            // from which each run's seed derives
	Fit        func(scenario.Params) signature.Options
}

// A Plan lists the runs of a sweep. Repeats come together, and the last varied
// parameter changes fastest.
type Plan struct {
	runs   []run
	seed   uint64
	varies string // the names of the varied parameters, between spaces
	id     string // a fingerprint of the runs
	extras extras
	byKey  map[string]int // a row's key to its place in runs
}

// A run is one row's worth of work.
type run struct {
	params     scenario.Params
	repeat     int // from 1
	avalanches int
	fit        signature.Options
}

// NewPlan lists the runs, after checking the parameters of every one.
func NewPlan(request Request) (*Plan, error) {
	axes, err := request.axes()
	if err != nil {
		return nil, err
	}
	plan := &Plan{seed: request.Seed, byKey: map[string]int{}}
	for _, a := range axes {
		plan.varies = strings.TrimSpace(plan.varies + " " + a.name)
	}
	settings := newFingerprint(firstParameters)
	for _, point := range grid(axes) {
		params, err := request.resolve(point)
		if err != nil {
			return nil, err
		}
		for repeat := 1; repeat <= request.Repeats; repeat++ {
			params.Seed = runSeed(request.Seed, point, repeat)
			r := run{params, repeat, request.Avalanches, request.Fit(params)}
			cells := r.settings()
			plan.byKey[cells.key()] = len(plan.runs)
			plan.runs = append(plan.runs, r)
			plan.extras.include(cells)
			settings.add(cells)
		}
	}
	plan.id = settings.id()
	return plan, nil
}

// Setups returns the parameters at each point of the grid.
func (p *Plan) Setups() (setups []scenario.Params) {
	for _, r := range p.runs {
		if r.repeat == 1 {
			setups = append(setups, r.params)
		}
	}
	return setups
}

// Stifled returns the number of runs that have too few starts for their
// threshold, so that no avalanche can spread.
func (p *Plan) Stifled() (count int) {
	for _, r := range p.runs {
		stimulated := r.params.StimulantAt > 0 && r.params.StimulantAt < r.params.Rewirings
		if r.avalanches > 0 && r.params.Starts <= r.params.Threshold && !stimulated && !r.params.Preset().Has(trait.SpreadsDamage) {
			count++
		}
	}
	return count
}

// Unfinished returns the number of runs that are planned to end before their last action.
func (p *Plan) Unfinished() (count int) {
	for _, r := range p.runs {
		last, _, _ := strings.Cut(r.params.Actions[strings.LastIndexByte(r.params.Actions, ';')+1:], ":")
		if at, _ := strconv.Atoi(last); at > r.params.Rewirings {
			count++
		}
	}
	return count
}

func (r Request) axes() (axes []axis, err error) {
	runs := float64(r.Repeats)
	for _, text := range r.Vary {
		a, err := parseAxis(text)
		if err != nil {
			return nil, fmt.Errorf("--vary %s: %w", text, err)
		}
		if _, fixed := r.Fixed[a.name]; fixed || slices.ContainsFunc(axes, func(b axis) bool { return b.name == a.name }) {
			return nil, fmt.Errorf("--vary %s: %s is given more than once", text, a.name)
		}
		axes, runs = append(axes, a), runs*float64(len(a.values))
	}
	if runs > MaxRuns {
		return nil, fmt.Errorf("the sweep has %.0f runs, but the limit is %d", runs, MaxRuns)
	}
	return axes, nil
}

// A point gives each varied parameter a value.
type point map[string]string

func (p point) String() string {
	var pairs []string
	for _, name := range slices.Sorted(maps.Keys(p)) {
		pairs = append(pairs, name+"="+p[name])
	}
	return strings.Join(pairs, " ")
}

func grid(axes []axis) []point {
	points := []point{{}}
	for _, a := range axes {
		var longer []point
		for _, p := range points {
			for _, value := range a.values {
				p[a.name] = value
				longer = append(longer, maps.Clone(p))
			}
		}
		points = longer
	}
	return points
}

func (r Request) resolve(at point) (scenario.Params, error) {
	given := map[string]string{"scenario": adopt.Scenario(cmp.Or(at["rule"], r.Fixed["rule"]))}
	maps.Copy(given, r.Fixed)
	maps.Copy(given, at)
	params, err := scenario.Resolve(given, sim.MaxNodes)
	if err != nil {
		return params, fmt.Errorf("at %v: %w", at, err)
	}
	return params, nil
}

// runSeed does not depend on the rest of the grid, so a sweep that is given
// more values or repeats keeps the runs it has. Every sweep's results depend on
// this function.
func runSeed(sweepSeed uint64, at point, repeat int) uint64 {
	hash := sha256.Sum256(fmt.Appendf(nil, "%d %v %d", sweepSeed, at, repeat))
	return binary.BigEndian.Uint64(hash[:]) % 1e15 // a spreadsheet keeps 15 digits
}
