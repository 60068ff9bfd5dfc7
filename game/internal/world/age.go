package world

import "brink/game/ecs"

// ageTime is the seconds that a link takes to flash in or fade out.
const ageTime = 0.7

// ageLinks ends the flash of new links, and destroys those that have faded out.
func ageLinks(entities *ecs.World, ages *ecs.Component[age], present *ecs.Component[modelLink], elapsed float64) (changed bool) {
	changed = ages.Len() > 0
	for e, a := range ages.All() {
		a.seconds += elapsed
		switch {
		case a.seconds < ageTime:
		case present.Get(e) == nil:
			entities.Destroy(e)
		default:
			ages.Remove(e)
		}
	}
	return changed
}

// level runs from 1 to 0 for a new link, and from 0 to -1 for one that has gone.
func (a age) level(present bool) float64 {
	if present {
		return 1 - a.seconds/ageTime
	}
	return -a.seconds / ageTime
}
