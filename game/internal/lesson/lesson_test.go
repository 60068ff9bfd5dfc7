package lesson

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"reflect"
	"strings"
	"testing"

	"brink/internal/text"
)

const sample = `# Title

## First
setup: scenario=grow & nodes=8
links: 0>1 1|2
ask: How
  many?
wrong: One
because: It spreads.
right: Two
try: Click.
demo: kick=0 play
until: start = 0, avalanches >= 1000
explain: It was {size}.
show: sizes network
`

func TestALessonReadsTheSameHoweverItWasSaved(t *testing.T) {
	words := func(s string) Sentence { return Sentence{Words: s} }
	want := Lesson{Title: words("Title"), Steps: []Step{{
		Title: words("First"), Setup: map[string]string{"scenario": "grow", "nodes": "8"},
		Network: "source,target,weight\n0,1,1\n1,2,-1\n",
		Ask:     words("How many?"), Choices: []Choice{{words("One"), words("It spreads.")}, {Answer: words("Two")}}, Answer: 1,
		Try: words("Click."), Holds: []string{"play"}, Shows: []string{"sizes", "network"}, Demo: []Action{{"kick", "0"}, {"play", ""}},
		Until:   []Condition{{"start", "=", 0}, {"avalanches", ">=", 1000}},
		Explain: words("It was {size}."),
	}}}
	for _, text := range []string{sample, "\ufeff" + strings.ReplaceAll(sample, "\n", " \r\n"), strings.Replace(sample, "ask:", "Ask :", 1)} {
		want.Source = text
		if got, err := Parse(text); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, %v", got, err)
		}
	}
}

func TestMistakesAreLocated(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"try:", "tyr:", `line 11: "tyr" is not one of`},
		{"{size}", "{sise}", `line 14: "sise" is not a fact`},
		{"start = 0", "start is 0", `line 13: "start is 0" is not a condition`},
		{"kick=0", "demo", "line 12: a step cannot"},
		{"1|2", "1-2", `line 5: "1-2" is not a link`},
		{"sizes network", "size", `line 15: "size" is there twice, or is not one of`},
		{"wrong: One\n", "", "line 8: because must follow"},
		{"{size}", "{size{size}", "is not closed"},
		{"right:", "wrong:", `step "First" needs`},
		{"## First", "", "line 4: the first step"},
	} {
		if _, err := Parse(strings.Replace(sample, c.old, c.new, 1)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestConditionsReadNumbersToTheDecimalsShown(t *testing.T) {
	facts := Facts{"avalanches": count(12000), "connectivity": measure(new(0.5996), 2), "start": unknown()}
	for line, want := range map[string]bool{
		"avalanches >= 12000": true, "avalanches <= 11999": false, "avalanches = 12000, connectivity = 0.6": true,
		"avalanches = 12": false, "connectivity <= 0.59": false, "start >= 0": false, "start <= 0": false,
	} {
		if conditions, err := parseConditions(line); err != nil || facts.Meet(conditions) != want {
			t.Errorf("%s: want %v (%v)", line, want, err)
		}
	}
	if got, want := facts.Fill(Sentence{Words: "{avalanches:# fall|# falls} at K {connectivity} from {start}"}, text.English()), "12,000 falls at K 0.60 from none"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Whatever a link holds gives an error, or a lesson whose explanations can be filled in.
func FuzzALessonInALink(f *testing.F) {
	f.Add(sample)
	f.Fuzz(func(t *testing.T, source string) {
		Unpack(source)
		if packed := Pack(source); packed != "" {
			if back, err := Unpack(packed); err != nil || back != source {
				t.Fatalf("unpacked %q, with error %v", back, err)
			}
		}
		l, _ := Parse(source)
		for _, step := range l.Steps {
			new(Tutor).factsOf(Scene{}).Fill(step.Explain, text.English())
		}
	})
}

func TestALinkCannotUnpackToAnySize(t *testing.T) {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestCompression)
	w.Write(make([]byte, mostUnpacked+1))
	w.Close()
	for _, link := range []string{base64.RawURLEncoding.EncodeToString(packed.Bytes()), Pack(sample)[:40], "not base 64"} {
		if _, err := Unpack(link); err == nil {
			t.Errorf("%.20s was accepted", link)
		}
	}
}

func TestTheJournalKeepsFirstPredictionsInOrderAndAsText(t *testing.T) {
	var j Journal
	j.Student = "<script>"
	for _, e := range []Entry{{Lesson: 2, Step: 1, Title: "<b>"}, {Lesson: 1, Step: 2, Right: true}, {Lesson: 2, Step: 1, Right: true}} {
		j.Add(e)
	}
	j.Renew("K is 1")
	page := j.Page(text.English(), "en", `a"b`)
	if len(j.Entries) != 2 || !j.Entries[0].Right || j.Entries[1].Right || j.Entries[1].Result != "K is 1" || j.Finished != 3 ||
		strings.Contains(page, "<script>") || strings.Contains(page, "<b>") || !strings.Contains(page, `href="a&quot;b#"`) {
		t.Errorf("%+v gives %s", j, page)
	}
}
