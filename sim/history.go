package sim

import "math/bits"

// A history remembers which nodes fired in each of a sliding span of steps.
//
// A list of nodes is the fastest form for a step, and a bitmap takes only one
// bit per node. So a step is kept as a list if that is the shorter, or if the
// queue has room to spare. That room is what a whole span of bitmaps would take,
// up to maxRoom.
type history struct {
	span, steps int
	words       int // the length of a bitmap
	room        int
	queue       []int32 // from head on, for each step a length and a list, or isBitmap and a bitmap
	head        int
	unpacked    []int32 // the latest bitmap to be dropped, as a list
}

const (
	maxRoom  = 1 << 22 // 16 MB
	isBitmap = -1
)

func newHistory(nodes, span int) history {
	words := (nodes + 31) / 32
	return history{span: span, words: words, room: min(words, maxRoom/span) * span}
}

func (h *history) empty() bool { return h.steps == 0 }

// add appends a step in which the given nodes fired. If that pushes a step out of
// the span, it returns that step's nodes, until the history next changes.
func (h *history) add(active []int32) (dropped []int32) {
	if h.head > len(h.queue)/2 {
		h.queue, h.head = h.queue[:copy(h.queue, h.queue[h.head:])], 0
	}
	if h.steps == h.span {
		dropped = h.unpack(h.take()) // dropOldest, which is too long to be inlined
	}
	h.steps++
	switch {
	case len(active) == 1: // the commonest step is not worth a call of memmove
		h.queue = append(h.queue, 1, active[0])
	case len(active) <= max(h.words, h.room-(len(h.queue)-h.head)):
		h.queue = append(h.queue, int32(len(active)))
		h.queue = append(h.queue, active...)
	default:
		h.addBitmap(active)
	}
	return dropped
}

func (h *history) addBitmap(active []int32) {
	h.queue = append(h.queue, isBitmap)
	h.queue = append(h.queue, make([]int32, h.words)...)
	bitmap := h.queue[len(h.queue)-h.words:]
	for _, node := range active {
		bitmap[node>>5] |= 1 << (node & 31)
	}
}

// dropOldest forgets a step, and returns its nodes until the history next changes.
func (h *history) dropOldest() []int32 { return h.unpack(h.take()) }

// take removes the oldest step from the queue.
func (h *history) take() (step []int32, bitmap bool) {
	length := int(h.queue[h.head])
	if length == isBitmap {
		length, bitmap = h.words, true
	}
	h.steps--
	h.head += 1 + length
	return h.queue[h.head-length : h.head], bitmap
}

// unpack returns a step as a list.
func (h *history) unpack(step []int32, bitmap bool) []int32 {
	if !bitmap {
		return step
	}
	nodes := h.unpacked[:0]
	for i, word := range step {
		for ; word != 0; word &= word - 1 {
			nodes = append(nodes, int32(32*i+bits.TrailingZeros32(uint32(word))))
		}
	}
	h.unpacked = nodes
	return nodes
}
