package matlab

import (
	"brink/internal/format/array"
	"brink/internal/table"
)

// The classes of a matrix, which are the low byte of its flags, and two of the other flags.
const (
	mxCell     = 1
	mxStruct   = 2
	mxObject   = 3
	mxChar     = 4
	mxSparse   = 5
	mxDouble   = 6 // the first of the numeric classes
	mxUint64   = 15
	mxFunction = 16
	mxOpaque   = 17 // an object of a class made with classdef, such as table

	logicalFlag = 1 << 9
	complexFlag = 1 << 11
)

const (
	nodeBytes      = 320 // about what a node and its functions take
	mostDimensions = 64

	complexNumbers = "complex numbers"
)

// A matrix is any MATLAB value whose header has been read. The node lacks its functions.
type matrix struct {
	*array.Node
	flags  int
	fields []string // of a struct
	rest   span     // what follows the header
}

// matrix reads the header of e, which is these elements:
//
//	flags  dimensions  name                              most classes
//	flags  dimensions  name  width of a name  names      a struct
//	flags  dimensions  name  class                       an object
//	flags  name  "MCOS"  class                           an opaque object
func (r reader) matrix(e element) (matrix, error) {
	m := matrix{Node: &array.Node{}, rest: e.span}
	if e.dataType != miMatrix || e.short != nil {
		return m, array.Damaged("data of type %d stand where an array belongs", e.dataType)
	}
	if err := r.source.Spend(nodeBytes); err != nil {
		return m, err
	}
	if e.size() == 0 { // a cell or a field that was never set
		m.Kind, m.Shape = array.Numbers, []int{0, 0}
		return m, nil
	}
	err := r.identify(&m)
	if err == nil {
		err = r.classify(&m)
	}
	return m, err
}

// identify reads the first three elements of the header.
func (r reader) identify(m *matrix) error {
	flags, err := r.integers(&m.rest)
	if err != nil {
		return err
	}
	m.flags = flags[0]
	if m.flags&0xff == mxOpaque {
		if m.Name, err = r.name(&m.rest); err == nil {
			_, err = r.element(&m.rest)
		}
	} else if m.Shape, err = r.integers(&m.rest); err == nil {
		m.Name, err = r.name(&m.rest)
	}
	return err
}

// classify reads what is left of the header, and settles the kind of the node.
func (r reader) classify(m *matrix) (err error) {
	switch class := m.flags & 0xff; {
	case class == mxObject || class == mxOpaque:
		name, err := r.name(&m.rest)
		m.Feature = objectsOf(name)
		return err
	case class == mxFunction:
		m.Feature = objectsOf("function_handle")
	case class < mxCell || class > mxUint64:
		m.Feature = "MATLAB values of an unknown class"
	case len(m.Shape) < 2 || class == mxSparse && len(m.Shape) > 2:
		return array.Damaged("an array has the size %v", m.Shape)
	case count(m.Shape) == 0:
		m.Kind = array.Numbers
	case m.flags&complexFlag != 0:
		m.Feature = complexNumbers
	case class >= mxDouble:
		m.Kind = array.Numbers
	case class == mxChar:
		m.Kind = array.Text
	case class == mxSparse:
		m.Kind = array.Sparse
	case class == mxCell:
		m.Kind = array.List
	case class == mxStruct:
		m.Kind = array.List
		m.fields, err = r.fieldNames(&m.rest)
		if count(m.Shape) == 1 || len(m.fields) == 0 {
			m.Kind, m.Shape = array.Group, nil
		}
	}
	return err
}

// objectsOf names the values of a class that is not read.
func objectsOf(class string) string {
	switch class {
	case "function_handle":
		return "function handles"
	case "table", "timetable":
		return "MATLAB " + class + "s"
	case "string":
		return "MATLAB string objects"
	}
	return "MATLAB objects of the class " + table.Quote(class)
}

// count returns how many values an array of some shape has.
func count(shape []int) int64 { return array.Bytes(shape, 1) }

// integers reads the next element, which holds flags, dimensions or a width.
func (r reader) integers(rest *span) ([]int, error) {
	values, err := r.nextValues(rest)
	if err != nil {
		return nil, err
	}
	return sizes(values)
}

// sizes returns a few values, none of which is negative, as integers.
func sizes(values array.Values) ([]int, error) {
	if values.Len() == 0 || values.Len() > mostDimensions {
		return nil, array.Damaged("an array has %d dimensions", values.Len())
	}
	integers := make([]int, values.Len())
	for i := range integers {
		size := values.At(i)
		if !(size >= 0 && size < 1<<53) {
			return nil, array.Damaged("an array has a size of %v", size)
		}
		integers[i] = int(size)
	}
	return integers, nil
}
