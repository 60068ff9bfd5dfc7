package world

import (
	"brink/game/ecs"
	"brink/render"
)

// findFrozen takes the place of findIslands under a rule that tells frozen nodes from
// active ones. It shares their fade, so that no node can flicker.
func findFrozen(is *islands, numbers *ecs.Component[number], tints *ecs.Component[tint]) {
	is.stale = false
	for n, t := range ecs.Join(numbers, tints) {
		t.Was, t.Hue = t.Hue, render.Active
		if is.frozen[*n] {
			t.Hue = render.Frozen
		}
		if t.Was != t.Hue {
			is.fading = 1
		}
	}
}

// drawFrozen makes rings of the frozen nodes, so that colour is not all that tells them.
func drawFrozen(r *render.Resting, is *islands) {
	for i := range is.frozen {
		node := &r.Nodes[i]
		if node.Tint.Hue == render.Frozen {
			node.Hollow += 1 - is.fading
		}
		if node.Tint.Was == render.Frozen {
			node.Hollow += is.fading
		}
	}
}
