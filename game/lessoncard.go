package game

import (
	"slices"
	"strconv"
	"strings"

	"brink/game/internal/lesson"
	"brink/game/internal/session"
	"brink/internal/text"
)

// heldPrefix begins the id of a control's copy in a lesson's card.
const heldPrefix = "card-"

// lessonCard asks for a prediction, then has the student try it, then explains. Its
// controls come straight after the title, so that they stay put as the words change.
func lessonCard(c *controls) []Control {
	f := c.form
	if f.Display.Lesson == 0 {
		return nil
	}
	l, whole, step, t := f.Language(), f.Resolver.Lessons[f.Display.Lesson-1], f.Resolver.Step(f.Setup), &f.Tutor
	card := []Control{f.text(Remark, "lesson.step", "title", whole.Title.In(l), "step", f.Display.Step, "steps", len(whole.Steps)), {Kind: Title, Label: step.Title.In(l)}}
	switch {
	case !t.Predicted:
		card = append(card, Control{Kind: Prose, Label: step.Ask.In(l)})
		for i, choice := range step.Choices {
			card = append(card, Control{
				ID: "choice-" + strconv.Itoa(i+1), Kind: Button, Label: choice.Answer.In(l), Help: f.say("control.choice.help"), Wide: true,
				Act: func(string) error { return predict(c, step, i) },
			})
		}
	case t.Facts == nil:
		demo := f.control(Button, "demo", func(string) error { return perform(c, step.Demo) })
		card = slices.Concat(card, heldControls(c, step), []Control{
			{Kind: Prose, Label: step.Try.In(l)}, f.text(Remark, "lesson.predicted", "choice", step.Choices[t.Choice].Answer.In(l)),
		}, stepProgress(f), []Control{demo.wide().only(len(step.Demo) > 0)})
	default:
		card = slices.Concat(card, heldControls(c, step), outcome(f, step))
		if f.Display.Step == len(whole.Steps) && f.Display.UI == "compact" { // which has no panel for it
			card = append(card, heldControls(c, lesson.Step{Holds: []string{"save-answers"}})...)
		}
		if slices.Contains(step.Holds, lesson.Scorecard) {
			card = append(card, scorecardRows(f, session.Scorecard(f.Session))...)
		}
	}
	return append(card, lessonButtons(f, len(whole.Steps))...)
}

// heldControls returns copies of the controls that a step names, whether or not they have a place elsewhere.
func heldControls(c *controls, step lesson.Step) (held []Control) {
	if len(step.Holds) == 0 {
		return nil
	}
	all := append(c.fixed(), experimentControls(c.form)...)
	for _, id := range step.Holds {
		if i := slices.IndexFunc(all, func(c Control) bool { return c.ID == id }); i >= 0 {
			control := all[i].wide()
			control.ID, control.GroupLabel, control.absent = heldPrefix+id, "", c.Display.Hides(id)
			held = append(held, control.primary(control.Kind == Button && c.Tutor.Facts == nil && !control.Disabled))
		}
	}
	return held
}

// stepProgress returns a bar for whatever the student is waiting for.
func stepProgress(f form) []Control {
	switch status := &f.Run.Status; {
	case !session.Staged(f.Session) && (status.Task != "" || status.Experiment.Asked): // they have cards of their own
	case status.Task != "":
		return progressBar(status.Task, status.Progress)
	case status.Experiment.Asked:
		return experimentProgress(f)
	case f.Tutor.Progress > 0:
		return progressBar(f.say("lesson.waiting"), f.Tutor.Progress)
	}
	return nil
}

// outcome judges the prediction, and explains what happened.
func outcome(f form, step lesson.Step) []Control {
	l, chosen := f.Language(), step.Choices[f.Tutor.Choice]
	explanation := Control{Kind: Prose, Label: f.Tutor.Facts.Fill(step.Explain, l)}
	if f.Tutor.Choice == step.Answer {
		return []Control{f.text(Verdict, "lesson.right", "choice", chosen.Answer.In(l)).at("pass", nil), explanation}
	}
	wrong := f.text(Verdict, "lesson.wrong", "reason", chosen.Reason.In(l)).at("fail", nil)
	return []Control{wrong, f.text(Verdict, "lesson.answer", "answer", step.Choices[step.Answer].Answer.In(l)), explanation}
}

// predict also sets going a step that only the wish for reduced motion held back.
func predict(c *controls, step lesson.Step, choice int) error {
	c.Tutor.Predicted, c.Tutor.Choice = true, choice
	if _, stated := step.Setup["autoplay"]; !stated {
		c.Run.Play(true)
	}
	return perform(c, step.Prepare)
}

// perform works controls. A button that is disabled has done its work already.
func perform(c *controls, actions []lesson.Action) error {
	const mostLinked = 20
	linked := c.Own != nil && c.Own.Linked
	for done, action := range actions {
		all := append(c.all(), experimentControls(c.form)...)
		switch i := slices.IndexFunc(all, func(c Control) bool { return c.ID == action.Control && c.Act != nil }); {
		case action.Control == "play":
			c.Run.Play(true) // where the button would toggle
		case i < 0 || linked && (done == mostLinked || reachesOutside(c, all[i])):
			return text.New("refusal.control", "name", action.Control)
		case !all[i].Disabled:
			if err := all[i].Act(action.Value); err != nil {
				return err
			}
		}
	}
	return nil
}

// reachesOutside reports whether a control does more than work the simulator, so that a lesson from a link may not work it.
func reachesOutside(c *controls, control Control) bool {
	among := func(controls []Control) bool {
		return slices.ContainsFunc(controls, func(other Control) bool { return other.ID == control.ID })
	}
	return among(c.ofHost()) || among(lessonCard(c)) || among(journalControls(c)) || strings.HasPrefix(control.ID, "save-")
}

func lessonButtons(f form, steps int) []Control {
	goTo := func(id string, lesson, step int) Control {
		return f.shortcut(id, "lesson", strconv.Itoa(lesson), "step", strconv.Itoa(step))
	}
	d := f.Display
	next := goTo("next", d.Lesson, d.Step+1)
	if d.Step == steps && d.Lesson < len(f.Resolver.Lessons) && f.Own == nil && f.Resolver.Lessons[d.Lesson].Source == "" {
		next = goTo("next.lesson", d.Lesson+1, 1)
	} else if d.Step == steps {
		next = goTo("next.finish", 0, 1)
	}
	next.ID = "next"
	return []Control{goTo("back", d.Lesson, d.Step-1).unless(d.Step == 1), next.primary(f.Tutor.Facts != nil)}
}

// journalControls let a student save what they have done.
func journalControls(c *controls) []Control {
	journal := &c.Journal
	name := c.control(Field, "student", func(name string) error { journal.Student = name; return nil }).at(journal.Student, nil)
	save := c.button("save-answers", c.saveAnswers).wide()
	return []Control{name.only(journal.Finished > 0), save.only(journal.Finished > 0)}
}
