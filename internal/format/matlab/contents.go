package matlab

import (
	"brink/internal/format/array"
	"brink/sim/input"
)

// One pass over a variable finds all that is nested in it. The pass keeps the data of
// small arrays, which cost no more than their nodes, and leaves the others until they
// are asked for. A small variable is kept whole, which costs no more than its inflater.
const (
	smallArrayBytes    = 1 << 10
	smallVariableBytes = 64 << 10
)

const mostDepth = 64

// contents reads what follows the header of m, and gives the node its function.
func (r reader) contents(m matrix, depth int) (err error) {
	var members []*array.Node
	switch {
	case depth > mostDepth:
		return input.Errorf(0, "cells and structs are nested deeper than the limit of %d", mostDepth)
	case m.Kind == array.Unread:
		return nil
	case m.Kind == array.Numbers:
		return r.numbers(m, depth)
	case m.Kind == array.Text:
		return r.text(m, depth)
	case m.Kind == array.Sparse:
		members, err = r.sparse(m, depth)
	case m.Kind == array.Group:
		members, err = r.members(&m.rest, int64(len(m.fields)), depth)
		members = named(members, m.fields)
	case m.fields != nil:
		members, err = r.structs(m, depth)
	default:
		members, err = r.members(&m.rest, count(m.Shape), depth)
	}
	m.Members = given(members)
	return err
}

// members takes so many cells or fields off rest.
func (r reader) members(rest *span, count int64, depth int) (members []*array.Node, _ error) {
	for range count {
		e, err := r.element(rest)
		if err != nil {
			return nil, err
		}
		m, err := r.matrix(e)
		if err != nil {
			return nil, err
		}
		if err := r.contents(m, depth+1); err != nil {
			return nil, err
		}
		m.Name = ""
		members = append(members, m.Node)
	}
	return members, nil
}

// structs reads an array of structs, which has all the fields of one before those of the next.
func (r reader) structs(m matrix, depth int) (structs []*array.Node, _ error) {
	for range count(m.Shape) {
		if err := r.source.Spend(nodeBytes); err != nil {
			return nil, err
		}
		fields, err := r.members(&m.rest, int64(len(m.fields)), depth)
		if err != nil {
			return nil, err
		}
		structs = append(structs, &array.Node{Kind: array.Group, Members: given(named(fields, m.fields))})
	}
	return structs, nil
}

func named(fields []*array.Node, names []string) []*array.Node {
	for i, field := range fields {
		field.Name = names[i]
	}
	return fields
}

func (r reader) numbers(m matrix, depth int) error {
	if count(m.Shape) == 0 {
		m.Values = noValues
		return nil
	}
	e, err := r.element(&m.rest)
	if err != nil {
		return err
	}
	data, err := r.vector(e, depth)
	if err != nil {
		return err
	}
	if count(data.Shape) != count(m.Shape) {
		return array.Damaged("an array of size %v holds %d numbers", m.Shape, count(data.Shape))
	}
	m.Values = data.Values
	return nil
}

func noValues() (array.Values, error) {
	return array.Values{Type: array.Type{Class: array.Float, Size: 8}, ColumnMajor: true}, nil
}

// vector returns the data of e as Numbers. It reads them at once if they are small, or
// if depth is 0, for then they are the variable that was asked for.
func (r reader) vector(e element, depth int) (*array.Node, error) {
	t, err := r.numberType(e)
	if err != nil {
		return nil, err
	}
	node := &array.Node{Kind: array.Numbers, Shape: []int{int(e.size()) / t.Size}}
	node.Values = remembered(func() (array.Values, error) { return r.values(e) })
	if depth == 0 || e.size() <= smallArrayBytes || r.stream.Size <= smallVariableBytes {
		_, err = node.Values()
	}
	return node, err
}

// sparse reads three elements: the rows, the starts of the columns and the values.
func (r reader) sparse(m matrix, depth int) (members []*array.Node, _ error) {
	if err := r.source.Spend(3 * nodeBytes); err != nil {
		return nil, err
	}
	for part := range 3 {
		e, err := r.element(&m.rest)
		if err != nil {
			return nil, err
		}
		depth := depth
		if m.flags&logicalFlag != 0 && part == array.SparseStarts {
			depth = 0 // they are needed for the values
		}
		if m.flags&logicalFlag != 0 && part == array.SparseValues && isByteEach(e, members[array.SparseStarts]) {
			e.dataType = miUint8
		}
		member, err := r.vector(e, depth)
		if err != nil {
			return nil, err
		}
		members = append(members, member)
	}
	return members, nil
}

// isByteEach reports whether the values of a logical sparse matrix are too short to be
// doubles. MATLAB tags them as doubles, but writes one byte for each.
func isByteEach(values element, starts *array.Node) bool {
	v, _ := starts.Values() // which have been read
	return values.dataType == miDouble && v.Len() > 0 && float64(values.size()) < 8*max(v.At(v.Len()-1), 1)
}
