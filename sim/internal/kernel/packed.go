package kernel

import (
	"math"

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
	kicks   kickRows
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
	// linkChanged and thresholdChanged follow a change to the world.
	linkChanged(source, target, old, weight int32)
	thresholdChanged(node, change int32)
}

// A window is the states that fit in two AVX-512 registers, or eight of AVX2
// or NEON. An adder may read a whole one from any word of a row, so the rows have
// that much to spare.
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
	if p.adderSwitch.swap(&p.adder, p.graph) || p.changes > p.changesPerSort() {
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

// changesPerSort returns how many changes of links may pass between two sorts. A
// word pays for the longest of its lists, so a few changes in each already cost
// more than a sort.
func (p *packed) changesPerSort() int { return 64 + 4*p.words() }

// advance fills a row for each of some steps within one block.
func (p *packed) advance(steps int) (work int) {
	p.kicks.draw(p.noise, p.time/noise.BlockSteps, p.nodes)
	words := p.words()
	for i := range steps {
		now, next := p.rows[i*words:][:words], p.rows[(i+1)*words:][:words]
		step := int(p.time % noise.BlockSteps)
		work += p.adder.update(next, now, p.kicks.row(step))
		for _, node := range p.kicks.strong[step] {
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

func (p *packed) load(states []uint8) {
	p.sortBy(p.adder.links())
	p.rows = zeroed(p.rows, (1+noise.BlockSteps)*p.words()+windowWords)
	p.kicks.reset(p.words())
	p.changes = 0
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
	p.adder.linkChanged(source, target, p.setLink(source, target, weight), weight)
}

func (p *packed) changeThreshold(node, threshold int32) {
	change := threshold - p.graph.Thresholds[node]
	p.graph.Thresholds[node] = threshold
	p.adder.thresholdChanged(node, change)
}
