package kernel

import "math"

// A plan lists nodes so that each follows its inputs, as far as loops allow.
type plan struct {
	order []int32
	loops []span // the strongly connected components of more than one node

	inputs  *lists  // by node
	ranks   []int32 // by node: 0 until it is found, and placed once it is in the order
	path    []visit // of the depth-first search
	waiting []int32 // nodes that have left the path, but whose component has not
}

// A span is a range of places in a slice.
type span struct{ from, to int32 }

// placed is a rank above all others.
const placed = math.MaxInt32

// A visit is a node on the path.
type visit struct {
	node   int32
	rank   int32 // its place, from 1, among the nodes found and not yet placed
	inputs int   // how many have been searched
}

// make replaces the plan with one for the nodes that have these inputs.
func (p *plan) make(inputs *lists) {
	p.inputs, p.ranks = inputs, zeroed(p.ranks, inputs.len())
	p.order, p.loops = p.order[:0], p.loops[:0]
	for node := range int32(inputs.len()) {
		p.add(node)
	}
}

// add places a node and its ancestors by Tarjan's algorithm (1972), in which a
// node's rank falls to the lowest that it can reach. It keeps its own stack,
// because a browser's is too shallow.
func (p *plan) add(node int32) {
	if p.ranks[node] == 0 {
		p.enter(node)
	}
	for len(p.path) > 0 {
		top := &p.path[len(p.path)-1]
		inputs := p.inputs.at(top.node)
		if top.inputs == len(inputs) {
			p.leave()
			continue
		}
		input := inputs[top.inputs].Node
		if p.ranks[input] == 0 {
			p.enter(input)
			continue
		}
		p.ranks[top.node] = min(p.ranks[top.node], p.ranks[input])
		top.inputs++
	}
}

func (p *plan) enter(node int32) {
	rank := int32(len(p.path) + len(p.waiting) + 1)
	p.ranks[node] = rank
	p.path = append(p.path, visit{node: node, rank: rank})
}

// leave ends the latest visit. If its node reaches none found before it, then
// it and those found since form a component.
func (p *plan) leave() {
	top := p.path[len(p.path)-1]
	p.path, p.waiting = p.path[:len(p.path)-1], append(p.waiting, top.node)
	if p.ranks[top.node] < top.rank {
		return
	}
	from, earlier := len(p.order), int(top.rank)-1-len(p.path)
	for _, node := range p.waiting[earlier:] {
		p.order, p.ranks[node] = append(p.order, node), placed
	}
	p.waiting = p.waiting[:earlier]
	if len(p.order) > from+1 {
		p.loops = append(p.loops, span{int32(from), int32(len(p.order))})
	}
}
