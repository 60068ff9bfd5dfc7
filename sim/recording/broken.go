package recording

import (
	"errors"

	"brink/internal/said"
	"brink/sim/input"
)

// lookAhead is how many rows are read past a broken one, to see whether it is a stray.
const lookAhead = 1000

// brokenRows counts the rows that do not fit a plan.
type brokenRows struct {
	first       *input.Error
	rows, sound int
	since       int // rows after the first broken one
}

// count takes the outcome of reading a row, and returns an error if the reading is to stop.
func (b *brokenRows) count(err error, skip bool) error {
	fault, _ := errors.AsType[*input.Error](err)
	switch {
	case err == nil:
		b.sound++
	case fault == nil || fault.Option != "" || fault.Line == 0:
		return err
	case b.first == nil:
		b.first, b.rows = fault, 1
	default:
		b.rows++
	}
	if b.first == nil || skip {
		return nil
	}
	b.since++
	if b.since > lookAhead {
		return b.first
	}
	return nil
}

// areMany reports whether the broken rows are too many to be strays.
func (b *brokenRows) areMany() bool {
	return b.rows > max(1, (b.rows+b.sound)/10) || b.rows > 0 && b.sound < 2
}

// refusal advises skipping the broken rows only if that leaves something, and says what it would cost.
func (b *brokenRows) refusal() error {
	fault := *b.first
	if b.rows > 1 {
		fault.Cause = said.Keep(&fault, "read.table.broken", "cause", said.Cause(&fault), "broken", float64(b.rows), "rows", float64(b.rows+b.sound))
	}
	if b.sound < 2 || b.rows > 3*b.sound {
		return &fault
	}
	return fault.SettledBy("bad-rows", "skip")
}
