package jobs

import (
	"slices"

	"brink/internal/response"
	"brink/sim"
	"brink/sim/message"
)

// renewEvery is the least time, in seconds, between two copies of a network that changes.
const renewEvery = 1

// drive shows the network under a steady drive. Exhaustion takes thousands of steps
// to settle, so it settles a copy out of sight, measures that as a response curve
// does, and then plays it on. It owns Status.Driven.
type drive struct {
	idle
	*Session
	settling task
	of       version // that was last copied,
	rate     float64 // under this drive,
	age      float64 // so many seconds ago
	copies   uint64
	settled  *sim.Sampler // nil until one is
	credit   float64      // in steps
}

func (j *drive) Follow() {
	if j.of.run != j.run || !j.driven() {
		j.Close()
		j.Status.Driven, j.settled, j.of, j.rate = response.Point{}, nil, j.version(), 0
	}
	stale := j.of != j.version() && !j.settling.busy() && (j.age >= renewEvery || !j.Status.Rewiring || !j.playing())
	if j.driven() && (j.rate != j.View.Drive || stale) {
		j.settle()
	}
}

func (j *drive) settle() {
	j.Close()
	j.of, j.rate, j.age, j.copies = j.version(), j.View.Drive, 0, j.copies+1
	j.settling.begin(j.late, func(yield func() error) {
		p := j.run.Params()
		point, settled, err := response.Drive(j.run.Model().Network(), j.rate, p.Exhaust, p.Seed, j.copies, yield)
		if err == nil {
			j.Status.Driven, j.settled = point, settled
		}
		j.Refuse(unlessCancelled(err))
	})
}

func (j *drive) Handle(c *message.Command) error {
	if c.Kind == message.Step {
		j.step()
	}
	return nil
}

func (j *drive) Tick(elapsed float64) {
	j.age += elapsed
	if !j.playing() {
		return
	}
	j.credit = min(j.credit+elapsed*j.View.Speed.StepsPerSecond(), 2)
	for ; j.credit >= 1; j.credit-- {
		j.step()
	}
}

// step leaves the screen to an avalanche that the user has started.
func (j *drive) step() {
	if j.settled == nil || j.Status.Shown.Running() {
		return
	}
	j.settled.Drive(response.Chance(j.Status.Driven.Drive))
	active := slices.Clone(j.settled.Active())
	j.Frame.Waves = append(j.Frame.Waves, message.Wave{Active: active, Driven: true, Spikes: len(active)})
}

func (j *drive) Work() bool { return j.settling.resume() }

func (j *drive) Close() { j.settling.cancel() }
