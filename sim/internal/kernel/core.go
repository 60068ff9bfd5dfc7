package kernel

import (
	"slices"

	"brink/sim/internal/wiring"
)

// coreHeight is the length of path that puts a node in the core. Every run of
// at least this many steps is cut into slices that are at least as long.
const coreHeight = (maxSlice + 1) / 2

// The core of a network is the nodes from which a path of coreHeight links leads
// on, as one does from every loop and from all its ancestors. The inputs of a
// core node are in the core.
type core struct {
	*world
	heights []uint8 // of each node's longest onward path, up to coreHeight
	pending []int32 // nodes whose height may be wrong

	// The plan is made on a copy of the core's wiring, with its nodes numbered
	// from 0. Its search jumps about, and the copy fits the processor's cache
	// long after the whole graph has outgrown it.
	members []int32 // the nodes, by number
	numbers []int32 // of the members, by node
	inputs  lists   // by number, and of numbers
	plan    plan
	planned bool
	changes int // to links and nodes, since the plan was made
}

func (c *core) load(w *world) {
	c.world, c.planned = w, false
	c.heights, c.numbers = zeroed(c.heights, w.graph.Nodes()), zeroed(c.numbers, w.graph.Nodes())
	for node := range c.heights {
		c.heights[node] = coreHeight
	}
	for node := range c.heights {
		c.updateHeight(int32(node))
	}
}

// replan brings the plan up to date.
func (c *core) replan() {
	c.planned, c.changes, c.members = true, 0, c.members[:0]
	for node, height := range c.heights {
		if height == coreHeight {
			c.numbers[node], c.members = int32(len(c.members)), append(c.members, int32(node))
		}
	}
	c.inputs.truncate(0)
	for _, node := range c.members {
		c.inputs.add(c.graph.Inputs[node], c.numbers)
	}
	c.plan.make(&c.inputs)
}

// includes reports whether a node is in the plan. It may have left the core since.
func (c *core) includes(node int32) bool {
	return int(c.numbers[node]) < len(c.members) && c.members[c.numbers[node]] == node
}

// plannedWith reports whether the plan was made with a link into one of its nodes.
func (c *core) plannedWith(source, target int32) bool {
	return slices.ContainsFunc(c.inputs.at(c.numbers[target]), func(input wiring.End) bool { return c.members[input.Node] == source })
}

// noteChange counts a change, to a link or a node, that leaves the plan right
// but slower or larger than need be. A new plan is due once they reach a
// quarter of its nodes, so that each change pays for planning about four.
func (c *core) noteChange() {
	c.changes++
	if c.changes > len(c.members)/4 {
		c.planned = false
	}
}

// updateHeight corrects the height of a node whose outputs have changed, and then
// those of its ancestors.
func (c *core) updateHeight(node int32) {
	for c.pending = append(c.pending, node); len(c.pending) > 0; {
		last := len(c.pending) - 1
		node, c.pending = c.pending[last], c.pending[:last]
		old, height := c.heights[node], c.heightAbove(node)
		if height == old {
			continue
		}
		c.heights[node] = height
		if height == coreHeight && !c.includes(node) {
			c.planned = false
		} else if old == coreHeight {
			c.noteChange()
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
