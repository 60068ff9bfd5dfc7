package format

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"iter"

	"brink/internal/format/array"
	"brink/internal/said"
)

const (
	headBytes  = 4096 // of a file, that are sniffed
	pieceBytes = 64 << 10
)

// A File is a user's file. It has Content or, if it is a pipe, Stream.
type File struct {
	Name    string
	Content *io.SectionReader
	Stream  io.Reader
}

// InMemory returns the file whose content is data.
func InMemory(name string, data []byte) File {
	return File{Name: name, Content: io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))}
}

// peek returns the first bytes of a file, and leaves them to be read again.
func (f *File) peek(count int64) ([]byte, error) {
	head, err := io.ReadAll(io.LimitReader(f.reader(), count))
	if f.Content == nil {
		f.Stream = io.MultiReader(bytes.NewReader(head), f.Stream)
	}
	return head, err
}

// reader starts at the beginning, unless a pipe has been read from.
func (f *File) reader() io.Reader {
	if f.Content == nil {
		return f.Stream
	}
	return io.NewSectionReader(f.Content, 0, f.Content.Size())
}

// store copies a pipe into memory, so that it can be read at random.
func (f *File) store(limit int64) error {
	if f.Content != nil {
		return nil
	}
	data, err := io.ReadAll(&limited{f.Stream, limit, limit})
	*f = InMemory(f.Name, data)
	return err
}

// limited fails once its source has given more than a limit.
type limited struct {
	source      io.Reader
	left, limit int64
}

func (l *limited) Read(p []byte) (int, error) {
	n, err := l.source.Read(p)
	l.left -= int64(n)
	if l.left < 0 {
		return 0, tooLarge(l.limit)
	}
	return n, err
}

func tooLarge(limit int64) error {
	if limit < 1e9 {
		return said.Fault(0, "read.file.large-page", "limit", fmt.Sprintf("%.3g", float64(limit)/1e6))
	}
	return said.Fault(0, "read.file.large", "limit", fmt.Sprintf("%.2g", float64(limit)/1e9))
}

func isGzip(head []byte) bool { return bytes.HasPrefix(head, []byte("\x1f\x8b")) }

// gunzip returns the stream inside a file, and its length. It unpacks the file once
// without keeping any, so that one which is damaged or too large costs no memory.
func gunzip(file *io.SectionReader, budget array.Budget) (_ io.Reader, size int64, err error) {
	source := &watched{source: io.NewSectionReader(file, 0, file.Size())}
	stream, err := gzip.NewReader(source)
	for err == nil {
		var piece int64
		piece, err = io.CopyN(io.Discard, stream, 1<<20)
		size += piece
		if over := budget.Spend(piece); over != nil {
			return nil, 0, over
		}
	}
	if source.err != nil {
		return nil, 0, source.err
	} else if err != io.EOF {
		return nil, 0, array.Damaged("%v", err)
	}
	return stream, size, stream.Reset(io.NewSectionReader(file, 0, file.Size()))
}

// watched remembers an error of its source, which is no fault of the file's.
type watched struct {
	source io.Reader
	err    error
}

func (w *watched) Read(p []byte) (int, error) {
	n, err := w.source.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		w.err = err
	}
	return n, err
}

// A pieceReader reads the text that a sequence yields.
type pieceReader struct {
	next func() ([]byte, bool)
	rest []byte
}

// readPieces returns a reader, and the function that releases it.
func readPieces(lines iter.Seq[[]byte]) (io.Reader, func()) {
	next, stop := iter.Pull(func(yield func([]byte) bool) {
		var piece []byte
		for line := range lines {
			piece = append(piece, line...)
			if len(piece) < pieceBytes {
				continue
			}
			if !yield(piece) {
				return
			}
			piece = piece[:0]
		}
		yield(piece)
	})
	return &pieceReader{next: next}, stop
}

func (r *pieceReader) Read(p []byte) (int, error) {
	if len(r.rest) == 0 {
		r.rest, _ = r.next()
	}
	if len(r.rest) == 0 {
		return 0, io.EOF
	}
	n := copy(p, r.rest)
	r.rest = r.rest[n:]
	return n, nil
}
