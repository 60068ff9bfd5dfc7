package scenario

import (
	"brink/internal/model"
	"brink/internal/model/paper"
)

// rules returns the rewiring rules, by the name that a preset gives.
func rules() map[string]model.Resumer {
	return map[string]model.Resumer{
		"paper": paper.Resume,
	}
}

func (p Params) settings() model.Settings { return model.Settings{Rule: p.Rule(), Seed: p.Seed} }
