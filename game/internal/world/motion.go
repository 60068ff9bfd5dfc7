package world

import (
	"math"

	"brink/game/ecs"
	"brink/game/internal/layout"
)

const (
	// A frame computes the forces on half the nodes, held between these limits,
	// and takes two steps at most.
	minBudget, maxBudget = 512, 3072

	glideRate   = 4.5 // per second: how fast a node closes on its place
	jumpSeconds = 2.0 // between jumps, when motion is reduced

	// Many nodes and links that sweep over the screen make it flicker. This many,
	// or more, are held to this mean speed, in points a second.
	manyShapes, speedLimit = 2000, 30
	// A link that closes a loop is long, and sweeps as much as this many others.
	loopWeight = 8
	// The rules of spreading damage change a link in most rewirings, so their
	// tangle never comes to rest. It is held to this share of the limit.
	restlessShare = 0.4
)

// motion is the resource of the systems that move nodes. The layout finds where
// nodes belong, in jerks; the entities glide there.
type motion struct {
	layout    *layout.Layout
	stepped   bool    // it finished a step in the last frame
	moving    bool    // the entities are not all in their places
	sinceJump float64 // in seconds
	speed     float64 // the nodes' mean, in points a second, were they not held back
	lag       float64 // the sum of their distances from their places
}

// pace returns the factor by which to slow so many nodes and links, to keep to the speed limit.
func (m *motion) pace(nodes, links int, restless bool) float64 {
	shapes := nodes + links + loopWeight*max(links-nodes, 0)
	limit := speedLimit * max(manyShapes/float64(max(shapes, 1)), 1)
	if restless {
		limit *= restlessShare
	}
	return limit / max(m.speed, limit)
}

// layoutBudget returns the number of nodes whose forces this frame computes.
func layoutBudget(nodes int, elapsed float64) int {
	budget := min(max(nodes/2, minBudget), maxBudget)
	if elapsed > 1.0/40 { // a slow display does more in each frame, so as to fall less far behind
		budget = max(budget, 2*minBudget)
	}
	return min(budget, 2*nodes)
}

// advanceLayout spends the budget, and gives the nodes new goals if that ends a step.
func advanceLayout(m *motion, numbers *ecs.Component[number], glides *ecs.Component[glide], budget int) {
	m.stepped = m.layout.Advance(budget)
	if !m.stepped {
		return
	}
	m.moving = true
	goals := m.layout.Positions()
	for n, g := range ecs.Join(numbers, glides) {
		g.goal = goals[*n]
	}
}

// glideNodes moves each node as on a critically damped spring, solved exactly so
// that any frame rate is stable. zoom is in points to the layout's unit.
func glideNodes(m *motion, glides *ecs.Component[glide], positions *ecs.Component[position], elapsed, zoom float64) (moved bool) {
	if !m.moving {
		return false
	}
	decay, speeds, lag, moving := math.Exp(-glideRate*elapsed), 0.0, 0.0, false
	for g, p := range ecs.Join(glides, positions) {
		v := &g.velocity
		offX, offY := p.X-g.goal.X, p.Y-g.goal.Y
		pushX, pushY := (v.X+glideRate*offX)*elapsed, (v.Y+glideRate*offY)*elapsed
		p.X, p.Y = g.goal.X+(offX+pushX)*decay, g.goal.Y+(offY+pushY)*decay
		v.X, v.Y = (v.X-glideRate*pushX)*decay, (v.Y-glideRate*pushY)*decay
		speeds += math.Sqrt(v.X*v.X + v.Y*v.Y)
		lag += math.Sqrt(offX*offX + offY*offY)
		moving = moving || offX*offX+offY*offY > 1e-5
	}
	m.speed, m.lag, m.moving = math.Round(speeds/float64(glides.Len())*zoom), lag, moving
	return true
}

// jumpNodes takes the place of glideNodes when motion is reduced: now and then,
// and when the layout settles, it puts every node at its goal.
func jumpNodes(m *motion, glides *ecs.Component[glide], positions *ecs.Component[position], elapsed float64) (moved bool) {
	m.sinceJump, m.lag = m.sinceJump+elapsed, 0
	if !m.moving || m.sinceJump < jumpSeconds && !m.layout.Settled() {
		return false
	}
	for g, p := range ecs.Join(glides, positions) {
		*p = g.goal
	}
	m.moving, m.sinceJump, m.speed = false, 0, 0
	return true
}
