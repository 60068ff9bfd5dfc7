package array

import (
	"archive/zip"
	"io"
)

const (
	blockBytes = 32 << 10 // read from the file at once
	entryBytes = 512      // about what an entry of a zip archive takes in memory, with its node

	// mostExpansion is how many bytes deflate can make of one.
	mostExpansion = 1032
)

// A Source is a file that is read through decoders, such as zlib's. It serves their
// many small reads from one block, and tells the file's own errors from theirs.
type Source struct {
	*Budget

	file    *io.SectionReader
	block   []byte
	blockAt int64
	skipped []byte // where streams put what nobody asked for
	failure error  // of the file's ReadAt
}

// NewSource returns a source that charges what is read from file to budget.
func NewSource(file *io.SectionReader, budget *Budget) *Source {
	return &Source{Budget: budget, file: file, block: make([]byte, 0, blockBytes), skipped: make([]byte, blockBytes)}
}

// ReadAt implements [io.ReaderAt].
func (s *Source) ReadAt(p []byte, at int64) (int, error) {
	if len(p) >= blockBytes || at < 0 || at >= s.file.Size() {
		return s.readFile(p, at)
	}
	if at < s.blockAt || at-s.blockAt > int64(len(s.block)-len(p)) {
		n, err := s.readFile(s.block[:blockBytes], at)
		s.block, s.blockAt = s.block[:n], at
		if n < len(p) {
			return copy(p, s.block), err
		}
	}
	return copy(p, s.block[at-s.blockAt:]), nil
}

func (s *Source) readFile(p []byte, at int64) (int, error) {
	n, err := s.file.ReadAt(p, at)
	if err != nil && err != io.EOF {
		s.failure = err
	}
	return n, err
}

// explain turns the error of a decoder into the file's own, if it has had one.
func (s *Source) explain(err error) error {
	switch {
	case s.failure != nil:
		return s.failure
	case err == io.EOF || err == io.ErrUnexpectedEOF:
		return endsEarly()
	}
	return Damaged("it cannot be unpacked (%v)", err)
}

func endsEarly() error { return Damaged("it promises more data than it holds") }

// Entries reads the file as a zip archive, and charges its directory to the budget. It
// refuses an entry that claims more than its packed bytes can hold.
func (s *Source) Entries() ([]*zip.File, error) {
	archive, err := zip.NewReader(s, s.file.Size())
	if err != nil {
		return nil, s.explain(err)
	}
	for _, entry := range archive.File {
		packed, unpacked := entry.CompressedSize64, entry.UncompressedSize64
		if packed > uint64(s.file.Size()) || unpacked > packed*mostExpansion || entry.Method == zip.Store && unpacked != packed {
			return nil, endsEarly()
		}
	}
	return archive.File, s.Spend(int64(len(archive.File)) * entryBytes)
}
