package dataset

import (
	"iter"

	"brink/internal/format/array"
	"brink/internal/table"
	"brink/internal/text"
)

// savedSparse is what SciPy's save_npz writes for a matrix by rows, by columns or by coordinates.
func savedSparse(p *place) (*Dataset, bool, error) {
	indices, starts, values, shape := p.member("indices row"), p.member("indptr col"), p.member("data"), p.member("shape")
	if indices == nil || starts == nil || values == nil || shape == nil || !shape.isVector() || shape.length() != 2 {
		return nil, false, nil
	}
	order, err := textsOf(p.member("format"), 1)
	if err != nil || order == nil || !table.Among(order[0], "csr csc coo") {
		return nil, false, err
	}
	lengths, err := shape.Values()
	if err != nil {
		return nil, false, err
	}
	parts := func() ([]*array.Node, error) { return []*array.Node{indices.Node, starts.Node, values.Node}, nil }
	return sparseMatrix(p, int(lengths.At(0)), int(lengths.At(1)), order[0], parts), true, nil
}

// sparseMatrix is a raster or a network. In the order csc its parts are those of [array.Sparse], and
// in csr those of its transpose. In coo the column of each value stands in the place of the starts.
func sparseMatrix(p *place, rows, columns int, order string, parts func() ([]*array.Node, error)) *Dataset {
	return &Dataset{Layout: text.New("read.kind.sparse"), Size: text.New("read.list.by", "first", float64(rows), "rest", float64(columns)), Load: func(request Request) (*Table, error) {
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
		entries := sparseEntries(rows, columns, order, read)
		if entries == nil {
			return nil, partsDisagree()
		}
		g, err := newGrid(rows, columns, entries, p.budget)
		if err != nil {
			return nil, err
		}
		return g.table(request.Kind)
	}}
}

func partsDisagree() error { return array.Damaged("the parts of a sparse matrix do not agree") }

// sparseEntries is nil if the parts disagree in length. It leaves the indices for [newGrid] to check.
func sparseEntries(rows, columns int, order string, parts [3]array.Values) iter.Seq[entry] {
	indices, starts, values := parts[array.SparseRows], parts[array.SparseStarts], parts[array.SparseValues]
	if order == "csr" {
		columns = rows
	}
	count := float64(starts.Len())
	if order != "coo" {
		if columns < 0 || starts.Len()-1 != columns || starts.At(0) != 0 || falls(starts) {
			return nil
		}
		count = starts.At(columns)
	}
	if !(count <= float64(min(indices.Len(), values.Len()))) {
		return nil
	}
	return func(yield func(entry) bool) {
		for j, k := 0, 0; k < int(count); k++ {
			for order != "coo" && starts.At(j+1) <= float64(k) {
				j++
			}
			e := entry{int(indices.At(k)), j, values.At(k)}
			switch order {
			case "coo":
				e.column = int(starts.At(k))
			case "csr":
				e.row, e.column = e.column, e.row
			}
			if e.value != 0 && !yield(e) {
				return
			}
		}
	}
}
