//go:build amd64 || arm64

package kernel

import (
	"unsafe"

	"brink/sim/internal/wiring"
)

// vector sums the inputs of 64 nodes at once. With all states in registers, a
// lookup of bytes fetches one input for each of the 64. That takes a network of
// up to windowBits nodes.
//
// One instruction of AVX2 or NEON can shuffle only part of such a window, so they
// shuffle each part and merge the results.
type vector struct {
	*world
	nodeOrder
	groups []group
}

// A group is the 64 nodes of one word, each in its own lane.
type group struct {
	initial [64]int8 // f-1 before any input is counted
	rows    []row    // as many as the most inputs of any node
	windows []uint32 // where each row's window begins, in bytes
}

// A row picks one bit of a window for each lane. An empty lane is all zeros.
type row struct {
	bytes [64]uint8 // the bit's byte, plus inverted if it counts when it is 0
	bits  [64]uint8 // its mask within the byte
}

const inverted = 0x80

func (r *row) pick(lane int, bit uint32) { r.bytes[lane], r.bits[lane] = uint8(bit/8), 1<<(bit%8) }

// input picks the bit of an input. An inhibiting one counts when it is off, as
// [initialSum] expects.
func (r *row) input(lane int, bit uint32, weight int32) {
	r.pick(lane, bit)
	r.bytes[lane] |= uint8(weight) & inverted
}

// newShuffling returns the vector kernel for AVX2 or NEON, or nil if the
// processor or the network does not suit.
func newShuffling(w *world, choice Choice) kernel {
	if !hasShuffles() || w.graph.Nodes() > windowBits {
		return nil
	}
	return newPacked(w, choice, &vector{world: w}, shuffledLinksPerWork)
}

// newPacked returns the packed kernel with a vector adder of the given speed, which
// the choice of Fastest lets give way to the incremental one.
func newPacked(w *world, choice Choice, a adder, linksPerWork int) kernel {
	p := &packed{world: w, adder: a}
	if choice == Fastest {
		p.adderSwitch = adderSwitch{idle: &incremental{world: w}, linksPerWork: linksPerWork}
	}
	return p
}

// shuffledLinksPerWork is the links that shuffleGroups adds in one unit of work.
const shuffledLinksPerWork = 12

// shuffleGroups is update for one or more groups, each with a word in next and
// kicks, and with a whole window in states. It returns the number of rows.
//
//go:noescape
func shuffleGroups(groups []group, states *byte, next, kicks *uint64) (rows int)

// windows returns the start of some states, and panics unless n whole windows
// can be read from there.
func windows(states []uint64, n int) *byte {
	return (*byte)(unsafe.Pointer(&states[:n*windowWords][0]))
}

func (v *vector) update(next, now, kicks []uint64) (work int) {
	return 64 * shuffleGroups(v.groups, windows(now, 1), &next[0], &kicks[0]) / shuffledLinksPerWork
}

func (v *vector) links() [][]wiring.End { return v.graph.Inputs }

func (v *vector) load(s nodeOrder) {
	v.nodeOrder = s
	if v.groups == nil {
		v.groups = make([]group, s.words())
	}
	for i := range v.groups {
		v.groups[i].empty()
	}
	for _, node := range s.nodes {
		v.fillLane(node)
	}
}

// empty leaves a group with no inputs, and silent.
func (g *group) empty() {
	g.rows, g.windows = g.rows[:0], g.windows[:0]
	for lane := range g.initial {
		g.initial[lane] = -1
	}
}

func (v *vector) fillLane(node int32) {
	g, lane := &v.groups[v.positions[node]/64], int(v.positions[node]%64)
	g.initial[lane] = int8(initialSum(v.graph.Inputs[node], v.graph.Thresholds[node]))
	for i := range g.rows {
		g.rows[i].bytes[lane], g.rows[i].bits[lane] = 0, 0
	}
	for i, input := range v.graph.Inputs[node] {
		if i == len(g.rows) {
			g.rows = append(g.rows, row{})
		}
		g.rows[i].input(lane, uint32(v.positions[input.Node]), input.Weight)
	}
	for len(g.rows) > 0 && g.rows[len(g.rows)-1].bits == [64]uint8{} {
		g.rows = g.rows[:len(g.rows)-1]
	}
	g.windows = zeroed(g.windows, len(g.rows))
}

func (v *vector) linkChanged(_, target, _, _ int32) { v.fillLane(target) }
func (v *vector) thresholdChanged(node, _ int32)    { v.fillLane(node) }
