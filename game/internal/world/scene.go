package world

import (
	"brink/render"
	"brink/sim/message"
)

// Scene returns what there is to draw. It is valid until the world next changes.
func (w *World) Scene() *render.Scene {
	s := &w.scene
	s.Camera = w.camera.current()
	if w.builtVersion == s.Version {
		return s
	}
	w.builtVersion, s.RestingSize = s.Version, w.positions.Len()+w.ends.Len()
	marks := w.footprints.Len()
	if w.spreadsDamage { // whose trail takes many long links
		marks *= 3
	}
	brightness := avalancheBrightness(marks, w.motion.speed*w.pace())
	drawFootprints(s, w.footprints, w.positions, w.ends, brightness)
	drawGlows(s, w.glows, w.positions, brightness)
	s.Pulses = s.Pulses[:0]
	if !w.Calm {
		drawPulses(s, w.pulses, w.positions, w.ends)
	}
	drawVerdicts(s, w.verdicts, w.positions)
	drawNames(s, w.numbers, w.positions, w.names)
	hideSilencedNames(s, w.numbers, w.silenced)
	s.Tool = drawTool(&w.tool, &w.store, &w.camera)
	w.buildFocus()
	return s
}

func (w *World) buildFocus() {
	s, f := &w.scene, &w.focus
	s.Focus, s.FocusLinks = nil, nil
	at := w.positions.Get(f.node)
	if at == nil {
		return
	}
	links := linksOf(f.node, w.ends, w.modelLinks)
	s.Focus = &render.Label{Point: render.Point(*at), Text: w.Caption(w.factsOf(f.node, links))}
	switch {
	case f.node != f.onTrial:
		drawLinksOf(s, f.node, links, w.positions)
	case f.trial.Stage == message.Trying:
		tried := endsOf(f.trial.Link, w.nodes)
		drawTrial(s, f.node, links, &tried, w.positions)
	default:
		drawTrial(s, f.node, links, nil, w.positions)
	}
}

// buildResting lists the nodes by number, and the links in no set order.
func (w *World) buildResting() *render.Resting {
	drawNodes(&w.resting, w.numbers, w.positions)
	drawActivity(&w.resting, w.numbers, w.activities)
	drawTints(&w.resting, &w.islands, w.numbers, w.tints)
	drawFrozen(&w.resting, &w.islands)
	drawSilenced(&w.resting, w.numbers, w.silenced)
	drawLinks(&w.resting, w.ends, w.numbers, w.ages, w.modelLinks)
	return &w.resting
}
