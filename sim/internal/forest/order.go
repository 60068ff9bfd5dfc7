package forest

import (
	"slices"

	"brink/sim/internal/wiring"
)

// An order gives each node a place. Each tree of copiers lies in one piece, and
// in it each node is followed by its descendants.
type order struct {
	nodes   []int32 // by place
	sources []int32 // by place, that of a copier's input; for a root -1
	places  []int32 // by node

	tree        []branch // by node, and last the parent of all roots
	leavesFirst []int32
}

type branch struct {
	parent   int32
	children int32 // that are not yet listed
	size     int32 // of its subtree; once it has a place, the next free place in that
	place    int32
}

// sort uses no depth-first search, whose every load would wait for the one before.
func (o *order) sort(graph *wiring.Graph) {
	nodes := graph.Nodes()
	if o.tree == nil {
		o.nodes, o.sources, o.places = make([]int32, nodes), make([]int32, nodes), make([]int32, nodes)
		o.tree, o.leavesFirst = make([]branch, nodes+1), make([]int32, nodes+1)
	}
	tree := o.tree
	for node, inputs := range graph.Inputs {
		tree[node] = branch{parent: int32(nodes), size: 1}
		if len(inputs) == 1 && inputs[0].Weight == 1 && graph.Thresholds[node] == 0 {
			tree[node].parent = inputs[0].Node
		}
	}
	tree[nodes] = branch{children: 1} // so that it is never listed
	for _, b := range tree[:nodes] {
		tree[b.parent].children++
	}
	o.listLeavesFirst()
	tree[nodes] = branch{place: -1}
	for _, node := range slices.Backward(o.leavesFirst[:nodes]) {
		b := &tree[node]
		parent := &tree[b.parent]
		b.place = parent.size
		parent.size, b.size = b.place+b.size, b.place+1
		o.nodes[b.place], o.sources[b.place] = node, parent.place
	}
	for node := range o.places {
		o.places[node] = tree[node].place
	}
}

// listLeavesFirst lists each node after its children, by Kahn's algorithm (1962),
// and sums the sizes. The nodes that this leaves over are on rings, each of which
// is cut open at one link.
func (o *order) listLeavesFirst() {
	tree, list, nodes := o.tree, o.leavesFirst, int32(len(o.nodes))
	listed, done := 0, 0
	for node := range nodes {
		list[listed] = node
		listed += count(tree[node].children == 0)
	}
	for uncut := int32(0); ; uncut++ {
		for ; done < listed; done++ {
			b := tree[list[done]]
			parent := &tree[b.parent]
			parent.size += b.size
			parent.children--
			list[listed] = b.parent
			listed += count(parent.children == 0)
		}
		if done == int(nodes) {
			return
		}
		for tree[uncut].children == 0 {
			uncut++
		}
		last := tree[uncut].parent
		tree[uncut].parent, tree[last].children, list[listed] = nodes, 0, last
		tree[nodes].children++
		listed++
	}
}
