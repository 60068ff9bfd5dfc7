package setup

import (
	"maps"
	"slices"
	"strconv"

	"brink/game/internal/world"
	"brink/internal/trait"
	"brink/sim/message"
	"brink/sim/scenario"
)

// Given reports whether a key was asked for.
func (s Setup) Given(key string) bool {
	_, given := s.Values[key]
	return given
}

// WithCamera returns the set-up with the camera as it now is.
func (s Setup) WithCamera(v world.View) Setup {
	s.Values, s.Display.Camera = maps.Collect(maps.All(s.Values)), v
	delete(s.Values, "camera")
	if v != world.WholeView {
		short := func(x float64) string { return strconv.FormatFloat(x, 'f', 2, 64) }
		s.Values["camera"] = short(v.Zoom) + "," + short(v.X) + "," + short(v.Y)
	}
	return s
}

// With returns the set-up with a display key's value written anew, for a link.
// An empty one is left out.
func (s Setup) With(key, value string) Setup {
	s.Values = maps.Clone(s.Values)
	s.Values[key] = value
	if value == "" {
		delete(s.Values, key)
	}
	return s
}

// RewiresLive reports whether the run is in live mode, and rewires unasked.
func (s Setup) RewiresLive() bool { return s.Display.Live && !s.Params.Preset().Has(trait.StartsStill) }

// WithParams returns the set-up with other parameters.
func (s Setup) WithParams(p scenario.Params) Setup {
	if p == s.Params {
		return s
	}
	values := p.Values()
	defaults, _ := scenario.Resolve(map[string]string{"scenario": p.Scenario, "nodes": values["nodes"]}, message.MaxNodes)
	s.Values, s.Params = maps.Clone(s.Values), p
	for key, usual := range defaults.Values() {
		if s.Given(key) || values[key] != usual || key == "scenario" || key == "nodes" || key == "seed" {
			s.Values[key] = values[key]
		}
	}
	return s
}

// PageValues returns the values that belong to the page, and not to a lesson's step.
func (s Setup) PageValues() map[string]string {
	kept := maps.Clone(s.Values)
	maps.DeleteFunc(kept, func(key, _ string) bool {
		return !slices.Contains([]string{"ui", "hide", "theme", "projector", "lang", "lesson", "step"}, key)
	})
	return kept
}

// Link returns the values that restore the set-up, in a fixed order. A lesson's
// step supplies its own, so those are left out.
func (s Setup) Link() (pairs [][2]string) {
	values := s.PageValues()
	if s.Display.Lesson == 0 {
		values = maps.Collect(maps.All(s.Values))
		values["scenario"] = s.Params.Scenario
	} else if s.Own != nil {
		values["lesson"], values[teachKey] = "", s.Own.Packed
	}
	for _, parameter := range scenario.Parameters() {
		if value := values[parameter.Name]; value != "" {
			pairs = append(pairs, [2]string{parameter.Name, value})
		}
	}
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if !IsParameter(key) && values[key] != "" {
			pairs = append(pairs, [2]string{key, values[key]})
		}
	}
	return pairs
}
