package game

import (
	"math"
	"slices"

	"brink/game/internal/session"
	"brink/game/internal/setup"
	"brink/internal/response"
)

// experimentCard follows the experiment that the user has begun. A view that is
// empty without its experiment offers it here, where a compact embed has it too.
func experimentCard(f form) []Control {
	e, view := f.Run.Status.Experiment, session.ViewName(f.Session)
	drive := driveSlider(f).only(session.Suits(f.Session, setup.ResponseView) && (view == setup.ResponseView || f.Display.Drive > 0))
	card := ofModel(f, []Control{drive})
	if offer := "experiment." + view + ".offer"; f.Language().Has(offer) && e.Name != view && !f.Display.Hides(view) {
		card = append(card, ofModel(f, []Control{f.text(Prose, offer), beginButton(f, view).primary(true)})...)
	}
	if !e.Asked {
		return card
	}
	card = append(card, f.text(Title, "experiment."+e.Name))
	leave := f.button("close-experiment", func() { f.Run.Experiment("") })
	leave.ID = "close-" + e.Name
	if e.Finished < e.Parts {
		card, leave.Label = append(card, experimentProgress(f)...), f.say("control.cancel")
	}
	return slices.Concat(card, ofModel(f, scorecardRows(f, e.Scorecard)), paragraphs(e.Summary), []Control{leave})
}

func experimentProgress(f form) []Control {
	e := f.Run.Status.Experiment
	done := max(f.Run.Growers.Progress(), float64(e.Finished)/float64(e.Parts))
	return progressBar(f.say("experiment.progress", "finished", e.Finished, "parts", e.Parts), done)
}

// experimentControls returns those that only this card has, for a lesson to hold.
func experimentControls(f form) []Control {
	return []Control{driveSlider(f), beginButton(f, setup.ResponseView), beginButton(f, setup.ScalingView)}
}

func beginButton(f form, experiment string) Control {
	return f.button(experiment, func() { f.Run.Experiment(experiment) }).wide().unless(f.Run.Status.Experiment.Name == experiment)
}

// driveSlider has two stops to a decade.
func driveSlider(f form) Control {
	stops := []Option{{"0", f.say("control.drive.none")}}
	for power := math.Round(math.Log10(response.LeastDrive)); power < math.Log10(response.MostDrive); power++ {
		stops = append(stops, f.stopsAt(math.Pow10(int(power)), 3/math.Pow10(-int(power)))...)
	}
	return f.setting(Slider, "drive", decimal(f.Display.Drive), stops...)
}
