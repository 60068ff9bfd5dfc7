package array

import (
	"fmt"
	"math"

	"brink/internal/said"
)

// A Budget caps the memory that reading one file may take, whatever sizes it claims.
type Budget struct {
	Limit int64 // bytes
	// Pause, unless nil, is called every few milliseconds. An error from it stops the reading.
	Pause func() error

	spent int64
}

// Spend is called before so many bytes are allocated, and refuses those past the limit.
func (b *Budget) Spend(bytes int64) error {
	if bytes < 0 || bytes > b.Limit-b.spent {
		return said.Fault(0, "read.file.unpacks", "limit", float64(b.Limit/1e6))
	}
	b.spent += bytes
	if b.Pause == nil {
		return nil
	}
	return b.Pause()
}

// Bytes returns the size of an array whose items take so many bytes each. It
// saturates, so that no budget has room for a shape that overflows or is negative.
func Bytes(shape []int, itemBytes int) int64 {
	total := float64(itemBytes)
	for _, length := range shape {
		if length < 0 {
			return math.MaxInt64
		}
		total = min(total*float64(length), 1<<53)
	}
	return int64(total)
}

// Damaged returns the error for a file that breaks the rules of its format.
func Damaged(format string, values ...any) error {
	return said.Fault(0, "read.file.damaged", "detail", fmt.Sprintf(format, values...))
}
