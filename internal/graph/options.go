package graph

import (
	"maps"
	"slices"
	"strings"

	"brink/internal/codepage"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
)

// An Option settles how a network's file is read. Name is that of its flag, and the
// word in backquotes in Usage stands for its value.
type Option struct{ Name, Usage string }

// Options returns every option.
func Options() []Option {
	return []Option{
		{"columns", "The `roles` of an edge list's columns, by number or name, or of the edges' attributes, such as source=1,target=2,weight=4,sign=5."},
		{"layout", "The `layout` of a network's table, where it is unclear: edges or matrix."},
		{"sources", "The `side` of a matrix that holds the sources of the links: rows or columns (default rows)."},
		{"direction", "The `way` that every edge links its nodes: one-way or both-ways (default as the file says)."},
		{"gap-junctions", "The `way` that an electrical synapse links its nodes: one-way or both-ways (default one-way, as listed)."},
		{"inhibiting", "The signs or transmitters that inhibit, as a `list` such as GABA,GLUT, or none (default GABA, glycine and what is negative)."},
		{"ids", "The `meaning` of whole numbers in an edge list: numbers of nodes from 0, with isolated nodes in the gaps, or names."},
		{"encoding", "The code `page` of a file that is not Unicode, such as windows-1251 or shift_jis (default judged from the text)."},
	}
}

// Check returns an error for an unknown option, or a value that suits no file.
func Check(option, value string) error {
	var choices []string
	switch option {
	case "columns":
		_, err := parseRoles(value)
		return err
	case "inhibiting":
		if slices.Contains(items(value), "") {
			return said.Fault(0, "read.option.inhibiting", "value", table.Quote(value))
		}
		return nil
	case "encoding":
		if _, ok := codepage.Named(value); ok {
			return nil
		}
		choices = codepage.Names()
	case "layout":
		choices = []string{"edges", "matrix"}
	case "sources":
		choices = []string{"rows", "columns"}
	case "direction", "gap-junctions":
		choices = []string{"one-way", "both-ways"}
	case "ids":
		choices = []string{"numbers", "names"}
	default:
		return said.Fault(0, "read.option.unknown-network", "option", table.Quote(option))
	}
	if !slices.Contains(choices, value) {
		return said.Fault(0, "read.option.choices", "option", option, "value", table.Quote(value), "choices", strings.Join(choices, ", "))
	}
	return nil
}

// Roles returns those that the option columns can give.
func Roles() []string { return []string{"source", "target", "weight", "sign"} }

// parseRoles returns the column or attribute for each role in a value of columns.
func parseRoles(value string) (map[string]string, error) {
	roles := map[string]string{}
	for _, pair := range items(value) {
		role, key, _ := strings.Cut(pair, "=")
		role, key = strings.ToLower(strings.TrimSpace(role)), strings.TrimSpace(key)
		if !slices.Contains(Roles(), role) || key == "" || roles[role] != "" {
			return nil, said.Fault(0, "read.option.roles", "value", table.Quote(pair))
		}
		roles[role] = key
	}
	return roles, nil
}

func items(list string) []string {
	items := strings.Split(list, ",")
	for i, item := range items {
		items[i] = strings.TrimSpace(item)
	}
	return items
}

// Option returns the value of an option, or "". A reader asks for those that apply
// to its file, and any other that was given is refused at the end.
func (b *Builder) Option(name string) string {
	delete(b.unused, name)
	return b.settings.Reading[name]
}

// Page returns the code page that the user gave, or "".
func (b *Builder) Page() string {
	page, _ := codepage.Named(b.settings.Reading["encoding"])
	return page
}

// RefuseOptions returns an error if any option is left that does not apply to a kind of file.
func RefuseOptions(left map[string]string, kind *text.Phrase) error {
	if len(left) == 0 {
		return nil
	}
	return said.Fault(0, "read.option.inapplicable", "option", slices.Min(slices.Collect(maps.Keys(left))), "format", kind)
}
