package scenario

import (
	"cmp"

	"brink/internal/model"
	"brink/internal/model/paper"
	"brink/sim"
)

// rules returns the rewiring rules, by the name that a preset gives.
func rules() map[string]model.Resumer {
	return map[string]model.Resumer{
		"paper": paper.Resume,
	}
}

// resume makes the model of p's rule. Parameters that name no scenario have the first one's.
func (p Params) resume(net *sim.Network, at *sim.Checkpoint) (model.Model, error) {
	return rules()[cmp.Or(p.Preset().rule, presets()[0].rule)](net, p.settings(), at)
}

func (p Params) settings() model.Settings { return model.Settings{Rule: p.Rule(), Seed: p.Seed} }
