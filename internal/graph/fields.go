package graph

import (
	"slices"
	"strconv"
	"strings"

	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

// MaxAttributes bounds those of one element, and the names that a file's edges have.
const MaxAttributes = 1000

// A Field is a column of an edge list, or an attribute that edges may have.
type Field struct {
	role    string // one of Roles, "transmitter" or "type"; empty if the field gives no weight or sign
	name    string
	label   *text.Phrase // in a message
	key     string       // in the option columns
	column  *table.Column
	chosen  bool    // the user has said which fields count, so the role is not in doubt
	ifTrue  float64 // the sign for true, in a field such as is_inhibitory
	directs bool    // it has made some edge mutual
	evidence
}

// A Value is what one edge has in a field.
type Value struct {
	Field *Field
	Text  string
}

// An Attribute is a named value of a node or an edge. The name is in lower case.
type Attribute struct{ Name, Text string }

// Attributes are in the order of the file.
type Attributes []Attribute

// Get returns the text of the first attribute with a name, or "".
func (list Attributes) Get(name string) string {
	if i := slices.IndexFunc(list, func(a Attribute) bool { return a.Name == name }); i >= 0 {
		return list[i].Text
	}
	return ""
}

// A fieldSet holds the fields in the order in which they were met.
type fieldSet struct {
	all        []*Field
	attributes map[string]*Field
	given      map[string]string // the roles in the option columns that no column has taken
	preview    *input.Preview
	edges      int // that have been weighed
}

// with returns the field that has one of the space-separated roles, or nil.
func (s *fieldSet) with(roles string) *Field {
	if i := slices.IndexFunc(s.all, func(f *Field) bool { return table.Among(f.role, roles) }); i >= 0 {
		return s.all[i]
	}
	return nil
}

// Given returns the column or attribute to which the user gave a role, or "".
func (b *Builder) Given(role string) string { return b.fields.given[role] }

// Columns returns a field for each column of an edge list. A column with the role
// "attributes" holds dictionaries, and has none.
func (b *Builder) Columns(t *table.Table, roles map[*table.Column]string) []*Field {
	s, chosen := &b.fields, b.Option("columns") != ""
	s.preview = t.Preview(Roles())
	for role, key := range s.given {
		if t.Find(key) != nil {
			delete(s.given, role)
		}
	}
	fields := make([]*Field, len(t.Columns))
	for i, c := range t.Columns {
		if roles[c] != "attributes" {
			fields[i] = &Field{role: roles[c], name: c.Name, label: c.Phrase(), key: strconv.Itoa(i + 1), column: c, chosen: chosen, ifTrue: signIfTrue(c.Name)}
			s.all = append(s.all, fields[i])
		}
	}
	return fields
}

// Values appends the attributes of an edge to values. One that is empty is left out.
func (b *Builder) Values(values []Value, attributes Attributes, line int) ([]Value, error) {
	for _, a := range attributes {
		if a.Name == "" || a.Text == "" && !table.Among(a.Name, "weight sign") {
			continue
		}
		field := b.fields.attributes[a.Name]
		if field == nil {
			if len(b.fields.attributes) == MaxAttributes {
				return nil, input.Errorf(line, "the edges have more than %d attributes", MaxAttributes)
			}
			field = b.fields.addAttribute(strings.Clone(a.Name), a.Text)
		}
		values = append(values, Value{field, a.Text})
	}
	return values, nil
}

// addAttribute gives a new attribute the role that the user or its name asks for. Of two
// that a role suits, it goes to the first, unless the second has the role's own name.
func (s *fieldSet) addAttribute(name, first string) *Field {
	f := &Field{
		name: name, label: text.New("read.column.attribute", "name", table.Quote(name)), key: strings.Join(items(name), " "),
		chosen: s.given["weight"] != "" || s.given["sign"] != "", ifTrue: signIfTrue(name),
	}
	_, numeric := Number(first)
	role := RoleOf(name)
	rival := s.with(role)
	if role == "sign" || role == "transmitter" {
		rival = s.with("sign transmitter")
	}
	switch {
	case strings.EqualFold(s.given["weight"], f.key):
		f.role = "weight"
	case strings.EqualFold(s.given["sign"], f.key):
		f.role = "sign"
	case f.chosen, !table.Among(role, "weight sign transmitter"):
	case rival == nil && (role != "weight" || numeric || name == role):
		f.role = role
	case rival != nil && name == role && role != "transmitter":
		f.role, rival.role = role, ""
	}
	s.all, s.attributes[name] = append(s.all, f), f
	return f
}
