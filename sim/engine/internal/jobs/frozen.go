package jobs

import (
	"time"

	"brink/internal/model"
	"brink/internal/throttle"
)

// frozenGap is the least time between two looks, each of which costs a rewiring.
const frozenGap = 300 * time.Millisecond

// frozenNodes tells frozen nodes from active ones, if the rule does. It owns Status.Frozen.
type frozenNodes struct {
	idle
	*Session
	seen version
	look throttle.Throttle
}

func (j *frozenNodes) Tick(float64) {
	if j.seen.run != j.run {
		*j, j.Status.Frozen = frozenNodes{Session: j.Session}, nil
	}
	freezer, can := j.run.Model().(model.Freezer)
	if !can || j.seen == j.version() {
		return
	}
	j.look.Do(frozenGap, func() {
		j.seen, j.Frame.Frozen = j.version(), make([]bool, j.run.Params().Nodes)
		freezer.Frozen(j.Frame.Frozen)
		count := 0.0
		for _, frozen := range j.Frame.Frozen {
			if frozen {
				count++
			}
		}
		j.Status.Frozen = new(count / float64(len(j.Frame.Frozen)))
	})
}
