package format

import (
	"bytes"
	"io"
)

// memory is a file that is read whole without a copy.
type memory []byte

func (m memory) ReadAt(p []byte, offset int64) (int, error) {
	return bytes.NewReader(m).ReadAt(p, offset)
}

// InMemory returns a file whose content is data.
func InMemory(data []byte) *io.SectionReader {
	return io.NewSectionReader(memory(data), 0, int64(len(data)))
}

// firstBytes returns up to count bytes from the start of a file, not to be changed.
func firstBytes(file *io.SectionReader, count int64) ([]byte, error) {
	source, start, size := file.Outer()
	count = min(count, size)
	if data, ok := source.(memory); ok {
		return data[start : start+count], nil
	}
	data := make([]byte, count)
	n, err := file.ReadAt(data, 0)
	if err == io.EOF {
		err = nil
	}
	return data[:n], err
}
