package game

import (
	"strconv"

	"brink/internal/scorecard"
	"brink/sim/message"
)

func aboutCard(f form, open *bool) []Control {
	if !*open {
		return nil
	}
	return []Control{
		f.text(Title, "about.title"), f.text(Prose, "about.rule"), f.text(Prose, "about.source"),
		f.text(Prose, "about.local"), f.text(Remark, "about.privacy"),
		f.button("close-about", func() { *open = false }),
	}
}

// progressBar returns a bar, and a line that says what it measures.
func progressBar(label string, done float64) []Control {
	return []Control{{Kind: Progress, Label: label, Value: strconv.FormatFloat(done, 'f', 2, 64)}, {Kind: Remark, Label: label}}
}

func replayCard(f form) []Control {
	s := &f.Run.Status
	if !f.Run.Ready || !s.Replaying() {
		return nil
	}
	bar := progressBar(f.say("replay.progress", "done", s.Rewirings, "rewirings", s.ReplayTo), float64(s.Rewirings)/float64(s.ReplayTo))
	return append(bar, f.command("stop-replay", message.Sample))
}

func paragraphs(lines []string) (card []Control) {
	for _, line := range lines {
		card = append(card, Control{Kind: Prose, Label: line})
	}
	return card
}

// thresholdAdvice offers a way to see avalanches where one spike cannot spread.
func thresholdAdvice(f form) []Control {
	if s := &f.Run.Status; !f.Run.Ready || s.Rewiring || !s.Stifled {
		return nil
	}
	several := max(f.Params.Nodes/16, 2)
	start := func(string) error { return f.set("starts", strconv.Itoa(several)) }
	return []Control{f.text(Prose, "card.cannot-spread"), f.control(Button, "start-several", start, "nodes", several).wide()}
}

// scorecardRows returns a verdict, its tests, and what it cannot rule out.
func scorecardRows(f form, card *scorecard.Card) []Control {
	if card == nil {
		return nil
	}
	rows := []Control{{Kind: Verdict, Label: card.Verdict}}
	for _, test := range card.Tests {
		outcome := string(test.Outcome)
		rows = append(rows, Control{ID: "test-" + test.Name, Kind: Fold, Label: test.Title, Value: outcome, Reading: f.say("score.outcome." + outcome), Help: test.Finding})
	}
	return append(rows, Control{Kind: Remark, Label: card.CannotRuleOut})
}
