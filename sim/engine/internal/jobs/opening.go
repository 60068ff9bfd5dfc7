package jobs

import (
	"errors"
	"io"
	"maps"

	"brink/internal/format"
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
		return o, format.Check(option, value)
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
func questionOf(err error) *message.Question {
	fault, ok := errors.AsType[*input.Error](err)
	if !ok || fault.Option == "" {
		return nil
	}
	return (*message.Question)(fault)
}
