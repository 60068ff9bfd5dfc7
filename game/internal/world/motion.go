package world

import (
	"math"

	"brink/game/internal/layout"
)

const (
	// A frame computes the forces on half the nodes, held between these limits,
	// and takes two steps at most.
	leastBudget, mostBudget = 512, 3072

	eagerness = 9.0 // per second: how fast a node closes on its place
	calmGap   = 2.0 // seconds between jumps, when motion is reduced

	// A crowd of nodes and links that sweeps over the screen makes it flicker.
	// This many, or more, are held to this mean speed, in points a second.
	crowd, crowdSpeed = 2000, 28
)

// motion is the state of the layout system. The layout finds where nodes
// belong, in jerks; the entities glide there.
type motion struct {
	layout  *layout.Layout
	edges   []layout.Edge
	rewired bool // the layout has yet to learn of a change to the links
	stepped bool // it finished a step in the last frame
	moving  bool // the entities are not all in their places
	waited  float64
	speed   float64 // the nodes' mean, in points a second, were they not held back
}

func (w *World) layOut(elapsed float64) {
	m := &w.motion
	if m.layout == nil {
		return
	}
	if m.rewired && (m.stepped || m.layout.Settled()) {
		w.connect()
	}
	m.stepped = m.layout.Advance(w.budget(elapsed))
	m.moving = m.moving || m.stepped
	m.waited += elapsed
	switch {
	case !m.moving:
		return
	case !w.Calm:
		m.moving = w.glide(elapsed * w.pace())
	case m.waited >= calmGap || m.layout.Settled():
		copy(w.positions.Values(), m.layout.Positions())
		m.moving, m.waited, m.speed = false, 0, 0
	default:
		return
	}
	w.camera.stale = true
	w.restingChanged()
}

// budget returns the number of nodes whose forces this frame computes.
func (w *World) budget(elapsed float64) int {
	nodes := len(w.nodes)
	budget := min(max(nodes/2, leastBudget), mostBudget)
	if elapsed > 1.0/40 { // a slow display does more in each frame, so as to fall less far behind
		budget = max(budget, 2*leastBudget)
	}
	// While the network rewires, the layout waits for nodes that are held back.
	// Far behind it, they would show a blur of many layouts.
	if w.lit {
		budget = int(float64(budget) * max(w.pace(), 0.1))
	}
	return min(budget, 2*nodes)
}

// connect gives the layout the present links, and drops the gone from byAge.
func (w *World) connect() {
	m, kept := &w.motion, w.byAge[:0]
	m.edges = m.edges[:0]
	for _, e := range w.byAge {
		if link, age := w.ends.Get(e), w.ages.Get(e); link != nil && (age == nil || !age.gone) {
			kept, m.edges = append(kept, e), append(m.edges, layout.Edge{A: link.Source, B: link.Target})
		}
	}
	w.byAge, m.rewired = kept, false
	m.layout.Connect(m.edges)
}

// pace returns the factor by which to slow the glide, to keep to the speed limit.
func (w *World) pace() float64 {
	limit := crowdSpeed * max(crowd/float64(len(w.nodes)+len(w.links)), 1)
	return limit / max(w.motion.speed, limit)
}

// glide moves each node as on a critically damped spring, solved exactly so
// that any frame rate is stable. It reports whether any has further to go.
func (w *World) glide(elapsed float64) (moving bool) {
	decay, speeds := math.Exp(-eagerness*elapsed), 0.0
	positions, velocities := w.positions.Values(), w.velocities.Values()
	for i, goal := range w.motion.layout.Positions() {
		p, v := &positions[i], &velocities[i]
		offX, offY := p.X-goal.X, p.Y-goal.Y
		pushX, pushY := (v.X+eagerness*offX)*elapsed, (v.Y+eagerness*offY)*elapsed
		p.X, p.Y = goal.X+(offX+pushX)*decay, goal.Y+(offY+pushY)*decay
		v.X, v.Y = (v.X-eagerness*pushX)*decay, (v.Y-eagerness*pushY)*decay
		speeds += math.Sqrt(v.X*v.X + v.Y*v.Y)
		moving = moving || offX*offX+offY*offY > 1e-5
	}
	w.motion.speed = speeds / float64(len(positions)) * w.camera.whole.Zoom
	return moving
}
