package jobs

import (
	"errors"
	"strings"

	"brink/internal/format"
	"brink/internal/text"
	"brink/sim/input"
	"brink/sim/message"
	"brink/sim/netfile"
	"brink/sim/recording"
)

// reader reads a user's file, and puts a network or a recording in the session.
// Nothing else changes until it has succeeded.
type reader struct {
	idle
	*Session
	task
	stage    string
	progress float64
	offered  *userFile // the file whose option the report offers, to be read again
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

// userData is a recording that has been read, or the question that reading it raised.
type userData struct {
	source   string
	data     *recording.Data
	question *input.Error
}

func (j *reader) Handle(c *message.Command) error {
	switch c.Kind {
	case message.Open:
		file := userFile{name: c.Name, data: c.Data, quiet: c.Quiet, given: map[string]string{}}
		for _, pair := range c.Given {
			file.given[pair[0]] = pair[1]
		}
		j.read(file)
	case message.Choose:
		return j.choose(c.Name, string(c.Data))
	case message.Example:
		j.simulate("recording.example", func(*recording.Data, *Session) {})
	case message.Record:
		j.simulate("recording.electrodes", throughElectrodes)
	case message.Start, message.Unload:
		j.unload()
	}
	return nil
}

func (j *reader) unload() {
	j.cancel()
	j.offered, j.recording = nil, nil
}

func (j *reader) choose(option, value string) error {
	if j.offered == nil {
		return text.New("refusal.no-file")
	}
	file := *j.offered
	file.settled = file.settled || option == "kind"
	if option == "kind" && value == "network" {
		file.isNetwork = true
	} else if err := file.options.Set(option, value); err != nil {
		return err
	}
	j.read(file)
	return nil
}

// perform begins work whose progress the user sees.
func (j *reader) perform(stage string, work func(progress func(float64) error)) {
	j.stage, j.progress = stage, 0
	j.begin(j.late, func(yield func() error) {
		work(func(done float64) error {
			j.progress = done
			return yield()
		})
	})
}

// simulate records the present network, under the title with a key.
func (j *reader) simulate(title string, hear func(*recording.Data, *Session)) {
	j.unload()
	net, seed := j.run.Model().Network().Clone(), j.run.Params().Seed
	j.perform(j.say("stage.simulating"), func(progress func(float64) error) {
		if data, err := recording.Simulate(net, seed, progress); err == nil { // it fails only when cancelled
			hear(data, j.Session)
			j.recording = &userData{source: j.say(title), data: data}
		}
	})
}

// read starts reading, and goes on for long enough to finish a small file.
func (j *reader) read(file userFile) {
	j.perform(j.say("stage.reading", "name", file.name), func(progress func(float64) error) {
		err := unlessCancelled(j.readFile(&file, progress))
		if question, ok := errors.AsType[*input.Error](err); ok && question.Option != "" && !file.isNetwork {
			j.offered, j.recording = &file, &userData{source: file.name, question: question}
		} else if err != nil {
			j.Refuse(text.New("refusal.file", "name", file.name, "cause", err))
		}
	})
	j.BeginSlice(4)
	j.resume()
}

func (j *reader) readFile(file *userFile, progress func(float64) error) (err error) {
	if !file.settled {
		if file.isNetwork, err = format.All().IsNetwork(file.name, format.InMemory(file.data)); err != nil {
			return err
		}
	}
	if file.isNetwork {
		return j.readNetwork(file, progress)
	}
	file.options.Progress = progress
	data, err := format.All().ReadRecording(file.name, format.InMemory(file.data), file.options)
	if err != nil {
		return err
	}
	j.offered, j.recording = nil, &userData{source: file.name, data: data}
	if len(data.Wells) > 1 {
		j.offered = file
	}
	return nil
}

func (j *reader) readNetwork(file *userFile, progress func(float64) error) error {
	opened, err := format.All().ReadNetwork(file.name, format.InMemory(file.data), netfile.Options{
		Given: file.given, Seed: j.run.Params().Seed, MaxNodes: message.MaxNodes,
		Progress: func(read int64) error { return progress(float64(read) / float64(len(file.data))) },
	})
	if err != nil {
		return err
	}
	run := opened.Run
	j.offered, j.recording = nil, nil
	j.replace(run, origin{file.name, opened.Names, run.Model().Network().Clone(), run.Params().Threshold})
	if !file.quiet {
		j.Frame.Notice = strings.Join(append([]string{j.say("news.opened", "name", file.name)}, opened.Notes...), " ")
	}
	return nil
}

func (j *reader) Tick(float64) {
	j.Status.Task, j.Status.Progress = "", 0
	if j.busy() {
		j.Status.Task, j.Status.Progress = j.stage, j.progress
	}
}

func (j *reader) Work() bool { return j.resume() }

func (j *reader) Close() { j.cancel() }
