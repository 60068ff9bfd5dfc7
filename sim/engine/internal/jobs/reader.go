package jobs

import (
	"strings"

	"brink/internal/format"
	"brink/internal/limit"
	"brink/internal/meter"
	"brink/internal/said"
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
	waiting  bool     // for a file's bytes
	offered  *opening // that the report asks about, to be read again
}

// userData is the recordings that have been read, or else the question that reading one raised.
type userData struct {
	source    string
	title     *text.Phrase // stands for the source where that is no one file
	files     []recording.Part
	questions []*input.Error
	answered  bool
}

func (j *reader) Handle(c *message.Command) error {
	switch c.Kind {
	case message.Open:
		o := opening{files: c.Files, quiet: c.Quiet, answers: map[string]string{}, parameters: map[string]string{}}
		for _, pair := range c.Given {
			o.parameters[pair[0]] = pair[1]
		}
		if len(o.files) > 0 {
			j.read(o)
		}
	case message.Choose:
		return j.choose(c.Name, string(c.Data))
	case message.Example:
		// With a channel for each neuron, sizes can count what they do on the model's own charts.
		j.simulate("recording.example", func(data *recording.Data, _ *Session) { data.Units = []stats.Unit{stats.Nodes, stats.Spikes} })
	case message.Record:
		j.simulate("recording.electrodes", throughElectrodes)
	case message.Mimic:
		j.unload()
		j.recording = &userData{title: text.New("recording.shared-rate"), files: []recording.Part{{Data: sharedRate(j.Session)}}}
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
	o, err := j.offered.answered(option, value)
	if err == nil {
		j.read(o)
	}
	return err
}

// perform begins work whose progress the user sees.
func (j *reader) perform(stage string, work func(progress func(float64) error)) {
	j.stage, j.progress = stage, 0
	j.begin(func() bool { return j.waiting || j.late() }, func(yield func() error) {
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
			j.recording = &userData{title: text.New(title), files: []recording.Part{{Data: data}}}
		}
	})
}

// read starts reading, and goes on for long enough to finish a small file.
func (j *reader) read(o opening) {
	var pause func(float64) error
	sources := o.sources(func() error {
		j.waiting = true
		defer func() { j.waiting = false }()
		return pause(j.progress)
	})
	found := &userData{source: sources[0].Name, answered: len(o.answers) > 0}
	if len(sources) > 1 {
		found.title = text.New("recording.files", "files", len(sources))
	}
	j.perform(j.say("stage.reading", "name", found.name(j.View)), func(progress func(float64) error) {
		pause = progress
		for i, source := range sources {
			options := format.Options{Given: o.answers, Limit: limit.FileBytes(), Progress: meter.Func(progress).Nth(i, len(sources))}
			err := j.readSource(source, options, o, found, len(sources) > 1)
			if question := questionOf(err); question != nil {
				j.offered, j.recording = &o, &userData{source: source.Name, questions: []*input.Error{question}, answered: found.answered}
			} else if unlessCancelled(err) != nil {
				j.Refuse(text.New("refusal.file", "name", source.Name, "cause", said.Refusal(err)))
			}
			if len(found.files) == i {
				return
			}
		}
		j.offered, j.recording = &o, found
	})
	j.BeginSlice(4)
	j.resume()
}

// readSource adds a recording to those found, or puts a network in the session.
func (j *reader) readSource(source format.Source, options format.Options, o opening, found *userData, several bool) error {
	document, err := format.All().Open(source, options)
	if err != nil {
		return err
	}
	defer document.Close()
	switch isNetwork, err := document.IsNetwork(); {
	case err != nil:
		return err
	case isNetwork && several:
		return text.New("refusal.several-networks")
	case isNetwork:
		return j.readNetwork(document, source.Name, o)
	}
	data, err := document.ReadRecording()
	if err != nil {
		return err
	}
	if found.files == nil {
		found.offer("well", data.Wells)
		found.offer(format.Quality, document.Qualities())
		found.offer("encoding", data.Account.Encodings)
	}
	found.files = append(found.files, recording.Part{Name: source.Name, Data: data})
	return nil
}

// offer lets the user choose another reading of a file that has been read.
func (u *userData) offer(option string, choices []string) {
	if len(choices) > 1 {
		u.questions = append(u.questions, &input.Error{Option: option, Choices: choices})
	}
}

func (j *reader) readNetwork(document *format.Document, name string, o opening) error {
	opened, err := document.ReadNetwork(netfile.Options{Given: o.parameters, Seed: j.run.Params().Seed, MaxNodes: message.MaxNodes})
	if err != nil {
		return err
	}
	run := opened.Run
	j.offered, j.recording = nil, nil
	j.replace(run, origin{name, opened.Names, run.Model().Network().Clone(), run.Params().Threshold})
	if !o.quiet {
		notes := said.In(text.For(j.View.Language), said.Phrases(&opened, opened.Notes))
		j.Frame.Notice = strings.Join(append([]string{j.say("news.opened", "name", name)}, notes...), " ")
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
