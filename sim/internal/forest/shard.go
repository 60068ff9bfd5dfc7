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
	links     []link // their inputs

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

// A link is an input, with the place of its source.
type link struct {
	wiring.End
	place int32
}

// A junction is the wiring of a node that has a gate.
type junction struct {
	kicks     Word  // in the latest slice
	from, to  int32 // in the shard's links
	threshold int32
	at        uint16 // the node's place in the shard
}

func (s *shard) load(graph *wiring.Graph, o *order, first int32) {
	s.graph, s.places, s.first = graph, o.places, first
	s.nodes = o.nodes[first:min(int(first)+shardSize, len(o.nodes))]
	s.junctions, s.links = append(s.junctions[:0], junction{}), s.links[:0]
	for at := range s.nodes {
		if source := uint32(o.sources[int(first)+at] - first); source < uint32(at) { // which spares a look at the graph
			s.feeds[at] = feed{cell: uint16(source)}
		} else {
			s.connect(uint16(at))
		}
	}
}

// connect wires the node at a place as it is in the graph.
func (s *shard) connect(at uint16) {
	node, from := s.nodes[at], len(s.links)
	for _, input := range s.graph.Inputs[node] {
		s.links = append(s.links, link{input, s.places[input.Node]})
	}
	s.feed(at, from, s.graph.Thresholds[node])
}

// move gives the node at a place a link if it has none from that source, and
// otherwise takes that away. In a large network a look at the graph would be a
// wait for memory, so it goes by the shard alone.
func (s *shard) move(at uint16, moved link) {
	j := s.junctions[s.feeds[at].junction]
	inputs, from := s.links[j.from:j.to], len(s.links)
	if source := s.feeds[at].cell; source < shardSize {
		inputs = []link{{wiring.End{Node: s.nodes[source], Weight: 1}, s.first + int32(source)}}
	}
	for len(inputs) > 0 && inputs[0].Node < moved.Node {
		s.links, inputs = append(s.links, inputs[0]), inputs[1:]
	}
	if len(inputs) > 0 && inputs[0].Node == moved.Node {
		inputs = inputs[1:]
	} else {
		s.links = append(s.links, moved)
	}
	//lint:ignore S1011 a node has about one input, too few to pay for a call to memmove
	for i := range inputs {
		s.links = append(s.links, inputs[i])
	}
	s.feed(at, from, j.threshold)
}

// feed gives the node at a place a threshold, and the last of the shard's links as its inputs.
func (s *shard) feed(at uint16, from int, threshold int32) {
	switch inputs := s.links[from:]; {
	case threshold == 0 && len(inputs) == 0:
		s.feeds[at] = feed{cell: shardSize}
	case threshold == 0 && len(inputs) == 1 && inputs[0].Weight == 1 && uint32(inputs[0].place-s.first) < uint32(at):
		s.feeds[at], s.links = feed{cell: uint16(inputs[0].place - s.first)}, s.links[:from]
	default:
		s.feeds[at] = feed{shardSize, uint16(len(s.junctions))}
		s.junctions = append(s.junctions, junction{from: int32(from), to: int32(len(s.links)), threshold: threshold, at: at})
	}
}

func (s *shard) setStates(states []uint8) {
	s.drives[0] = Word{}
	for at, node := range s.nodes {
		s.cells[at] = cell{Low: uint64(states[node])}
	}
}

// word returns the states of the node with a cell, and above them bits that mean nothing.
func (s *shard) word(c cell) Word {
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
	// The cells of a large network will have left the cache when these are needed.
	for i := range s.junctions {
		s.junctions[i].kicks = Word(s.cells[s.junctions[i].at]).hastened()
	}
	s.probes.takeCells(s)
}

// fillGates gives each junction's gate its kicks, and its inputs' cells from any shard.
func (s *shard) fillGates(all []shard, firstGates []int32) {
	s.terms, s.roots = resized(s.terms, len(s.links)), resized(s.roots, len(s.links))
	terms, roots := s.terms[:len(s.links)], s.roots[:len(s.links)]
	for i, link := range s.links {
		terms[i].undriven = Word(all[uint32(link.place)/shardSize].cells[uint32(link.place)%shardSize])
	}
	for i, link := range s.links {
		t := &terms[i]
		c := cell(t.undriven)
		roots[i] = firstGates[uint32(link.place)/shardSize] + int32(c.root())
		t.root, t.depth, t.weight = roots[i], uint16(c.depth()), int16(link.Weight)
	}
	for number, j := range s.junctions {
		g := &s.gates[number]
		g.kicks, g.terms, g.threshold, g.strong = j.kicks, terms[j.from:j.to], j.threshold, false
	}
	for _, at := range s.kicks.strong {
		g := &s.gates[s.feeds[at].junction] // for a copier the first, which no kick changes
		g.node, g.strong = s.nodes[at], true
	}
}
