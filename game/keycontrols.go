package game

import (
	"math"

	"brink/game/internal/session"
	"brink/internal/trait"
	"brink/sim/message"
)

// keyControls returns the control that a scenario is about. It stands by the picture,
// where a compact embed and a phone have it too.
func keyControls(f form) (all []Control) {
	preset := f.Params.Preset()
	if tunedByHand(f) {
		all = append(all, connectivitySlider(f))
	}
	if preset.Has(trait.NeedsTwoInputs) {
		all = append(all, stimulateButton(f))
	}
	if preset.Has(trait.HoldsInhibition) && f.Run.Params.InForce.HoldActivating {
		all = append(all, activatingSlider(f))
	}
	for i := range all {
		all[i] = all[i].only(!session.Staged(f.Session))
	}
	return ofModel(f, all)
}

func connectivitySlider(f form) Control {
	c := f.parameter("connectivity", append(evenly(0, 40, 20), evenly(9, 20, 4)...)...)
	c.Label, c.Help = f.say("control.connectivity.fixed"), f.say("control.connectivity.fixed.help")
	if status := &f.Run.Status; status.Undoable > 0 || status.Rewirings > 0 { // the network has left the slider's value
		return c.at(decimal(math.Round(100*status.Connectivity)/100), c.Options)
	}
	return c
}

func activatingSlider(f form) Control { return f.parameter("activating", evenly(10, 20, 20)...) }

func stimulateButton(f form) Control {
	return f.button("stimulate", func() { f.Run.Order(message.Stimulate); f.Run.Play(true) }).wide().unless(f.Run.Status.Thresholds == 0)
}
