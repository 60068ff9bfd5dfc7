package jobs

import (
	"errors"
	"io"
	"slices"

	"brink/internal/experiment"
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
	running  *experiment.Analysis
	shown    *experiment.Analysis // the latest that has come far enough to be charted
	reported any                  // its version, as of the last report
	fresh    bool                 // the app has yet to hear of the recording
	stage    string
	progress float64
}

// An analysisRequest is all that an analysis depends on, besides the data.
type analysisRequest struct {
	model                                   version
	unit                                    stats.Unit
	bin, sizeRange, durationRange, language string
}

func (j *recordingAnalysis) Follow() {
	if j.of != j.recording {
		j.cancel()
		*j = recordingAnalysis{Session: j.Session, of: j.recording, fresh: true}
	}
	v := &j.View
	if j.of == nil || j.of.data == nil || !v.Recording {
		return
	}
	if request := (analysisRequest{j.version(), v.Unit(), v.Bin, v.SizeRange, v.DurationRange, v.Language}); request != j.asked {
		j.Refuse(j.analyse(request))
	}
}

func (j *recordingAnalysis) analyse(request analysisRequest) error {
	options, err := j.options(request)
	if j.running != nil && request.model == j.asked.model {
		options.Model, options.ModelNodes = j.running.Options.Model, j.running.Options.ModelNodes
	}
	j.cancel()
	j.asked, j.running = request, nil
	if err != nil {
		return err
	}
	j.running = &experiment.Analysis{Data: j.of.data, Options: options, Model: j.run, ModelAvalanches: modelAvalanches, ModelSpikes: modelSpikes}
	part := j.running.Parts()[0]
	j.stage, j.progress = "stage.sampling", 0
	j.begin(j.late, func(yield func() error) {
		j.Refuse(unlessCancelled(part.Measure(nil, func(stage string, done float64) error {
			j.stage, j.progress = stage, done
			return yield()
		})))
	})
	return nil
}

func (j *recordingAnalysis) options(request analysisRequest) (analysis.Options, error) {
	data := j.of.data
	o := analysis.Options{Seed: j.run.Params().Seed, Language: request.language}
	if slices.Contains(data.Units, request.unit) {
		o.Size = map[stats.Unit]analysis.Measure{stats.Spikes: analysis.Spikes, stats.Nodes: analysis.Channels}[request.unit]
	}
	err := errors.Join(o.Set("size-range", request.sizeRange), o.Set("duration-range", request.durationRange))
	if data.Recording != nil && request.bin != "" {
		err = errors.Join(err, o.Set("bin", request.bin))
	}
	return o, err
}

func (j *recordingAnalysis) Tick(float64) {
	if j.busy() && j.Status.Task == "" {
		j.Status.Task, j.Status.Progress = j.say(j.stage), j.progress
	}
	if j.running != nil && j.running.Binned != nil {
		j.shown = j.running
	}
	if j.fresh || j.shown != nil && j.reported != j.shown.Version(j.View) {
		j.Frame.Report, j.fresh = j.report(), false
	}
}

// report gives the findings so far, followed by how the file was read.
func (j *recordingAnalysis) report() *message.Report {
	if j.of == nil {
		return &message.Report{}
	}
	r, data := &message.Report{Source: j.of.source}, j.of.data
	if q := j.of.question; q != nil {
		key := "recording.question"
		if q.Line > 0 {
			key = "recording.question.line"
		}
		r.Lines, r.Option, r.Choices = []string{j.say(key, "line", q.Line, "cause", q.Cause)}, q.Option, q.Choices
		return r
	}
	r.Read, r.Fresh, r.InSpikes = true, j.fresh, len(data.Units) == 0 || data.Units[0] == stats.Spikes
	if j.shown != nil {
		r.Lines, j.reported = j.shown.Summary(j.View), j.shown.Version(j.View)
	}
	r.Lines = slices.Concat(r.Lines, []string{message.Heading + j.say("recording.how-read")}, data.Account.Lines())
	if data.Recording != nil {
		r.MeanInterval = data.Recording.MeanInterval().Seconds()
	}
	if len(data.Wells) > 1 {
		r.Option, r.Choices = "well", data.Wells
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
	if name != message.AvalanchesCSV || j.shown == nil || j.of.data.Recording == nil {
		return nil
	}
	return j.shown.WriteTable
}

func (j *recordingAnalysis) Work() bool { return j.resume() }

func (j *recordingAnalysis) Close() { j.cancel() }
