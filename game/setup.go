package game

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"brink/game/internal/opening"
	"brink/sim/message"
	"brink/sim/scenario"
)

// A setup is a link's values, checked and resolved.
type setup struct {
	values  map[string]string
	params  scenario.Params
	display display
}

func isParameter(key string) bool {
	_, err := scenario.Lookup(key)
	return err == nil
}

func drawSeed() string { return strconv.Itoa(2 + rand.IntN(999998)) }

// resolve checks values and completes them with a seed. It changes nothing.
func (a *App) resolve(values map[string]string) (s setup, err error) {
	s.values, s.display = map[string]string{}, a.defaultDisplay()
	readers, given := a.displayKeys(&s.display), map[string]string{}
	for _, key := range slices.Sorted(maps.Keys(values)) {
		value := values[key]
		s.values[key] = value
		if isParameter(key) {
			given[key] = value
		} else if read, known := readers[key]; !known {
			keys := slices.AppendSeq(slices.Collect(maps.Keys(readers)), maps.Keys(s.params.Values()))
			return s, fmt.Errorf("%.40q is not a setting; the settings are %s", key, strings.Join(slices.Sorted(slices.Values(keys)), ", "))
		} else if err := read(value); err != nil {
			return s, fmt.Errorf("%s is %.40q, but %w", key, value, err)
		}
	}
	if d := s.display; d.lesson > 0 && d.step > len(a.lessons[d.lesson-1].Steps) {
		return s, fmt.Errorf("step is %d, but lesson %d has %d steps", d.step, d.lesson, len(a.lessons[d.lesson-1].Steps))
	}
	if _, ok := given["seed"]; !ok {
		given["seed"] = drawSeed()
		if name, ok := given["scenario"]; !ok || name == "critical" {
			given["seed"] = strconv.Itoa(opening.Seed)
		}
		s.values["seed"] = given["seed"]
	}
	s.params, err = scenario.Resolve(given, message.MaxNodes)
	return s, err
}

// Set changes some values and keeps the rest. Naming a scenario starts it from
// its own defaults. If any value is not allowed, nothing changes, and the
// error, which is also shown, names it.
func (a *App) Set(changes map[string]string) error {
	next := a.linkValues()
	_, fresh := changes["scenario"]
	if fresh {
		maps.DeleteFunc(next, func(key, _ string) bool {
			return isParameter(key) || key == "camera" || key == "lesson" || key == "step"
		})
	}
	_, newLesson := changes["lesson"]
	if newLesson {
		delete(next, "step")
	}
	if a.display.lesson > 0 && (fresh || newLesson) { // a step's view and speed end with it
		maps.DeleteFunc(next, func(key, _ string) bool { _, set := a.step().Setup[key]; return set && !isParameter(key) })
	}
	maps.Copy(next, changes)
	s, err := a.resolve(next)
	if err != nil {
		return a.notice.refuse(err)
	}
	a.notice.forgive()
	if _, newStep := changes["step"]; s.display.lesson > 0 && (newLesson || newStep) {
		return a.beginStep(s)
	}
	if _, ok := changes["autoplay"]; ok {
		a.Play(s.display.autoplay)
	}
	a.apply(s, fresh)
	return nil
}

// Replace takes a whole new set-up, as when a link is followed. Values that are
// not allowed are left out; the error, which is also shown, names them.
func (a *App) Replace(values map[string]string) error {
	values = maps.Collect(maps.All(values))
	if _, ok := values["seed"]; !ok && a.values != nil && values["scenario"] == a.params.Scenario {
		values["seed"] = a.values["seed"]
	}
	s, problem := a.salvage(values)
	a.notice.forgive()
	if a.values == nil || s.display.autoplay != a.display.autoplay {
		a.Play(s.display.autoplay)
	}
	if s.display.lesson > 0 {
		problem = errors.Join(problem, a.beginStep(s))
	} else {
		a.apply(s, s.params != a.params || s.values["rewirings"] != a.values["rewirings"])
	}
	return a.notice.refuse(problem)
}

// salvage resolves as many of the values as go together. The scenario, the
// nodes and the lesson come first, since they bound others.
func (a *App) salvage(values map[string]string) (s setup, problem error) {
	kept := map[string]string{}
	for _, key := range append([]string{"scenario", "nodes", "lesson"}, slices.Sorted(maps.Keys(values))...) {
		if value, ok := values[key]; ok {
			kept[key] = value
			if s, err := a.resolve(values); err == nil {
				return s, problem
			}
			if _, err := a.resolve(kept); err != nil {
				problem = errors.Join(problem, err)
				delete(kept, key)
				delete(values, key)
			}
		}
	}
	s, _ = a.resolve(kept)
	return s, problem
}

// apply puts a set-up in force. It starts on a new network if fresh is set or a
// change demands it, and otherwise lets the run go on.
func (a *App) apply(s setup, fresh bool) {
	old, p, planned := a.params, s.params, a.values["rewirings"]
	a.values, a.params, a.preset, a.display = s.values, p, p.Preset(), s.display
	a.world.SetView(s.display.camera)
	switch {
	case fresh || p.Nodes != old.Nodes || p.Connectivity != old.Connectivity:
		a.source = ""
		a.Reset()
	case p.Seed != old.Seed || p.Activating != old.Activating && !p.HoldActivating:
		a.Reset()
	case p.StimulantAt != old.StimulantAt && p.StimulantAt > 0 && p.StimulantAt < a.State().Rewirings:
		a.Reset() // its moment has passed
	case p != old || planned != s.values["rewirings"]:
		setup := a.engineSetup()
		setup.Was = &old
		a.engine.send(message.Command{Kind: message.Change, Setup: &setup})
	}
}

func (a *App) engineSetup() message.Setup {
	_, planned := a.values["rewirings"]
	return message.Setup{Params: a.params, UntilCritical: a.params.Scenario == "grow" && !planned, Reuse: a.source != ""}
}
