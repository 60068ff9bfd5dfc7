package game

import (
	"slices"

	"brink/game/internal/session"
	"brink/game/internal/setup"
	"brink/internal/text"
	"brink/sim/scenario"
)

// controls is the one list of controls, made afresh from the session whenever
// it is asked for.
type controls struct {
	form
	ofHost      func() []Control
	pictures    *pictures
	saveAnswers func()
	about       bool // the card About is open
}

// fixed returns every control outside the card, of use just now or not.
func (c *controls) fixed() []Control {
	f := c.form
	all := slices.Concat(
		inGroup(BarGroup, barControls(f)),
		inGroup(ToolsGroup, append(keyControls(f), toolControls(f)...)),
		inGroup(MainGroup, slices.Concat(lessonMenu(f), journalControls(c), mainControls(f))),
		inGroup(ZoomGroup, zoomControls(f)),
		inGroup(ChartsGroup, chartControls(f)),
		inGroup(MoreGroup, moreControls(f, &c.about)),
		inGroup(FilesGroup, fileControls(f, c.pictures)),
		c.ofHost(),
	)
	labels := map[string]string{ChartsGroup: f.say("group.charts"), MoreGroup: f.say("group.more"), FilesGroup: f.say("group.files")}
	ignored, _ := scenario.Params{Scenario: f.Params.Scenario, RewiringRule: f.Params.RewiringRule}.Ignored()
	for i := range all {
		all[i] = all[i].only(!slices.Contains(ignored, all[i].ID))
		all[i].GroupLabel = labels[all[i].Group]
	}
	return all
}

// card returns what needs the user's attention, the most pressing first.
func (c *controls) card() []Control {
	f := c.form
	card := slices.Concat(aboutCard(f, &c.about), lessonCard(c), replayCard(f))
	if !session.Staged(f.Session) {
		card = slices.Concat(card, experimentCard(f), recordingCard(f))
	}
	if f.Display.UI == "compact" && !session.Staged(f.Session) { // otherwise they are under the sliders, which they must not push away
		card = slices.Concat(card, thresholdAdvice(f), localRuleOffer(f))
	}
	return inGroup(CardGroup, card)
}

func (c *controls) all() []Control { return append(c.card(), c.fixed()...) }

func (c *controls) shown() []Control {
	d, held := c.Display, c.Resolver.Step(c.Setup).Holds
	return slices.DeleteFunc(c.all(), func(c Control) bool {
		inCompact := c.Group == BarGroup || c.Group == ToolsGroup || c.Group == CardGroup || c.Group == ZoomGroup
		moved := c.Group != BarGroup && c.Group != CardGroup && slices.Contains(held, c.ID)
		return c.absent || moved || d.Hides(c.ID) || d.UI == "none" || d.UI == "compact" && !inCompact
	})
}

// names returns the names that the key hide takes.
func (c *controls) names() (ids []string) {
	for _, control := range c.fixed() {
		if control.ID != "" && control.Kind != Fold {
			ids = append(ids, control.ID)
		}
	}
	return append(ids, setup.AllTools, "drive", setup.ResponseView, setup.ScalingView)
}

func (c *controls) do(id, value string) error {
	for _, control := range c.all() {
		if control.ID == id && control.Act != nil {
			return control.Act(value)
		}
	}
	return text.New("refusal.control", "name", id)
}

func inGroup(group string, controls []Control) []Control {
	for i := range controls {
		controls[i].Group = group
	}
	return controls
}
