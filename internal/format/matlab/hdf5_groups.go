package matlab

import (
	"slices"

	"brink/internal/format/array"
)

// presentGroup presents a struct, a sparse matrix, or a dataset of real and imaginary parts.
func presentGroup(node, stored *array.Node, class string) error {
	height, err := numberIn(stored, "MATLAB_sparse")
	if err != nil {
		return err
	}
	members, err := stored.Members()
	switch {
	case err != nil:
		return err
	case height >= 0:
		return presentSparse(node, members, height)
	case class == "struct" || class == "":
		if members, err = inOrder(members, stored); err != nil {
			return err
		}
		return presentStruct(node, members)
	}
	node.Feature = complexNumbers
	if len(members) > 0 {
		node.Shape = reversed(members[0].Shape)
	}
	return nil
}

// presentSparse finds the datasets ir, jc and data. A matrix of zeros has only jc.
func presentSparse(node *array.Node, members []*array.Node, height int) error {
	parts := make([]*array.Node, 3)
	for part, name := range [...]string{array.SparseRows: "ir", array.SparseStarts: "jc", array.SparseValues: "data"} {
		parts[part] = &array.Node{Kind: array.Numbers, Shape: []int{0}, Values: noValues}
		i := slices.IndexFunc(members, func(n *array.Node) bool { return n.Name == name })
		if i < 0 {
			continue
		}
		if stored := members[i]; stored.Kind == array.Numbers {
			parts[part].Shape[0], parts[part].Values = int(count(stored.Shape)), then(stored.Values, columnMajor)
		} else if stored.Kind == array.Unread {
			node.Feature = stored.Feature
		} else {
			node.Feature = complexNumbers
		}
	}
	node.Shape = []int{height, max(parts[array.SparseStarts].Shape[0]-1, 0)}
	switch {
	case node.Feature != "":
	case parts[array.SparseStarts].Shape[0] == 0:
		return array.Damaged("a sparse matrix lacks its columns")
	case count(node.Shape) == 0:
		node.Kind, node.Values = array.Numbers, noValues
	default:
		node.Kind, node.Members = array.Sparse, given(parts)
	}
	return nil
}

// presentStruct tells one struct from an array of them. In the array each field is a
// dataset of references, one for each struct, which unlike a cell array has no class.
func presentStruct(node *array.Node, fields []*array.Node) error {
	node.Kind, node.Shape, node.Members = array.Group, nil, then(given(fields), presentAll)
	if len(fields) == 0 || fields[0].Kind != array.List {
		return nil
	}
	if class, err := classOf(fields[0]); err != nil || class != "" {
		return err
	}
	structs := then(given(fields), structsOf)
	if count(fields[0].Shape) == 1 {
		node.Members = then(structs, func(one []*array.Node) ([]*array.Node, error) { return one[0].Members() })
	} else {
		node.Kind, node.Shape, node.Members = array.List, reversed(fields[0].Shape), structs
	}
	return nil
}

// structsOf makes struct i of value i of each field.
func structsOf(fields []*array.Node) ([]*array.Node, error) {
	columns, names := make([][]*array.Node, len(fields)), make([]string, len(fields))
	for i, field := range fields {
		var err error
		if field.Kind == array.List {
			columns[i], err = field.Members()
		}
		if err != nil {
			return nil, err
		}
		if int64(len(columns[i])) != count(fields[0].Shape) {
			return nil, array.Damaged("the fields of a struct array differ in size")
		}
		names[i] = field.Name
	}
	structs := make([]*array.Node, len(columns[0]))
	for i := range structs {
		structs[i] = &array.Node{Kind: array.Group, Members: func() ([]*array.Node, error) {
			stored := make([]*array.Node, len(columns))
			for j, column := range columns {
				stored[j] = column[i]
			}
			values, err := presentAll(stored)
			return named(values, names), err
		}}
	}
	return structs, nil
}

// inOrder returns the fields of a struct in MATLAB's order, where HDF5 has them by name.
func inOrder(fields []*array.Node, stored *array.Node) ([]*array.Node, error) {
	a, err := attribute(stored, "MATLAB_fields", array.Text)
	if a == nil {
		return fields, err
	}
	names, err := a.Strings()
	if err != nil {
		return nil, err
	}
	place := map[string]int{}
	for i, name := range names {
		place[name] = i
	}
	fields = slices.Clone(fields)
	slices.SortStableFunc(fields, func(a, b *array.Node) int { return place[a.Name] - place[b.Name] })
	return fields, nil
}
