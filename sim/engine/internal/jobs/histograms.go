package jobs

import (
	"io"
	"math"
	"time"

	"brink/internal/experiment"
	"brink/internal/throttle"
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/netfile"
)

const (
	keptRows = 100000 // avalanches kept one by one, for export

	// While the network rewires, the histograms show a snapshot of it, which is
	// sampled for this many slices or avalanches, and then replaced.
	snapshotSlices     = 4
	snapshotAvalanches = 3000
	snapshotGap        = 500 * time.Millisecond
	fewestToJudge      = 50 // avalanches

	findingsGap = 100 * time.Millisecond
)

// histograms counts avalanches from random starts on the present network. It
// owns the counts and the findings in the status.
type histograms struct {
	idle
	*Session
	panels
	task
	of       version
	snapshot bool // the sample is of a network that rewires
	rows     []sim.Avalanche
	credit   float64 // the avalanches that the speed allows before the next tick
	slices   int

	nextSnapshot, nextFindings throttle.Throttle
}

func (j *histograms) Handle(c *message.Command) error {
	switch c.Kind {
	case message.Pin:
		j.pin(j.run.Model().Network().Connectivity())
	case message.Unpin:
		j.pins = nil
	case message.Change:
		j.nextSnapshot.Reset()
	case message.Freeze, message.Step:
		j.credit = 0
	}
	j.nextFindings.Reset()
	return nil
}

func (j *histograms) Follow() {
	if j.of.run != j.run || !j.Status.Rewiring && (j.snapshot || j.of != j.version()) {
		j.restart()
	}
}

// restart begins to count afresh, on the network as it is now.
func (j *histograms) restart() {
	j.sample = experiment.NewSample(chart.Blue, j.run.Params().Nodes, 1)
	j.of, j.snapshot, j.rows, j.slices, j.credit = j.version(), j.Status.Rewiring, j.rows[:0], 0, 0
	j.nextFindings.Reset()
	if j.snapshot {
		j.credit = snapshotAvalanches
	}
	sampler, tally := j.newSampler(0), j.sample.Tallies[0]
	j.begin(func() bool { return j.credit < 1 || j.late() }, func(yield func() error) {
		_ = experiment.Avalanches(sampler, yield, func(a sim.Avalanche, profile []int32) bool { // it ends only when cancelled
			tally.Add(a.Size, a.Duration, a.Spikes, a.Runaway, profile)
			if len(j.rows) < keptRows {
				j.rows = append(j.rows, a)
			}
			j.credit--
			return j.credit >= 1 || yield() == nil
		})
	})
}

// Tick paces the count. Below the top speed it starts slowly enough to be seen
// filling, and levels off so as to leave a laptop cool.
func (j *histograms) Tick(elapsed float64) {
	switch {
	case j.Status.Rewiring:
		if j.of != j.version() && j.View.Charts[0] != "" && !j.Status.Trial.Withheld() {
			j.nextSnapshot.Do(snapshotGap, j.sampleSnapshot)
		}
	case !j.playing():
		j.credit = 0
	case j.View.Speed == message.Max:
		j.credit = math.Inf(1)
	default:
		rate := min(100+1.5*float64(j.sample.Avalanches()), 20000) * j.View.Speed.StepsPerSecond() / message.Normal.StepsPerSecond()
		j.credit = min(j.credit, 1) + rate*elapsed
	}
	status := &j.Status
	status.Avalanches, status.Runaways, status.Pinned = j.sample.Avalanches(), j.sample.Tally().Runaways(), len(j.pins)
	j.nextFindings.Do(findingsGap, func() { j.findings = j.sample.Findings(j.View) })
	status.Findings = j.findings
}

// sampleSnapshot does it in one go, so that it is never shown half filled.
func (j *histograms) sampleSnapshot() {
	j.restart()
	for j.Work() {
		j.BeginSlice(1)
	}
}

func (j *histograms) Work() bool {
	if j.credit < 1 || j.Status.Rewiring && j.slices >= snapshotSlices {
		return false
	}
	j.slices++
	return j.resume()
}

func (j *histograms) Chart(name string) Offer {
	// A snapshot is too short for a verdict if, say, a single runaway takes all its time.
	return j.offer(name, j.Session, j.snapshot && j.slices >= snapshotSlices && j.sample.Avalanches() < fewestToJudge)
}

func (j *histograms) File(name string) func(io.Writer) error {
	if name != message.AvalanchesCSV {
		return nil
	}
	return func(w io.Writer) error {
		if all := j.sample.Avalanches(); all > keptRows {
			j.Frame.Notice = j.say("news.table-cut", "kept", keptRows, "avalanches", all)
		}
		return netfile.WriteAvalanches(w, j.rows)
	}
}

func (j *histograms) Close() { j.cancel() }
