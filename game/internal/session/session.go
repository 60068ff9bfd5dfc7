// Package session keeps a set-up and the engine's run in step. It is the app
// without its controls and its pixels.
package session

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"brink/game/internal/lesson"
	"brink/game/internal/opening"
	"brink/game/internal/remote"
	"brink/game/internal/setup"
	"brink/game/internal/sound"
	"brink/game/internal/world"
	"brink/internal/text"
	"brink/internal/trait"
	"brink/sim/message"
	"brink/sim/scenario"
)

// lessonSuffix ends the name of a teacher's own lesson.
const lessonSuffix = ".lesson.txt"

// A Session's errors are also shown, in its notice.
type Session struct {
	setup.Setup // as asked for, which is what Reset begins
	Resolver    setup.Resolver
	Run         Run
	World       *world.World
	Tutor       lesson.Tutor
	Journal     lesson.Journal
	Raster      Raster
	Notice      Notice
	Languages   Languages
	Speaker     sound.Speaker
	Fired       bool // the user has fired a neuron of this network

	adjusted []string // the parameters that the user has changed during this run
}

// A Raster is how a recording is shown. A link does not carry it.
type Raster struct {
	Bin, Threshold string // as in message.View
	Scroll, Window float64
	Spikes         bool
}

// New returns a session that awaits Replace. start starts an engine.
func New(resolver setup.Resolver, start func() remote.Engine, cores func() int) *Session {
	return &Session{Resolver: resolver, Run: newRun(start, cores), World: world.New()}
}

// SpreadsDamage reports whether the avalanches on the screen are spreading damage.
func (s *Session) SpreadsDamage() bool {
	return !s.Run.Report.Read && s.Params.Preset().Has(trait.SpreadsDamage)
}

// Language returns the user's language, in the words that suit the rule.
func (s *Session) Language() *text.Language { return text.For(s.languageName()) }

func (s *Session) languageName() string {
	if s.SpreadsDamage() {
		return s.Languages.InUse + text.Damage
	}
	return s.Languages.InUse
}

// Current returns the set-up with the camera as it now is.
func (s *Session) Current() setup.Setup { return s.WithCamera(s.World.View()) }

// Set changes some values and keeps the rest. If any is not allowed, nothing changes.
func (s *Session) Set(changes map[string]string) error {
	changes, err := s.Resolver.Unpack(changes)
	if err != nil {
		return s.Notice.Refuse(err)
	}
	changed := func(key string) bool { _, found := changes[key]; return found }
	from := s.Current()
	if changed("actions") && linkable(s) { // they go with the values that the run began with
		from = from.WithParams(s.Run.Params.Setup)
	} else if changed("seed") || changed("rule") {
		from = s.withDrawing(from)
	}
	next, err := s.Resolver.Change(from, changes)
	if err != nil {
		return s.Notice.Refuse(err)
	}
	s.Notice.Problem = nil
	if changed("lang") {
		s.Languages.retry()
	}
	if next.Display.Lesson > 0 && (changed("lesson") || changed("step")) {
		return beginStep(s, next)
	}
	if changed("autoplay") {
		s.Run.Play(next.Display.Autoplay)
	}
	s.apply(next, changed("scenario"), changes)
	return nil
}

// Replace takes a whole new set-up, less the values that are not allowed.
func (s *Session) Replace(values map[string]string) error {
	values, unpacking := s.Resolver.Unpack(values)
	byDefault := s.Params.Preset().Has(trait.ShowsResult) && (s.Params.Seed == opening.Seed(true) || s.Params.Seed == opening.Seed(false))
	if _, seeded := values["seed"]; !seeded && s.Values != nil && values["scenario"] == s.Params.Scenario && !byDefault {
		values["seed"] = s.Values["seed"]
	}
	next, problem := s.Resolver.Salvage(values)
	s.Notice.Problem = nil
	if s.Values == nil || next.Display.Autoplay != s.Display.Autoplay {
		s.Run.Play(next.Display.Autoplay)
	}
	if next.Display.Lesson > 0 {
		problem = errors.Join(problem, beginStep(s, next))
	} else {
		was := Address(s)
		differs := func(key string) bool { return next.Values[key] != was.Values[key] }
		s.apply(next, next.Params != was.Params || slices.ContainsFunc([]string{"rewirings", "at", "rewire"}, differs), nil)
	}
	return s.Notice.Refuse(errors.Join(unpacking, problem))
}

// apply puts a set-up in force. It starts on a new network if fresh is set or
// the changes demand it, and otherwise passes them on to the run.
func (s *Session) apply(next setup.Setup, fresh bool, changes map[string]string) {
	old, was, p := s.Params, s.Display, next.Params
	s.Setup = next
	s.followLanguage()
	s.World.SetView(next.Display.Camera)
	stimulantMissed := p.StimulantAt != old.StimulantAt && p.StimulantAt > 0 && s.Run.Ready && p.StimulantAt < s.Run.Status.Rewirings
	_, newActions := changes["actions"]
	switch given := parametersOf(changes); {
	case fresh || p.Nodes != old.Nodes || p.Connectivity != old.Connectivity:
		s.Run.Source = ""
		s.restart()
		return
	case len(given) == 0 && (changes["at"] == "" || next.Display.At == was.At):
	case p.Seed != old.Seed || p.RewiringRule != old.RewiringRule || p.Activating != old.Activating && !p.HoldActivating || stimulantMissed || newActions || next.Display.At != was.At:
		s.restart()
		return
	default:
		s.Run.change(given)
		s.adjusted = slices.Compact(slices.AppendSeq(s.adjusted, maps.Keys(changes)))
	}
	switch _, told := changes["rewire"]; {
	case told && !next.Display.Rewire:
		s.Run.Order(message.Sample)
	case told || next.RewiresLive() && !was.Live:
		s.Run.Order(message.Rewire)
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

// Reset begins the present set-up from its first step, with the same seed. A
// finished network that was on show live comes back as it was, and so does a
// drawing that has since rewired.
func (s *Session) Reset() {
	if Opening(s) {
		began := s.Run.Params.Setup
		began.Actions = s.Params.Actions
		s.Setup = s.WithParams(began)
	} else if s.Run.Status.Rewirings > 0 {
		s.Setup = s.withDrawing(s.Setup)
	}
	s.restart()
}

// withDrawing gives a set-up what the user drew on a blank sheet, before any rewiring.
func (s *Session) withDrawing(to setup.Setup) setup.Setup {
	if !s.Params.Preset().Has(trait.DrawnByHand) || !linkable(s) {
		return to
	}
	p, actions := to.Params, strings.Split(s.Run.Params.Setup.Actions, ";")
	p.Actions = strings.Join(slices.DeleteFunc(actions, func(action string) bool { return !strings.HasPrefix(action, "0:") }), ";")
	return to.WithParams(p)
}

func (s *Session) restart() {
	start := message.Setup{Params: s.Params, Planned: s.Given("rewirings"), At: s.Display.At}
	if s.Given("rewire") {
		start.Rewire = new(s.Display.Rewire)
	} else if s.Display.Live {
		start.Rewire = new(s.RewiresLive() && s.Run.Source == "")
	}
	s.Notice.News, s.adjusted, s.Fired = "", nil, false
	s.Notice.Refuse(s.Run.start(start))
}

// Act does actions such as cut=0.3 to the run. If any is not allowed, nothing changes.
func (s *Session) Act(actions string) error {
	s.Notice = Notice{Problem: s.Run.act(actions)}
	return s.Notice.Problem
}

// Kick starts a visible avalanche at a node.
func (s *Session) Kick(node int) {
	s.Fired = true
	s.Tutor.Kicked(node, s.Run.Send(message.Command{Kind: message.Kick, Number: node}))
}

// Open reads a network, a lesson, a language, or one or more recordings.
func (s *Session) Open(files ...message.UserFile) {
	s.Notice = Notice{}
	files = s.openLanguages(files)
	if len(files) == 0 {
		return
	}
	name, data := files[0].Name, files[0].Data
	if len(files) > 1 || !strings.HasSuffix(strings.ToLower(name), lessonSuffix) || files[0].Content != nil {
		if Staged(s) { // the step would keep the screen
			_ = s.Set(map[string]string{"lesson": "0"}) // which is always allowed
		}
		s.Run.Send(message.Command{Kind: message.Open, Files: files})
		return
	}
	number, err := s.Resolver.Teach(string(data))
	if err != nil {
		s.Notice.Refuse(text.New("refusal.file", "name", name, "cause", err))
		return
	}
	_ = s.Set(map[string]string{"lesson": number}) // which shows its own error
}

// View returns what the engine is to show, given the charts that have room.
func (s *Session) View(charts [6]string) message.View {
	d, recording := s.Display, s.Run.Report.Read
	if recording {
		d.Spikes = s.Raster.Spikes
	} else if s.SpreadsDamage() {
		d.Spikes, d.Drive = d.Spikes || !s.Given("spikes"), 0
	}
	return message.View{
		Language: s.languageName(), Playing: s.Run.Playing, Live: d.Live, Speed: d.Speed, Charts: charts, Drive: d.Drive,
		Cumulative: d.Cumulative, Spikes: d.Spikes, Collapse: d.Collapse, SizeRange: d.SizeRange, DurationRange: d.DurationRange,
		Recording: recording, Bin: s.Raster.Bin, Threshold: s.Raster.Threshold, Window: s.Raster.Window, Scroll: s.Raster.Scroll,
	}
}

// Update lets some seconds pass, and returns any file that the user asked for.
// A frame from before the last start still applies, to the network that it is of.
func (s *Session) Update(charts [6]string, elapsed float64) *message.File {
	s.Notice.age(elapsed)
	frame, places, problem := s.Run.poll(s.View(charts), elapsed, s.World.Readiness())
	s.Notice.Refuse(problem)
	if frame == nil {
		return nil
	}
	s.World.Apply(frame, places)
	for _, wave := range frame.Waves {
		if err := s.Speaker.Click(wave.Spikes); err != nil {
			s.Notice.Refuse(text.New("refusal.sound", "cause", err))
		}
	}
	if frame.Silenced != nil {
		s.World.SetSilenced(*frame.Silenced)
	}
	if frame.Params != nil {
		s.adopt(frame.Params.InForce)
	}
	if frame.Report != nil && frame.Report.Fresh {
		s.Raster = Raster{Scroll: -1, Spikes: frame.Report.InSpikes}
	}
	if frame.Notice != "" && !Staged(s) { // where the card does the telling
		s.Notice.Tell(frame.Notice)
	}
	if s.Run.Ready {
		followStudent(s, frame)
	}
	return frame.File
}

// adopt keeps what Reset begins in line with the run: all of a file's parameters,
// and otherwise those that the user has changed, which may have been undone.
func (s *Session) adopt(inForce scenario.Params) {
	if s.Run.Source != "" {
		inForce.Actions = "" // the file's have been done
		s.Setup = s.WithParams(inForce).With("at", "").With("rewire", "")
		s.Display.At = 0
		return
	}
	p := s.Params
	for _, parameter := range scenario.Parameters() {
		if slices.Contains(s.adjusted, parameter.Name) {
			_ = parameter.Set(&p, parameter.Get(inForce)) // it is in force, so it is allowed
		}
	}
	s.Setup = s.WithParams(p)
}
