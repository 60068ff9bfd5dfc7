package format

import (
	"bytes"
	"io"
	"slices"

	"brink/internal/format/array"
	"brink/internal/format/dataset"
	"brink/internal/format/workbook"
	"brink/internal/text"
)

func isZip(head []byte) bool { return bytes.HasPrefix(head, []byte("PK\x03\x04")) }

// isNumPyArchive goes by the name of the first member.
func isNumPyArchive(head []byte) bool {
	const lengthAt, nameAt = 26, 30
	if !isZip(head) || len(head) < nameAt {
		return false
	}
	end := nameAt + int(head[lengthAt]) + int(head[lengthAt+1])<<8
	return bytes.HasSuffix(head[:min(end, len(head))], []byte(".npy"))
}

func findSheets(file *io.SectionReader, budget *array.Budget) (contents dataset.Contents, err error) {
	book, err := workbook.Open(file, budget)
	if err != nil {
		return contents, err
	}
	for _, sheet := range book.Sheets() {
		contents.Datasets = append(contents.Datasets, dataset.Dataset{Path: sheet, Layout: text.New("read.kind.sheet"), Load: func(dataset.Request) (*dataset.Table, error) {
			text, err := book.Text(sheet)
			return &dataset.Table{Lines: slices.Chunk(text, pieceBytes), Bytes: int64(len(text)), Typed: true}, err
		}})
	}
	return contents, nil
}
