package game

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"brink/sim/message"
)

// answer has the file read again with an option.
func answer(f form, option, value string) {
	f.Run.Send(message.Command{Kind: message.Choose, Name: option, Data: []byte(value)})
}

// questionControls asks for an option that settles how a file is read. A question about
// a table shows its first rows, and can also be answered by giving roles to its columns.
func questionControls(f form, q message.Question) (controls []Control) {
	if q.Line > 0 {
		controls = append(controls, f.text(Prose, "recording.question.line", "line", q.Line, "cause", q.Cause))
	} else if q.Cause != "" {
		controls = append(controls, f.text(Prose, "recording.question", "cause", q.Cause))
	}
	if q.Preview != nil {
		controls = append(controls, previewTable(f, q))
	}
	for i, reading := range q.Readings {
		first, size := utf8.DecodeRuneInString(reading)
		c := NewButton("reading-"+strconv.Itoa(i), string(unicode.ToUpper(first))+reading[size:], f.say("control.reading.help"), func() { answer(f, q.Option, q.Choices[i]) })
		if q.Option == "select" {
			c.Label = q.Choices[i] + " \u2014 " + reading
		}
		controls = append(controls, c.wide())
	}
	choose := func(value string) error {
		if value != "" {
			answer(f, q.Option, value)
		}
		return nil
	}
	if q.Readings == nil && q.Choices != nil {
		c := f.control(Select, "option", choose, "option", q.Option).at("", choicesOf(f, q))
		if q.Option != f.Run.Report.Questions[0].Option {
			c.ID += "-" + q.Option
		}
		controls = append(controls, c)
	}
	if q.Preview != nil {
		return append(controls, roleControls(f, q)...)
	}
	// Any unit may be right, and a file may hold more parts than are listed.
	open := q.Choices == nil || q.Option == "unit" || q.Option == "select" && len(q.Choices) > 9
	return append(controls, f.control(Field, "other-option", choose, "option", q.Option).only(open))
}

func choicesOf(f form, q message.Question) []Option {
	options := []Option{{"", f.say("control.option.none")}}
	for _, choice := range q.Choices {
		options = append(options, Option{choice, choice})
	}
	if q.Option == "well" {
		options = append(options, Option{"each", "each"})
	}
	return options
}

func columnName(names []string, i int) string {
	return strings.TrimSuffix(strconv.Itoa(i+1)+": "+names[i], ": ")
}

func previewTable(f form, q message.Question) Control {
	p := q.Preview
	var names []string
	for i := range p.Names {
		names = append(names, columnName(p.Names, i))
	}
	rows := []string{strings.Join(names, "\t")}
	for _, row := range p.Rows {
		rows = append(rows, strings.Join(row, "\t"))
	}
	return Control{Kind: Grid, Label: f.say("recording.preview"), Value: strings.Join(rows, "\n")}
}

// roleControls returns a menu of roles for each column. A role belongs to one column at most.
func roleControls(f form, q message.Question) []Control {
	p := q.Preview
	options := []Option{{"", f.say("control.role.none")}}
	for _, role := range p.Roles {
		options = append(options, Option{role, f.say("control.role." + role)})
	}
	roles := &f.Run.Roles
	if len(*roles) != len(p.Names) {
		*roles = make([]string, len(p.Names))
	}
	controls, pairs := []Control{f.text(Remark, "recording.roles")}, []string(nil)
	for i, role := range *roles {
		c := f.control(Select, "role", func(role string) error {
			if other := slices.Index(*roles, role); other >= 0 {
				(*roles)[other] = ""
			}
			(*roles)[i] = role
			return nil
		}, "column", columnName(p.Names, i)).at(role, options)
		c.ID += "-" + strconv.Itoa(i+1)
		controls = append(controls, c)
		if role != "" {
			pairs = append(pairs, role+"="+strconv.Itoa(i+1))
		}
	}
	read := f.button("use-roles", func() { answer(f, "columns", strings.Join(pairs, ",")) })
	return append(controls, read.wide().unless(pairs == nil).primary(pairs != nil))
}
