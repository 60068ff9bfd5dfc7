package jobs

import (
	"errors"
	"iter"
)

// errCancelled ends a task that is no longer wanted. The user never sees it.
var errCancelled = errors.New("cancelled")

// A task is long work written as a plain loop, and run as a coroutine a slice at
// a time. The zero task is finished.
type task struct {
	next func() (struct{}, bool)
	stop func()
}

// begin replaces the task with work, which calls yield often. Yield hands
// control back if due says so, and returns an error if the work is to give up.
func (t *task) begin(due func() bool, work func(yield func() error)) {
	t.cancel()
	cancelled := false
	next, stop := iter.Pull(func(pause func(struct{}) bool) {
		work(func() error {
			if cancelled || due() && !pause(struct{}{}) {
				return errCancelled
			}
			return nil
		})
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

// unlessCancelled returns err, or nil if it only says that a task was cancelled.
func unlessCancelled(err error) error {
	if errors.Is(err, errCancelled) {
		return nil
	}
	return err
}
