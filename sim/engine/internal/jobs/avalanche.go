package jobs

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"brink/internal/model"
	"brink/internal/text"
	"brink/sim/message"
)

const (
	visibleStream = math.MaxUint64 // apart from the streams that number a pool's networks

	// Past hurryAfter steps an avalanche is shown ever faster, so that a runaway
	// takes seconds and not minutes. Damage runs away far more often.
	hurryAfter, hurryDamageAfter = 60, 15
)

// visibleAvalanche plays avalanches on the screen. It has a sampler of its own,
// so that neither its pace nor the user's clicks reach the histograms. It owns
// Status.Shown.
type visibleAvalanche struct {
	idle
	*Session
	sampler     model.Sampler
	of          version // that the sampler is of
	samplers    uint64  // made in live mode, where each needs a stream of its own
	rewiring    bool    // as it last stood
	displaced   bool    // by the nodes' activity or a drive, as that last stood
	whilePaused bool    // it plays on although the app is paused
	credit      float64 // in steps; negative during the pause after an avalanche
}

func (j *visibleAvalanche) Follow() {
	shown := &j.Status.Shown
	if j.of.run != j.run {
		*j, *shown = visibleAvalanche{Session: j.Session, of: j.version()}, message.Shown{}
	}
	displaced := j.showsActivity() || j.driven()
	if displaced && !j.displaced && !(shown.Kicked && shown.Running()) {
		*shown = message.Shown{}
	}
	j.rewiring, j.displaced = j.Status.Rewiring, displaced
}

func (j *visibleAvalanche) Handle(c *message.Command) error {
	switch c.Kind {
	case message.Kick:
		if last := j.run.Params().Nodes - 1; c.Number < 0 || c.Number > last {
			return text.New("refusal.integer", "name", "node", "value", strconv.Itoa(c.Number), "low", 0.0, "high", float64(last))
		}
		if j.run.Model().Network().Silent(c.Number) {
			j.Frame.Notice = j.say("news.silenced", "name", j.nodeName(int32(c.Number)))
			return nil
		}
		j.start(c.Number)
		j.whilePaused, j.credit = true, 0
	case message.Act, message.Undo:
		j.Status.Shown = message.Shown{} // it runs on links that may have gone
	case message.Freeze:
		j.whilePaused = false
	case message.Step:
		j.whilePaused = false
		if !j.rewiring && !j.displaced || j.Status.Shown.Running() {
			j.advance(1)
		}
	}
	return nil
}

func (j *visibleAvalanche) Tick(elapsed float64) {
	shown := &j.Status.Shown
	j.credit += elapsed * j.View.Speed.StepsPerSecond()
	for ; j.credit >= 1; j.credit-- {
		unprompted := j.playing() && !j.displaced
		if !unprompted && !(shown.Running() && (j.whilePaused || j.View.Playing)) {
			j.credit = 0
			return
		}
		j.advance(j.stride())
		if shown.Ended {
			j.credit -= stepsToWait(*shown, j.View.Speed)
		}
	}
}

// stride returns how many steps to show as one.
func (j *visibleAvalanche) stride() int {
	after := hurryAfter
	if j.spreadsDamage() {
		after = hurryDamageAfter
	}
	return 1 + max(j.Status.Shown.Duration-after, 0)/10
}

// start begins an avalanche at the given nodes, or at random.
func (j *visibleAvalanche) start(nodes ...int) {
	if j.sampler == nil || j.of != j.version() {
		if j.View.Live {
			j.samplers++
		}
		j.sampler, j.of = j.newSampler(visibleStream-j.samplers), j.version()
	}
	j.sampler.Start(nodes...)
	j.Status.Shown = message.Shown{Avalanche: j.sampler.Current(), Kicked: len(nodes) > 0}
	j.Frame.Waves = append(j.Frame.Waves, message.Wave{Active: slices.Clone(j.sampler.Active()), First: true, Spikes: len(j.sampler.Active())})
}

// advance shows the next steps as one wave, or starts a new avalanche.
func (j *visibleAvalanche) advance(steps int) {
	shown := &j.Status.Shown
	if !shown.Running() {
		j.start()
		return
	}
	var active []int32
	spikes := 0
	for i := 0; i < steps && !shown.Ended && (i == 0 || !j.late()); i++ {
		shown.Ended = !j.sampler.Step()
		active, spikes = append(active, j.sampler.Active()...), cmp.Or(len(j.sampler.Active()), spikes)
	}
	slices.Sort(active)
	shown.Avalanche = j.sampler.Current()
	j.Frame.Waves = append(j.Frame.Waves, message.Wave{Active: slices.Compact(active), Spikes: spikes})
}

// stepsToWait returns the pause after an avalanche: one step after a lone
// spike, and time to read the result after a large one or the user's own.
func stepsToWait(shown message.Shown, speed message.Speed) float64 {
	if shown.Kicked {
		return 3 * speed.StepsPerSecond()
	}
	return min(1+float64(shown.Size)/4, 14)
}
