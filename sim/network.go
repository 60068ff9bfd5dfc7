package sim

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// MaxNodes is the size of the largest network, 1,048,576.
const MaxNodes = wiring.MaxNodes

// A Link carries the state of Source to Target. Weight is +1 for an activating
// link and -1 for an inhibiting one.
type Link struct {
	Source, Target int32
	Weight         int8
}

// A Network is a set of nodes, numbered from 0, each with a threshold, and the
// links between them. No node is linked to itself, and no pair twice in the
// same direction.
type Network struct{ graph *wiring.Graph }

// NewNetwork returns a network with the given links, in any order, and all
// thresholds 0.
func NewNetwork(nodes int, links []Link) (*Network, error) {
	if err := checkNodes(nodes); err != nil {
		return nil, err
	}
	sorted := slices.Clone(links)
	slices.SortFunc(sorted, func(a, b Link) int {
		return cmp.Or(cmp.Compare(a.Target, b.Target), cmp.Compare(a.Source, b.Source))
	})
	graph := wiring.New(nodes)
	for _, link := range sorted {
		if err := link.check(nodes); err != nil {
			return nil, err
		}
		if graph.Set(link.Source, link.Target, int32(link.Weight)) != 0 {
			return nil, fmt.Errorf("link from %d to %d is listed twice; a pair may be linked once in each direction", link.Source, link.Target)
		}
	}
	return &Network{graph}, nil
}

// RandomNetwork returns a network with round(connectivity × nodes) links
// between random pairs, of which round(activating × links) are activating.
func RandomNetwork(nodes int, connectivity, activating float64, seed uint64) (*Network, error) {
	if err := checkNodes(nodes); err != nil {
		return nil, err
	}
	if !(connectivity >= 0 && connectivity <= float64(nodes-1)) {
		return nil, fmt.Errorf("connectivity is %v; with %d nodes it must be from 0 to %d", connectivity, nodes, nodes-1)
	}
	if err := checkActivating(activating); err != nil {
		return nil, err
	}
	graph, draws := wiring.New(nodes), random.Key(seed).Child(forNetwork).Stream()
	links := share(connectivity, nodes)
	for graph.Links < links {
		source, target := int32(draws.Below(nodes)), int32(draws.Below(nodes))
		if _, linked := graph.Find(source, target); linked || source == target {
			continue
		}
		weight := int32(-1)
		if graph.Links < share(activating, links) {
			weight = 1
		}
		graph.Set(source, target, weight)
	}
	return &Network{graph}, nil
}

// Nodes returns N, the number of nodes.
func (n *Network) Nodes() int { return n.graph.Nodes() }

// LinkCount returns the number of links.
func (n *Network) LinkCount() int { return n.graph.Links }

// Links returns a fresh list of the links, sorted by target and then by source.
func (n *Network) Links() []Link {
	links := make([]Link, 0, n.graph.Links)
	for target, inputs := range n.graph.Inputs {
		for _, input := range inputs {
			links = append(links, linkInto(target, input))
		}
	}
	return links
}

// Connectivity returns K, the mean number of links into a node.
func (n *Network) Connectivity() float64 { return float64(n.graph.Links) / float64(n.Nodes()) }

// Activating returns p, the share of links that are activating, or 0 if there
// are no links.
func (n *Network) Activating() float64 {
	return float64(n.graph.Activating) / float64(max(n.graph.Links, 1))
}

// Threshold returns Θ, the input that node must exceed to fire.
func (n *Network) Threshold(node int) int { return int(n.graph.Thresholds[node]) }

// SetThreshold sets node's threshold, unless it is silenced. It panics unless the
// threshold is from 0 to [MaxNodes].
func (n *Network) SetThreshold(node, threshold int) {
	if valid := validThreshold(threshold); !n.Silent(node) {
		n.graph.Thresholds[node] = valid
	}
}

// Clone returns an independent copy.
func (n *Network) Clone() *Network { return &Network{n.graph.Clone()} }

// Wiring returns the network's own storage. It is for Brink's own packages.
func (n *Network) Wiring() *wiring.Graph { return n.graph }

func linkInto(target int, input wiring.End) Link {
	return Link{Source: input.Node, Target: int32(target), Weight: int8(input.Weight)}
}

// share returns fraction × total, rounded to the nearest whole number.
func share(fraction float64, total int) int { return int(math.Round(fraction * float64(total))) }
