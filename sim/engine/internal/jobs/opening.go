package jobs

import (
	"errors"
	"io"
	"maps"

	"brink/internal/format"
	"brink/internal/said"
	"brink/internal/text"
	"brink/sim/input"
	"brink/sim/message"
)

// An opening is one file, or several that are read alike, with what the user has said about them.
type opening struct {
	files      []message.UserFile
	answers    map[string]string // by option
	parameters map[string]string // for a network
	quiet      bool
}

// answered returns the opening with one more answer or, for no option, with none.
func (o opening) answered(option, value string) (opening, error) {
	o.answers, o.parameters = maps.Clone(o.answers), maps.Clone(o.parameters)
	switch option {
	case "":
		clear(o.answers)
		delete(o.parameters, "nodes")
	case "nodes":
		o.parameters[option] = value
	default:
		o.answers[option] = value
		return o, said.Refusal(format.Check(option, value))
	}
	return o, nil
}

// sources returns the files for package format. A read that cannot be served yet calls wait.
func (o opening) sources(wait func() error) []format.Source {
	var files []format.File
	for _, file := range o.files {
		opened := format.InMemory(file.Name, file.Data)
		if file.Content != nil {
			opened.Content = io.NewSectionReader(patient{file.Content, wait}, 0, file.Content.Size())
		}
		files = append(files, opened)
	}
	return format.Gather(files)
}

type patient struct {
	content message.Content
	wait    func() error
}

func (r patient) ReadAt(p []byte, offset int64) (read int, err error) {
	for err == nil {
		var n int
		n, err = r.content.ReadAt(p[read:], offset+int64(read))
		read += n
		if !errors.Is(err, message.ErrNotYet) {
			break
		}
		err = r.wait()
	}
	return read, err
}

// questionOf returns the question that an error asks, or nil.
func questionOf(err error) *input.Error {
	fault, ok := errors.AsType[*input.Error](err)
	if !ok || fault.Option == "" {
		return nil
	}
	return fault
}

// asked returns a question in a language.
func asked(q *input.Error, l *text.Language) message.Question {
	question := message.Question{Line: q.Line, Option: q.Option, Choices: q.Choices, Readings: said.In(l, said.Phrases(q, q.Readings)), Preview: q.Preview}
	if q.Cause != "" {
		question.Cause = said.Cause(q).In(l)
	}
	return question
}
