package lesson

import (
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"
)

// Parse reads one lesson. An error names the line or the step at fault.
func Parse(text string) (Lesson, error) {
	l := Lesson{Source: text}
	for _, line := range entries(text) {
		var err error
		if title, ok := strings.CutPrefix(line.text, "## "); ok {
			l.Steps = append(l.Steps, Step{Title: Sentence{Words: title}, Answer: -1})
		} else if title, ok := strings.CutPrefix(line.text, "# "); ok {
			l.Title.Words = title
		} else if len(l.Steps) == 0 {
			err = errors.New(`the first step must begin here, with "## Its title"`)
		} else {
			err = l.Steps[len(l.Steps)-1].set(line.text)
		}
		if err != nil {
			return Lesson{}, fmt.Errorf("line %d: %w", line.number, err)
		}
	}
	if l.Title.Words == "" || len(l.Steps) == 0 {
		return Lesson{}, errors.New(`a lesson needs a line "# Its title" and at least one step`)
	}
	for i, s := range l.Steps {
		if s.Ask.Words == "" || s.Answer < 0 || s.Try.Words == "" || s.Explain.Words == "" {
			return Lesson{}, fmt.Errorf("step %q needs each of ask, right, try and explain", s.Title.Words)
		}
		if s.Holds == nil {
			l.Steps[i].Holds = controlsOf(s.Demo)
		}
	}
	return l, nil
}

// controlsOf returns the controls that a student would work to do some actions. They fire
// a node by clicking it, and a field for actions is no use to them.
func controlsOf(actions []Action) (controls []string) {
	for _, action := range actions {
		if action.Control != "kick" && action.Control != "act" && !slices.Contains(controls, action.Control) {
			controls = append(controls, action.Control)
		}
	}
	return controls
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
		s.Ask.Words = value
	case "right":
		s.Answer = len(s.Choices)
		fallthrough
	case "wrong":
		s.Choices = append(s.Choices, Choice{Answer: Sentence{Words: value}})
	case "because":
		if len(s.Choices) == 0 {
			return errors.New("because must follow the answer that it explains")
		}
		s.Choices[len(s.Choices)-1].Reason.Words = value
	case "prepare":
		s.Prepare, err = parseActions(value)
	case "try":
		s.Try.Words = value
	case "controls":
		s.Holds = strings.Fields(value)
	case "show":
		s.Shows, err = parsePictures(value)
	case "demo":
		var more []Action
		more, err = parseActions(value)
		s.Demo = append(s.Demo, more...)
	case "until":
		s.Until, err = parseConditions(value)
	case "explain":
		s.Explain.Words, err = value, checkFacts(value)
	default:
		err = fmt.Errorf("%.30q is not one of setup, links, ask, right, wrong, because, prepare, try, controls, show, demo, until and explain", key)
	}
	return err
}

func parseActions(text string) (actions []Action, err error) {
	for action := range strings.FieldsSeq(text) {
		control, to, _ := strings.Cut(action, "=")
		if control == "demo" || strings.HasPrefix(control, "choice-") {
			return nil, errors.New("a step cannot press its own button")
		}
		actions = append(actions, Action{control, to})
	}
	return actions, nil
}

func parsePictures(text string) ([]string, error) {
	const most = 3
	names := strings.Fields(text)
	for i, name := range names {
		if !slices.Contains(Pictures(), name) || slices.Contains(names[:i], name) {
			return nil, fmt.Errorf("%.30q is there twice, or is not one of %s", name, strings.Join(Pictures(), ", "))
		}
	}
	if len(names) == 0 || len(names) > most {
		return nil, fmt.Errorf("show takes one to %d of %s", most, strings.Join(Pictures(), ", "))
	}
	return names, nil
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
