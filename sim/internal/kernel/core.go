package kernel

import "math"

// coreHeight is the length of path that puts a node in the core. Every run of
// at least this many steps is cut into slices that are at least as long.
const coreHeight = (maxSlice + 1) / 2

// The core of a network is the nodes with a long memory: those from which a
// path of coreHeight links leads on, as one does from every loop and from all
// its ancestors. The inputs of a core node are in the core.
type core struct {
	*world
	heights []uint8 // of each node's longest onward path, up to coreHeight
	pending []int32 // nodes whose height may be wrong

	// order lists the core so that every node follows its inputs, except
	// within loops, which are its strongly connected components.
	order  []int32
	loops  []span
	sorted bool

	ranks []int32 // scratch for sort
	open  []int32
	path  []visit
}

// A span is a range of indices.
type span struct{ from, to int }

func (c *core) load(w *world) {
	c.world, c.sorted = w, false
	c.heights, c.ranks = zeroed(c.heights, w.graph.Nodes()), zeroed(c.ranks, w.graph.Nodes())
	for node := range c.heights {
		c.heights[node] = coreHeight
	}
	for node := range c.heights {
		c.measure(int32(node))
	}
}

// linkChanged follows the addition or removal of a link.
func (c *core) linkChanged(source, target int32) {
	if c.heights[target] == coreHeight {
		c.sorted = false
	}
	c.measure(source)
}

// measure corrects the height of a node, and then those of its ancestors.
func (c *core) measure(node int32) {
	for c.pending = append(c.pending, node); len(c.pending) > 0; {
		last := len(c.pending) - 1
		node, c.pending = c.pending[last], c.pending[:last]
		old, height := c.heights[node], c.heightAbove(node)
		if height == old {
			continue
		}
		c.heights[node] = height
		if max(old, height) == coreHeight {
			c.sorted = false
		}
		for _, input := range c.graph.Inputs[node] {
			c.pending = append(c.pending, input.Node)
		}
	}
}

// heightAbove returns the height that node's targets give it.
func (c *core) heightAbove(node int32) (height uint8) {
	for _, output := range c.outputs[node] {
		height = max(height, c.heights[output.Node]+1)
		if height >= coreHeight {
			return coreHeight
		}
	}
	return height
}

// A visit is a node on the path of the depth-first search.
type visit struct {
	node   int32
	inputs int32 // how many have been searched
	rank   int32 // the node's place in open, from 1
}

// placed is the rank of a node that is in the order.
const placed = math.MaxInt32

// sort brings order and loops up to date, and returns its work.
func (c *core) sort() (work int) {
	if c.sorted {
		return 0
	}
	for _, node := range c.order {
		c.ranks[node] = 0
	}
	c.order, c.loops, c.sorted = c.order[:0], c.loops[:0], true
	for node, height := range c.heights {
		if height == coreHeight && c.ranks[node] == 0 {
			c.search(int32(node))
		}
	}
	return len(c.heights) + 15*len(c.order)
}

// search places a node and its ancestors by Tarjan's algorithm (1972), where a
// node's rank falls to the lowest that it reaches among the open nodes. It
// keeps its own stack, because a browser's is too shallow.
func (c *core) search(root int32) {
	c.enter(root)
	for len(c.path) > 0 {
		top := &c.path[len(c.path)-1]
		inputs := c.graph.Inputs[top.node]
		if int(top.inputs) == len(inputs) {
			c.leave()
		} else if input := inputs[top.inputs].Node; c.ranks[input] == 0 {
			c.enter(input)
		} else {
			c.ranks[top.node] = min(c.ranks[top.node], c.ranks[input])
			top.inputs++
		}
	}
}

func (c *core) enter(node int32) {
	c.open = append(c.open, node)
	c.ranks[node] = int32(len(c.open))
	c.path = append(c.path, visit{node: node, rank: c.ranks[node]})
}

// leave ends the latest visit. If its node reaches no earlier open node, then
// it and the later ones form a component, which is placed last opened first.
func (c *core) leave() {
	top := c.path[len(c.path)-1]
	c.path = c.path[:len(c.path)-1]
	if c.ranks[top.node] < top.rank {
		return
	}
	from := len(c.order)
	for last := len(c.open) - 1; last >= int(top.rank)-1; last-- {
		c.ranks[c.open[last]] = placed
		c.order = append(c.order, c.open[last])
	}
	c.open = c.open[:top.rank-1]
	if len(c.order) > from+1 {
		c.loops = append(c.loops, span{from, len(c.order)})
	}
}
