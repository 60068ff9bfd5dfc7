package kernel

import "brink/sim/internal/wiring"

// relayedNodes is the size of the largest network that relayed takes: one with as
// many windows of states as a window has bytes, so that a one-byte chunk from each
// still fits in one. Beyond it chunks go nearly empty, and incremental is as fast.
const relayedNodes = windowBytes * windowBits

// relayed is [permuting] for a network whose states do not fit in one window. In
// each step a [relay] first copies the state behind every link into a stream,
// in about the order in which the groups need them. Each row then finds its
// inputs in one window of the stream.
//
// The routes are fixed. A change of link becomes a patch, until the patches have
// cost as much as laying all routes anew.
type relayed struct {
	*world
	nodeOrder
	relay   relay
	groups  []group
	rows    []row // those of all groups, in order
	windows []uint32

	patches     []patch
	patchBudget int // the work that they may still cost
}

// A patch adds a weight to a lane's initial sum while a source is on.
type patch struct {
	sum           *int8
	source        uint32 // its position
	weight, added int8
}

func (r *relayed) update(next, now, kicks []uint64) (work int) {
	if r.patchBudget < 0 {
		r.load(r.nodeOrder)
	}
	work = r.applyPatches(now) + r.relay.send(now)
	return work + updateGroups(r.groups, &r.relay.stream[0], &next[0], &kicks[0])
}

// applyPatches corrects the initial sums for the patches whose sources differ in now.
func (r *relayed) applyPatches(now []uint64) (work int) {
	for i := range r.patches {
		p := &r.patches[i]
		added := p.weight & -int8(now[p.source/64]>>(p.source%64)&1)
		*p.sum += added - p.added
		p.added = added
	}
	r.patchBudget -= patchWork * len(r.patches)
	return patchWork * len(r.patches)
}

func (r *relayed) links() [][]wiring.End { return r.graph.Inputs }

func (r *relayed) load(s nodeOrder) {
	r.nodeOrder, r.patches, r.patchBudget = s, r.patches[:0], routeWork*(len(s.nodes)+r.graph.Links)
	r.groups, r.rows, r.windows = zeroed(r.groups, s.words()), r.rows[:0], r.windows[:0]
	r.relay.reset(len(s.nodes))
	for i := range r.groups {
		r.fillGroup(&r.groups[i], s.inWord(i))
	}
	// The rows may have moved as they grew.
	rows, windows := r.rows, r.windows
	for i := range r.groups {
		g := &r.groups[i]
		g.rows, rows = rows[:len(g.rows)], rows[len(g.rows):]
		g.windows, windows = windows[:len(g.rows)], windows[len(g.rows):]
	}
}

func (r *relayed) fillGroup(g *group, nodes []int32) {
	g.empty()
	var lists [64][]wiring.End
	first, depth := len(r.rows), 0
	for lane, node := range nodes {
		lists[lane] = r.graph.Inputs[node]
		g.initial[lane], depth = int8(initialSum(lists[lane], r.graph.Thresholds[node])), max(depth, len(lists[lane]))
	}
	for i := range depth {
		r.addRow(&lists, i)
	}
	g.rows = r.rows[first:]
}

// addRow adds the row for input number i of each list that has one.
func (r *relayed) addRow(lists *[64][]wiring.End, i int) {
	bits := make([]uint32, 0, 64)
	for _, inputs := range lists {
		if i < len(inputs) {
			bits = append(bits, uint32(r.positions[inputs[i].Node]))
		}
	}
	r.rows, r.windows = append(r.rows, row{}), append(r.windows, r.relay.route(bits))
	for lane, inputs := range lists {
		if i < len(inputs) {
			r.rows[len(r.rows)-1].input(lane, bits[0], inputs[i].Weight)
			bits = bits[1:]
		}
	}
}

// linkChanged adds a patch, or drops the last if the change undoes it, as most
// trials do.
func (r *relayed) linkChanged(source, target, old, weight int32) {
	p := patch{sum: r.initial(target), source: uint32(r.positions[source]), weight: int8(weight - old)}
	if n := len(r.patches) - 1; n >= 0 && r.patches[n].sum == p.sum && r.patches[n].source == p.source && r.patches[n].weight == -p.weight {
		*p.sum -= r.patches[n].added
		r.patches = r.patches[:n]
		return
	}
	r.patches = append(r.patches, p)
}

func (r *relayed) thresholdChanged(node, change int32) { *r.initial(node) -= int8(change) }

func (r *relayed) initial(node int32) *int8 {
	return &r.groups[r.positions[node]/64].initial[r.positions[node]%64]
}
