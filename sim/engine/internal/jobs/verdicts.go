package jobs

import (
	"slices"

	"brink/internal/model"
	"brink/sim"
)

// Each second, verdicts are shown on at most this share and this number of the nodes.
const verdictShare, maxVerdicts = 0.12, 350

// verdicts samples the trials of a rule that makes many at once, for the picture.
// The sample is even, so it has the true share of kept ones.
type verdicts struct {
	idle
	*Session
	rewirings int     // at the last sample
	credit    float64 // the verdicts that may be shown
}

func (j *verdicts) Tick(elapsed float64) {
	m := j.run.Model()
	perSecond := min(verdictShare*float64(m.Network().Nodes())+1, maxVerdicts)
	j.credit = min(j.credit+perSecond*elapsed, perSecond)
	concurrent, can := m.(model.Concurrent)
	if !can || m.Rewirings() == j.rewirings || j.Status.Trial.Withheld() {
		return
	}
	j.rewirings = m.Rewirings()
	if j.Status.Replaying() {
		return
	}
	trials := slices.DeleteFunc(slices.Clone(concurrent.Judged()), func(t sim.Trial) bool { return t.Move == sim.None })
	count := min(int(j.credit), len(trials))
	j.credit -= float64(count)
	for i := range count {
		// The offset keeps a small sample from favouring the low numbers, which come first.
		trial := trials[(i*len(trials)/count+j.rewirings)%len(trials)]
		if trial.Kept {
			j.Frame.Kept = append(j.Frame.Kept, int32(trial.Node))
		} else {
			j.Frame.Undone = append(j.Frame.Undone, int32(trial.Node))
		}
	}
}
