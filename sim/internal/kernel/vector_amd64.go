package kernel

import "brink/sim/internal/wiring"

// vectorNodes is the number of states that fit in two AVX-512 registers.
const vectorNodes = 1024

// vector sums the inputs of 64 nodes at once. With all states in two registers,
// one byte permutation fetches one input for each of the 64.
type vector struct {
	*world
	seating
	groups []group
}

// A group is the 64 nodes of one word, each in its own lane.
type group struct {
	initial [64]int8 // f-1 with all inputs off
	rows    []row    // as many as the most inputs of any node
}

// A row holds one input for each lane, or zeros.
type row struct {
	bytes, bits [64]uint8 // the byte of the source's state, and the mask within it
	weights     [64]int8
}

// newVector returns nil if the processor or the network does not suit.
func newVector(w *world) kernel {
	if w.graph.Nodes() > vectorNodes || !hasVectorInstructions() {
		return nil
	}
	return &packed{world: w, adder: &vector{world: w}}
}

// hasVectorInstructions reports whether the processor has AVX-512 F, BW and
// VBMI, and the operating system saves their registers (Intel's Software
// Developer's Manual, volume 1, section 15.2).
func hasVectorInstructions() bool {
	const osxsave, registers, foundationAndBytes, vbmi = 1 << 27, 0xe6, 1<<16 | 1<<30, 1 << 1
	leaves, _, _ := cpuid(0)
	if _, _, features := cpuid(1); leaves < 7 || features&osxsave == 0 || savedRegisters()&registers != registers {
		return false
	}
	_, b, c := cpuid(7)
	return b&foundationAndBytes == foundationAndBytes && c&vbmi != 0
}

func cpuid(leaf uint32) (a, b, c uint32)

func savedRegisters() uint32

// updateGroups is update for 1 to 16 groups, each with a word in the other
// arguments. It returns the number of rows.
//
//go:noescape
func updateGroups(groups []group, next, now, kicks *uint64) (rows int)

func (v *vector) update(next, now, kicks []uint64) (work int) {
	return 15 + updateGroups(v.groups, &next[0], &now[0], &kicks[0])/2
}

func (v *vector) links() [][]wiring.End { return v.graph.Inputs }

func (v *vector) load(s seating) {
	v.seating = s
	if v.groups == nil {
		v.groups = make([]group, s.words())
	}
	for i := range v.groups {
		g := &v.groups[i]
		g.rows = g.rows[:0]
		for lane := range g.initial {
			g.initial[lane] = -1
		}
	}
	for _, node := range s.nodes {
		v.fillLane(node)
	}
}

func (v *vector) fillLane(node int32) {
	g, lane := &v.groups[v.seats[node]/64], v.seats[node]%64
	g.initial[lane] = int8(-1 - v.graph.Thresholds[node])
	for i := range g.rows {
		g.rows[i].weights[lane] = 0
	}
	for i, input := range v.graph.Inputs[node] {
		if i == len(g.rows) {
			g.rows = append(g.rows, row{})
		}
		r, seat := &g.rows[i], v.seats[input.Node]
		r.bytes[lane], r.bits[lane], r.weights[lane] = uint8(seat/8), 1<<(seat%8), int8(input.Weight)
	}
	for len(g.rows) > 0 && g.rows[len(g.rows)-1].weights == [64]int8{} {
		g.rows = g.rows[:len(g.rows)-1]
	}
}

func (v *vector) linkChanged(_, target, _ int32) { v.fillLane(target) }
func (v *vector) thresholdChanged(node, _ int32) { v.fillLane(node) }
