package lesson

import (
	"slices"
	"strings"

	"brink/internal/text"
)

// An Entry is a step that a student has finished, in their language.
type Entry struct {
	Lesson      int    `json:"lesson"`
	Step        int    `json:"step"`
	Steps       int    `json:"steps"`
	LessonTitle string `json:"lesson_title"`
	Title       string `json:"title"`
	Question    string `json:"question"`
	Prediction  string `json:"prediction"`
	Answer      string `json:"answer"`
	Right       bool   `json:"right"`
	Result      string `json:"result"`
	Link        string `json:"link"` // a fragment, without its #
}

// A Journal is what a student has done, to be handed in.
type Journal struct {
	Student  string
	Entries  []Entry // in order of lesson and step
	Latest   Entry
	Finished int // how many times a step has been
}

// Add records a finished step. The first prediction stands if the step is done again.
func (j *Journal) Add(e Entry) {
	j.Latest, j.Finished = e, j.Finished+1
	place := slices.IndexFunc(j.Entries, func(old Entry) bool { return old.Lesson > e.Lesson || old.Lesson == e.Lesson && old.Step >= e.Step })
	if place < 0 {
		j.Entries = append(j.Entries, e)
	} else if old := &j.Entries[place]; old.Lesson != e.Lesson || old.Step != e.Step {
		j.Entries = slices.Insert(j.Entries, place, e)
	}
}

// Renew replaces the result of the step last finished, whose numbers go on changing.
func (j *Journal) Renew(result string) {
	for i, e := range j.Entries {
		if e.Lesson == j.Latest.Lesson && e.Step == j.Latest.Step {
			j.Entries[i].Result = result
		}
	}
}

const pageStyle = `body{max-width:44rem;margin:2rem auto;padding:0 1rem;font:1rem/1.45 system-ui,sans-serif}` +
	`h2{border-bottom:1px solid #bbb}h3{margin-bottom:0}p{margin:.3rem 0}section{break-inside:avoid}.right{color:#006b4d}.wrong{color:#a82a00}`

// Page returns the journal as a page of HTML that needs nothing else. Its links go to the app at an address.
func (j *Journal) Page(l *text.Language, language, address string) string {
	escape := strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;").Replace
	element := func(tag, attributes, words string) string {
		return "<" + tag + attributes + ">" + escape(words) + "</" + tag + ">\n"
	}
	right, steps := 0, ""
	for i, e := range j.Entries {
		if i == 0 || e.Lesson != j.Entries[i-1].Lesson {
			steps += element("h2", "", e.LessonTitle)
		}
		outcome := element("p", ` class="wrong"`, l.Say("journal.wrong", "choice", e.Prediction, "answer", e.Answer))
		if e.Right {
			right, outcome = right+1, element("p", ` class="right"`, l.Say("lesson.right", "choice", e.Prediction))
		}
		steps += "<section>\n" + element("h3", "", l.Say("control.lesson.option", "number", e.Step, "title", e.Title)) + element("p", "", e.Question) + outcome +
			element("p", "", e.Result) + element("a", ` href="`+escape(address+"#"+e.Link)+`"`, l.Say("journal.link")) + "</section>\n"
	}
	return `<!doctype html><html lang="` + escape(language) + `"><meta charset="utf-8"><meta name="viewport" content="width=device-width">` +
		`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"><style>` + pageStyle + "</style>\n" +
		element("title", "", l.Say("journal.title")) + element("h1", "", l.Say("journal.title")) + element("p", "", j.Student) +
		element("p", "", l.Say("journal.summary", "steps", len(j.Entries), "right", right)) + steps + "</html>\n"
}
