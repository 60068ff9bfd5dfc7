package forest

// A Word holds a node's states over a slice: bit t is its state after t steps.
// In a word of kicks or a drive, bit t is for the step from state t.
type Word struct{ Low, High uint64 }

// lowBits returns a word with its lowest n bits set.
func lowBits(n uint) Word { return Word{1<<n - 1, 1<<(max(n, 64)-64) - 1} }

func (w Word) and(v Word) Word    { return Word{w.Low & v.Low, w.High & v.High} }
func (w Word) andNot(v Word) Word { return Word{w.Low &^ v.Low, w.High &^ v.High} }
func (w Word) or(v Word) Word     { return Word{w.Low | v.Low, w.High | v.High} }
func (w Word) xor(v Word) Word    { return Word{w.Low ^ v.Low, w.High ^ v.High} }

// bit returns bit t, which must be below 128.
func (w Word) bit(t uint) uint64 {
	half := w.Low
	if t >= 64 {
		half = w.High
	}
	return half >> (t % 64) & 1
}

// delayed moves every bit some steps later. It relies on a shift by 64 or more, as
// by a count that has wrapped round below 0, giving 0.
func (w Word) delayed(steps uint) Word {
	return Word{w.Low << steps, w.High<<steps | w.Low>>(64-steps) | w.Low<<(steps-64)}
}

// hastened moves every bit one step earlier.
func (w Word) hastened() Word { return Word{w.Low>>1 | w.High<<63, w.High >> 1} }

// MaxSteps is the length of the longest slice.
const MaxSteps = 102

// A cell is a node's word as it would be without a drive. Above the states, High
// holds the number of the junction at the root of its tree, and its depth.
type cell Word

const (
	rootShift    = MaxSteps + 1 - 64
	rootBits     = 13
	depthShift   = rootShift + rootBits
	maxJunctions = 1<<rootBits - 1
)

func (c cell) root() uint  { return uint(c.High >> rootShift & maxJunctions) }
func (c cell) depth() uint { return uint(c.High >> depthShift) }

// state returns the node's state after some steps, given its shard's drives.
func (c cell) state(drives []Word, steps uint) uint64 {
	// A node too deep for the drive to have reached it reads the top bit, which is 0.
	return Word(c).bit(steps) ^ drives[c.root()].bit(min(steps-c.depth(), 127))
}
