package world

import "math"

// Times in seconds.
const (
	glowTime      = 0.22 // for a glow to fall by a factor of e
	footprintTime = 1.5  // for a past avalanche's footprint to vanish
	ageTime       = 0.7  // for a link to flash in or fade out
	activityTime  = 1.3  // for a node's shown activity to cross its range, so that it cannot flicker
)

// pulseStop is where a pulse waits for the next step, just short of its target.
const pulseStop = 0.85

func (w *World) fade(elapsed, steps float64) {
	decay := math.Exp(-elapsed / glowTime)
	for e, g := range w.glows.All() {
		if g.since += elapsed; g.held {
			continue
		}
		if g.level *= decay; g.level < 0.04 && g.since > flashGap {
			w.glows.Remove(e)
		}
		w.changed()
	}
	for e, f := range w.footprints.All() {
		if !f.past {
			continue
		}
		if f.level -= elapsed / footprintTime; f.level <= 0 {
			w.footprints.Remove(e)
		}
		w.changed()
	}
	for _, p := range w.pulses.All() {
		if p.progress < pulseStop {
			p.progress = min(p.progress+elapsed*steps, pulseStop)
			w.changed()
		}
	}
	w.ageLinks(elapsed)
	if w.stirred {
		w.slewActivity(elapsed / activityTime)
	}
}

func (w *World) ageLinks(elapsed float64) {
	for e, a := range w.ages.All() {
		switch a.seconds += elapsed; {
		case a.seconds < ageTime:
		case a.gone:
			w.store.Destroy(e)
		default:
			w.ages.Remove(e)
		}
		w.restingChanged()
	}
}

func (w *World) slewActivity(limit float64) {
	w.stirred = false
	activities := w.activities.Values()
	for i := range activities {
		a := &activities[i]
		if gap := a.wanted - a.shown; math.Abs(gap) > limit {
			a.shown, w.stirred = a.shown+math.Copysign(limit, gap), true
		} else {
			a.shown = a.wanted
		}
	}
	w.restingChanged()
}
