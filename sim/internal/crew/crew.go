// Package crew spreads short jobs over the processor's cores.
//
// A job may last only some tens of microseconds, which is what it takes to wake
// a sleeping thread. So helpers stay awake for a moment between jobs. They end by
// themselves if none comes, and a job never waits for a helper that has not begun.
package crew

import (
	"runtime"
	"sync/atomic"
)

const (
	maxWorkers = 16
	// patience is how often an idle helper looks for a job: for about half a millisecond.
	patience = 1 << 20
	// A waiting goroutine lets others run once in this many looks. Not sooner, since
	// one that is locked to its thread, as ebiten locks main, goes to sleep to do so.
	looksPerYield = 1 << 18
)

// A Crew does one job at a time. The zero value is ready.
type Crew struct {
	job   atomic.Pointer[job]
	awake [maxWorkers]atomic.Bool // by worker; worker 0 is the caller
}

type job struct {
	work     func(part int)
	workers  int
	claimed  []atomic.Bool // by part
	finished atomic.Int32
}

// Do calls work once for each part, and returns when all are done. It takes on a
// worker for every share parts, as far as there are cores.
func (c *Crew) Do(parts, share int, work func(part int)) {
	workers := min(runtime.GOMAXPROCS(0), parts/share, maxWorkers)
	if workers < 2 {
		for part := range parts {
			work(part)
		}
		return
	}
	j := &job{work: work, workers: workers, claimed: make([]atomic.Bool, parts)}
	c.job.Store(j)
	for worker := 1; worker < workers; worker++ {
		if !c.awake[worker].Swap(true) {
			go c.help(worker)
		}
	}
	j.take(0)
	for looks := 1; int(j.finished.Load()) < parts; looks++ {
		yieldNowAndThen(looks)
	}
}

// Split calls work on runs of items that together are all from 0 up to count. It
// takes on a worker for every share items.
func (c *Crew) Split(count, share int, work func(from, to int)) {
	const partsEach = 2 // so that a worker who is late can be helped out
	parts := partsEach * min(count/share, runtime.GOMAXPROCS(0))
	if parts <= partsEach {
		work(0, count)
		return
	}
	c.Do(parts, partsEach, func(part int) { work(part*count/parts, (part+1)*count/parts) })
}

func (c *Crew) help(worker int) {
	defer c.awake[worker].Store(false)
	var last *job
	for looks := 1; looks < patience; looks++ {
		if j := c.job.Load(); j != last && worker < j.workers {
			j.take(worker)
			last, looks = j, 0
		} else {
			yieldNowAndThen(looks)
		}
	}
}

// take does the parts that nobody has claimed. Each worker begins at a place of
// its own, so that from job to job the same parts stay in its core's cache.
func (j *job) take(worker int) {
	parts, done := len(j.claimed), int32(0)
	for i := range parts {
		part := (worker*parts/j.workers + i) % parts
		if !j.claimed[part].Load() && !j.claimed[part].Swap(true) {
			j.work(part)
			done++
		}
	}
	j.finished.Add(done)
}

func yieldNowAndThen(looks int) {
	if looks%looksPerYield == 0 {
		runtime.Gosched()
	}
}
