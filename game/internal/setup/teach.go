package setup

import (
	"maps"
	"slices"
	"strconv"

	"brink/game/internal/lesson"
	"brink/internal/text"
)

// teachKey carries a teacher's own lesson in a link, in the place of the key lesson.
const teachKey = "teach"

// Teach adds a teacher's own lesson to those on offer, unless it is there, and returns its number.
func (r *Resolver) Teach(source string) (string, error) {
	if i := slices.IndexFunc(r.Lessons, func(l lesson.Lesson) bool { return l.Source == source && source != "" }); i >= 0 {
		return strconv.Itoa(i + 1), nil
	}
	l, err := lesson.Parse(source)
	if err != nil {
		return "", err
	}
	known := append(r.Controls(), lesson.Scorecard)
	for _, step := range l.Steps {
		for _, id := range step.Holds {
			if !slices.Contains(known, id) && !slices.ContainsFunc(step.Demo, func(a lesson.Action) bool { return a.Control == id }) {
				return "", text.New("refusal.control", "name", id)
			}
		}
	}
	l.Packed = lesson.Pack(source)
	r.Lessons = append(r.Lessons, l)
	return strconv.Itoa(len(r.Lessons)), nil
}

// Unpack returns values in which a lesson that they carry is named by its number, or else is left out.
func (r *Resolver) Unpack(values map[string]string) (map[string]string, error) {
	values = maps.Collect(maps.All(values))
	packed, carried := values[teachKey]
	if !carried {
		return values, nil
	}
	delete(values, teachKey)
	source, err := lesson.Unpack(packed)
	if err != nil {
		return values, err
	}
	known := len(r.Lessons)
	number, err := r.Teach(source)
	if err != nil {
		return values, text.New("refusal.file", "name", teachKey, "cause", err)
	}
	if len(r.Lessons) > known {
		r.Lessons[known].Linked = true
	}
	values["lesson"] = number
	return values, nil
}
