package kernel

// A Recording holds the states of some nodes over one run, a row for each node
// and 64 steps to a word, the earliest in the lowest bit.
type Recording struct {
	steps  int
	stride int
	bits   []uint64 // in each row a word whose top bit is the initial state, then the states after each step
}

// reset empties the recording and gives it room for a run.
func (r *Recording) reset(rows, steps int) {
	r.steps, r.stride = steps, 1+(steps+63)/64
	r.bits = zeroed(r.bits, rows*r.stride)
}

// put records a row's states from the given step on, where step 0 is the
// initial state. It may set a bit again, but never clears one.
func (r *Recording) put(row, step int, states uint64) {
	word, shift := row*r.stride+(step+63)/64, uint(step+63)%64
	r.bits[word] |= states << shift
	if rest := states >> 1 >> (63 - shift); rest != 0 {
		r.bits[word+1] |= rest
	}
}

// Rows returns the number of nodes recorded.
func (r *Recording) Rows() int { return len(r.bits) / r.stride }

// Steps returns the length of the run.
func (r *Recording) Steps() int { return r.steps }

// Words returns the number of words that hold the steps. The last is padded
// with zeros.
func (r *Recording) Words() int { return r.stride - 1 }

// After returns one word of a row's states after each step.
func (r *Recording) After(row, word int) uint64 { return r.bits[row*r.stride+1+word] }

// Before returns one word of a row's states before each step.
func (r *Recording) Before(row, word int) uint64 {
	at := row*r.stride + word
	return (r.bits[at]>>63 | r.bits[at+1]<<1) & lowBits(r.steps-64*word)
}

// lowBits returns a word with its lowest n bits set, or all if n exceeds 63.
func lowBits(n int) uint64 { return 1<<uint(n) - 1 }
