package game

import (
	"strconv"

	"brink/game/internal/lesson"
)

// lessonCard asks for a prediction, then has the student try it, then explains.
// do works another control.
func lessonCard(f form, do func(id, value string) error) []Control {
	if f.Display.Lesson == 0 {
		return nil
	}
	l, step, t := f.Resolver.Lessons[f.Display.Lesson-1], f.Resolver.Step(f.Setup), &f.Tutor
	card := []Control{f.text(Remark, "lesson.step", "title", l.Title, "step", f.Display.Step, "steps", len(l.Steps)), {Kind: Title, Label: step.Title}}
	remark := func(key string) Control {
		return f.text(Remark, key, "choice", step.Choices[t.Choice], "answer", step.Choices[step.Answer])
	}
	switch {
	case !t.Predicted:
		card = append(card, Control{Kind: Prose, Label: step.Ask})
		for i, choice := range step.Choices {
			card = append(card, NewButton("choice-"+strconv.Itoa(i+1), choice, f.say("control.choice.help"), func() { predict(f, step, i) }).wide())
		}
	case t.Facts == nil:
		demo := f.control(Button, "demo", func(string) error { return demonstrate(f, step.Demo, do) })
		card = append(card, remark("lesson.predicted"), Control{Kind: Prose, Label: step.Try}, demo.wide().only(len(step.Demo) > 0))
	case t.Choice == step.Answer:
		card = append(card, remark("lesson.right"), Control{Kind: Prose, Label: t.Facts.Fill(step.Explain, f.Language())})
	default:
		card = append(card, remark("lesson.wrong"), Control{Kind: Prose, Label: t.Facts.Fill(step.Explain, f.Language())})
	}
	return append(card, lessonButtons(f, len(l.Steps))...)
}

// predict also sets going a step that only the wish for reduced motion held back.
func predict(f form, step lesson.Step, choice int) {
	f.Tutor.Predicted, f.Tutor.Choice = true, choice
	if _, stated := step.Setup["autoplay"]; !stated {
		f.Run.Play(true)
	}
}

func demonstrate(f form, actions []lesson.Action, do func(id, value string) error) error {
	for _, action := range actions {
		if action.Control == "play" {
			f.Run.Play(true) // where the button would toggle
		} else if err := do(action.Control, action.Value); err != nil {
			return err
		}
	}
	return nil
}

func lessonButtons(f form, steps int) []Control {
	goTo := func(id string, lesson, step int) Control {
		return f.shortcut(id, "lesson", strconv.Itoa(lesson), "step", strconv.Itoa(step))
	}
	d := f.Display
	next := goTo("next", d.Lesson, d.Step+1)
	if d.Step == steps && d.Lesson < len(f.Resolver.Lessons) {
		next = goTo("next.lesson", d.Lesson+1, 1)
	} else if d.Step == steps {
		next = goTo("next.finish", 0, 1)
	}
	next.ID = "next"
	return []Control{goTo("back", d.Lesson, d.Step-1).unless(d.Step == 1), next.primary(f.Tutor.Facts != nil)}
}
