package world

import (
	"math"

	"brink/game/ecs"
)

// activityTime is the seconds that a node's shown activity takes to cross its
// range, so that it cannot flicker.
const activityTime = 1.3

// setActivity sets what the nodes should show, from levels of 0 to 255 by
// number. Without levels they go dark.
func setActivity(numbers *ecs.Component[number], activities *ecs.Component[activity], levels []byte) {
	if len(levels) == 0 {
		levels = make([]byte, numbers.Len())
	}
	for n, a := range ecs.Join(numbers, activities) {
		a.wanted = math.Sqrt(float64(levels[*n]) / 255)
	}
}

// easeActivity moves what each node shows towards what is wanted, and reports
// whether any has further to go.
func easeActivity(activities *ecs.Component[activity], elapsed float64) (easing bool) {
	limit, values := elapsed/activityTime, activities.Values()
	for i := range values {
		a := &values[i]
		if gap := a.wanted - a.shown; math.Abs(gap) > limit {
			a.shown, easing = a.shown+math.Copysign(limit, gap), true
		} else {
			a.shown = a.wanted
		}
	}
	return easing
}
