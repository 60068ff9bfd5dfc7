package desktop

import (
	"context"
	"sync"
)

// jobs does whatever may block, away from the draw loop. A job must not touch
// the window or the app. It returns its outcome as a function, which may.
type jobs struct {
	ctx      context.Context // ends when the window closes
	stop     context.CancelFunc
	outcomes chan func()
	awaited  sync.WaitGroup
}

func newJobs(ctx context.Context) *jobs {
	ctx, stop := context.WithCancel(ctx)
	return &jobs{ctx: ctx, stop: stop, outcomes: make(chan func())}
}

// start begins a job that the program must not end in the middle of, such as a write.
func (j *jobs) start(job func() (outcome func())) { j.awaited.Go(func() { j.run(job) }) }

// startUnawaited begins a job that may never end, such as reading from a pipe.
func (j *jobs) startUnawaited(job func() (outcome func())) { go j.run(job) }

func (j *jobs) run(job func() (outcome func())) {
	outcome := job()
	select {
	case j.outcomes <- outcome:
	case <-j.ctx.Done():
	}
}

// deliver applies one outcome, if there is any. Call it from the draw loop.
func (j *jobs) deliver() {
	select {
	case outcome := <-j.outcomes:
		outcome()
	default:
	}
}

// close ends any dialog, and waits for files to be written.
func (j *jobs) close() {
	j.stop()
	j.awaited.Wait()
}
