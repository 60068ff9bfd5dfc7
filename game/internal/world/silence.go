package world

import (
	"brink/game/ecs"
	"brink/render"
)

// SetSilenced makes these the only silenced nodes. A new network has none.
func (w *World) SetSilenced(nodes []int32) {
	if setSilenced(w.silenced, w.nodes, nodes) {
		for node := range w.silenced.All() {
			w.footprints.Remove(node) // which would hide the cross
		}
		w.restingChanged()
	}
}

// setSilenced takes numbers of which no two are the same.
func setSilenced(marks *ecs.Component[silenced], nodes []ecs.Entity, numbers []int32) (changed bool) {
	changed = marks.Len() != len(numbers)
	for _, n := range numbers {
		changed = changed || marks.Get(nodes[n]) == nil
	}
	if changed {
		removeAll(marks)
		for _, n := range numbers {
			marks.Set(nodes[n], silenced{})
		}
	}
	return changed
}

func drawSilenced(r *render.Resting, numbers *ecs.Component[number], marks *ecs.Component[silenced]) {
	for _, n := range ecs.Join(marks, numbers) {
		r.Nodes[*n].Silenced = true
	}
}

// hideSilencedNames leaves the inside of a silenced node to its cross.
func hideSilencedNames(s *render.Scene, numbers *ecs.Component[number], marks *ecs.Component[silenced]) {
	if len(s.Names) == 0 {
		return
	}
	for _, n := range ecs.Join(marks, numbers) {
		s.Names[*n].Text = ""
	}
}
