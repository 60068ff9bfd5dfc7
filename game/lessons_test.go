package game

import (
	"crypto/sha256"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"brink/game/internal/lesson"
	"brink/sim/message"
)

func TestAStudentWalksThroughEveryStep(t *testing.T) {
	t.Parallel()
	b := open(t, "lesson=1")
	unfilled, steps := regexp.MustCompile(`[{}]|\bnone\b|\b1 (neurons|steps)`), 0
	for ; b.session.Display.Lesson > 0; steps++ {
		step := b.session.Resolver.Step(b.session.Setup)
		b.settle()
		if !strings.Contains(b.cardText(), step.Ask.Words) || b.State().Problem != "" || b.layout.Names[0] != "" || b.layout.Gauge.H > 0 {
			t.Fatalf("%s begins with %q, %q and the charts %q", step.Title, b.cardText(), b.State().Problem, b.layout.Names)
		}
		for i, choice := range step.Choices {
			if (choice.Reason.Words == "") != (i == step.Answer) {
				t.Errorf("%s: each wrong answer needs a reason, and %s differs", step.Title, choice.Answer)
			}
		}
		b.do("choice-"+strconv.Itoa(step.Answer+1), "")
		for _, action := range step.Demo {
			if _, shown := b.control(heldPrefix + action.Control); !shown && action.Control != "kick" {
				t.Errorf("%s asks for the control %s, which is not in its card", step.Title, action.Control)
			}
		}
		for press := 0; press < 2 && len(step.Demo) > 0 && (press == 0 || step.Demo[0].Control == "explain"); press++ {
			b.do("demo", "")
			b.settle()
			b.until("the end of any trial", func() bool { return !b.session.Run.Status.Trial.Withheld() })
		}
		b.until(step.Title.Words, func() bool { return b.session.Tutor.Facts != nil && !unfilled.MatchString(b.cardText()) })
		t.Log(b.cardText())
		b.do("next", "")
	}
	if steps != 23 || len(b.session.Journal.Entries) != steps {
		t.Errorf("walked %d steps, and the journal has %d", steps, len(b.session.Journal.Entries))
	}
}

func TestAStepsViewAndSpeedEndWithIt(t *testing.T) {
	b := open(t, "lesson=1&theme=light")
	b.do("grow", "")
	if d := b.session.Display; d.Lesson != 0 || d.View != "standard" || d.Speed != message.Normal || d.Theme != "light" {
		t.Errorf("%+v", d)
	}
}

func TestTheDocumentedLessonRuns(t *testing.T) {
	page, err := os.ReadFile("../docs/lessons.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range lesson.FactNames() {
		if !strings.Contains(string(page), "`"+name+"`") {
			t.Errorf("the fact %s is not documented", name)
		}
	}
	b := open(t, "scenario=grow&nodes=8")
	b.Open("mine.lesson.txt", []byte(strings.TrimPrefix(strings.Split(string(page), "```")[1], "text")))
	b.settle()
	b.do("choice-1", "")
	b.do("demo", "")
	b.until("the explanation", func() bool { return strings.Contains(b.cardText(), "The answer: Three\n3 nodes fired in 2 steps.") })
}

func TestAStepsParametersApplyToItsOwnLinks(t *testing.T) {
	b := open(t, "scenario=grow&nodes=8")
	b.Open("mine.lesson.txt", []byte("# Mine\n## Two inputs\nsetup: threshold=1 & starts=3 & nodes=4\nlinks: 0>2 1>2\n"+
		"ask: Does one suffice?\nright: No\nwrong: Yes\ntry: Click node 0.\nexplain: It takes two.\n"))
	b.settle()
	if s := b.State(); s.Problem != "" || s.Links != 2 || b.session.Run.Status.Thresholds != 4 || b.session.Params.Starts != 3 {
		t.Errorf("%+v with %+v", s, b.session.Params)
	}
}

const ownLesson = "# Mine <b>\n## Cut\nsetup: scenario=regimes & nodes=32 & seed=1\nask: Does {it} fade?\nright: Yes\nwrong: No\nbecause: It does.\n" +
	"try: Move K.\ndemo: connectivity=0.5\nuntil: connectivity <= 0.5\nexplain: K is {connectivity}.\n"

func TestAnOwnLessonTravelsInALinkAndIsHandedIn(t *testing.T) {
	teacher := open(t, "scenario=grow&nodes=8&ui=compact")
	teacher.Open("mine.lesson.txt", []byte(ownLesson))
	link, cautions := teacher.Share()
	if address := fragment(link); !strings.HasPrefix(address, "teach=") && !strings.Contains(address, "&teach=") || strings.Contains(address, "lesson=") || cautions != nil {
		t.Fatalf("shared %s with %q", address, cautions)
	}
	b := open(t, fragment(link))
	if !strings.Contains(b.cardText(), "Does {it} fade?") {
		t.Fatalf("the student sees %q", b.cardText())
	}
	b.do("choice-2", "")
	b.do(heldPrefix+"connectivity", "0.5") // which a lesson gets from its demo
	b.untilCardHas("Not quite. It does.\nThe answer: Yes\nK is 0.50.")
	b.do(heldPrefix+"save-answers", "")
	for _, want := range []string{"Mine &lt;b&gt;", "You predicted: No. The answer: Yes", "K is 0.50.", `href="brink.html#teach=`} {
		if page := string(b.saved["brink-answers.html"]); !strings.Contains(page, want) {
			t.Errorf("%q is not in %s", want, page)
		}
	}
}

func TestALessonThatALinkCannotCarryIsSaidSo(t *testing.T) {
	b, long := open(t, "scenario=grow&nodes=8"), ownLesson
	for i := range 400 {
		long += fmt.Sprintf("  %x\n", sha256.Sum256([]byte{byte(i), byte(i >> 8)}))
	}
	b.Open("long.lesson.txt", []byte(long))
	if link, cautions := b.Share(); strings.Contains(fragment(link), "teach") || len(cautions) != 1 {
		t.Errorf("shared %.80s with %q", fragment(link), cautions)
	}
	for link, want := range map[string]string{"teach=AAAA": "damaged or cut short", "teach=" + lesson.Pack(ownLesson+"controls: nob\n"): "nob"} {
		if err := b.Replace(values(link)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s: error %v", link, err)
		}
	}
}

func TestAScenarioKeepsItsKeyControlInACompactEmbed(t *testing.T) {
	for scenario, id := range map[string]string{"regimes": "connectivity", "threshold": "stimulate", "inhibition-grow": "activating"} {
		if c, shown := open(t, "ui=compact&nodes=16&scenario="+scenario).control(id); !shown || c.Group != ToolsGroup {
			t.Errorf("%s lacks %s", scenario, id)
		}
	}
}

func TestALessonFromALinkWorksOnlyTheSimulator(t *testing.T) {
	for actions, allowed := range map[string]bool{"speed=max": true, "save-network": false, "student=Me": false, "next": false, strings.Repeat("reset ", 21): false} {
		b := open(t, "teach="+lesson.Pack(ownLesson+"prepare: "+actions+"\n"))
		if err := b.Do("choice-1", ""); (err == nil) != allowed || b.session.Journal.Student != "" {
			t.Errorf("%s: error %v", actions, err)
		}
	}
}
