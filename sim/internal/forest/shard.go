package forest

import "brink/sim/internal/wiring"

// shardSize is the number of places in a shard. A depth up to it fits in a cell.
const shardSize = 2048

// A shard is a run of nodes in the order. Its copiers read nothing outside it.
type shard struct {
	graph  *wiring.Graph
	places []int32 // of all the graph's nodes
	first  int32   // the place of its first node
	nodes  []int32

	feeds [shardSize]feed
	// junctions only grows: one that has been replaced drives nothing. The first
	// stands for no input, and its drive is 0.
	junctions []junction

	cells [shardSize + 1]cell // the last stays 0
	kicks kicks

	// The solver's gates and drives for the junctions, and the number of the first there.
	gates     []gate
	drives    []Word
	firstGate int32
	wide      []wideGate

	probes probes
}

// A feed says what a node copies: the cell at a place in the shard, or else the
// last cell and the drive of a junction.
type feed struct{ cell, junction uint16 }

// A junction is the wiring of a node that has a gate.
type junction struct {
	inputs [2]wiring.End // as places; weight 0 for none
	at     uint16        // the node's place in the shard
	wide   bool          // it has more inputs or a threshold, which are read from the graph
	move   wiring.End    // to make to those
}

func (s *shard) load(graph *wiring.Graph, o *order, first int32) {
	s.graph, s.places, s.first = graph, o.places, first
	s.nodes = o.nodes[first:min(int(first)+shardSize, len(o.nodes))]
	s.junctions = append(s.junctions[:0], junction{})
	for at := range s.nodes {
		s.connect(uint16(at), wiring.End{})
	}
}

// connect wires the node at a place as the graph would be after a move.
func (s *shard) connect(at uint16, move wiring.End) {
	var room [4]wiring.End
	node := s.nodes[at]
	inputs, threshold := moved(s.graph.Inputs[node], move, room[:0]), s.graph.Thresholds[node]
	if len(inputs) == 0 && threshold == 0 {
		s.feeds[at] = feed{cell: shardSize}
		return
	}
	if copies(inputs, threshold) {
		if source := uint32(s.places[inputs[0].Node] - s.first); source < uint32(at) {
			s.feeds[at] = feed{cell: uint16(source)}
			return
		}
	}
	j := junction{at: at, wide: len(inputs) > 2 || threshold != 0, move: move}
	for i := 0; i < len(inputs) && !j.wide; i++ {
		j.inputs[i] = wiring.End{Node: s.places[inputs[i].Node], Weight: inputs[i].Weight}
	}
	s.feeds[at] = feed{shardSize, uint16(len(s.junctions))}
	s.junctions = append(s.junctions, j)
}

// moved returns inputs after a move, which adds its link if they lack one from
// that node and otherwise removes it. A move of weight 0 is none. The result is
// sorted by source, and may be in room.
func moved(inputs []wiring.End, move wiring.End, room []wiring.End) []wiring.End {
	if move.Weight == 0 {
		return inputs
	}
	for len(inputs) > 0 && inputs[0].Node < move.Node {
		room, inputs = append(room, inputs[0]), inputs[1:]
	}
	if len(inputs) > 0 && inputs[0].Node == move.Node {
		inputs = inputs[1:]
	} else {
		room = append(room, move)
	}
	for _, input := range inputs {
		room = append(room, input)
	}
	return room
}

func (s *shard) setStates(states []uint8) {
	s.drives[0] = Word{}
	for at, node := range s.nodes {
		s.cells[at] = cell{Low: uint64(states[node])}
	}
}

// word returns the states of the node at a place, and above them bits that mean nothing.
func (s *shard) word(at uint16) Word {
	c := s.cells[at]
	return Word(c).xor(s.drives[c.root()].delayed(c.depth()))
}

// copyDown replaces the cells of a slice of stepsBefore steps with those of the next.
func (s *shard) copyDown(next *slice, stepsBefore uint) {
	const states = 1<<rootShift - 1
	var blocks [3][runLength]uint64
	s.kicks.begin(next)
	for from := 0; from < len(s.nodes); from += runLength {
		nodes := s.nodes[from:min(from+runLength, len(s.nodes))]
		s.kicks.draw(&blocks, next, from, nodes)
		cells, feeds, drives, start := s.cells[from:][:len(nodes)], s.feeds[from:][:len(nodes)], s.drives, next.start
		for i, feed := range feeds {
			state, source := cells[i].state(drives, stepsBefore), s.cells[feed.cell]
			copied := Word(source).xor(align(start, blocks[0][i], blocks[1][i], blocks[2][i]))
			tree := source.High&^states + uint64(feed.junction)<<rootShift + 1<<depthShift
			cells[i] = cell{copied.Low<<1 | state, (copied.High<<1|copied.Low>>63)&states | tree}
		}
	}
}

// fillGates gives each junction's gate its kicks, and its inputs' cells from any shard.
func (s *shard) fillGates(all []shard, now *slice) {
	s.wide, s.gates[0] = s.wide[:0], gate{}
	for number := 1; number < len(s.junctions); number++ {
		j, g := &s.junctions[number], &s.gates[number]
		g.kicks, g.wide = Word(s.cells[j.at]).hastened(), nil
		g.terms[0], g.terms[1] = newTerm(all, j.inputs[0]), newTerm(all, j.inputs[1])
		if j.wide {
			s.widen(all, uint16(number), now)
		}
	}
	for _, at := range s.kicks.strong {
		if number := s.feeds[at].junction; number != 0 && s.gates[number].wide == nil {
			s.widen(all, number, now)
		}
	}
}

// widen makes a junction's gate one that can do any sum, and strong kicks.
func (s *shard) widen(all []shard, number uint16, now *slice) {
	if len(s.wide) == cap(s.wide) { // the gates keep those that they point to
		s.wide = make([]wideGate, 0, 2*cap(s.wide)+8)
	}
	s.wide = s.wide[:len(s.wide)+1]
	j, w := &s.junctions[number], &s.wide[len(s.wide)-1]
	node := s.nodes[j.at]
	*w = wideGate{node: node, threshold: s.graph.Thresholds[node], strong: now.strongKicks(node), terms: w.terms[:0]}
	var room [8]wiring.End
	for _, input := range moved(s.graph.Inputs[node], j.move, room[:0]) {
		w.terms = append(w.terms, newTerm(all, wiring.End{Node: s.places[input.Node], Weight: input.Weight}))
	}
	s.gates[number].wide, s.gates[number].terms = w, [2]term{}
}
