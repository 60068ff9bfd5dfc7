package kernel

import (
	"math/bits"

	"brink/sim/internal/noise"
)

// kickRows is a block of noise for the packed kernel, turned from a word for
// each node into a row of words for each step.
type kickRows struct {
	until  uint64                    // the index of the next block; 0 if it holds none
	words  int                       // in a row
	rows   []uint64                  // back to back
	strong [noise.BlockSteps][]int32 // the nodes with a strong kick in each step

	drawn  [stripNodes]uint64 // the words of one strip, by node
	struck []int32            // those of them with strong kicks
}

// stripNodes is how many nodes are drawn together: a cache line of each row.
const stripNodes = 512

// reset forgets the block, and makes room for rows of so many words.
func (k *kickRows) reset(words int) {
	k.until, k.words, k.rows = 0, words, zeroed(k.rows, noise.BlockSteps*words)
}

func (k *kickRows) row(step int) []uint64 { return k.rows[step*k.words:][:k.words] }

// draw makes the block of the given index the present one.
func (k *kickRows) draw(source *noise.Source, index uint64, nodes []int32) {
	if k.until == index+1 {
		return
	}
	k.until = index + 1
	clear(k.rows)
	for step := range k.strong {
		k.strong[step] = k.strong[step][:0]
	}
	block := source.Block(index)
	for first := 0; first < len(nodes); first += stripNodes {
		strip := nodes[first:min(first+stripNodes, len(nodes))]
		k.struck = block.Fill(strip, k.drawn[:], k.struck[:0])
		for _, i := range k.struck {
			k.listStrong(strip[i], block.Strong(strip[i]))
		}
		if source.Quiet() {
			k.placeEach(k.rows[first/64:], len(strip))
		} else {
			k.placeSquares(k.rows[first/64:], len(strip))
		}
	}
}

func (k *kickRows) listStrong(node int32, steps uint64) {
	for ; steps != 0; steps &= steps - 1 {
		step := bits.TrailingZeros64(steps)
		k.strong[step] = append(k.strong[step], node)
	}
}

// placeEach moves the kicks of a strip into the rows one by one. To need no
// jumps that are hard to foresee, each pass places one kick of every node that
// still has some, and lists those with more.
func (k *kickRows) placeEach(rows []uint64, nodes int) {
	var kicked [stripNodes]uint16
	count, words := uint(0), uint(k.words)
	for i, steps := range k.drawn[:nodes] {
		kicked[count%stripNodes] = uint16(i)
		count += uint((steps | -steps) >> 63)
	}
	for count > 0 {
		pass := kicked[:count]
		count = 0
		for _, i := range pass {
			steps := k.drawn[i%stripNodes]
			rows[uint(bits.TrailingZeros64(steps))*words+uint(i/64)] |= 1 << (i % 64)
			steps &= steps - 1
			k.drawn[i%stripNodes], kicked[count%stripNodes] = steps, i
			count += uint((steps | -steps) >> 63)
		}
	}
}

// placeSquares moves them 64 nodes by 64 steps at a time.
func (k *kickRows) placeSquares(rows []uint64, nodes int) {
	words := (nodes + 63) / 64
	clear(k.drawn[nodes : 64*words])
	for word := range words {
		transpose((*[64]uint64)(k.drawn[64*word:]))
	}
	for step := range noise.BlockSteps {
		row := rows[step*k.words:][:words]
		for word := range row {
			row[word] = k.drawn[(64*word+step)%stripNodes]
		}
	}
}
