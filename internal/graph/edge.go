package graph

import (
	"math"
	"strings"

	"brink/internal/said"
	"brink/internal/table"
)

// Join records an edge with attributes between two named nodes.
func (b *Builder) Join(source, target string, attributes Attributes, mutual bool, line int) error {
	if source == "" || target == "" {
		return said.Fault(line, "read.graph.ends")
	}
	from, to, err := b.Ends(source, target, line)
	if err != nil {
		return err
	}
	values, err := b.Values(nil, attributes, line)
	if err != nil {
		return err
	}
	return b.Edge(from, to, values, mutual, line)
}

// Ends returns the indexes of two named nodes, adding those that are new.
func (b *Builder) Ends(source, target string, line int) (from, to int32, err error) {
	if from, err = b.Node(source, line); err == nil {
		to, err = b.Node(target, line)
	}
	return from, to, err
}

// Edge records an edge whose values give its weight, and may say that it is mutual.
func (b *Builder) Edge(from, to int32, values []Value, mutual bool, line int) error {
	b.fields.edges++
	for i := range values {
		values[i].Text = strings.Map(narrow, values[i].Text)
	}
	weight, err := b.weigh(values, line)
	if err != nil {
		return err
	}
	for _, v := range values {
		if v.Field.role == "weight" {
			continue
		}
		if v.Field.role == "" && !v.Field.chosen {
			v.Field.watch(v.Text, weight, line)
		}
		isGap := isGapJunction(v.Text)
		if isGap {
			b.gapJunctions++
		}
		if isGap && b.Option("gap-junctions") == "both-ways" || v.saysUndirected() {
			mutual, v.Field.directs = true, true
		}
	}
	return b.Link(from, to, weight, mutual, line)
}

// narrow turns the full-width characters of East Asian keyboards into ASCII.
func narrow(r rune) rune {
	if '！' <= r && r <= '～' {
		return r - '！' + '!'
	}
	return r
}

func (v Value) saysUndirected() bool {
	bothWays := func(word string) bool {
		return strings.EqualFold(word, "undirected") || strings.EqualFold(word, "bidirectional")
	}
	return bothWays(strings.TrimSuffix(v.Text, ".")) || bothWays(v.Field.name) && truth(v.Text) > 0 ||
		strings.EqualFold(v.Field.name, "type") && strings.EqualFold(v.Text, "mutual") ||
		strings.EqualFold(v.Field.name, "directed") && truth(v.Text) < 0
}

// weigh returns an edge's weight, which is 1 if it has none. A sign overrules the
// weight's own, and a transmitter does so only if it inhibits.
func (b *Builder) weigh(values []Value, line int) (weight float64, err error) {
	weight = 1
	var signed Value
	for _, v := range values {
		switch v.Field.role {
		case "weight":
			if weight, err = v.weight(line); err != nil {
				return 0, err
			}
		case "sign", "transmitter":
			signed = v
		}
	}
	if signed.Field == nil {
		return weight, nil
	}
	if signed.Field.isStrict() && b.signs.listed == nil && table.IsMissing(signed.Text) {
		return 0, signed.notAWeight(line)
	}
	switch meaning := b.signs.read(signed); {
	case meaning == unlinked:
		return 0, nil
	case meaning == inhibiting:
		return -math.Abs(weight), nil
	case meaning == activating && signed.Field.role == "sign":
		return math.Abs(weight), nil
	}
	return weight, nil
}

// weight reads a number, or a word for a sign.
func (v Value) weight(line int) (float64, error) {
	if column := v.Field.column; column != nil && column.DecimalComma() {
		if n, ok := table.Parse(v.Text, ','); ok {
			return n.Float(), nil
		}
	}
	if n, ok := Number(v.Text); ok {
		return n, nil
	}
	if sign := SignOf(v.Text); sign != 0 && (v.Field.column == nil || !v.Field.column.Numeric) {
		return sign, nil
	}
	return 0, v.notAWeight(line)
}

func (v Value) notAWeight(line int) error {
	return said.Fault(line, "read.graph.weight", "value", table.Quote(v.Text), "column", v.Field.label)
}
