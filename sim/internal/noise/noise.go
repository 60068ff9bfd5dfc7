// Package noise defines the thermal noise of equation 3 as a pure function of
// seed, node and time. Every seeded run depends on its every bit.
//
// Without noise a node fires if its input f is above 0. Its margin m is how far
// f is from changing that: f-1 if it fires, and -f if not. Equation 3 then says
// that the node departs from its noiseless state with chance
//
//	q(m) = 1 / (1 + exp(β(2m+1))).
//
// Departures are rare, so they are drawn as kicks, for 64 steps at a time.
// Strong kicks fall with chance q(1), and weak ones so that there is a kick of
// either kind with chance q(0). Any kick overturns a node of margin 0. A strong
// one overturns a larger margin m with chance q(m)/q(1).
package noise

import "brink/sim/internal/random"

// BlockSteps is the number of steps in a block. Block b holds the steps from
// time 64b to 64b+64.
const BlockSteps = 64

// A Source is the noise for one seed and one β.
type Source struct {
	beta                         float64
	weak, strong                 scatter
	weakKey, strongKey, forceKey random.Key
	overturn                     [128]uint64 // overturnChance of the smaller margins
	lanes                        int         // the nodes that Fill draws at once
}

// New returns the noise at inverse temperature beta, which is at least 0.
func New(key random.Key, beta float64) *Source {
	s := &Source{
		beta:      beta,
		weak:      newScatter(max(kickRate(beta, 0)-kickRate(beta, 1), 0)),
		strong:    newScatter(kickRate(beta, 1)),
		weakKey:   key.Child(0),
		strongKey: key.Child(1),
		forceKey:  key.Child(2),
		lanes:     vectorLanes(),
	}
	for margin := 1; margin < len(s.overturn); margin++ {
		s.overturn[margin] = overturnChance(beta, int32(margin))
	}
	return s
}

// Quiet reports whether most nodes pass a block without a weak kick, and nearly
// all without a strong one, as they do from about β = 4.5 on.
func (s *Source) Quiet() bool { return s.weak.moreThan[0] < 1<<62 && s.strong.moreThan[0] < 1<<56 }

// Kicks marks the steps in which one node is kicked, the earliest in the lowest
// bit. Any includes Strong.
type Kicks struct{ Any, Strong uint64 }

// A Block is the noise of 64 steps.
type Block struct {
	source             *Source
	weakKey, strongKey random.Key
}

// Block returns the block of the given index.
func (s *Source) Block(index uint64) Block {
	return Block{s, s.weakKey.Child(index), s.strongKey.Child(index)}
}

// Kicks returns node's kicks.
func (b Block) Kicks(node int32) (kicks Kicks) {
	weak, strong, index := &b.source.weak, &b.source.strong, uint64(node)
	if chance := b.strongKey.At(index) >> 1; chance < strong.moreThan[0] {
		kicks.Strong = strong.draw(b.strongKey, index, chance)
	}
	chance := b.weakKey.At(index) >> 1
	if chance < weak.moreThan[2] {
		return Kicks{kicks.Strong | weak.draw(b.weakKey, index, chance), kicks.Strong}
	}
	return Kicks{kicks.Strong | weak.drawFew(chance, b.weakKey.At(index+1<<32)), kicks.Strong}
}

// Strong returns the Strong of node's [Block.Kicks].
func (b Block) Strong(node int32) uint64 {
	return b.source.strong.draw(b.strongKey, uint64(node), b.strongKey.At(uint64(node))>>1)
}

// Margin returns how far an input f is from changing a node's noiseless state.
func Margin(f int32) int32 { return max(f-1, -f) }

// Overturns reports whether a strong kick to node, in the step that begins at
// time, overturns the given margin.
func (s *Source) Overturns(node int32, time uint64, margin int32) bool {
	if margin <= 1 {
		return true
	}
	force := s.forceKey.Child(time).At(uint64(node)) >> 1
	if int(margin) < len(s.overturn) {
		return force < s.overturn[margin]
	}
	return force < overturnChance(s.beta, margin)
}
