package scenario

import (
	"fmt"
	"maps"
	"slices"

	"brink/sim"
)

// These bound memory, as multiples of the limit on nodes.
const (
	maxLinks   = 16      // nodes times connectivity
	maxHistory = 1 << 14 // nodes times exhaust: a runaway keeps a bit for each
)

// Resolve completes the given parameters, by name, from their scenario.
// maxNodes is the caller's limit on the network's size. A seed that is not
// given is 0: callers draw one and pass it in, so that they can report it.
func Resolve(given map[string]string, maxNodes int) (Params, error) {
	preset := Presets()[0]
	probe := preset.defaults
	if err := apply(&probe, given, maxNodes); err != nil {
		return Params{}, err
	}
	if probe.Scenario != "" {
		preset = probe.Preset()
	}
	if _, ok := given["nodes"]; !ok {
		probe.Nodes = preset.defaults.Nodes
	}
	p := preset.sized(probe.Nodes)
	if err := apply(&p, given, maxNodes); err != nil {
		return Params{}, err
	}
	return p, p.check(maxNodes)
}

func apply(p *Params, given map[string]string, maxNodes int) error {
	for _, name := range slices.Sorted(maps.Keys(given)) {
		parameter, err := Lookup(name)
		if err != nil {
			return err
		}
		if name == "nodes" {
			parameter.Max = float64(maxNodes)
		}
		if err := parameter.Set(p, given[name]); err != nil {
			return err
		}
	}
	return nil
}

// check finds values that are allowed singly but not together.
func (p Params) check(maxNodes int) error {
	k := decimal(p.Connectivity)
	switch {
	case p.Connectivity > float64(p.Nodes-1):
		return fmt.Errorf("connectivity is %s, but with %d nodes it can be at most %d", k, p.Nodes, p.Nodes-1)
	case p.Connectivity*float64(p.Nodes) > float64(maxLinks*maxNodes):
		return fmt.Errorf("connectivity is %s, but with %d nodes that passes the limit of %d links", k, p.Nodes, maxLinks*maxNodes)
	case p.Exhaust*p.Nodes > maxHistory*maxNodes:
		return fmt.Errorf("exhaust is %d, but with %d nodes it can be at most %d", p.Exhaust, p.Nodes, maxHistory*maxNodes/p.Nodes)
	case p.Starts > p.Nodes:
		return fmt.Errorf("starts is %d, but can be at most the number of nodes, %d", p.Starts, p.Nodes)
	}
	return nil
}

// Values returns every parameter as text, by name. [Resolve] reads it back to p.
func (p Params) Values() map[string]string {
	values := map[string]string{}
	for _, parameter := range Parameters() {
		values[parameter.Name] = parameter.Get(p)
	}
	return values
}

// Rule returns the parameters that govern rewiring.
func (p Params) Rule() sim.Rule {
	return sim.Rule{Beta: p.Beta, Window: p.Window, HoldActivating: p.HoldActivating, Activating: p.Activating}
}

// AvalancheRule returns the parameters that govern avalanches.
func (p Params) AvalancheRule() sim.AvalancheRule {
	return sim.AvalancheRule{Exhaust: p.Exhaust, MaxDuration: p.MaxDuration, Starts: p.Starts}
}
