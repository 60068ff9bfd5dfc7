package scenario

import (
	"cmp"
	"maps"
	"slices"

	"brink/internal/limit"
	"brink/internal/model"
	"brink/internal/text"
	"brink/sim"
)

// maxHistory bounds nodes times exhaust, as a multiple of the limit on nodes,
// because a runaway keeps a bit for each.
const maxHistory = 1 << 14

// Resolve completes the given parameters, by name, from their scenario, which
// by default is that of the same name as the rule, or else the first.
// maxNodes is the caller's limit on the network's size. A seed that is not
// given is 0: callers draw one and pass it in, so that they can report it.
func Resolve(given map[string]string, maxNodes int) (Params, error) {
	var probe Params
	if err := apply(&probe, given, maxNodes); err != nil {
		return Params{}, err
	}
	preset := homeOf(probe.RewiringRule)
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
	return p, cmp.Or(p.check(maxNodes), p.checkActions(maxNodes))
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
	// As floats, the numbers are written as they are typed: without separators.
	nodes, links := float64(p.Nodes), float64(limit.Links(maxNodes))
	grid := p.grid()
	switch {
	case grid != 0 && grid.Nodes() != p.Nodes:
		return text.New("refusal.lattice.nodes", "value", nodes, "lower", float64(grid.Nodes()), "higher", float64((grid + 1).Nodes()))
	case grid != 0 && p.Connectivity > model.Neighbours:
		return text.New("refusal.lattice.connectivity", "value", p.Connectivity)
	case p.Connectivity > nodes-1:
		return text.New("refusal.too-large", "name", "connectivity", "value", p.Connectivity, "nodes", nodes, "most", nodes-1)
	case p.Connectivity*nodes > links:
		return text.New("refusal.too-many-links", "value", p.Connectivity, "nodes", nodes, "most", links)
	case p.Exhaust*p.Nodes > maxHistory*maxNodes:
		return text.New("refusal.too-large", "name", "exhaust", "value", float64(p.Exhaust), "nodes", nodes, "most", float64(maxHistory*maxNodes/p.Nodes))
	case p.Starts > p.Nodes:
		return text.New("refusal.starts", "value", float64(p.Starts), "nodes", nodes)
	}
	return nil
}

// Values returns every parameter as text, by name. [Resolve] reads it back to p.
func (p Params) Values() map[string]string {
	values := map[string]string{}
	for _, parameter := range parameters() {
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
