package game

import (
	"regexp"
	"strings"
	"testing"

	"brink/internal/text"
)

const small = "scenario=grow&nodes=64&seed=1"

func (b *bench) expectLabel(id, want string) {
	b.t.Helper()
	if c, _ := b.control(id); c.Label != want {
		b.t.Errorf("%s is labelled %q, want %q", id, c.Label, want)
	}
}

func (b *bench) showsLabel(label string) bool {
	for _, c := range b.Controls() {
		if c.Label == label {
			return true
		}
	}
	return false
}

// offer starts the app again, on a host with a library.
func (b *bench) offer(library text.Library, link string) {
	b.session.OfferLanguages(library)
	_ = b.Replace(values(link)) // which shows its own error
	b.settle()
}

func TestALanguageThatWasOnlyDetectedStaysOutOfTheLink(t *testing.T) {
	b := open(t, small)
	b.offer(text.Library{Preferred: []string{"it", "de-CH", "fr"}, Names: text.BuiltInNames}, small)
	if b.State().Language != "de" || strings.Contains(b.link(), "lang") || !b.showsLabel(text.For("de").Say("language.label")) {
		t.Errorf("the language is %s, and the link %s", b.State().Language, b.link())
	}
	b.do("lang", "en")
	if !strings.Contains(b.link(), "lang=en") || b.showsLabel(text.English().Say("language.label")) {
		t.Errorf("the link is %s, or English is called a translation", b.link())
	}
	if b.Set(values("lang=pt-BR")) != nil || b.Set(values("lang=it")) == nil || b.State().Language != "pt" {
		t.Errorf("the language is %s", b.State().Language)
	}
}

func TestALanguageIsFetchedWhenItIsNeeded(t *testing.T) {
	var answer func([]text.File)
	names := func() map[string]string { return map[string]string{"it": "Italiano"} }
	b := open(t, small)
	b.offer(text.Library{Names: names, Fetch: func(_ string, done func([]text.File)) { answer = done }}, small+"&lang=it")
	answer(nil)
	if state := b.State(); state.Language != "en" || !strings.Contains(state.Problem, "Italiano could not be loaded") {
		t.Errorf("after a failure: %+v", state)
	}
	b.do("lang", "it")
	b.expectLabel("reset", "Reset")
	answer([]text.File{{Data: []byte("control.reset = Azzera\ncontrol.step = Passo")}, {Data: []byte("control.reset = Ricomincia")}})
	b.expectLabel("reset", "Ricomincia")
	b.expectLabel("step", "Passo")
}

func TestATeacherCorrectsALanguageFromItsTemplate(t *testing.T) {
	b := open(t, small+"&lang=de")
	b.do("save-language", "")
	template := string(b.saved["brink-de.lang.txt"])
	b.Open("brink-de.lang (1).txt", []byte(strings.Replace(template, "\ncontrol.reset = ", "\ncontrol.reset = <b>", 1)))
	reset := text.For("de").Say("control.reset")
	b.expectLabel("reset", "<b>"+reset)
	b.Open("DE.lang.txt", []byte("control.step = Weiter\ncontrol.reset = {x}"))
	b.expectLabel("step", "Weiter")
	b.expectLabel("reset", reset)
	if _, cautions := b.Share(); len(cautions) != 1 || !strings.Contains(b.State().Problem, "{x}") {
		t.Errorf("the cautions are %q, and the problem %q", cautions, b.State().Problem)
	}
	for name, content := range map[string]string{"it.lang.txt": "Ciao", "es.lang.txt": "", "italiano.lang.txt": "control.step = Passo"} {
		b.Open(name, []byte(content))
		if state := b.State(); state.Language != "de" || !strings.HasPrefix(state.Problem, name) {
			t.Errorf("%s: %+v", name, state)
		}
	}
}

func TestNumbersAreTypedWithEitherMark(t *testing.T) {
	b := open(t, small+"&lang=de&autoplay=false&beta=2.6")
	if c, _ := b.control("beta"); c.Reading != "2,6" {
		t.Errorf("β reads %q", c.Reading)
	}
	b.do("rewirings", "30.000")
	b.do("act", "cut=0,3; sprout=0.5; silence=0,3; beta=2,5")
	if link := b.link(); !strings.Contains(link, "rewirings=30000") || !strings.Contains(link, "0:cut=0.3;0:sprout=0.5;0:silence=0,3;0:beta=2.5") {
		t.Errorf("the link is %s", link)
	}
}

// crossedOut returns a language in which every small letter of English is an x.
func crossedOut() (file []byte) {
	kept := regexp.MustCompile(`^\S+ =|\{[\w-]+(:quoted)?|[a-z]`)
	for line := range strings.Lines(string(text.English().Template(nil))) {
		line = strings.NewReplacer("number.point = .", "number.point = ,", "number.thousands = ,", "number.thousands = {_}").Replace(line)
		line = regexp.MustCompile(`(\d)\.(\d)`).ReplaceAllString(line, "$1,$2")
		file = append(file, kept.ReplaceAllStringFunc(line, func(match string) string {
			if len(match) == 1 {
				return "x"
			}
			return match
		})...)
	}
	return file
}

// english returns a text on show that has an English word or a decimal point, or "".
// The lessons and the readers' account of a file have tests of their own.
func (b *bench) english() string {
	all := []string{b.Summary(), b.Announcement()}
	for _, c := range b.Controls() {
		if c.ID != "lang" && c.ID != "lesson" && c.Label != b.session.Language().Say("recording.how-read") {
			all = append(all, c.Label, c.Help)
			if c.Kind != Toggle && c.Kind != Field {
				all = append(all, c.Reading)
			}
		}
	}
	for _, table := range b.Tables() {
		all = append(append(all, table.Title, table.Note), table.Columns[:]...)
		for _, row := range table.Rows {
			all = append(all, row[:]...)
		}
	}
	for _, name := range b.layout.Names {
		if c := b.session.Run.Charts[name]; c != nil {
			all = append(all, "1"+c.X.Point+"5")
			for _, mark := range c.Marks {
				all = append(all, mark.Label)
			}
		}
	}
	return regexp.MustCompile(`.*([a-wyz]{3}|\d\.\d).*`).FindString(strings.Join(all, "\n"))
}

func TestAnotherLanguageRewordsEverything(t *testing.T) {
	for link, button := range map[string]string{
		"scenario=critical&nodes=64&seed=1&view=figure3": "example", "scenario=regimes&nodes=64": "", "scenario=spin&nodes=64": "",
		small + "&view=response&rewirings=2000": "", small + "&rewirings=500&actions=9:cut=0.255": "",
	} {
		b := open(t, link+"&speed=max")
		b.until("something to word", func() bool { return b.State().Avalanches > 1000 || b.State().Rewirings > 400 })
		if button != "" {
			b.do(button, "")
			b.until("the report", func() bool { return len(b.session.Run.Report.Sections) > 3 })
		}
		b.Play(false)
		b.Open("xx.lang.txt", crossedOut())
		b.settle()
		b.until("the report", func() bool { return b.session.Run.Status.Task == "" })
		b.settle()
		if found := b.english(); found != "" || b.State().Problem != "" {
			t.Errorf("%s shows %q, with the problem %q", link, found, b.State().Problem)
		}
	}
}
