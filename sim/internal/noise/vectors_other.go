//go:build !amd64

package noise

// vectorLanes returns 1: only amd64 draws noise in vectors.
func vectorLanes() int { return 1 }

func (Block) drawVectors([]int32, []uint64) uint64 { panic("noise: no vector instructions") }
