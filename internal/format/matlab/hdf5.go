package matlab

import (
	"slices"
	"strings"

	"brink/internal/format/array"
)

// In version 7.3 each value is an HDF5 dataset or group, whose dimensions are
// MATLAB's in reverse. Attributes say what it stands for:
//
//	MATLAB_class    "double", "char", "cell", "struct" and so on, or the class of an object
//	MATLAB_empty    the dataset holds the dimensions of an empty array
//	MATLAB_sparse   the group is a sparse matrix with so many rows
//	MATLAB_fields   the order of a struct's fields
//
// Cells refer to values in the group #refs#, and objects to those in #subsystem#.

// plainClasses are those that are not objects. An unset cell is a "canonical empty".
const plainClasses = "||double|single|int8|uint8|int16|uint16|int32|uint32|int64|uint64|logical|char|cell|struct|canonical empty|"

// mostCharacters bounds a text, which takes ten times the memory that the budget is charged for it.
const mostCharacters = 1 << 20

// FromHDF5 presents the tree of a version 7.3 file as [Open] presents the same variables.
// Nodes keep their Address, and a loop of references is left for the caller to find.
func FromHDF5(root *array.Node) *array.Node {
	if root.Kind != array.Group {
		return root
	}
	variables := then(root.Members, func(members []*array.Node) ([]*array.Node, error) {
		return presentAll(slices.DeleteFunc(slices.Clone(members), func(n *array.Node) bool {
			return n.Name == "#refs#" || n.Name == "#subsystem#"
		}))
	})
	return &array.Node{Kind: array.Group, Address: root.Address, Members: variables}
}

func presentAll(stored []*array.Node) (nodes []*array.Node, err error) {
	nodes = make([]*array.Node, len(stored))
	for i, s := range stored {
		nodes[i] = &array.Node{Name: s.Name, Address: s.Address, Shape: reversed(s.Shape)}
		if err := present(nodes[i], s); err != nil {
			return nil, err
		}
	}
	return nodes, nil
}

// present makes node the MATLAB value that stored stands for.
func present(node, stored *array.Node) error {
	class, err := classOf(stored)
	if err != nil {
		return err
	}
	if !strings.Contains(plainClasses, "|"+class+"|") {
		node.Shape, node.Feature = nil, objectsOf(class)
		return nil
	}
	switch stored.Kind {
	case array.Numbers:
		return presentDataset(node, stored, class)
	case array.Group:
		return presentGroup(node, stored, class)
	case array.List:
		node.Kind, node.Members = array.List, then(then(stored.Members, presentAll), unnamed)
	default:
		node.Kind, node.Feature, node.Strings = stored.Kind, stored.Feature, stored.Strings
	}
	return nil
}

func presentDataset(node, stored *array.Node, class string) error {
	empty, err := numberIn(stored, "MATLAB_empty")
	switch {
	case err != nil:
		return err
	case empty > 0:
		return presentEmpty(node, stored, class)
	case class == "char" && count(node.Shape) > mostCharacters:
		node.Feature = "text of over a million characters"
	case class == "char" && count(node.Shape) > 0:
		node.Kind = array.Text
		node.Strings = then(stored.Values, func(v array.Values) ([]string, error) { return rows(codes(v), node.Shape) })
	default:
		node.Kind, node.Values = array.Numbers, then(stored.Values, columnMajor)
	}
	return nil
}

func presentEmpty(node, stored *array.Node, class string) (err error) {
	node.Shape, err = then(stored.Values, sizes)()
	switch {
	case err != nil:
		return err
	case count(node.Shape) == 0:
		node.Kind, node.Values = array.Numbers, noValues
	case class == "struct": // without fields
		node.Kind, node.Shape, node.Members = array.Group, nil, given[[]*array.Node](nil)
	default:
		return array.Damaged("an empty array has the size %v", node.Shape)
	}
	return nil
}

// reversed returns an HDF5 shape as MATLAB's, which has two dimensions or more.
func reversed(shape []int) []int {
	shape = slices.Clone(shape)
	slices.Reverse(shape)
	for len(shape) < 2 {
		shape = append(shape, 1)
	}
	return shape
}

func columnMajor(values array.Values) (array.Values, error) {
	values.ColumnMajor = true
	return values, nil
}

func unnamed(cells []*array.Node) ([]*array.Node, error) {
	for _, cell := range cells {
		cell.Name = ""
	}
	return cells, nil
}

// attribute returns nil unless stored has an attribute of that name and kind.
func attribute(stored *array.Node, name string, kind array.Kind) (*array.Node, error) {
	if stored.Attribute == nil {
		return nil, nil
	}
	a, err := stored.Attribute(name)
	if err != nil || a == nil || a.Kind != kind {
		return nil, err
	}
	return a, nil
}

func classOf(stored *array.Node) (string, error) {
	a, err := attribute(stored, "MATLAB_class", array.Text)
	if a == nil {
		return "", err
	}
	class, err := a.Strings()
	return strings.Join(class, ""), err
}

// numberIn returns the value of an attribute, or -1 without it.
func numberIn(stored *array.Node, name string) (int, error) {
	a, err := attribute(stored, name, array.Numbers)
	if a == nil {
		return -1, err
	}
	numbers, err := then(a.Values, sizes)()
	if err != nil {
		return -1, err
	}
	return numbers[0], nil
}
