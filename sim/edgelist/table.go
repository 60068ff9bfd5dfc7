package edgelist

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"brink/internal/graph"
	"brink/internal/graph/matrix"
	"brink/internal/table"
)

// readTable reads a table as an adjacency matrix or as an edge list, whichever it is.
// A matrix with labels is looked for first, because its header is found in another way.
func readTable(r io.Reader, b *graph.Builder) error {
	layout := b.Option("layout")
	var head bytes.Buffer
	t, err := table.Open(io.TeeReader(r, &head), matrix.Options(b))
	if err != nil {
		return err
	}
	shape, options := matrix.Labelled(t, layout == "matrix"), matrix.Options(b)
	if shape == nil || layout == "edges" || layout == "" && isEdgeList(t, b) {
		shape, options.Known = nil, headerScore(b)
	}
	if t, err = table.Open(io.MultiReader(&head, r), options); err != nil {
		return err
	}
	if shape == nil {
		shape = matrix.Bare(t)
	}
	isMatrix := layout == "matrix"
	if layout == "" && !isEdgeList(t, b) {
		if isMatrix, err = shape.IsMatrix(); err != nil {
			return err
		}
	}
	if isMatrix {
		return shape.Read(t, b)
	}
	return readList(t, b)
}

// isEdgeList reports whether the header, the comments or the user say so.
func isEdgeList(t *table.Table, b *graph.Builder) bool {
	return IsHeader(t.Header.Cells) && !labelsRows(t) || graph.Declared(t.Comment()).IsEdgeList || givesRoles(b)
}

// labelsRows reports whether the first row of data is named after the second column, as in
// a matrix of nodes that happen to be called source and target.
func labelsRows(t *table.Table) bool {
	return len(t.Sample) > 0 && t.Header.Cell(0) == "" && t.Sample[0].Cell(0) == t.Header.Cell(1)
}

func givesRoles(b *graph.Builder) bool {
	return slices.ContainsFunc(graph.Roles(), func(role string) bool { return b.Given(role) != "" })
}

// headerScore knows a header by the usual names, or by those that the user gave the ends.
func headerScore(b *graph.Builder) func(names []string) int {
	return func(names []string) int {
		has := func(role string) bool {
			given := b.Given(role)
			return given != "" && !table.IsNumber(given) && slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, given) })
		}
		if has("source") && has("target") {
			return len(graph.Roles()) + 1
		}
		return knownNames(names)
	}
}

// knownNames counts the names of an edge list's header, which needs both ends: a
// node may well be called "source".
func knownNames(names []string) int {
	roles := map[string]bool{}
	for _, name := range names {
		if !table.IsNumber(name) {
			roles[graph.RoleOf(name)] = true
		}
	}
	delete(roles, "")
	if !roles["source"] || !roles["target"] {
		return 0
	}
	return len(roles)
}

// IsHeader reports whether names are those of an edge list's columns.
func IsHeader(names []string) bool { return knownNames(names) > 0 }
