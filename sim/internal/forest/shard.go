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
	// junctions only grows, and one that has been replaced drives nothing. The first
	// stands for no input: it has none, so its drive is 0.
	junctions []junction
	links     []wiring.End // their inputs, as places

	cells [shardSize + 1]cell // the last stays 0
	kicks kicks
	terms []term  // for the links
	roots []int32 // of the terms, close together for the solver

	// The solver's gates and drives for the junctions, and the number of the first there.
	gates     []gate
	drives    []Word
	firstGate int32

	probes probes
}

// A feed says what a node copies: the cell at a place in the shard, or else the
// last cell and the drive of a junction.
type feed struct{ cell, junction uint16 }

// A junction is the wiring of a node that has a gate.
type junction struct {
	from, to  int32 // in the shard's links
	threshold int32
	at        uint16 // the node's place in the shard
}

func (s *shard) load(graph *wiring.Graph, o *order, first int32) {
	s.graph, s.places, s.first = graph, o.places, first
	s.nodes = o.nodes[first:min(int(first)+shardSize, len(o.nodes))]
	s.junctions, s.links = append(s.junctions[:0], junction{}), s.links[:0]
	for at := range s.nodes {
		s.connect(uint16(at), wiring.End{})
	}
}

// connect wires the node at a place as the graph would be after a move.
func (s *shard) connect(at uint16, move wiring.End) {
	var room [8]wiring.End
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
	from := int32(len(s.links))
	for _, input := range inputs {
		s.links = append(s.links, wiring.End{Node: s.places[input.Node], Weight: input.Weight})
	}
	s.feeds[at] = feed{shardSize, uint16(len(s.junctions))}
	s.junctions = append(s.junctions, junction{from, int32(len(s.links)), threshold, at})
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
func (s *shard) fillGates(all []shard) {
	s.terms, s.roots = resized(s.terms, len(s.links)), resized(s.roots, len(s.links))
	terms, roots := s.terms[:len(s.links)], s.roots[:len(s.links)]
	for i, link := range s.links {
		source := &all[uint32(link.Node)/shardSize]
		c := source.cells[uint32(link.Node)%shardSize]
		roots[i] = source.firstGate + int32(c.root())
		t := &terms[i]
		t.undriven, t.root, t.depth, t.weight = Word(c), roots[i], uint16(c.depth()), int16(link.Weight)
	}
	for number, j := range s.junctions {
		g := &s.gates[number]
		g.kicks, g.terms, g.threshold, g.strong = Word(s.cells[j.at]).hastened(), terms[j.from:j.to], j.threshold, false
	}
	for _, at := range s.kicks.strong {
		g := &s.gates[s.feeds[at].junction] // for a copier the first, which no kick changes
		g.node, g.strong = s.nodes[at], true
	}
}
