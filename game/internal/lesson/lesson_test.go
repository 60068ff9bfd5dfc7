package lesson

import (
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
right: Two
try: Click.
demo: kick=0 play
until: start = 0, avalanches >= 1000
explain: It was {size}.
`

func TestALessonReadsTheSameHoweverItWasSaved(t *testing.T) {
	want := Lesson{"Title", []Step{{
		Title: "First", Setup: map[string]string{"scenario": "grow", "nodes": "8"},
		Network: "source,target,weight\n0,1,1\n1,2,-1\n",
		Ask:     "How many?", Choices: []string{"One", "Two"}, Answer: 1,
		Try: "Click.", Demo: []Action{{"kick", "0"}, {"play", ""}},
		Until:   []Condition{{"start", "=", 0}, {"avalanches", ">=", 1000}},
		Explain: "It was {size}.",
	}}}
	for _, text := range []string{sample, "\ufeff" + strings.ReplaceAll(sample, "\n", " \r\n"), strings.Replace(sample, "ask:", "Ask :", 1)} {
		if got, err := Parse(text); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, %v", got, err)
		}
	}
}

func TestMistakesAreLocated(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"try:", "tyr:", `line 10: "tyr" is not one of`},
		{"{size}", "{sise}", `line 13: "sise" is not a fact`},
		{"start = 0", "start is 0", `line 12: "start is 0" is not a condition`},
		{"kick=0", "demo", "line 11: a demo cannot"},
		{"1|2", "1-2", `line 5: "1-2" is not a link`},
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
	if got, want := facts.Fill("{avalanches} at K {connectivity} from {start}", text.English()), "12,000 at K 0.60 from none"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
