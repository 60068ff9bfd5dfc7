package engine

import (
	"iter"
	"time"
)

// A task is a long job written as a plain loop and run a slice at a time. The
// zero task is finished.
type task struct {
	next func() (struct{}, bool)
	stop func()
}

// begin replaces the task with job, which calls breathe often. Breathe pauses
// the job if its slice is over, and returns false if the job is to give up.
func (t *task) begin(over func() bool, job func(breathe func() bool)) {
	t.cancel()
	cancelled := false
	next, stop := iter.Pull(func(yield func(struct{}) bool) {
		job(func() bool { return !cancelled && (!over() || yield(struct{}{})) })
	})
	t.next, t.stop = next, func() { cancelled = true; stop() }
}

// resume runs one slice, and reports whether there was anything to run.
func (t *task) resume() bool {
	if t.next == nil {
		return false
	}
	if _, more := t.next(); !more {
		*t = task{}
	}
	return true
}

func (t *task) busy() bool { return t.next != nil }

func (t *task) cancel() {
	if t.stop != nil {
		t.stop()
	}
	*t = task{}
}

// A throttle keeps a chore from crowding out the simulation.
type throttle struct{ next time.Time }

// do runs the chore if it is due. It is then not due for the given gap, nor
// until it has taken no more than an eighth of the time.
func (t *throttle) do(gap time.Duration, chore func()) {
	start := time.Now()
	if start.Before(t.next) {
		return
	}
	chore()
	t.next = start.Add(max(gap, 8*time.Since(start)))
}
