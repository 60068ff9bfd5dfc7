package session

import (
	"strconv"

	"brink/game/internal/lesson"
	"brink/game/internal/setup"
)

// Address returns the set-up for the page's own address: what was asked for and,
// once the user has changed the run, all that leads to their last action.
func Address(s *Session) setup.Setup {
	if !linkable(s) {
		return s.Current()
	}
	if history := s.Run.Params.Setup; history.Actions == s.Params.Actions {
		return s.Current().WithParams(history)
	}
	status := &s.Run.Status
	if !status.Rewiring {
		return moment(s, status.Rewirings)
	}
	return moment(s, min(max(status.ActedAt, s.Display.At), status.Rewirings)) // which holds still as the run goes on
}

// Shared returns the set-up that opens on the network that is on the screen, and
// sentences on anything that it cannot carry.
func Shared(s *Session) (_ setup.Setup, cautions []string) {
	l, status := s.Language(), &s.Run.Status
	switch {
	case (s.Run.Report.Read || s.Run.Source != "") && s.Display.Lesson == 0:
		cautions = append(cautions, l.Say("share.no-file"))
	case s.Own != nil && s.Own.Packed == "":
		cautions = append(cautions, l.Say("share.long-lesson", "most", lesson.MostPacked))
	case s.Display.Lesson > 0 && s.Run.Params.Setup.Actions != s.Params.Actions:
		cautions = append(cautions, l.Say("share.lesson"))
	}
	if s.Languages.opened[s.Display.Language] != nil {
		cautions = append(cautions, l.Say("share.language"))
	}
	if !linkable(s) || !s.Run.Ready {
		return s.Current(), cautions
	}
	at := max(status.Rewirings, status.ReplayTo)
	if most := setup.MaxReplay(s.Run.Params.Setup); at > most {
		cautions = append(cautions, l.Say("share.too-long", "rewirings", most))
	}
	if s.Run.Playing {
		return moment(s, at).With("autoplay", ""), cautions
	}
	return moment(s, at).With("autoplay", "false"), cautions
}

// linkable reports whether a link's keys alone can lead to the run.
func linkable(s *Session) bool { return s.Display.Lesson == 0 && s.Run.Source == "" }

// moment returns the set-up that replays the run to a rewiring, or as far as a link may.
func moment(s *Session, at int) setup.Setup {
	next, rewiring := s.Current().WithParams(s.Run.Params.Setup), s.Run.Status.Rewiring
	next = next.With("at", "").With("rewire", "")
	if at > 0 {
		next = next.With("at", strconv.Itoa(min(at, setup.MaxReplay(s.Run.Params.Setup))))
	}
	// Without the key, a live run rewires and any other does until it is done.
	usual := next.RewiresLive() || !s.Display.Live && at < next.Params.Rewirings
	if rewiring != usual || !s.Display.Live && next.Params.Actions != "" {
		next = next.With("rewire", strconv.FormatBool(rewiring))
	}
	return next
}
