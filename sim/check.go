package sim

import (
	"cmp"
	"fmt"
)

// The limits of the rules. Memory grows with the window and the exhaust time.
const (
	maxBeta      = 1000
	maxWindow    = 10_000
	minTrialRate = 1e-6 // so that the wait for a trial stays short
	maxExhaust   = 1_000_000
	maxDuration  = 1_000_000_000
)

// checkRange refuses a value outside [low, high], and NaN.
func checkRange[T int | float64](name string, value, low, high T) error {
	if value >= low && value <= high {
		return nil
	}
	return fmt.Errorf("%s is %v; it must be from %v to %v", name, value, low, high)
}

func checkNodes(nodes int) error { return checkRange("nodes", nodes, 1, MaxNodes) }

func checkActivating(activating float64) error { return checkRange("activating", activating, 0, 1) }

func validThreshold(threshold int) int32 {
	if err := checkRange("threshold", threshold, 0, MaxNodes); err != nil {
		panic("sim: " + err.Error())
	}
	return int32(threshold)
}

func (l Link) check(nodes int) error {
	for _, node := range [...]int32{l.Source, l.Target} {
		if node < 0 || int(node) >= nodes {
			return fmt.Errorf("link from %d to %d names the missing node %d; nodes run from 0 to %d", l.Source, l.Target, node, nodes-1)
		}
	}
	if l.Source == l.Target {
		return fmt.Errorf("link from %d to %d is a self-link; a link must join two different nodes", l.Source, l.Target)
	}
	if l.Weight != 1 && l.Weight != -1 {
		return fmt.Errorf("link from %d to %d has weight %d; it must be 1 or -1", l.Source, l.Target, l.Weight)
	}
	return nil
}

func (r Rule) check() error {
	return cmp.Or(
		checkRange("beta", r.Beta, 0, maxBeta),
		checkRange("window", r.Window, 2, maxWindow),
		checkActivating(r.Activating),
	)
}

func (r AvalancheRule) check(nodes int) error {
	return cmp.Or(
		checkRange("exhaust", r.Exhaust, 1, maxExhaust),
		checkRange("max-duration", r.MaxDuration, 1, maxDuration),
		checkRange("starts", r.Starts, 0, nodes),
	)
}

func (c Checkpoint) check(nodes int) error {
	if c.Rewirings < 0 {
		return fmt.Errorf("rewirings is %d; it must not be negative", c.Rewirings)
	}
	if c.Time > maxTime {
		return fmt.Errorf("time is %d; it must be at most %d", c.Time, uint64(maxTime))
	}
	if len(c.States) != nodes {
		return fmt.Errorf("there are %d states for %d nodes; each node needs one", len(c.States), nodes)
	}
	last := -1
	for _, trial := range c.Pending {
		if trial.Node <= last || trial.Node >= nodes {
			return fmt.Errorf("a pending trial is on node %d; they must be in order, on different nodes from 0 to %d", trial.Node, nodes-1)
		}
		if err := checkRange("a pending trial's correlation", trial.Before, -1-tie, 1+tie); err != nil {
			return err
		}
		last = trial.Node
	}
	return nil
}
