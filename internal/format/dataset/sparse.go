package dataset

import (
	"fmt"

	"brink/internal/format/array"
)

// compressedMatrix is what SciPy's save_npz writes for a matrix by rows or by columns.
func compressedMatrix(p *place) (*Dataset, bool, error) {
	indices, starts, values, shape := p.member("indices"), p.member("indptr"), p.member("data"), p.member("shape")
	if indices == nil || starts == nil || values == nil || shape == nil || !shape.isVector() || shape.length() != 2 {
		return nil, false, nil
	}
	order, err := textsOf(p.member("format"), 1)
	if err != nil || order == nil || order[0] != "csr" && order[0] != "csc" {
		return nil, false, err
	}
	lengths, err := shape.Values()
	if err != nil {
		return nil, false, err
	}
	parts := func() ([]*array.Node, error) { return []*array.Node{indices.Node, starts.Node, values.Node}, nil }
	return sparseMatrix(int(lengths.At(0)), int(lengths.At(1)), order[0] == "csr", parts), true, nil
}

// sparseMatrix is a raster or a network. Its parts are those of [array.Sparse], or of its transpose.
func sparseMatrix(rows, columns int, byRows bool, parts func() ([]*array.Node, error)) *Dataset {
	return &Dataset{Layout: "a sparse matrix", Size: fmt.Sprintf("%d by %d", rows, columns), Load: func(request Request) (*Table, error) {
		members, err := parts()
		var read [3]array.Values
		for i := 0; i < len(read) && err == nil; i++ {
			if members[i].Kind != array.Numbers {
				return nil, unread(&place{Node: members[i]})
			}
			read[i], err = members[i].Values()
		}
		if err != nil {
			return nil, err
		}
		g, err := sparse(rows, columns, byRows, read)
		if err != nil {
			return nil, err
		}
		return g.table(request.Kind)
	}}
}

func sparse(rows, columns int, byRows bool, parts [3]array.Values) (grid, error) {
	indices, starts, values := parts[array.SparseRows], parts[array.SparseStarts], parts[array.SparseValues]
	inner, outer := rows, columns
	if byRows {
		inner, outer = columns, rows
	}
	sound := outer >= 0 && starts.Len() == outer+1 && starts.At(0) == 0 && starts.At(outer) <= float64(min(indices.Len(), values.Len()))
	for j := 0; sound && j < outer; j++ {
		sound = starts.At(j) <= starts.At(j+1)
	}
	for k := 0; sound && k < int(starts.At(outer)); k++ {
		sound = indices.At(k) >= 0 && indices.At(k) < float64(inner)
	}
	if !sound {
		return grid{}, array.Damaged("the parts of a sparse matrix do not agree")
	}
	return grid{rows, columns, values, func(yield func(entry) bool) {
		for j := range outer {
			for k := int(starts.At(j)); k < int(starts.At(j+1)); k++ {
				e := entry{int(indices.At(k)), j, k}
				if byRows {
					e.row, e.column = e.column, e.row
				}
				if values.At(k) != 0 && !yield(e) {
					return
				}
			}
		}
	}}, nil
}
