// Package setup checks and completes the keys of a link. It knows nothing of the
// run: a [Setup] is a value, and a change makes another.
package setup

import (
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"brink/game/internal/lesson"
	"brink/game/internal/opening"
	"brink/internal/text"
	"brink/internal/trait"
	"brink/sim/message"
	"brink/sim/scenario"
)

// A Setup is a link's values, checked and resolved.
type Setup struct {
	Values  map[string]string // only what was asked for, and the seed
	Params  scenario.Params
	Display Display
	Own     *lesson.Lesson // the lesson, if it is a teacher's own
}

// A Resolver makes set-ups, for what one app has on offer.
type Resolver struct {
	Lessons  []lesson.Lesson
	Controls func() []string // the names that the key hide takes, besides the parts of the picture
	Calm     func() bool     // whether the user prefers reduced motion

	// Languages returns the codes of those on offer, the user's own first. If it is nil there is only English.
	Languages func() []string
}

// IsParameter reports whether a key is the model's, and not the display's.
func IsParameter(key string) bool {
	_, err := scenario.Lookup(key)
	return err == nil
}

// DrawSeed returns a random seed that is short enough to type.
func DrawSeed() string { return strconv.Itoa(2 + rand.IntN(999998)) }

// Resolve checks values, and completes them with a seed.
func (r *Resolver) Resolve(values map[string]string) (s Setup, err error) {
	s.Values, s.Display = maps.Collect(maps.All(values)), defaultDisplay(r.Calm(), r.languages()[0])
	readers, given := r.displayKeys(&s.Display), map[string]string{}
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if IsParameter(key) {
			given[key] = values[key]
		} else if read, known := readers[key]; !known {
			keys := slices.AppendSeq(slices.AppendSeq([]string{teachKey}, maps.Keys(readers)), maps.Keys(s.Params.Values()))
			return s, text.New("refusal.setting", "name", key, "names", strings.Join(slices.Sorted(slices.Values(keys)), ", "))
		} else if err := read(key, values[key]); err != nil {
			return s, err
		}
	}
	if d := s.Display; d.Lesson > 0 && d.Step > len(r.Lessons[d.Lesson-1].Steps) {
		return s, text.New("refusal.step", "step", d.Step, "lesson", d.Lesson, "steps", len(r.Lessons[d.Lesson-1].Steps))
	}
	if d := s.Display; d.Lesson > 0 && r.Lessons[d.Lesson-1].Source != "" {
		s.Own = &r.Lessons[d.Lesson-1]
	}
	if s.Params, err = scenario.Resolve(given, message.MaxNodes); err != nil {
		return s, err
	}
	if most := MaxReplay(s.Params); s.Display.At > most {
		return s, text.New("refusal.too-large", "name", "at", "value", values["at"], "nodes", float64(s.Params.Nodes), "most", float64(most))
	}
	if !s.Given("tool") && s.Params.Preset().Has(trait.DrawnByHand) {
		s.Display.Tool = LinkTool
	}
	if s.Given("seed") {
		return s, nil
	}
	if len(given) == 0 && s.Display.Lesson == 0 && !s.Given("live") { // the opening
		s.Values["live"], s.Display.Live = "true", true
	}
	s.Values["seed"] = DrawSeed()
	if s.Params.Preset().Has(trait.ShowsResult) {
		s.Values["seed"] = strconv.FormatUint(opening.Seed(s.Display.Live), 10)
	}
	return r.Resolve(s.Values)
}

// Salvage resolves as many of the values as go together, and names the others.
// The scenario, the nodes and the lesson come first, since they bound others.
func (r *Resolver) Salvage(values map[string]string) (s Setup, problem error) {
	values, kept := maps.Clone(values), map[string]string{}
	for _, key := range append([]string{"scenario", "nodes", "lesson"}, slices.Sorted(maps.Keys(values))...) {
		if value, ok := values[key]; ok {
			kept[key] = value
			if s, err := r.Resolve(values); err == nil {
				return s, problem
			}
			if _, err := r.Resolve(kept); err != nil {
				problem = errors.Join(problem, err)
				delete(kept, key)
				delete(values, key)
			}
		}
	}
	s, _ = r.Resolve(kept)
	return s, problem
}

// Change makes some changes to a set-up, and keeps the rest. Naming a scenario
// starts it from its own defaults, and a step's view and speed end with the step.
// A moment to replay to belongs to one run, and so do actions on its nodes.
func (r *Resolver) Change(s Setup, changes map[string]string) (Setup, error) {
	next := maps.Clone(s.Values)
	changed := func(key string) bool { _, found := changes[key]; return found }
	newScenario, newLesson := changed("scenario"), changed("lesson")
	maps.DeleteFunc(next, func(key, _ string) bool {
		switch {
		case key == "at" || key == "rewire":
			return newScenario || changed("nodes") || changed("connectivity") || changed("seed") || changed("actions") || changed("rule")
		case key == "actions":
			return newScenario || changed("nodes")
		case IsParameter(key) || key == "camera" || key == "lesson" || key == "live" || key == "tool":
			return newScenario
		}
		_, ofStep := r.Step(s).Setup[key]
		return (ofStep || key == "step") && (newScenario || newLesson)
	})
	maps.Copy(next, changes)
	return r.Resolve(next)
}

// Step returns the lesson's step that a set-up names, or the zero Step.
func (r *Resolver) Step(s Setup) lesson.Step {
	if d := s.Display; d.Lesson > 0 {
		return r.Lessons[d.Lesson-1].Steps[d.Step-1]
	}
	return lesson.Step{}
}
