// Package lesson reads guided lessons from plain text, and follows a student through
// them. docs/lessons.md describes the format.
package lesson

import (
	"fmt"
	"io/fs"
	"slices"
	"strconv"

	"brink/internal/experiment"
	"brink/internal/text"
	"brink/sim/message"
)

// A Lesson is a titled series of steps.
type Lesson struct {
	Title Sentence
	Steps []Step

	// Source is the text of a teacher's own lesson, and Packed that for a link if it fits.
	// Both are empty for a lesson that is built in.
	Source, Packed string
	// Linked says that it came in a link, which anyone may have made.
	Linked bool
}

// A Step sets up the simulator, asks for a prediction, has the student try it,
// and explains what happened.
type Step struct {
	Title   Sentence
	Setup   map[string]string // as in a link
	Network string            // an edge list to open, or empty
	Ask     Sentence
	Choices []Choice
	Answer  int      // the index of the right choice
	Prepare []Action // what the step takes over from the one before, or else does itself
	Try     Sentence
	Holds   []string // the controls in its card
	Shows   []string // the network and the charts that follow the prediction, the result first; nil for the usual view
	Demo    []Action // does for the student what Try asks
	Until   []Condition
	Explain Sentence // with {facts} to fill in
}

// A Choice is one answer, and why it is wrong if it is.
type Choice struct{ Answer, Reason Sentence }

// An Action works one control.
type Action struct{ Control, Value string }

// Besides charts a step can show the network, and besides controls its card can hold the scorecard.
const (
	Network   = "network"
	Scorecard = "scorecard"
)

// Pictures returns what a step can show.
func Pictures() []string {
	return []string{
		Network, message.Sizes, message.Durations, message.Scaling, message.Shapes, message.Time, message.Trial, message.Phase,
		message.Inputs, message.Raster, message.Electrodes, message.Activity, experiment.ResponseChart, experiment.RangeChart,
	}
}

// A Sentence is a lesson's own words. Those of a built-in lesson have a key, under which they are translated.
type Sentence struct{ Key, Words string }

// In returns the sentence in a language, if it has been translated.
func (s Sentence) In(l *text.Language) string {
	if s.Key == "" {
		return s.Words
	}
	return l.SayOr(s.Key, s.Words)
}

// ReadAll reads the built-in lessons: the files lessons/*.txt, in order of name.
func ReadAll(files fs.FS) ([]Lesson, error) {
	names, err := fs.Glob(files, "lessons/*.txt")
	if err != nil {
		return nil, err
	}
	lessons := make([]Lesson, len(names))
	for i, name := range names {
		data, err := fs.ReadFile(files, name)
		if err == nil {
			lessons[i], err = Parse(string(data))
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		lessons[i].Source = ""
		lessons[i].eachSentence(func(key string, s *Sentence) { s.Key = "lessons." + strconv.Itoa(i+1) + "." + key })
	}
	return lessons, nil
}

// Sentences returns all that can be translated in some lessons, in order.
func Sentences(lessons []Lesson) (all []Sentence) {
	for _, l := range lessons {
		l.eachSentence(func(_ string, s *Sentence) { all = append(all, *s) })
	}
	return slices.DeleteFunc(all, func(s Sentence) bool { return s.Key == "" || s.Words == "" })
}

func (l *Lesson) eachSentence(visit func(key string, s *Sentence)) {
	visit("title", &l.Title)
	for i := range l.Steps {
		s, step := &l.Steps[i], strconv.Itoa(i+1)
		visit(step+".title", &s.Title)
		visit(step+".ask", &s.Ask)
		for k := range s.Choices {
			visit(step+".choice-"+strconv.Itoa(k+1), &s.Choices[k].Answer)
			visit(step+".because-"+strconv.Itoa(k+1), &s.Choices[k].Reason)
		}
		visit(step+".try", &s.Try)
		visit(step+".explain", &s.Explain)
	}
}
