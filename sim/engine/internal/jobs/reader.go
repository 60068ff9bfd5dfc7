package jobs

import (
	"errors"
	"strings"

	"brink/internal/format"
	"brink/internal/meter"
	"brink/internal/text"
	"brink/sim/input"
	"brink/sim/message"
	"brink/sim/netfile"
	"brink/sim/recording"
	"brink/sim/stats"
)

// reader reads a user's file, and puts a network or a recording in the session.
// Nothing else changes until it has succeeded.
type reader struct {
	idle
	*Session
	task
	stage    string
	progress float64
	arriving []userFile // files that are opened together, until the last has come
	offered  *opening   // whose option the report offers, to be read again
}

// An opening is one file, or several recordings that are read alike.
type opening struct {
	files     []userFile
	options   recording.Options
	isNetwork bool
	settled   bool // the user has said what kind of file it is
	quiet     bool
	given     map[string]string // parameters for a network
}

type userFile struct {
	name string
	data []byte
}

// userData is the recordings that have been read, or the question that reading one raised.
type userData struct {
	source   string
	files    []recording.Part
	question *input.Error
}

func (j *reader) Handle(c *message.Command) error {
	switch c.Kind {
	case message.Open:
		j.arriving = append(j.arriving, userFile{c.Name, c.Data})
		if c.Number > 0 {
			return nil
		}
		o := opening{files: j.arriving, quiet: c.Quiet, given: map[string]string{}}
		for _, pair := range c.Given {
			o.given[pair[0]] = pair[1]
		}
		j.arriving = nil
		j.read(o)
	case message.Choose:
		return j.choose(c.Name, string(c.Data))
	case message.Example:
		// With a channel for each neuron, sizes can count what they do on the model's own charts.
		j.simulate("recording.example", func(data *recording.Data, _ *Session) { data.Units = []stats.Unit{stats.Nodes, stats.Spikes} })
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
	o := *j.offered
	o.settled = o.settled || option == "kind"
	if option == "kind" && value == "network" {
		o.isNetwork = true
	} else if err := o.options.Set(option, value); err != nil {
		return err
	}
	j.read(o)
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
			j.recording = &userData{source: j.say(title), files: []recording.Part{{Data: data}}}
		}
	})
}

// read starts reading, and goes on for long enough to finish a small file.
func (j *reader) read(o opening) {
	j.perform(j.say("stage.reading", "name", j.nameOf(o.files)), func(progress func(float64) error) {
		var read []recording.Part
		for i, file := range o.files {
			data, err := j.readFile(&o, file, meter.Func(progress).Nth(i, len(o.files)))
			if question, ok := errors.AsType[*input.Error](err); ok && question.Option != "" && !o.isNetwork {
				j.offered, j.recording = &o, &userData{source: file.name, question: question}
			} else if unlessCancelled(err) != nil {
				j.Refuse(text.New("refusal.file", "name", file.name, "cause", err))
			}
			if data == nil {
				return
			}
			read = append(read, recording.Part{Name: file.name, Data: data})
		}
		j.offered, j.recording = nil, &userData{source: j.nameOf(o.files), files: read}
		if len(read[0].Data.Wells) > 1 {
			j.offered = &o
		}
	})
	j.BeginSlice(4)
	j.resume()
}

func (j *reader) nameOf(files []userFile) string {
	if len(files) == 1 {
		return files[0].name
	}
	return j.say("recording.files", "files", len(files))
}

// readFile returns a recording, or puts a network in the session and returns nil.
func (j *reader) readFile(o *opening, file userFile, progress func(float64) error) (_ *recording.Data, err error) {
	if !o.settled {
		if o.isNetwork, err = format.All().IsNetwork(file.name, format.InMemory(file.data)); err != nil {
			return nil, err
		}
	}
	switch {
	case o.isNetwork && len(o.files) > 1:
		return nil, text.New("refusal.several-networks")
	case o.isNetwork:
		return nil, j.readNetwork(o, file, progress)
	}
	o.options.Progress = progress
	return format.All().ReadRecording(file.name, format.InMemory(file.data), o.options)
}

func (j *reader) readNetwork(o *opening, file userFile, progress func(float64) error) error {
	opened, err := format.All().ReadNetwork(file.name, format.InMemory(file.data), netfile.Options{
		Given: o.given, Seed: j.run.Params().Seed, MaxNodes: message.MaxNodes,
		Progress: func(read int64) error { return progress(float64(read) / float64(len(file.data))) },
	})
	if err != nil {
		return err
	}
	run := opened.Run
	j.offered, j.recording = nil, nil
	j.replace(run, origin{file.name, opened.Names, run.Model().Network().Clone(), run.Params().Threshold})
	if !o.quiet {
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
