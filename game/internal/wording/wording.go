// Package wording picks the sentences that go with the picture of a session.
package wording

import (
	"math"
	"strings"

	"brink/game/internal/session"
	"brink/game/internal/setup"
	"brink/game/internal/world"
	"brink/internal/response"
	"brink/internal/text"
	"brink/internal/trait"
	"brink/render"
	"brink/sim/message"
	"brink/sim/scenario"
)

// criticalBand is how far from 1 the gauge still calls the branching critical.
const criticalBand = 0.05

// littleAbove is the most that it calls a little above, under a rule that settles there.
const littleAbove = 1.35

// Caption heads the network. It tells what is happening now, so what the user
// has done to the network comes before what the scenario promises.
func Caption(s *session.Session) render.Caption {
	l, own := s.Language(), "scenario."+scenarioName(s.Params)
	c := render.Caption{Title: s.Run.Source}
	if c.Title == "" {
		c.Title = l.Say(own)
	}
	for _, key := range captionKeys(s, own) {
		if l.Has(key) {
			c.Text = l.Say(key, "rewirings", s.Run.Status.Rewirings)
			if s.Display.Tool == setup.FireTool && l.Has(key+".fire") {
				c.Text += " " + l.Say(key+".fire")
			}
			break
		}
	}
	return c
}

// scenarioName returns the scenario whose words fit. Those of a rule of spreading
// damage go with the rule.
func scenarioName(p scenario.Params) string {
	if p.Preset().Has(trait.SpreadsDamage) {
		return p.RewiringRule
	}
	if (scenario.Params{Scenario: p.Scenario}).Preset().Has(trait.SpreadsDamage) {
		return "grow"
	}
	return p.Scenario
}

// captionKeys returns the sentences that would fit, the best first. A scenario
// need only have the last.
func captionKeys(s *session.Session, scenario string) []string {
	status, p := &s.Run.Status, s.Run.Params.InForce
	aboutThreshold, phase := p.Preset().Has(trait.NeedsTwoInputs), ".off"
	if status.Rewiring {
		phase = ".rewiring"
	}
	switch {
	case status.Replaying():
		return []string{"caption.replaying"}
	case status.Health != message.Intact:
		return []string{"caption." + [...]string{message.Damaged: "damaged", message.Crowded: "crowded", message.Healed: "healed"}[status.Health] + phase}
	case status.Driven.Drive > 0:
		return []string{"caption.driven"}
	case s.Run.Source != "":
		return []string{"caption.file"}
	case status.Stifled && !aboutThreshold:
		return []string{"caption.stifled" + phase}
	case status.Stopped && !status.Rewiring && !s.Display.Live:
		return []string{scenario + ".stopped", "caption.stopped"}
	case (p.Threshold > 0 || aboutThreshold) && status.Thresholds == 0 && !s.SpreadsDamage():
		return []string{"caption.stimulated" + phase}
	case !status.Rewiring && status.Rewirings > 0:
		return []string{"caption.off"}
	case session.Untouched(s) && !s.Fired && s.Display.Tool == setup.FireTool:
		return []string{"caption.welcome"}
	case session.Untouched(s) && session.ShowsTools(s) && !s.Display.Hides("cut"):
		return []string{"caption.invitation"}
	case status.Rewiring && s.Display.Live:
		return []string{scenario + "." + p.RewiringRule, scenario + ".live", scenario + phase, scenario + ".watch"}
	}
	return []string{scenario + "." + p.RewiringRule, scenario + phase, scenario + ".watch"}
}

// Gauge says how near the network is to criticality.
func Gauge(s *session.Session) render.Gauge {
	l, key, branching := s.Language(), "gauge.critical", math.Round(100*s.Run.Needle)/100
	switch {
	case s.Run.Status.Health == message.Crowded && !s.SpreadsDamage(): // λ is measured among spikes that never cease, so it hardly moves
		key = "gauge.crowded"
	case math.Abs(branching-1) < criticalBand+1e-9:
	case branching > 1 && branching <= littleAbove && s.Params.Preset().Has(trait.SettlesAbove):
		key = "gauge.above"
	case branching > 1:
		key = "gauge.supercritical"
	case s.Run.Status.Activity > 0.8 && !s.SpreadsDamage(): // nearly all nodes are on, so one more spike adds little
		key = "gauge.saturated"
	default:
		key = "gauge.subcritical"
	}
	return render.Gauge{
		Branching: branching, Band: criticalBand,
		Verdict: l.Say(key, "branching", branching, "connectivity", s.Run.Status.Connectivity), Low: l.Say("gauge.low"), High: l.Say("gauge.high"),
	}
}

// Ticker is the line under the network.
func Ticker(s *session.Session) render.Ticker {
	l, status := s.Language(), &s.Run.Status
	t := render.Ticker{Activates: l.Say("key.activates"), Inhibits: l.Say("key.inhibits")}
	switch shown := status.Shown; {
	case status.Replaying():
		t.Text = l.Say("ticker.replaying", "percent", 100*status.Rewirings/status.ReplayTo)
	case status.Driven.Drive > 0 && !shown.Running():
		t.Text, t.Lit = driven(status.Driven, l), true
	case shown.Size > 0 && !(status.Rewiring && (!s.Display.Live || status.Stifled) && shown.Ended && s.Run.Playing):
		key := "ticker.avalanche"
		if shown.Runaway {
			key = "ticker.runaway"
		} else if shown.Kicked {
			key = "ticker.kicked"
		}
		t.Text, t.Lit = l.Say(key, "size", shown.Size, "spikes", shown.Spikes, "duration", shown.Duration), true
	case !s.Run.Playing:
		t.Text = l.Say("ticker.paused")
	case status.Rewiring && !s.Display.Live && status.Frozen != nil:
		t.Text = l.Say("ticker.rewiring.frozen", "rewirings", status.Rewirings)
	case status.Rewiring && (!s.Display.Live || status.Stifled):
		t.Text = l.Say("ticker.rewiring", "rewirings", status.Rewirings)
	}
	return t
}

// driven gives the shares to two figures.
func driven(p response.Point, l *text.Language) string {
	percent := func(share float64) string {
		return l.Decimal(100*share, min(max(int(math.Ceil(-math.Log10(1.005*share)))-1, 0), 4))
	}
	return l.Say("ticker.driven", "activity", percent(max(p.Activity, 1e-7)), "alone", percent(response.Chance(p.Drive)))
}

// Key explains the marks that the ticker has no room for.
func Key(s *session.Session) render.Ticker {
	key := "key.trials"
	switch status := &s.Run.Status; {
	case s.SpreadsDamage() && status.Rewiring && !s.Display.Live && status.Shown.Size == 0:
		return render.Ticker{} // no damage is shown
	case s.SpreadsDamage():
		key = "key.damage"
	case s.Params.RewiringRule != setup.LocalRule:
		key = "key.islands"
	case s.World.Calm || !status.Rewiring:
		key = "key.local"
	}
	return render.Ticker{Text: s.Language().Say(key)}
}

// FrozenKey tells frozen nodes from active ones, and counts them.
func FrozenKey(s *session.Session) render.Ticker {
	share := s.Run.Status.Frozen
	if share == nil {
		return render.Ticker{}
	}
	percent := math.Round(100 * *share)
	return render.Ticker{Text: s.Language().Say("key.frozen", "frozen", percent, "active", 100-percent), Dot: render.Active}
}

// Node labels the node in focus.
func Node(f world.Focus, l *text.Language) string {
	if f.OnTrial {
		return l.Say("node.on-trial", "name", f.Name)
	}
	if f.Silenced {
		return l.Say("node.silenced", "name", f.Name)
	}
	return l.Say("node.links", "name", f.Name, "inputs", f.Inputs, "outputs", f.Outputs)
}

// Summary describes the picture in a few sentences, for a screen reader.
func Summary(s *session.Session) string {
	l, status := s.Language(), &s.Run.Status
	if s.Run.Report.Read {
		return l.Say("spoken.recording", "name", s.Run.Report.Source)
	}
	sentences := []string{
		l.Say("spoken.network", "title", Caption(s).Title, "nodes", s.Params.Nodes, "connectivity", status.Connectivity),
		l.Say("spoken.gauge", "verdict", Gauge(s).Verdict),
	}
	if status.Frozen != nil {
		sentences = append(sentences, l.Say("spoken.frozen", "percent", 100**status.Frozen))
	}
	if status.Driven.Drive > 0 {
		sentences = append(sentences, driven(status.Driven, l)+".")
	}
	if status.Health != message.Intact {
		sentences = append(sentences, Caption(s).Text)
	}
	if size := status.Findings.Size; status.Rewiring {
		sentences = append(sentences, l.Say("spoken.rewirings", "rewirings", status.Rewirings))
	} else if status.Avalanches > 0 {
		sentences = append(sentences, l.Say("spoken.avalanches", "avalanches", status.Avalanches, "exponent", text.Estimate(size.Exponent, size.Error)))
	}
	if !s.Run.Playing {
		sentences = append(sentences, l.Say("spoken.paused"))
	}
	return strings.Join(sentences, " ")
}

// Announcement is what a screen reader should say at once: the outcome of the
// user's own avalanche, or else the node that they have chosen.
func Announcement(s *session.Session) string {
	node, chosen := s.World.Selected()
	if shown := s.Run.Status.Shown; shown.Kicked && shown.Ended && (!chosen || node == s.Tutor.Start) {
		return Ticker(s).Text
	}
	if chosen {
		return Node(s.World.FocusOn(node), s.Language())
	}
	return ""
}
