package engine

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"time"

	"brink/sim/input"
	"brink/sim/message"
	"brink/sim/netfile"
	"brink/sim/recording"
)

var errCancelled = errors.New("cancelled")

// A chore is a task whose progress the user sees.
type chore struct {
	task
	doing    string
	progress float64
}

// stage names what the chore is doing, and returns the callback for its progress.
func (c *chore) stage(doing string, breathe func() bool) func(float64) error {
	c.doing, c.progress = doing, 0
	return func(done float64) error {
		if c.progress = done; !breathe() {
			return errCancelled
		}
		return nil
	}
}

// A reader reads a user's file. Nothing else changes until it has succeeded.
type reader struct {
	chore
	userFile
	offered userFile // the file whose option the report offers, to be read again
}

type userFile struct {
	name      string
	data      []byte
	options   recording.Options
	isNetwork bool
	settled   bool // the user has said what kind of file it is
	quiet     bool
	given     map[string]string // parameters for a network
}

func (e *Engine) open(c *message.Command) {
	e.reader.cancel()
	e.reader.userFile = userFile{name: c.Name, data: c.Data, quiet: c.Quiet, given: map[string]string{}}
	for _, pair := range c.Given {
		e.reader.given[pair[0]] = pair[1]
	}
	e.read()
}

func (e *Engine) choose(option, value string) error {
	r := &e.reader
	if r.offered.data == nil {
		return errors.New("no file is waiting to be read")
	}
	r.cancel()
	r.userFile = r.offered
	if r.settled = r.settled || option == "kind"; option == "kind" && value == "network" {
		r.isNetwork = true
	} else if err := r.options.Set(option, value); err != nil {
		return err
	}
	e.read()
	return nil
}

// read starts reading, and does the first slice, which is all of a small file.
func (e *Engine) read() {
	r := &e.reader
	r.begin(e.late, func(breathe func() bool) {
		err := e.readFile(r.stage("Reading "+r.name, breathe))
		var unsettled *input.Error
		switch {
		case err == nil, errors.Is(err, errCancelled):
		case errors.As(err, &unsettled) && unsettled.Option != "" && !r.isNetwork:
			e.study.cancel()
			e.study, r.offered = study{}, r.userFile
			e.frame.Report = &message.Report{Source: r.name, Lines: []string{question(unsettled)}, Option: unsettled.Option, Choices: unsettled.Choices}
		default:
			e.frame.Problem = fmt.Sprintf("%s: %v", r.name, err)
		}
		r.data = nil
	})
	e.deadline = time.Now().Add(4 * slice)
	r.resume()
}

// question is the error without its advice for the command line.
func question(err *input.Error) string {
	if err.Line > 0 {
		return fmt.Sprintf("Line %d: %s.", err.Line, err.Cause)
	}
	return "One thing to settle: " + err.Cause + "."
}

func (e *Engine) readFile(progress func(float64) error) (err error) {
	r := &e.reader
	if !r.settled {
		if r.isNetwork, err = recording.IsNetwork(r.name, r.data[:min(len(r.data), 256<<10)]); err != nil {
			return err
		}
	}
	if r.isNetwork {
		return e.readNetwork(progress)
	}
	r.options.Progress, r.options.Bytes = progress, int64(len(r.data))
	data, err := recording.Read(bytes.NewReader(r.data), r.options)
	if err != nil {
		return err
	}
	e.beginStudy(r.name, data)
	if r.offered = (userFile{}); len(data.Wells) > 1 {
		r.offered = r.userFile
	}
	return nil
}

// readNetwork replaces the run with the file's, and sets off avalanches on it.
func (e *Engine) readNetwork(progress func(float64) error) error {
	r := &e.reader
	file, err := netfile.Open(r.data, netfile.Options{
		Given: r.given, Seed: e.run.Params().Seed, MaxNodes: message.MaxNodes,
		Progress: func(read int64) error { return progress(float64(read) / float64(len(r.data))) },
	})
	if err != nil {
		return err
	}
	r.offered = userFile{}
	params := file.Run.Params()
	e.opened, e.names, e.source = file.Run.Evolution().Network().Clone(), file.Names, r.name
	e.openedThreshold = params.Threshold
	e.dropStudy()
	e.adopt(file.Run)
	e.rewiring = rewiring{}
	e.recount()
	if e.frame.Params = &params; !r.quiet {
		e.frame.Notice = strings.Join(append([]string{"Opened " + r.name + "."}, file.Notes...), " ")
	}
	return nil
}

// unload forgets the user's file, and any work on it.
func (e *Engine) unload() {
	e.reader.cancel()
	e.reader = reader{}
	e.dropStudy()
}
