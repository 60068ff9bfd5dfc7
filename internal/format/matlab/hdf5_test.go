package matlab

import (
	"testing"

	"brink/internal/format/array"
)

// These build trees as an HDF5 reader gives them, with shapes in HDF5's order.

func dataset(shape []int, values ...float64) *array.Node {
	v := array.Values{Type: array.Type{Class: array.Float, Size: 8}, Data: little.encode(values)}
	return &array.Node{Kind: array.Numbers, Shape: shape, Values: given(v)}
}

func vector(name string, values ...float64) *array.Node {
	return as(name, "", dataset([]int{len(values)}, values...))
}

func references(shape []int, members ...*array.Node) *array.Node {
	return &array.Node{Kind: array.List, Shape: shape, Members: given(members)}
}

func group(members ...*array.Node) *array.Node {
	return &array.Node{Kind: array.Group, Members: given(members)}
}

func texts(name string, strings ...string) *array.Node {
	return &array.Node{Name: name, Kind: array.Text, Strings: given(strings)}
}

// as gives a node its name, class and other attributes.
func as(name, class string, n *array.Node, attributes ...*array.Node) *array.Node {
	if class != "" {
		attributes = append(attributes, texts("MATLAB_class", class))
	}
	n.Name = name
	n.Attribute = func(name string) (*array.Node, error) {
		for _, a := range attributes {
			if a.Name == name {
				return a, nil
			}
		}
		return nil, nil
	}
	return n
}

func TestHDF5TreesArePresentedAsVersion5Is(t *testing.T) {
	one := func(x float64) *array.Node { return as("a", "double", dataset([]int{1, 1}, x)) }
	empty, sparse := vector("MATLAB_empty", 1), vector("MATLAB_sparse", 3)
	order := texts("MATLAB_fields", "to", "a")
	field := func(name string, members ...*array.Node) *array.Node {
		return as(name, "", references([]int{len(members), 1}, members...))
	}
	for want, stored := range map[string]*array.Node{
		"[1 3](1 2 3)":                      as("x", "double", dataset([]int{3, 1}, 1, 2, 3)),
		"[2 2]'ac|bµ'":                      as("x", "char", dataset([]int{2, 2}, 'a', 'b', 'c', 'µ')),
		"[0 3]()":                           as("x", "cell", vector("", 0, 3), empty),
		"{}":                                as("x", "struct", vector("", 1, 1), empty),
		"[1 2]{[1 1](5); [0 0]()}":          as("x", "cell", field("", one(5), as("a", "canonical empty", vector("", 0, 0), empty))),
		"{c=[1 1]{[1 1](5)}}":               as("x", "struct", group(as("c", "cell", field("", one(5))))),
		"{to=[1 1](2); a=[1 1](1)}":         as("x", "struct", group(field("a", one(1)), field("to", one(2))), order),
		"[1 2]{{t=[1 1](1)}; {t=[1 1](2)}}": as("x", "struct", group(field("t", one(1), one(2)))),
		"sparse[3 2](2)(0 0 1)(0.5)":        as("x", "double", group(vector("data", 0.5), vector("ir", 2), vector("jc", 0, 0, 1)), sparse),
		"sparse[3 1]()(0 0)()":              as("x", "logical", group(vector("jc", 0, 0)), sparse),
		"<complex numbers>":                 as("x", "double", group(vector("real", 1), vector("imag", 1))),
		"<function handles>":                as("x", "function_handle", group()),
		"<MATLAB tables>":                   as("x", "table", vector("", 1, 2)),
		"<a filter>":                        as("x", "double", &array.Node{Feature: "a filter"}),
	} {
		got, err := describe(FromHDF5(group(as("#refs#", "", group()), as("#subsystem#", "", group()), stored)))
		if got != "{x="+want+"}" || err != nil {
			t.Errorf("got %s (%v), want x=%s", got, err, want)
		}
	}
	for cause, stored := range map[string]*array.Node{
		"differ in size":    as("x", "struct", group(field("a", one(1), one(2)), one(3))),
		"lacks its columns": as("x", "double", group(), sparse),
		"an empty array":    as("x", "double", vector("", 2, 2), empty),
	} {
		if _, err := describe(FromHDF5(group(stored))); !isRefusal(err, cause) {
			t.Errorf("want %q, got %v", cause, err)
		}
	}
}

func TestALoopOfReferencesShowsInTheAddresses(t *testing.T) {
	cell := as("x", "cell", references([]int{1, 1}))
	cell.Address, cell.Members = 800, given([]*array.Node{cell})
	outer := must(FromHDF5(group(cell)).Members())[0]
	if inner := must(outer.Members())[0]; outer.Address != 800 || inner.Address != 800 {
		t.Errorf("the addresses are %d and %d", outer.Address, inner.Address)
	}
}
