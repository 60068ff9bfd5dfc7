package jobs

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"
	"time"

	"brink/internal/experiment"
	"brink/internal/said"
	"brink/internal/scorecard"
	"brink/internal/text"
	"brink/sim/analysis"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/stats"
)

// A recording is laid over the present network, sampled for this many
// avalanches, or spikes if it is given to runaways.
const (
	modelAvalanches = 30000
	modelSpikes     = 20e6
)

// recordingAnalysis analyses the session's recording once the view turns to it,
// and again whenever the view asks for other bins or fits.
type recordingAnalysis struct {
	idle
	*Session
	task
	of       *userData
	asked    analysisRequest
	single   *experiment.Analysis // the one that is running, or that a comparison shares
	running  inquiry
	shown    inquiry         // the latest that has come far enough to be charted
	reported any             // its version, as of the last report
	card     *scorecard.Card // the latest: it stays while the fits are made again, so that the controls below it do
	language string          // of the last report
	fresh    bool            // the app has yet to hear of the recording
	stage    string
	progress float64
}

// An inquiry is the analysis of one recording, or the comparison of several.
type inquiry interface {
	experiment.Experiment
	Charted() bool
	Describe(*message.Report, message.View)
}

// An analysisRequest is all that an analysis depends on, besides the data.
type analysisRequest struct {
	model                                              version
	unit                                               stats.Unit
	window                                             time.Duration
	bin, threshold, sizeRange, durationRange, language string
}

func (j *recordingAnalysis) Follow() {
	if j.of != j.recording {
		j.cancel()
		*j = recordingAnalysis{Session: j.Session, of: j.recording, fresh: true}
	}
	v := &j.View
	if j.of == nil || j.of.files == nil || !v.Recording {
		return
	}
	if request := (analysisRequest{j.version(), v.Unit(), time.Duration(v.Window * float64(time.Second)), v.Bin, v.Threshold, v.SizeRange, v.DurationRange, v.Language}); request != j.asked {
		j.Refuse(j.analyse(request))
	}
}

func (j *recordingAnalysis) analyse(request analysisRequest) error {
	options, err := j.options(request)
	if j.single != nil && request.model == j.asked.model {
		options.Model, options.ModelNodes = j.single.Options.Model, j.single.Options.ModelNodes
	}
	j.cancel()
	j.asked, j.single, j.running = request, nil, nil
	if err != nil {
		return err
	}
	j.single = &experiment.Analysis{Data: j.of.files[0].Data, Options: options, Model: j.run, ModelAvalanches: modelAvalanches, ModelSpikes: modelSpikes}
	j.running = j.single
	if j.compares() {
		j.running = &experiment.Comparison{Shared: j.single, Files: j.of.files, Window: request.window}
	}
	part := j.running.Parts()[0]
	j.stage, j.progress = "stage.sampling", 0
	j.begin(j.late, func(yield func() error) {
		j.Refuse(said.Refusal(unlessCancelled(part.Measure(nil, func(stage string, done float64) error {
			j.stage, j.progress = stage, done
			return yield()
		}))))
	})
	return nil
}

func (j *recordingAnalysis) compares() bool { return experiment.Several(j.of.files, j.asked.window) }

func (j *recordingAnalysis) options(request analysisRequest) (analysis.Options, error) {
	data := j.of.files[0].Data
	o := analysis.Options{Seed: j.run.Params().Seed, Language: request.language}
	if slices.Contains(data.Units, request.unit) {
		o.Size = map[stats.Unit]analysis.Measure{stats.Spikes: analysis.Spikes, stats.Nodes: analysis.Channels}[request.unit]
	}
	err := errors.Join(o.Set("size-range", request.sizeRange), o.Set("duration-range", request.durationRange))
	if data.Recording != nil {
		err = errors.Join(err, o.Set("bin", cmp.Or(request.bin, "mean")), o.Set("threshold", cmp.Or(request.threshold, "0")))
	}
	return o, err
}

func (j *recordingAnalysis) Tick(float64) {
	if j.busy() && j.Status.Task == "" {
		j.Status.Task, j.Status.Progress = j.say(j.stage), j.progress
	}
	if j.running != nil && j.running.Charted() {
		j.shown = j.running
	}
	if j.fresh || j.of != nil && j.language != j.View.Language || j.shown != nil && j.reported != j.shown.Version(j.View) {
		j.Frame.Report, j.fresh, j.language = j.report(), false, j.View.Language
	}
}

// name returns what the data is called, in the view's language.
func (d *userData) name(view message.View) string {
	return cmp.Or(d.title.In(text.For(view.Language)), d.source)
}

// report gives the findings so far, followed by how the file was read.
func (j *recordingAnalysis) report() *message.Report {
	if j.of == nil {
		return &message.Report{}
	}
	r := &message.Report{Source: j.of.name(j.View), Answered: j.of.answered}
	language := text.For(j.View.Language)
	for _, question := range j.of.questions {
		r.Questions = append(r.Questions, asked(question, language))
	}
	if j.of.files == nil {
		return r
	}
	data := j.of.files[0].Data
	r.Read, r.Fresh, r.InSpikes, r.Compares = true, j.fresh, len(data.Units) == 0 || data.Units[0] == stats.Spikes, j.compares()
	if j.shown != nil {
		j.shown.Describe(r, j.View)
		_, r.Compares = j.shown.(*experiment.Comparison)
		j.reported, j.card = j.shown.Version(j.View), cmp.Or(r.Scorecard, j.card)
	}
	if !r.Compares {
		r.Scorecard = j.card
	}
	read := message.Section{Title: j.say("recording.how-read")}
	for _, file := range j.of.files {
		lines := said.In(language, said.Lines(&file.Data.Account))
		if len(j.of.files) > 1 {
			lines = []string{file.Name + ": " + strings.Join(lines, " ")}
		}
		read.Sentences = append(read.Sentences, lines...)
	}
	r.Sections = append(r.Sections, read)
	if data.Recording != nil {
		r.MeanInterval, r.Step = data.Recording.MeanInterval().Seconds(), data.Recording.Step.Seconds()
	}
	return r
}

func (j *recordingAnalysis) Chart(name string) Offer {
	switch {
	case !j.View.Recording:
		return Offer{}
	case j.shown == nil:
		return Offer{Draw: func() chart.Chart { return chart.Chart{} }}
	}
	return Offer{Version: j.shown.Version(j.View), Draw: j.shown.Chart(name, j.View, &j.Status), Smooth: true}
}

func (j *recordingAnalysis) File(name string) func(io.Writer) error {
	switch shown := j.shown.(type) {
	case *experiment.Comparison:
		if name == message.RecordingsCSV {
			return shown.WriteTable
		}
	case *experiment.Analysis:
		if name == message.AvalanchesCSV && shown.Data.Recording != nil {
			return shown.WriteTable
		}
	}
	return nil
}

func (j *recordingAnalysis) Work() bool { return j.resume() }

func (j *recordingAnalysis) Close() { j.cancel() }
