package action

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"brink/internal/limit"
	"brink/internal/model"
	"brink/internal/text"
	"brink/sim"
	"brink/sim/internal/random"
)

// Verbs returns the verbs that edit the network.
func Verbs() []string {
	return []string{"cut", "sprout", "unlink", "isolate", "link", "inhibit", "silence"}
}

// An Edit changes a model's network, with random numbers of its own.
type Edit func(m model.Editor, draws random.Stream)

// IsEdit reports whether the verb is one of [Verbs].
func (a Action) IsEdit() bool { return slices.Contains(Verbs(), a.Verb) }

// Edit checks the value of such a verb, for a network of some nodes, which lie on
// a grid unless that is 0. An edit cannot fail: it passes over a link that is
// missing, or that there is no room for.
func (a Action) Edit(nodes int, grid model.Grid) (Edit, error) {
	switch a.Verb {
	case "cut":
		share, err := a.share(1)
		return func(m model.Editor, draws random.Stream) { cut(m, share, draws) }, err
	case "sprout":
		share, err := a.share(10)
		if grid != 0 {
			return func(m model.Editor, draws random.Stream) { sproutOnLattice(m.(lattice), share, draws) }, err
		}
		return func(m model.Editor, draws random.Stream) { sprout(m, share, draws) }, err
	case "isolate":
		chosen, err := a.nodes(nodes)
		return func(m model.Editor, _ random.Stream) { isolate(m, chosen) }, err
	case "silence":
		chosen, err := a.nodes(nodes)
		return func(m model.Editor, _ random.Stream) {
			for _, node := range chosen {
				m.Silence(int(node))
			}
		}, err
	}
	links, err := a.links(nodes, grid, map[string]int8{"unlink": 0, "link": 1, "inhibit": -1}[a.Verb])
	return func(m model.Editor, _ random.Stream) {
		for _, link := range links {
			if link.Weight == 0 || m.Network().LinkCount() < linkLimit(nodes) {
				m.SetLink(link)
			}
		}
	}, err
}

// linkLimit does not depend on who runs the network, or one run would differ
// between the app and the command. Up to the app's size it is the app's limit.
func linkLimit(nodes int) int { return limit.Links(max(nodes, 1<<16)) }

func (a Action) share(most float64) (float64, error) {
	share, err := strconv.ParseFloat(a.Value, 64)
	if err != nil || !(share >= 0 && share <= most) {
		return 0, text.New("refusal.real", "name", a.Verb, "value", a.Value, "low", 0.0, "high", most)
	}
	return share, nil
}

func node(written string, nodes int) (int32, bool) {
	n, err := strconv.ParseUint(written, 10, 31)
	return int32(n), err == nil && int(n) < nodes
}

func (a Action) nodes(nodes int) (chosen []int32, err error) {
	for item := range strings.SplitSeq(a.Value, ",") {
		n, ok := node(item, nodes)
		if !ok {
			return nil, text.New("refusal.action.nodes", "name", a.Verb, "value", item, "last", float64(nodes-1))
		}
		chosen = append(chosen, n)
	}
	return chosen, nil
}

func (a Action) links(nodes int, grid model.Grid, weight int8) (links []sim.Link, err error) {
	for item := range strings.SplitSeq(a.Value, ",") {
		from, to, _ := strings.Cut(item, "-")
		source, sourceOK := node(from, nodes)
		target, targetOK := node(to, nodes)
		if !sourceOK || !targetOK || source == target {
			return nil, text.New("refusal.action.links", "name", a.Verb, "value", item, "last", float64(nodes-1))
		}
		if grid != 0 && weight != 0 && !grid.Adjacent(int(source), int(target)) {
			return nil, text.New("refusal.lattice.link", "name", a.Verb, "value", item, "side", int(grid))
		}
		links = append(links, sim.Link{Source: source, Target: target, Weight: weight})
	}
	return links, nil
}

func unlink(m model.Editor, link sim.Link) {
	m.SetLink(sim.Link{Source: link.Source, Target: link.Target})
}

// cut removes a share of the links, picked evenly by Knuth's Algorithm S.
func cut(m model.Editor, share float64, draws random.Stream) {
	links := m.Network().Links()
	wanted := int(math.Round(share * float64(len(links))))
	for i, link := range links {
		if draws.Below(len(links)-i) < wanted {
			unlink(m, link)
			wanted--
		}
	}
}

// sprout adds share times as many links as there are, between random pairs. Each
// activates with a chance equal to the share of the present links that do. It
// stops at 64 links a node, the most that a random network may have.
func sprout(m model.Editor, share float64, draws random.Stream) {
	net := m.Network()
	nodes, links := net.Nodes(), net.Links()
	linked := make(map[[2]int32]bool, len(links))
	for _, link := range links {
		linked[[2]int32{link.Source, link.Target}] = true
	}
	goal := min(len(links)+int(math.Round(share*float64(len(links)))), nodes*min(nodes-1, 64), linkLimit(nodes))
	for len(linked) < goal {
		pair := [2]int32{int32(draws.Below(nodes)), int32(draws.Below(nodes))}
		if pair[0] != pair[1] && !linked[pair] {
			linked[pair] = true
			m.SetLink(sim.Link{Source: pair[0], Target: pair[1], Weight: links[draws.Below(len(links))].Weight})
		}
	}
}

// A lattice is a model on a grid, whose links have magnitudes.
type lattice interface {
	model.Editor
	model.Placed
	SetRandomLink(sim.Link, *random.Stream)
}

// sproutOnLattice is sprout between neighbours, with random magnitudes. It stops
// when all neighbours are linked.
func sproutOnLattice(m lattice, share float64, draws random.Stream) {
	net := m.Network()
	nodes, links := net.Nodes(), net.Links()
	goal := min(len(links)+int(math.Round(share*float64(len(links)))), nodes*model.Neighbours)
	for net.LinkCount() < goal {
		target := draws.Below(nodes)
		link := sim.Link{Source: int32(m.Grid().Around(target)[draws.Below(model.Neighbours)]), Target: int32(target)}
		_, linked := net.Wiring().Find(link.Source, link.Target)
		if !linked {
			link.Weight = links[draws.Below(len(links))].Weight
			m.SetRandomLink(link, &draws)
		}
	}
}

// isolate removes every link into and out of the chosen nodes.
func isolate(m model.Editor, chosen []int32) {
	isChosen := make([]bool, m.Network().Nodes())
	for _, node := range chosen {
		isChosen[node] = true
	}
	for _, link := range m.Network().Links() {
		if isChosen[link.Source] || isChosen[link.Target] {
			unlink(m, link)
		}
	}
}
