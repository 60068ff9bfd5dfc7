package session

import (
	"brink/game/internal/screen"
	"brink/game/internal/setup"
	"brink/internal/trait"
	"brink/sim/message"
)

// Content returns what a session needs room for on the screen.
func Content(s *Session) screen.Content {
	d, run, view := s.Display, &s.Run, ViewName(s)
	d.Chart = ChartName(s)
	c := screen.Content{
		Third: thirdChart(d, &run.Status), ThirdMatters: d.Chart != "auto" || run.Status.Rewiring || run.Status.Experiment.Asked,
		Caption: !d.Hides(setup.CaptionPart), Gauge: !d.Hides(setup.GaugePart), Large: d.Projector,
		Key: s.Params.RewiringRule == setup.LocalRule || Opening(s) || s.SpreadsDamage(), FrozenKey: run.Status.Frozen != nil,
	}
	switch step := s.Resolver.Step(s.Setup); {
	case step.Shows != nil && !s.Tutor.Predicted: // the charts, the gauge and the caption would give the answer away
		return screen.Content{Kind: screen.NetworkAlone, Large: c.Large}
	case step.Shows != nil:
		return screen.Content{Kind: screen.Lesson, Parts: step.Shows, Gauge: c.Gauge && step.Network == "", Ticker: c.Gauge, Large: c.Large}
	case run.Report.Read && run.Report.MeanInterval > 0 && !run.Report.Compares:
		c.Kind = screen.Spikes
	case run.Report.Read:
		c.Kind = screen.Table
	case view == setup.FigureView:
		c.Kind = screen.Figure
	case view == setup.ScalingView:
		c.Kind = screen.Scaling
	case view == setup.ResponseView:
		c.Kind = screen.Response
	case view == setup.ElectrodesView:
		c.Kind = screen.Electrodes
	case view == setup.NetworkView:
		c.Kind = screen.NetworkAlone
	case s.Params.Preset().Has(trait.ComparesRegimes) && run.Source == "":
		c.Kind = screen.Regimes
	case s.SpreadsDamage():
	case run.Status.Stifled || run.Status.Rewiring && (run.Status.Dense || run.Params.InForce.Threshold > 0):
		c.Kind = screen.Links // avalanches say little here, so the story is in the links
	case Untouched(s) && c.Third == message.Time && d.Chart == "auto":
		c.Third = "" // it has nothing to tell yet
	}
	return c
}

// Suits reports whether a view or a chart has anything to show under the present rule.
func Suits(s *Session, name string) bool {
	return !s.SpreadsDamage() || name != setup.ElectrodesView && name != setup.ResponseView && name != message.Trial
}

// ViewName returns the view that was asked for, if that suits the rule.
func ViewName(s *Session) string {
	if !Suits(s, s.Display.View) {
		return setup.StandardView
	}
	return s.Display.View
}

// ChartName returns the third chart that was asked for, if that suits the rule.
func ChartName(s *Session) string {
	if !Suits(s, s.Display.Chart) {
		return "auto"
	}
	return s.Display.Chart
}

// Opening reports whether the session shows a finished network live, as a newcomer first meets it.
func Opening(s *Session) bool {
	return s.Display.Live && s.Params.Preset().Has(trait.ShowsResult) && linkable(s)
}

// Untouched reports whether that network came ready-grown, and is yet to be acted on.
func Untouched(s *Session) bool {
	return Opening(s) && s.Run.places != nil && s.Run.Params.Setup.Actions == ""
}

func thirdChart(d setup.Display, status *message.Status) string {
	switch {
	case d.Chart != "auto":
		return d.Chart
	case status.Experiment.Asked && status.Experiment.Chart != "":
		return status.Experiment.Chart
	case status.Trial.Stage != message.NoTrial:
		return message.Trial
	case status.Traced || status.Rewiring:
		return message.Time
	case status.Experiment.Chart != "":
		return status.Experiment.Chart
	}
	return message.Scaling
}

// ShowsTools reports whether the user may damage the network. A lesson or a
// compact embed has tools only in live mode, so that one made without them keeps its room.
func ShowsTools(s *Session) bool {
	d := s.Display
	hidden := Staged(s) || s.Run.Report.Read || d.View == setup.FigureView || d.View == setup.ScalingView || d.UI == "none" || d.Hides(setup.AllTools)
	return !hidden && (d.Live || d.UI == "full" && d.Lesson == 0)
}
