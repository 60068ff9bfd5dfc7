package game

import (
	"maps"
	"slices"
	"strconv"

	"brink/game/internal/lesson"
	"brink/sim"
	"brink/sim/message"
	"brink/sim/words"
)

// A tutor follows a student through one step of a lesson.
type tutor struct {
	predicted bool
	choice    int
	facts     lesson.Facts // as they last stood while the step's conditions held; nil until then

	start, kickedAt int           // the node last kicked, and the count of commands then
	result          message.Shown // that avalanche, once it has ended
	trials          int
	stage           message.Stage
	stimulatedK     float64
}

func (t *tutor) kicked(node, sent int) { t.start, t.kickedAt, t.result = node, sent, message.Shown{} }

// watch notes what a frame shows that later frames will not.
func (t *tutor) watch(frame *message.Frame) {
	s := frame.Status
	if s.Shown.Kicked && s.Shown.Ended && frame.Handled > t.kickedAt {
		t.result = s.Shown
	}
	if s.Trial.Stage == message.Judged && t.stage != message.Judged {
		t.trials++
	}
	if t.stage = s.Trial.Stage; s.Thresholds > 0 {
		t.stimulatedK = s.Connectivity
	}
}

// pageValues returns the values that belong to the page and not to a step.
func pageValues(values map[string]string) map[string]string {
	kept := maps.Clone(values)
	maps.DeleteFunc(kept, func(key, _ string) bool {
		return !slices.Contains([]string{"ui", "hide", "theme", "lesson", "step"}, key)
	})
	return kept
}

// beginStep sets the simulator up for the step that s names.
func (a *App) beginStep(s setup) error {
	step, values := a.lessons[s.display.lesson-1].Steps[s.display.step-1], pageValues(s.values)
	var given [][2]string
	for key, value := range step.Setup {
		if step.Network != "" && isParameter(key) {
			given = append(given, [2]string{key, value})
		} else {
			values[key] = value
		}
	}
	if step.Network != "" {
		values["scenario"], values["nodes"], values["rewirings"] = "grow", "2", "0" // a stand-in, until the links are read
	}
	s, err := a.salvage(values)
	a.apply(s, true)
	a.Play(s.display.autoplay)
	a.tutor = tutor{}
	if step.Network != "" {
		a.engine.send(message.Command{Kind: message.Open, Name: step.Title, Data: []byte(step.Network), Given: given, Quiet: true})
	}
	return a.notice.refuse(err)
}

func (a *App) step() lesson.Step { return a.lessons[a.display.lesson-1].Steps[a.display.step-1] }

func (a *App) advanceLesson() {
	if a.display.lesson > 0 && a.tutor.predicted && a.ready {
		if facts := a.facts(); facts.Meet(a.step().Until) {
			a.tutor.facts = facts
		}
	}
}

func (a *App) facts() lesson.Facts {
	s, f, t := a.status, a.status.Findings, a.tutor
	count, fixed := words.Thousands, func(x float64) string { return strconv.FormatFloat(x, 'f', 2, 64) }
	facts := lesson.Facts{
		"nodes": count(a.params.Nodes), "rewirings": count(s.Rewirings), "rewiring": "0",
		"connectivity": fixed(s.Connectivity), "branching": fixed(s.Branching), "activating": fixed(s.Activating), "activity": fixed(s.Activity),
		"start": "none", "size": count(t.result.Size), "duration": count(t.result.Duration),
		"avalanches": count(s.Avalanches), "runaways": count(s.Runaways), "mean-size": f.MeanSize, "largest": count(f.Largest), "pooled": count(s.Pooled),
		"size-exponent": f.Size, "duration-exponent": f.Duration, "scaling-exponent": f.Scaling, "predicted-exponent": f.Predicted,
		"collapse": fixed(a.display.collapse), "best-collapse": f.Collapse, "collapse-error": f.CollapseError,
		"trials": "none", "trial-node": strconv.Itoa(s.Trial.Node), "trial-move": "adding",
		"trial-before": fixed(s.Trial.Before), "trial-after": fixed(s.Trial.After), "trial-verdict": s.Trial.Verdict(),
		"since-stimulant": "none", "connectivity-at-stimulant": fixed(t.stimulatedK),
	}
	if s.Rewiring {
		facts["rewiring"] = "1"
	}
	if t.result.Ended {
		facts["start"] = strconv.Itoa(t.start)
	}
	if s.Trial.Stage == message.Judged && s.Trial.Move != sim.None {
		facts["trials"] = count(t.trials)
	}
	if s.Trial.Move == sim.Remove {
		facts["trial-move"] = "dropping"
	}
	if at := a.params.StimulantAt; at > 0 && s.Rewirings >= at {
		facts["since-stimulant"] = count(s.Rewirings - at)
	}
	return facts
}
