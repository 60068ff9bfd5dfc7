package remote

import (
	"testing"

	"brink/sim/message"
)

// A failing engine answers every tick with a problem.
type failing struct {
	handled int
	open    *int
}

func (f *failing) Send(*message.Command) { f.handled++ }
func (f *failing) Receive() *message.Frame {
	return &message.Frame{Handled: f.handled, Problem: "out of memory"}
}
func (f *failing) Close() { *f.open-- }

func TestAGrowersProblemEndsThemAllAndIsReturned(t *testing.T) {
	open := 0
	g := Growers{Start: func() Engine { open++; return &failing{open: &open} }, Cores: func() int { return 2 }}
	g.Add(make([]message.Order, 5))
	if err := g.Advance(nil, 0.1); err != nil || open != 2 {
		t.Fatalf("%d engines run, with %v", open, err)
	}
	if err := g.Advance(nil, 0.1); err == nil || err.Error() != "out of memory" || open != 0 {
		t.Errorf("%d engines run, with %v", open, err)
	}
}
