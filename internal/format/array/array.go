// Package array is what HDF5, MATLAB and NumPy files have in common: a tree of
// named arrays, whose contents are read only when they are asked for.
package array

// A Kind says what a node is, and so which of its functions it has.
type Kind uint8

// The kinds of node.
const (
	Unread  Kind = iota // something that Brink does not read; see Node.Feature
	Group               // named Members: a group, a struct, an archive, or the fields of an array of records
	List                // Members in order: a cell array, an array of structs, or of arrays of varying length
	Numbers             // Values
	Text                // Strings
	Sparse              // a matrix by compressed columns, whose Members are SparseRows, SparseStarts and SparseValues
)

// The members of a sparse matrix, which are all Numbers. Column j has the entries from
// starts[j] up to starts[j+1]. Nothing has checked that they agree.
const (
	SparseRows = iota
	SparseStarts
	SparseValues
)

// A Node is one item in a file. A function that its kind lacks is nil. An error from
// one is an [*input.Error], unless it comes from the file's own ReadAt.
type Node struct {
	Name  string // empty for the root and for the members of a list
	Kind  Kind
	Shape []int // as the program that wrote it shows it; empty for a scalar or a group

	// Address is the same for two nodes that are one object, which is how a loop
	// of references shows. It is 0 where a format cannot have one.
	Address uint64
	// Feature names what makes a node Unread, such as "complex numbers".
	Feature string

	Members func() ([]*Node, error)
	Values  func() (Values, error)
	Strings func() ([]string, error)
	// Attribute returns nil for a name that the node lacks. It is itself nil in a format without attributes.
	Attribute func(name string) (*Node, error)
}
