package forest

import "brink/sim/internal/noise"

// A slice is a span of steps, and its noise. The zero slice has no steps.
type slice struct {
	noise         *noise.Source
	start         uint64
	steps         uint
	kicks, states Word // the bits that count in a word of each

	blocks  [3]noise.Block // the first holds the start
	count   int            // of the blocks that it reaches
	carried bool           // the first is the last of the slice before
}

// next returns the slice that follows s.
func (s *slice) next(source *noise.Source, start uint64, steps uint) slice {
	first, last := start/noise.BlockSteps, (start+uint64(steps)-1)/noise.BlockSteps
	return slice{
		noise: source, start: start, steps: steps, kicks: lowBits(steps), states: lowBits(steps + 1),
		blocks:  [3]noise.Block{source.Block(first), source.Block(first + 1), source.Block(first + 2)},
		count:   int(last-first) + 1,
		carried: source == s.noise && first == (s.start+uint64(s.steps)-1)/noise.BlockSteps,
	}
}

// align joins a node's kicks in the three blocks into a word that begins with
// the slice. Its bits past the end of the slice mean nothing.
func align(start uint64, first, second, third uint64) Word {
	offset := start % noise.BlockSteps
	return Word{first>>offset | second<<1<<(offset^63), second>>offset | third<<1<<(offset^63)}
}

// strongKicks returns those of a node.
func (s *slice) strongKicks(node int32) Word {
	return align(s.start, s.blocks[0].Kicks(node).Strong, s.blocks[1].Kicks(node).Strong, s.blocks[2].Kicks(node).Strong).and(s.kicks)
}
