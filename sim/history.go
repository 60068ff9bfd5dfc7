package sim

import "math/bits"

// A history counts each node's spikes over a sliding span of steps.
//
// It keeps a quiet step as a list of nodes and a busy one as a bitmap, so a
// step costs time in proportion to its spikes and at most one bit per node.
type history struct {
	spikes []int32 // per node
	span   int
	steps  int
	queue  []uint32 // from head on, for each step its number of spikes and then its list or bitmap
	head   int
}

func newHistory(nodes, span int) history {
	return history{spikes: make([]int32, nodes), span: span}
}

// bitmapWords returns the length of a bitmap. Only shorter lists are kept.
func (h *history) bitmapWords() int { return (len(h.spikes) + 31) / 32 }

// add appends a step in which the given nodes fired.
func (h *history) add(active []int32) {
	if h.steps == h.span {
		h.dropOldest()
	}
	if h.head > len(h.queue)/2 {
		h.queue, h.head = h.queue[:copy(h.queue, h.queue[h.head:])], 0
	}
	h.steps++
	h.queue = append(h.queue, uint32(len(active)))
	if len(active) < h.bitmapWords() {
		for _, node := range active {
			h.spikes[node]++
			h.queue = append(h.queue, uint32(node))
		}
		return
	}
	start := len(h.queue)
	h.queue = append(h.queue, make([]uint32, h.bitmapWords())...)
	for _, node := range active {
		h.spikes[node]++
		h.queue[start+int(node/32)] |= 1 << (node % 32)
	}
}

func (h *history) dropOldest() {
	length := min(int(h.queue[h.head]), h.bitmapWords())
	step := h.queue[h.head+1:][:length]
	h.head += 1 + length
	h.steps--
	if length < h.bitmapWords() {
		for _, node := range step {
			h.spikes[node]--
		}
		return
	}
	for i, word := range step {
		for ; word != 0; word &= word - 1 {
			h.spikes[32*i+bits.TrailingZeros32(word)]--
		}
	}
}

// clear forgets every step.
func (h *history) clear() {
	for h.steps > 0 {
		h.dropOldest()
	}
}
