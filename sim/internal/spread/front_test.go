package spread

import (
	"math"
	"testing"

	"brink/sim/internal/wiring"
)

// Package sim holds a Front to the plain sampler.

func TestAvalancheNumbersWrapAround(t *testing.T) {
	f := New(wiring.New(2), 10)
	f.Start(0)
	f.number = math.MaxUint32
	f.Reset()
	f.Start(0)
	f.Start(1)
	if f.Size() != 2 || len(f.Active()) != 2 {
		t.Errorf("size %d with %v active, want both nodes", f.Size(), f.Active())
	}
}

func TestStartPanicsJustPastTheLastNode(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("no panic")
		}
	}()
	f := New(wiring.New(2), 10)
	f.Start(2)
}
