package session

import (
	"maps"
	"net/url"
	"strconv"
	"strings"

	"brink/game/internal/lesson"
	"brink/game/internal/setup"
	"brink/internal/scorecard"
	"brink/sim/message"
)

// beginStep sets the simulator up for the lesson's step that next names. A step that has
// something to prepare goes on with the run of the step before, if that is of the same network.
func beginStep(s *Session, next setup.Setup) error {
	step, values := s.Resolver.Step(next), next.PageValues()
	maps.Copy(values, step.Setup)
	if step.Network != "" {
		maps.DeleteFunc(values, func(key, _ string) bool { return setup.IsParameter(key) })
		values["scenario"], values["nodes"], values["rewirings"] = "grow", "2", "0" // a stand-in, until the links are read
	}
	next, err := s.Resolver.Salvage(values)
	follows := next.Display.Lesson == s.Display.Lesson && next.Display.Step == s.Display.Step+1 && next.Params == s.Params
	s.apply(next, !follows || step.Prepare == nil, nil)
	s.Run.Play(next.Display.Autoplay)
	s.Tutor = lesson.Tutor{}
	if step.Network != "" {
		file := message.UserFile{Name: step.Title.In(s.Language()), Data: []byte(step.Network)}
		s.Run.Send(message.Command{Kind: message.Open, Files: []message.UserFile{file}, Given: parametersOf(step.Setup), Quiet: true})
	}
	return s.Notice.Refuse(err)
}

// Staged reports whether a lesson's step says what is on the screen.
func Staged(s *Session) bool { return s.Resolver.Step(s.Setup).Shows != nil }

// Scorecard returns that of the recording or the pool, or else of the network. It may be nil.
func Scorecard(s *Session) *scorecard.Card {
	switch status := &s.Run.Status; {
	case s.Run.Report.Source != "":
		return s.Run.Report.Scorecard
	case status.Experiment.Asked:
		return status.Experiment.Scorecard
	default:
		return status.Findings.Scorecard
	}
}

// followStudent checks a frame against the step, and keeps the journal.
func followStudent(s *Session, frame *message.Frame) {
	t, step, l := &s.Tutor, s.Resolver.Step(s.Setup), s.Language()
	t.Watch(frame)
	if s.Display.Lesson == 0 {
		return
	}
	if card := s.Run.Report.Scorecard; step.Shows != nil && card != nil && card.BinSeconds != nil { // so that the charts show what it judged
		s.Raster.Bin = strconv.FormatFloat(1000**card.BinSeconds, 'f', -1, 32) + "ms"
	}
	wasFinished := t.Facts != nil
	t.Check(step, lesson.Scene{Params: s.Run.Params.InForce, Status: frame.Status, Collapse: s.Display.Collapse, Scorecard: Scorecard(s)})
	if t.Facts != nil && !wasFinished {
		whole := s.Resolver.Lessons[s.Display.Lesson-1]
		s.Journal.Add(lesson.Entry{
			Lesson: s.Display.Lesson, Step: s.Display.Step, Steps: len(whole.Steps), LessonTitle: whole.Title.In(l), Title: step.Title.In(l),
			Question: step.Ask.In(l), Prediction: step.Choices[t.Choice].Answer.In(l), Answer: step.Choices[step.Answer].Answer.In(l),
			Right: t.Choice == step.Answer, Result: t.Facts.Fill(step.Explain, l), Link: fragmentOf(s.Link()),
		})
	} else if t.Facts != nil {
		s.Journal.Renew(t.Facts.Fill(step.Explain, l))
	}
}

func fragmentOf(link [][2]string) string {
	var pairs []string
	for _, pair := range link {
		pairs = append(pairs, pair[0]+"="+url.QueryEscape(pair[1]))
	}
	return strings.Join(pairs, "&")
}
