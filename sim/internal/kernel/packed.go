package kernel

import (
	"math"
	"math/bits"

	"brink/sim/internal/noise"
	"brink/sim/internal/wiring"
)

// packed is the common part of the incremental and vector kernels. It steps
// through time with the states of 64 nodes to a word, and leaves the sums of
// inputs, one byte each, to an adder.
type packed struct {
	*world
	nodeOrder
	adder       adder
	changes     int // of links, since the nodes were sorted
	adderSwitch adderSwitch

	rows    []uint64 // the present states, then room for those of a block of steps
	scratch []uint8

	drawnUntil uint64                    // the index of the block after that of the kicks
	kicks      []uint64                  // a row of words for each step of the block
	strong     [noise.BlockSteps][]int32 // the nodes with a strong kick in each step
	struck     []int32                   // scratch for drawSquare
	squares    [8][64]uint64             // scratch for drawKicks
}

// An adder finds the next states in a world where every node [fitsByte].
type adder interface {
	// links returns the lists, one for each node, that update loops over.
	links() [][]wiring.End
	// load takes over the world as it is now.
	load(nodeOrder)
	// update fills next with the noiseless states that follow now, except that
	// it overturns each kicked node of margin 0. It returns its work.
	update(next, now, kicks []uint64) (work int)
	// linkChanged and thresholdChanged follow a change by the given amount.
	linkChanged(source, target, change int32)
	thresholdChanged(node, change int32)
}

// A window is the states that fit in two AVX-512 registers. An adder may read a
// whole one from any word of a row, so the rows have that much to spare.
const (
	windowBits  = 1024
	windowBytes = windowBits / 8
	windowWords = windowBits / 64
)

// fitsByte reports whether node's input, give or take 2, always fits an int8.
func fitsByte(graph *wiring.Graph, node int32) bool {
	return len(graph.Inputs[node])+int(graph.Thresholds[node]) <= math.MaxInt8-2
}

func (p *packed) run(steps int, watched []int32) (work int) {
	if p.adderSwitch.swap(&p.adder, p.graph) || p.changes > len(p.nodes) {
		p.scratch = zeroed(p.scratch, len(p.nodes))
		p.readStates(p.scratch)
		p.load(p.scratch)
	}
	for row, node := range watched {
		p.recording.put(row, 0, p.state(p.rows, node))
	}
	for done := 0; done < steps; {
		length := min(steps-done, noise.BlockSteps-int(p.time%noise.BlockSteps))
		work += p.advance(length)
		for row, node := range watched {
			p.recording.put(row, done+1, p.history(node, length))
		}
		last := p.rows[(length-1)*p.words():]
		p.adderSwitch.observe(p.graph, length, last[:p.words()], last[p.words():])
		copy(p.rows, last[p.words():][:p.words()])
		done += length
	}
	return work + steps*noiseWork(len(p.nodes))
}

// advance fills a row for each of some steps within one block.
func (p *packed) advance(steps int) (work int) {
	if block := p.time / noise.BlockSteps; p.drawnUntil != block+1 {
		p.drawKicks(block)
	}
	words := p.words()
	for i := range steps {
		now, next := p.rows[i*words:][:words], p.rows[(i+1)*words:][:words]
		step := int(p.time % noise.BlockSteps)
		work += p.adder.update(next, now, p.kicks[step*words:][:words])
		for _, node := range p.strong[step] {
			p.applyStrongKick(next, now, node)
			work += packedKickWork
		}
		p.time++
	}
	return work
}

// applyStrongKick applies a strong kick, unless the adder has.
func (p *packed) applyStrongKick(next, now []uint64, node int32) {
	f := -p.graph.Thresholds[node]
	for _, input := range p.graph.Inputs[node] {
		f += input.Weight * int32(p.state(now, input.Node))
	}
	if margin := noise.Margin(f); margin > 0 && p.noise.Overturns(node, p.time, margin) {
		position := uint32(p.positions[node])
		next[position/64] ^= 1 << (position % 64)
	}
}

// history returns node's states after each step of the latest advance.
func (p *packed) history(node int32, steps int) (states uint64) {
	position, words := uint(p.positions[node]), p.words()
	for at := steps*words + int(position/64); at >= words; at -= words {
		states = states<<1 | p.rows[at]>>(position%64)&1
	}
	return states
}

// drawKicks draws a block of noise, and turns it from a word for each node to a
// row for each step.
func (p *packed) drawKicks(index uint64) {
	p.drawnUntil = index + 1
	block := p.noise.Block(index)
	for step := range p.strong {
		p.strong[step] = p.strong[step][:0]
	}
	// Eight words at a time, so that each row gets a whole cache line at once.
	for first, words := 0, p.words(); first < words; first += len(p.squares) {
		squares := p.squares[:min(len(p.squares), words-first)]
		for i := range squares {
			p.drawSquare(&squares[i], block, first+i)
		}
		for step := range noise.BlockSteps {
			row := p.kicks[step*words+first:][:len(squares)]
			for i := range squares {
				row[i] = squares[i][step]
			}
		}
	}
}

// drawSquare draws the kicks of one word's nodes, as a word for each step.
func (p *packed) drawSquare(square *[64]uint64, block noise.Block, word int) {
	nodes := p.nodes[64*word : min(64*word+64, len(p.nodes))]
	p.struck = block.Fill(nodes, square[:], p.struck[:0])
	for _, i := range p.struck {
		node := nodes[i]
		for strong := block.Strong(node); strong != 0; strong &= strong - 1 {
			step := bits.TrailingZeros64(strong)
			p.strong[step] = append(p.strong[step], node)
		}
	}
	clear(square[len(nodes):])
	transpose(square)
}

func (p *packed) load(states []uint8) {
	p.sortBy(p.adder.links())
	p.rows = zeroed(p.rows, (1+noise.BlockSteps)*p.words()+windowWords)
	p.kicks = zeroed(p.kicks, noise.BlockSteps*p.words())
	p.changes, p.drawnUntil = 0, 0
	p.adder.load(p.nodeOrder)
	p.setStates(states)
}

func (p *packed) setStates(states []uint8) {
	clear(p.rows[:p.words()])
	for position, node := range p.nodes {
		p.rows[position/64] |= uint64(states[node]) << (position % 64)
	}
}

func (p *packed) readStates(states []uint8) {
	for node := range states {
		states[node] = uint8(p.state(p.rows, int32(node)))
	}
}

func (p *packed) changeLink(source, target, weight int32) {
	p.changes++
	p.adder.linkChanged(source, target, weight-p.setLink(source, target, weight))
}

func (p *packed) changeThreshold(node, threshold int32) {
	change := threshold - p.graph.Thresholds[node]
	p.graph.Thresholds[node] = threshold
	p.adder.thresholdChanged(node, change)
}
