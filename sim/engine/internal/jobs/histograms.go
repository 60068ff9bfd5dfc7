package jobs

import (
	"io"
	"math"
	"slices"
	"time"

	"brink/internal/experiment"
	"brink/internal/throttle"
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/netfile"
)

const (
	keptRows      = 100000 // avalanches kept one by one, for export
	fewestToJudge = 50     // avalanches
	findingsGap   = 100 * time.Millisecond
)

// histograms counts avalanches from random starts: without end on a network that
// holds still, and on snapshots of one that rewires. It owns the counts and the
// findings in the status.
type histograms struct {
	*Session
	panels
	of        version
	rewiring  bool
	counting  task
	credit    float64 // the avalanches that the speed allows before the next tick
	snapshots snapshots
	rows      []sim.Avalanche

	nextFindings throttle.Throttle
}

func (j *histograms) Handle(c *message.Command) error {
	switch c.Kind {
	case message.Pin:
		j.pin(j.run.Model().Network().Connectivity())
	case message.Unpin:
		j.pins = nil
	case message.Freeze, message.Step:
		j.credit = 0
	}
	j.nextFindings.Reset()
	return nil
}

func (j *histograms) Follow() {
	rewiring := j.Status.Rewiring
	if j.of.run == j.run && j.rewiring == rewiring && (rewiring || j.of == j.version()) {
		return
	}
	j.Close()
	if j.of.run != j.run || !rewiring { // what was counted stays until the first snapshot
		j.show(nil)
	}
	j.of, j.rewiring, j.snapshots, j.credit = j.version(), rewiring, snapshots{}, 0
	if !rewiring {
		j.count()
	}
}

func (j *histograms) show(rows []sim.Avalanche) {
	j.sample, j.rows = experiment.NewSample(chart.Blue, j.run.Params().Nodes, 1), rows
	j.nextFindings.Reset()
}

func (j *histograms) count() {
	sampler, tally := j.newSampler(0), j.sample.Tallies[0]
	j.counting.begin(func() bool { return j.credit < 1 || j.late() }, func(yield func() error) {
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
	case j.rewiring:
		j.tickSnapshots(elapsed)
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
	j.nextFindings.Do(findingsGap, func() { status.Findings = j.findings(j.Session) })
}

func (j *histograms) tickSnapshots(elapsed float64) {
	if j.snapshots.renewed {
		tally, rows := j.snapshots.pooled()
		j.show(rows)
		j.sample.Tallies[0], j.snapshots.renewed = tally, false
	}
	if j.View.Live || slices.ContainsFunc(j.View.Charts[:], func(name string) bool { return experiment.Panel(name, j.View) != nil }) {
		j.snapshots.tick(j.Session, elapsed)
	}
}

func (j *histograms) Work() bool {
	return j.snapshots.resume() || j.credit >= 1 && j.counting.resume()
}

func (j *histograms) Chart(name string) Offer {
	// Snapshots give too few for a verdict if, say, a single runaway takes all their spikes.
	return j.offer(name, j.Session, len(j.snapshots.kept) > 0 && j.sample.Avalanches() < fewestToJudge)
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

func (j *histograms) Close() {
	j.counting.cancel()
	j.snapshots.cancel()
}
