// Package lesson reads guided lessons from plain text. docs/lessons.md
// describes the format.
package lesson

import (
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"strconv"
	"strings"
)

// A Lesson is a titled series of steps.
type Lesson struct {
	Title string
	Steps []Step
}

// A Step sets up the simulator, asks for a prediction, has the student try it,
// and explains what happened.
type Step struct {
	Title   string
	Setup   map[string]string // as in a link
	Network string            // an edge list to open, or empty
	Ask     string
	Choices []string
	Answer  int // the index of the right choice
	Try     string
	Demo    []Action // does for the student what Try asks
	Until   []Condition
	Explain string // with {facts} to fill in
}

// An Action works one control.
type Action struct{ Control, Value string }

// ReadAll reads the files lessons/*.txt, in order of name.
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
	}
	return lessons, nil
}

// Parse reads one lesson. An error names the line or the step at fault.
func Parse(text string) (Lesson, error) {
	var l Lesson
	for _, line := range entries(text) {
		var err error
		if title, ok := strings.CutPrefix(line.text, "## "); ok {
			l.Steps = append(l.Steps, Step{Title: title, Answer: -1})
		} else if title, ok := strings.CutPrefix(line.text, "# "); ok {
			l.Title = title
		} else if len(l.Steps) == 0 {
			err = errors.New(`the first step must begin here, with "## Its title"`)
		} else {
			err = l.Steps[len(l.Steps)-1].set(line.text)
		}
		if err != nil {
			return Lesson{}, fmt.Errorf("line %d: %w", line.number, err)
		}
	}
	if l.Title == "" || len(l.Steps) == 0 {
		return Lesson{}, errors.New(`a lesson needs a line "# Its title" and at least one step`)
	}
	for _, s := range l.Steps {
		if s.Ask == "" || s.Answer < 0 || s.Try == "" || s.Explain == "" {
			return Lesson{}, fmt.Errorf("step %q needs each of ask, right, try and explain", s.Title)
		}
	}
	return l, nil
}

type entry struct {
	number int
	text   string
}

// entries returns the lines that are not blank, each joined to any indented
// lines that follow it.
func entries(text string) (all []entry) {
	text = strings.NewReplacer("\ufeff", "", "\r\n", "\n", "\r", "\n").Replace(text)
	for i, line := range strings.Split(text, "\n") {
		switch trimmed := strings.TrimSpace(line); {
		case trimmed == "":
		case len(all) > 0 && (line[0] == ' ' || line[0] == '\t'):
			all[len(all)-1].text += " " + trimmed
		default:
			all = append(all, entry{i + 1, trimmed})
		}
	}
	return all
}

func (s *Step) set(line string) (err error) {
	key, value, _ := strings.Cut(line, ":")
	value = strings.TrimSpace(value)
	switch strings.ToLower(strings.TrimSpace(key)) {
	case "setup":
		s.Setup, err = parseSetup(value)
	case "links":
		s.Network, err = parseLinks(value)
	case "ask":
		s.Ask = value
	case "right":
		s.Answer, s.Choices = len(s.Choices), append(s.Choices, value)
	case "wrong":
		s.Choices = append(s.Choices, value)
	case "try":
		s.Try = value
	case "demo":
		for action := range strings.FieldsSeq(value) {
			control, to, _ := strings.Cut(action, "=")
			if control == "demo" {
				return errors.New("a demo cannot press its own button")
			}
			s.Demo = append(s.Demo, Action{control, to})
		}
	case "until":
		s.Until, err = parseConditions(value)
	case "explain":
		s.Explain, err = value, checkFacts(value)
	default:
		err = fmt.Errorf("%.30q is not one of setup, links, ask, right, wrong, try, demo, until and explain", key)
	}
	return err
}

func parseSetup(text string) (map[string]string, error) {
	query, err := url.ParseQuery(strings.NewReplacer(" ", "", ";", "%3B").Replace(strings.TrimPrefix(text, "#")))
	setup := map[string]string{}
	for key := range query {
		setup[key] = query.Get(key)
	}
	return setup, err
}

// parseLinks turns "0>1 1|2", an activating and an inhibiting link, into an edge list.
func parseLinks(text string) (string, error) {
	list := "source,target,weight\n"
	for link := range strings.FieldsSeq(text) {
		weight := "1"
		source, target, found := strings.Cut(link, ">")
		if !found {
			source, target, _ = strings.Cut(link, "|")
			weight = "-1"
		}
		for _, end := range []string{source, target} {
			if _, err := strconv.ParseUint(end, 10, 16); err != nil {
				return "", fmt.Errorf("%.30q is not a link such as 0>1, which activates, or 0|1, which inhibits", link)
			}
		}
		list += source + "," + target + "," + weight + "\n"
	}
	return list, nil
}
