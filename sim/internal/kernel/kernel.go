// Package kernel advances the states of a network under noise (equations 1 to
// 3). It has five kernels, which give the same trajectory at different speeds:
//
//   - plain follows the paper, and is the reference for the others;
//   - sliced holds many steps of a node in one word and skips the nodes that
//     nobody looks at, which suits sparse networks;
//   - incremental follows only the nodes that flip, which suits dense ones;
//   - vector updates 64 nodes at a time, on processors that can, and has its
//     inputs relayed to it in a large network;
//   - forest gives every node of a sparse network a whole window at once, on all
//     cores, which suits the local rule.
//
// [Dynamics] moves between them as the network changes.
package kernel

import (
	"slices"

	"brink/sim/internal/noise"
	"brink/sim/internal/wiring"
)

// A kernel advances a world. Between a load and the next use of another kernel,
// every change to the world's wiring goes through it. States are 0 or 1.
type kernel interface {
	// load takes over the world as it is now, with the given states.
	load(states []uint8)
	// setStates replaces the states, after the world's time has been changed.
	setStates(states []uint8)
	// readStates copies out the present states.
	readStates(states []uint8)
	// run makes some steps, and fills the world's recording, which is empty,
	// with a row for each watched node. It returns an estimate of its work, in
	// about nanoseconds, that does not depend on any clock.
	run(steps int, watched []int32) (work int)
	// changeLink does what the world's setLink does.
	changeLink(source, target, weight int32)
	// changeThreshold sets a threshold in the world's graph.
	changeThreshold(node, threshold int32)
}

// A world is what all kernels share.
type world struct {
	graph     *wiring.Graph
	outputs   [][]wiring.End // in no order
	noise     *noise.Source
	time      uint64
	recording Recording
}

// setLink gives the link from source to target a weight, 0 for no link, and
// returns the old one.
func (w *world) setLink(source, target, weight int32) (old int32) {
	old = w.graph.Set(source, target, weight)
	outputs := w.outputs[source]
	if old != 0 {
		last := len(outputs) - 1
		outputs[slices.Index(outputs, wiring.End{Node: target, Weight: old})] = outputs[last]
		outputs = outputs[:last]
	}
	if weight != 0 {
		outputs = append(outputs, wiring.End{Node: target, Weight: weight})
	}
	w.outputs[source] = outputs
	return old
}

// zeroed returns n zero values, in the memory of s if they fit.
func zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}
