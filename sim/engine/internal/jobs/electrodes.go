package jobs

import (
	"slices"
	"strconv"

	"brink/internal/said"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/recording"
)

const (
	electrodeCount = 64
	sweepSteps     = 300 // that span the charts
	silence        = 3   // steps that are put before each avalanche
	sweepGap       = 6   // steps that are wiped ahead of the newest
)

// electrodeOf returns the electrode that hears a node, counted from 0. The model
// has no places, so nodes are dealt out in turn.
func electrodeOf(node int) int { return node % electrodeCount }

// electrodes charts the visible avalanches as an electrode array would record
// them. Like an oscilloscope it sweeps, so that what has been drawn holds still.
type electrodes struct {
	idle
	*Session
	sweep [sweepSteps]arrayStep
	steps int // recorded so far
}

type arrayStep struct {
	heard  [electrodeCount]bool
	spikes int
}

func (j *electrodes) Tick(float64) {
	if j.Frame.Network != nil {
		j.sweep, j.steps = [sweepSteps]arrayStep{}, 0
	}
	for _, wave := range j.Frame.Waves {
		for i := 0; i < silence && wave.First && j.steps > 0; i++ {
			j.record(arrayStep{})
		}
		step := arrayStep{spikes: wave.Spikes}
		for _, node := range wave.Active {
			step.heard[electrodeOf(int(node))] = true
		}
		j.record(step)
	}
}

func (j *electrodes) record(step arrayStep) {
	j.sweep[j.steps%sweepSteps], j.sweep[(j.steps+sweepGap)%sweepSteps] = step, arrayStep{}
	j.steps++
}

func (j *electrodes) Chart(name string) Offer {
	version := [3]any{j.run, j.steps, j.showsActivity()}
	switch name {
	case message.Electrodes:
		return Offer{Version: version, Draw: j.raster, Smooth: true}
	case message.Activity:
		return Offer{Version: version, Draw: j.activity, Smooth: true}
	}
	return Offer{}
}

func (j *electrodes) raster() chart.Chart {
	ticks := chart.Series{Style: chart.Ticks, Ink: chart.Strong}
	for at, step := range &j.sweep {
		for electrode, heard := range step.heard {
			if heard {
				ticks.X, ticks.Y = append(ticks.X, float64(at+1)), append(ticks.Y, float64(electrode+1))
			}
		}
	}
	nodes := j.run.Params().Nodes
	count := min(nodes, electrodeCount)
	c := j.swept("chart.electrodes", ticks, float64(count+1))
	c.Note = j.say("chart.electrodes.note", "electrodes", count, "nodes", (nodes+count/2)/count)
	if j.showsActivity() {
		c.Note = j.say("chart.electrodes.idle")
	}
	return c
}

func (j *electrodes) activity() chart.Chart {
	line, top := chart.Series{Style: chart.Line, Ink: chart.Orange}, 10
	for at, step := range j.sweep[:min(j.steps, sweepSteps)] {
		line.X, line.Y = append(line.X, float64(at+1)), append(line.Y, float64(step.spikes))
		for top < step.spikes { // the axis moves in steps, and seldom
			top *= 2
		}
	}
	return j.swept("chart.activity", line, float64(top))
}

func (j *electrodes) swept(key string, series chart.Series, top float64) chart.Chart {
	return chart.Chart{
		Title:  j.say(key),
		X:      chart.Axis{Label: j.say("chart.electrodes.x"), Max: sweepSteps + 1},
		Y:      chart.Axis{Label: j.say(key + ".y"), Max: top},
		Series: []chart.Series{series},
		Marks:  []chart.Mark{{Ink: chart.Blue, At: float64(j.steps%sweepSteps + 1)}},
	}
}

// throughElectrodes turns a simulated recording, with a channel for each node that
// fired, into one with a channel for each electrode that heard something.
func throughElectrodes(data *recording.Data, s *Session) {
	r := data.Recording
	hears := make([]int, len(r.Channels))
	for channel, name := range r.Channels {
		node, _ := strconv.Atoi(name) // Simulate names a channel by its node's number
		hears[channel] = electrodeOf(node)
	}
	used := slices.Compact(slices.Sorted(slices.Values(hears)))
	for i, spike := range r.Spikes {
		channel, _ := slices.BinarySearch(used, hears[spike.Channel])
		r.Spikes[i].Channel = int32(channel)
	}
	r.Channels = nil
	for _, electrode := range used {
		r.Channels = append(r.Channels, strconv.Itoa(electrode+1))
	}
	said.Note(&data.Account, "recording.electrodes.note", "electrodes", min(s.run.Params().Nodes, electrodeCount))
}
