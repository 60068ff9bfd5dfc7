package edgelist

import (
	"slices"
	"strconv"
	"strings"

	"brink/internal/graph"
	"brink/internal/table"
)

// mostly reports whether most of a column's first cells pass a test.
func mostly(column *table.Column, test func(cell string) bool) bool {
	passed := 0
	for _, cell := range column.Sample {
		if test(cell) {
			passed++
		}
	}
	return 2*passed > len(column.Sample)
}

func holdsSigns(c *table.Column) bool {
	return !graph.DescribesTarget(c.Name) && mostly(c, func(cell string) bool { return graph.SignOf(cell) != 0 })
}

func holdsTransmitters(c *table.Column) bool {
	return !graph.DescribesTarget(c.Name) && mostly(c, func(cell string) bool { return graph.TransmitterSign(cell) != 0 })
}

func holdsNegatives(c *table.Column) bool {
	return c.Numeric && !graph.DescribesTarget(c.Name) && slices.ContainsFunc(c.Numbers(), func(n table.Number) bool { return n.Float() < 0 })
}

func holdsDictionaries(c *table.Column) bool {
	return mostly(c, func(cell string) bool { return strings.HasPrefix(cell, "{") })
}

// holdsWormTypes reports whether a column has the codes of WormAtlas's NeuronConnect: S
// and Sp for sending, R and Rp for receiving, EJ for a gap junction and NMJ for muscle.
func holdsWormTypes(c *table.Column) bool {
	return (c.Name == "" || graph.Mentions(c.Name, "type")) &&
		slices.ContainsFunc(c.Sample, func(cell string) bool { return table.Among(cell, "S Sp EJ") }) &&
		mostly(c, func(cell string) bool { return table.Among(cell, "S Sp R Rp EJ NMJ") })
}

// nodeIn returns a row's node, with a whole number in plain digits, so that 3.0e+00
// and 3 are one node.
func nodeIn(column *table.Column, row table.Row) string {
	cell := row.Cell(column.Index)
	if _, err := strconv.ParseUint(cell, 10, 64); !column.Numeric || err == nil && cell[0] != '0' {
		return cell
	}
	if n, err := column.Number(row); err == nil {
		if whole, ok := n.Whole(); ok {
			return strconv.FormatInt(whole, 10)
		}
	}
	return cell
}

// parseDictionary reads the attributes that networkx writes, such as {'weight': -1}.
func parseDictionary(cell string) (attributes graph.Attributes, ok bool) {
	if !strings.HasPrefix(cell, "{") || !strings.HasSuffix(cell, "}") {
		return nil, false
	}
	for rest := strings.TrimSpace(cell[1 : len(cell)-1]); rest != ""; {
		var item string
		item, rest = cutOutside(rest, ',')
		name, value := cutOutside(item, ':')
		if value == "" {
			return nil, false
		}
		attributes = append(attributes, graph.Attribute{Name: strings.ToLower(plain(name)), Text: plain(value)})
	}
	return attributes, true
}

// cutOutside cuts text at the first mark that is outside quotes and brackets.
func cutOutside(text string, mark byte) (before, after string) {
	depth, quote := 0, byte(0)
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '\'' || c == '"':
			quote = c
		case c == '(' || c == '[' || c == '{':
			depth++
		case c == ')' || c == ']' || c == '}':
			depth--
		case c == mark && depth == 0:
			return strings.TrimSpace(text[:i]), strings.TrimSpace(text[i+1:])
		}
	}
	return strings.TrimSpace(text), ""
}

// plain returns a Python value without its quotes, or its type as in np.float64(0.5).
func plain(value string) string {
	if _, inside, typed := strings.Cut(value, "("); typed && strings.HasSuffix(inside, ")") && value[0] != '(' {
		value = strings.TrimSuffix(inside, ")")
	} else if truth, typed := strings.CutPrefix(value, "np."); typed {
		value = strings.TrimSuffix(truth, "_")
	}
	return strings.Trim(value, `'" `)
}
