package kernel

import (
	"brink/sim/internal/crew"
	"brink/sim/internal/forest"
	"brink/sim/internal/wiring"
)

// The local rule runs on the forest kernel below the first of these links per
// node, and stays there up to the second. On random networks the vector kernels
// overtake it between 1.2 and 1.4.
const forestBelow, forestUpTo = 1.25, 1.35

// forestKernel is a [forest.Forest] as a kernel. It lets the world's outputs go stale.
type forestKernel struct {
	*world
	*forest.Forest
	crew *crew.Crew
}

func (k *forestKernel) run(steps int, watched []int32) (work int) {
	for done := 0; done < steps; {
		length := min(steps-done, forest.MaxSteps)
		k.Advance(k.noise, k.time, length)
		for row, node := range watched {
			word := k.Word(node)
			k.recording.put(row, done, word.Low)
			if length >= 64 {
				k.recording.put(row, done+64, word.High)
			}
		}
		k.time, done = k.time+uint64(length), done+length
	}
	return 0 // it is chosen by the graph alone
}

func (k *forestKernel) load(states []uint8) {
	if k.Forest == nil {
		k.Forest = forest.New(k.graph, k.crew)
	}
	k.Load(states)
}

func (k *forestKernel) setStates(states []uint8)  { k.SetStates(states) }
func (k *forestKernel) readStates(states []uint8) { k.ReadStates(states) }

func (k *forestKernel) changeLink(source, target, weight int32) {
	k.graph.Set(source, target, weight)
	k.Changed(target)
}

func (k *forestKernel) changeThreshold(node, threshold int32) {
	k.graph.Thresholds[node] = threshold
	k.Changed(node)
}

func suitsForest(graph *wiring.Graph, inUse bool) bool {
	connectivity := float64(graph.Links) / float64(graph.Nodes())
	return connectivity < forestBelow || inUse && connectivity <= forestUpTo
}
