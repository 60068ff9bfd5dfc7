package game

import (
	"fmt"
	"strconv"

	"brink/game/internal/lesson"
)

func (a *App) lessonOptions() []Option {
	options := []Option{{"0", "None: explore freely"}}
	for i, l := range a.lessons {
		options = append(options, Option{strconv.Itoa(i + 1), fmt.Sprintf("%d. %s", i+1, l.Title)})
	}
	return options
}

// lessonCard asks for a prediction, then has the student try it, then explains.
func (a *App) lessonCard() []Control {
	if a.display.lesson == 0 {
		return nil
	}
	l, step, t := a.lessons[a.display.lesson-1], a.step(), &a.tutor
	card := []Control{
		{Kind: Remark, Label: fmt.Sprintf("%s: step %d of %d", l.Title, a.display.step, len(l.Steps))},
		{Kind: Title, Label: step.Title},
	}
	switch {
	case !t.predicted:
		card = append(card, Control{Kind: Prose, Label: step.Ask})
		for i, choice := range step.Choices {
			card = append(card, NewButton("choice-"+strconv.Itoa(i+1), choice, "Make this your prediction.", func() { a.predict(i) }).wide())
		}
	case t.facts == nil:
		card = append(card, Control{Kind: Remark, Label: "You predicted: " + step.Choices[t.choice]}, Control{Kind: Prose, Label: step.Try},
			Control{ID: "demo", Kind: Button, Label: "Do it for me", Help: "Carry out this step's instruction.", Wide: true,
				Act: func(string) error { return a.demonstrate(step.Demo) }}.only(len(step.Demo) > 0))
	case t.choice == step.Answer:
		card = append(card, Control{Kind: Remark, Label: "You were right: " + step.Choices[t.choice]}, Control{Kind: Prose, Label: t.facts.Fill(step.Explain)})
	default:
		card = append(card, Control{Kind: Remark, Label: "You predicted: " + step.Choices[t.choice] + ". The answer: " + step.Choices[step.Answer]},
			Control{Kind: Prose, Label: t.facts.Fill(step.Explain)})
	}
	return append(card, a.lessonButtons(len(l.Steps))...)
}

// predict also sets going a step that only the wish for reduced motion held back.
func (a *App) predict(choice int) {
	a.tutor.predicted, a.tutor.choice = true, choice
	if _, stated := a.step().Setup["autoplay"]; !stated {
		a.Play(true)
	}
}

func (a *App) demonstrate(actions []lesson.Action) error {
	for _, action := range actions {
		if action.Control == "play" {
			a.Play(true) // where the button would toggle
		} else if err := a.Do(action.Control, action.Value); err != nil {
			return err
		}
	}
	return nil
}

func (a *App) lessonButtons(steps int) []Control {
	goTo := func(id, label, help string, lesson, step int) Control {
		return Control{ID: id, Kind: Button, Label: label, Help: help, Act: func(string) error {
			return a.Set(map[string]string{"lesson": strconv.Itoa(lesson), "step": strconv.Itoa(step)})
		}}
	}
	d := a.display
	next := goTo("next", "Next", "Go on to the next step.", d.lesson, d.step+1)
	if d.step == steps && d.lesson < len(a.lessons) {
		next = goTo("next", "Next lesson", "Begin the next lesson.", d.lesson+1, 1)
	} else if d.step == steps {
		next = goTo("next", "Finish", "Leave the lessons, and explore freely.", 0, 1)
	}
	return []Control{goTo("back", "Back", "Return to the last step.", d.lesson, d.step-1).unless(d.step == 1), next.primary(a.tutor.facts != nil)}
}
