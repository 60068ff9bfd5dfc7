// Package forest is the kernel for a sparse network in which many nodes are
// watched and rewired at once, as they are under the local rule.
//
// It advances a whole slice of steps at a time, with a node's states in the bits
// of one [Word]. Nine in ten nodes of a grown network are copiers: they have
// threshold 0 and one activating input, which they repeat a step later unless
// they are kicked. The others are junctions. Copiers hang from junctions in trees:
//
//	inputs ──► gate ──drive──► junction ──► copier ──► copier
//	                           depth 1  └─► copier     depth 3
//
// A junction is written as one more copier, of a drive that its gate makes of its
// inputs. Copying is linear, so every node's word is
//
//	own noise and that of its ancestors  XOR  the drive of its tree, delayed by its depth.
//
// One pass without a branch gives the first term for all nodes. Loops then matter
// only to the few gates, which the [solver] settles.
//
// The nodes are sorted so that copiers follow their inputs, and cut into shards
// that the cores work on side by side. A copier whose input lies later or in
// another shard is simply made a junction. So a stale order costs time, and
// never correctness.
package forest

import (
	"brink/sim/internal/crew"
	"brink/sim/internal/noise"
	"brink/sim/internal/wiring"
)

const (
	// shardsPerCore is the least work that is worth another core.
	shardsPerCore = 4
	// The nodes are sorted anew when one in this many has changed.
	nodesPerChange = 24
)

// A Forest advances the states of a graph. It reads the graph and never changes it.
type Forest struct {
	graph   *wiring.Graph
	order   order
	shards  []shard
	changes int // since the nodes were sorted
	states  []uint8
	slice   slice // the latest
	solver  solver
	crew    *crew.Crew
}

// New returns a forest, which must be loaded before it is used.
func New(graph *wiring.Graph, workers *crew.Crew) *Forest {
	return &Forest{graph: graph, crew: workers, shards: make([]shard, (graph.Nodes()+shardSize-1)/shardSize), states: make([]uint8, graph.Nodes())}
}

// Load takes over the graph as it is now, with the given states.
func (f *Forest) Load(states []uint8) {
	f.order.sort(f.graph)
	f.changes = 0
	f.eachShard(func(s *shard, index int) { s.load(f.graph, &f.order, int32(index*shardSize)) })
	f.SetStates(states)
}

// SetStates replaces every node's state.
func (f *Forest) SetStates(states []uint8) {
	f.slice = slice{}
	f.solver.allot(f.shards)
	f.eachShard(func(s *shard, _ int) { s.setStates(states) })
}

// ReadStates copies out every node's present state.
func (f *Forest) ReadStates(states []uint8) {
	f.eachShard(func(s *shard, _ int) {
		for i, node := range s.nodes {
			states[node] = uint8(s.cells[i].state(s.drives, f.slice.steps))
		}
	})
}

// Changed follows a change to a node's inputs or threshold in the graph.
func (f *Forest) Changed(node int32) {
	f.changes++
	if f.stale() {
		return
	}
	s, at := f.find(node)
	s.junctions[s.feeds[at].junction] = junction{}
	s.connect(at)
	if len(s.junctions) > maxJunctions-shardSize { // which leaves room for a move on every node
		f.changes = f.graph.Nodes()
	}
}

func (f *Forest) stale() bool { return f.changes > f.graph.Nodes()/nodesPerChange }

func (f *Forest) refresh() {
	if f.stale() {
		f.ReadStates(f.states)
		f.Load(f.states)
	}
}

// Advance makes from 1 to [MaxSteps] steps, which begin at the given time.
func (f *Forest) Advance(source *noise.Source, time uint64, steps int) {
	f.refresh()
	f.advance(source, time, steps, func(*shard) {}, func(*shard) {})
}

// advance calls prepare on each shard before the slice, and conclude once its words are known.
func (f *Forest) advance(source *noise.Source, time uint64, steps int, prepare, conclude func(*shard)) {
	before := f.slice
	f.slice = before.next(source, time, uint(steps))
	f.eachShard(func(s *shard, _ int) {
		prepare(s)
		s.copyDown(&f.slice, before.steps)
	})
	f.solver.allot(f.shards)
	f.eachShard(func(s *shard, _ int) { s.fillGates(f.shards, f.solver.firsts) })
	f.solver.solveInner(f.shards, &f.slice)
	f.eachShard(func(s *shard, _ int) {
		f.solver.solveOuter(s, &f.slice)
		conclude(s)
	})
}

// Word returns node's states in the latest slice.
func (f *Forest) Word(node int32) Word {
	s, at := f.find(node)
	return s.word(s.cells[at]).and(f.slice.states)
}

// find returns node's shard, and its place there.
func (f *Forest) find(node int32) (*shard, uint16) {
	place := uint32(f.order.places[node])
	return &f.shards[place/shardSize], uint16(place % shardSize)
}

func (f *Forest) eachShard(work func(s *shard, index int)) {
	f.crew.Do(len(f.shards), shardsPerCore, func(index int) { work(&f.shards[index], index) })
}
