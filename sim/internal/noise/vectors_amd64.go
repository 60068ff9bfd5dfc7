package noise

import (
	"brink/sim/internal/random"
	"golang.org/x/sys/cpu"
)

// vectorLanes returns how many nodes the processor can draw at once.
func vectorLanes() int {
	switch {
	case !cpu.X86.HasAVX2:
		return 1
	case cpu.X86.HasAVX512F && cpu.X86.HasAVX512DQ:
		return 8
	}
	return 4
}

// drawVectors is drawBatch for whole vectors, with a node in each lane. No lane
// counts its kicks: round k gives one more to each whose chance is below
// moreThan[k], and the rounds end when there is none. The first three rounds are
// made without asking, and at β = 5 they are nearly always enough.
func (b Block) drawVectors(nodes []int32, kicks []uint64) (marked uint64) {
	weak, some := &b.source.weak.moreThan[0], b.source.strong.moreThan[0]
	if b.source.lanes == 8 {
		return drawAVX512(nodes, &kicks[0], weak, some, b.weakKey, b.strongKey)
	}
	return drawAVX2(nodes, &kicks[0], weak, some, b.weakKey, b.strongKey)
}

//go:noescape
func drawAVX512(nodes []int32, kicks, moreThan *uint64, someStrong uint64, weakKey, strongKey random.Key) (marked uint64)

//go:noescape
func drawAVX2(nodes []int32, kicks, moreThan *uint64, someStrong uint64, weakKey, strongKey random.Key) (marked uint64)
