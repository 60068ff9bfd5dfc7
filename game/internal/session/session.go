// Package session keeps a set-up and the engine's run in step. It is the app
// without its controls and its pixels.
package session

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"brink/game/internal/lesson"
	"brink/game/internal/remote"
	"brink/game/internal/setup"
	"brink/game/internal/world"
	"brink/internal/text"
	"brink/sim/message"
)

// lessonSuffix ends the name of a teacher's own lesson.
const lessonSuffix = ".lesson.txt"

// A Session's errors are also shown, in its notice.
type Session struct {
	setup.Setup
	Resolver setup.Resolver
	Run      Run
	World    *world.World
	Tutor    lesson.Tutor
	Raster   Raster
	Notice   Notice
}

// A Raster is how a recording is shown. A link does not carry it.
type Raster struct {
	Bin    string // as in message.View
	Scroll float64
	Spikes bool
}

// New returns a session that awaits Replace. start starts an engine.
func New(resolver setup.Resolver, start func() remote.Engine, cores func() int) *Session {
	return &Session{Resolver: resolver, Run: newRun(start, cores), World: world.New()}
}

// Language returns the user's language.
func (s *Session) Language() *text.Language { return text.For(s.Display.Language) }

// Current returns the set-up with the camera as it now is.
func (s *Session) Current() setup.Setup { return s.WithCamera(s.World.View()) }

// Set changes some values and keeps the rest. If any is not allowed, nothing changes.
func (s *Session) Set(changes map[string]string) error {
	next, err := s.Resolver.Change(s.Current(), changes)
	if err != nil {
		return s.Notice.Refuse(err)
	}
	s.Notice.Problem = nil
	changed := func(key string) bool { _, found := changes[key]; return found }
	if next.Display.Lesson > 0 && (changed("lesson") || changed("step")) {
		return s.beginStep(next)
	}
	if changed("autoplay") {
		s.Run.Play(next.Display.Autoplay)
	}
	s.apply(next, changed("scenario"), changes)
	return nil
}

// Replace takes a whole new set-up, less the values that are not allowed.
func (s *Session) Replace(values map[string]string) error {
	values = maps.Collect(maps.All(values))
	if _, seeded := values["seed"]; !seeded && s.Values != nil && values["scenario"] == s.Params.Scenario {
		values["seed"] = s.Values["seed"]
	}
	next, problem := s.Resolver.Salvage(values)
	s.Notice.Problem = nil
	if s.Values == nil || next.Display.Autoplay != s.Display.Autoplay {
		s.Run.Play(next.Display.Autoplay)
	}
	if next.Display.Lesson > 0 {
		problem = errors.Join(problem, s.beginStep(next))
	} else {
		s.apply(next, next.Params != s.Params || next.Values["rewirings"] != s.Values["rewirings"], nil)
	}
	return s.Notice.Refuse(problem)
}

// apply puts a set-up in force. It starts on a new network if fresh is set or
// the changes demand it, and otherwise passes them on to the run.
func (s *Session) apply(next setup.Setup, fresh bool, changes map[string]string) {
	old, p := s.Params, next.Params
	s.Setup = next
	s.World.SetView(next.Display.Camera)
	stimulantMissed := p.StimulantAt != old.StimulantAt && p.StimulantAt > 0 && s.Run.Ready && p.StimulantAt < s.Run.Status.Rewirings
	switch given := parametersOf(changes); {
	case fresh || p.Nodes != old.Nodes || p.Connectivity != old.Connectivity:
		s.Run.Source = ""
		s.Reset()
	case p.Seed != old.Seed || p.Activating != old.Activating && !p.HoldActivating || stimulantMissed:
		s.Reset()
	case len(given) > 0:
		s.Run.change(given)
	}
}

func parametersOf(values map[string]string) (pairs [][2]string) {
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if setup.IsParameter(key) {
			pairs = append(pairs, [2]string{key, values[key]})
		}
	}
	return pairs
}

// beginStep sets the simulator up for the lesson's step that next names.
func (s *Session) beginStep(next setup.Setup) error {
	step, values := s.Resolver.Step(next), next.PageValues()
	maps.Copy(values, step.Setup)
	if step.Network != "" {
		maps.DeleteFunc(values, func(key, _ string) bool { return setup.IsParameter(key) })
		values["scenario"], values["nodes"], values["rewirings"] = "grow", "2", "0" // a stand-in, until the links are read
	}
	next, err := s.Resolver.Salvage(values)
	s.apply(next, true, nil)
	s.Run.Play(next.Display.Autoplay)
	s.Tutor = lesson.Tutor{}
	if step.Network != "" {
		s.Run.Send(message.Command{Kind: message.Open, Name: step.Title, Data: []byte(step.Network), Given: parametersOf(step.Setup), Quiet: true})
	}
	return s.Notice.Refuse(err)
}

// Reset begins the present set-up from its first step, with the same seed.
func (s *Session) Reset() {
	s.Notice.News = ""
	s.Notice.Refuse(s.Run.start(message.Setup{Params: s.Params, Planned: s.Given("rewirings")}))
}

// Kick starts a visible avalanche at a node.
func (s *Session) Kick(node int) {
	s.Tutor.Kicked(node, s.Run.Send(message.Command{Kind: message.Kick, Number: node}))
}

// Open reads a network, a recording or a lesson.
func (s *Session) Open(name string, data []byte) {
	s.Notice = Notice{}
	if !strings.HasSuffix(strings.ToLower(name), lessonSuffix) {
		s.Run.Send(message.Command{Kind: message.Open, Name: name, Data: data})
		return
	}
	l, err := lesson.Parse(string(data))
	if err != nil {
		s.Notice.Refuse(text.New("refusal.file", "name", name, "cause", err))
		return
	}
	s.Resolver.Lessons = append(s.Resolver.Lessons, l)
	_ = s.Set(map[string]string{"lesson": strconv.Itoa(len(s.Resolver.Lessons))}) // which shows its own error
}

// View returns what the engine is to show, given the charts that have room.
func (s *Session) View(charts [6]string) message.View {
	d, recording := s.Display, s.Run.Report.Read
	if recording {
		d.Spikes = s.Raster.Spikes
	}
	return message.View{
		Language: d.Language, Playing: s.Run.Playing, Speed: d.Speed, Charts: charts,
		Cumulative: d.Cumulative, Spikes: d.Spikes, Collapse: d.Collapse, SizeRange: d.SizeRange, DurationRange: d.DurationRange,
		Recording: recording, Bin: s.Raster.Bin, Scroll: s.Raster.Scroll,
	}
}

// Update lets some seconds pass, and returns any file that the user asked for.
// A frame from before the last start still applies, to the network that it is of.
func (s *Session) Update(charts [6]string, elapsed float64) *message.File {
	s.Notice.age(elapsed)
	frame, places, problem := s.Run.poll(s.View(charts), elapsed)
	s.Notice.Refuse(problem)
	if frame == nil {
		return nil
	}
	s.World.Apply(frame, places)
	if frame.Params != nil {
		s.Setup = s.WithParams(*frame.Params)
	}
	if frame.Report != nil && frame.Report.Fresh {
		s.Raster = Raster{Scroll: -1, Spikes: frame.Report.InSpikes}
	}
	if frame.Notice != "" {
		s.Notice.Tell(frame.Notice)
	}
	if s.Run.Ready {
		s.Tutor.Watch(frame)
		s.Tutor.Check(s.Resolver.Step(s.Setup), lesson.Scene{Params: s.Params, Status: frame.Status, Collapse: s.Display.Collapse})
	}
	return frame.File
}
