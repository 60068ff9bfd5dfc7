package layout

import "iter"

// Groups sorts nodes into groups that can be merged: a union-find, which can
// also list a group's members.
type Groups struct {
	parent, size []int32
	next         []int32 // each group's members, in a ring
}

// Reset puts each of so many nodes in a group of its own.
func (g *Groups) Reset(nodes int) {
	if len(g.parent) != nodes {
		*g = Groups{make([]int32, nodes), make([]int32, nodes), make([]int32, nodes)}
	}
	for node := range g.parent {
		g.parent[node], g.size[node], g.next[node] = int32(node), 1, int32(node)
	}
}

// Root returns the member that stands for a node's group.
func (g *Groups) Root(node int32) int32 {
	for g.parent[node] != node {
		g.parent[node] = g.parent[g.parent[node]]
		node = g.parent[node]
	}
	return node
}

// Size returns the number of members in a node's group.
func (g *Groups) Size(node int32) int { return int(g.size[g.Root(node)]) }

// Merge makes one group of two nodes' groups, and reports whether they were two.
func (g *Groups) Merge(a, b int32) bool {
	a, b = g.Root(a), g.Root(b)
	if a == b {
		return false
	}
	if g.size[a] < g.size[b] {
		a, b = b, a
	}
	g.parent[b], g.size[a] = a, g.size[a]+g.size[b]
	g.next[a], g.next[b] = g.next[b], g.next[a]
	return true
}

// Members lists a node's group.
func (g *Groups) Members(node int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for member := node; yield(member) && g.next[member] != node; {
			member = g.next[member]
		}
	}
}
