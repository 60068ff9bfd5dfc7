package desktop

import (
	"time"

	"brink/game/desktop/internal/motion"
)

// calmPatience is the longest that the start waits for the setting.
const calmPatience = 100 * time.Millisecond

// calm follows the system's setting for reduced motion.
type calm struct {
	jobs    *jobs
	began   func() // called when the setting comes on
	on      bool
	focused bool
}

// newCalm waits a moment for the setting, which decides whether the app starts
// paused. A late answer is delivered like any other. No other job may be running.
func newCalm(jobs *jobs, began func()) *calm {
	c := &calm{jobs: jobs, began: began, focused: true}
	c.read()
	select {
	case outcome := <-jobs.outcomes:
		outcome()
	case <-time.After(calmPatience):
	}
	return c
}

// follow reads the setting again when the user comes back from another window,
// where they may have changed it.
func (c *calm) follow(focused bool) {
	if focused && !c.focused {
		c.read()
	}
	c.focused = focused
}

func (c *calm) read() {
	c.jobs.startUnawaited(func() func() {
		on := motion.Reduced(c.jobs.ctx)
		return func() {
			if on && !c.on {
				c.began()
			}
			c.on = on
		}
	})
}
