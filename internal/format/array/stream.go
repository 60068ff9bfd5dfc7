package array

import (
	"archive/zip"
	"bytes"
	"compress/zlib"
	"io"
)

const (
	pauseBytes = 1 << 20 // read between two pauses
	mostPasses = 8       // over a packed stream, before it is held in memory
)

// A Stream is a stretch of a file, packed or not, that can be read at any offset.
//
// Packed bytes can only be inflated from their start, so reading forwards is cheap and
// going back starts again. A stream that has been inflated many times over is held in
// memory from then on, which keeps the time linear for any order of reading.
type Stream struct {
	// Size is the most that the stream holds. A caller that learns better may lower it.
	Size int64

	source *Source
	open   func() (io.Reader, error) // gives an io.Seeker if nothing is packed
	reader io.Reader                 // nil while closed
	at     int64                     // of reader
	total  int64                     // bytes read in all passes
}

// Stored returns size bytes of the file, from at.
func (s *Source) Stored(at, size int64) *Stream {
	open := func() (io.Reader, error) { return io.NewSectionReader(s, at, size), nil }
	return &Stream{Size: size, source: s, open: open}
}

// Inflated returns what size bytes of zlib data unpack to.
func (s *Source) Inflated(at, size int64) *Stream {
	open := func() (io.Reader, error) { return zlib.NewReader(io.NewSectionReader(s, at, size)) }
	return &Stream{Size: size * mostExpansion, source: s, open: open}
}

// Unzipped returns the contents of one of [Source.Entries].
func (s *Source) Unzipped(entry *zip.File) *Stream {
	open := func() (io.Reader, error) { return entry.Open() }
	return &Stream{Size: int64(entry.UncompressedSize64), source: s, open: open}
}

// Holds returns an error unless the stream has room for size bytes from at.
func (s *Stream) Holds(at, size int64) error {
	if size > s.Size-at {
		return endsEarly()
	}
	return nil
}

// Bytes returns size bytes from at, and charges them to the budget.
func (s *Stream) Bytes(at, size int64) ([]byte, error) {
	if err := s.Holds(at, size); err != nil {
		return nil, err
	}
	if err := s.source.Spend(size); err != nil {
		return nil, err
	}
	data := make([]byte, size)
	return data, s.Fill(data, at)
}

// Fill fills p with the bytes from at.
func (s *Stream) Fill(p []byte, at int64) error {
	if len(p) == 0 {
		return nil
	}
	err := s.seek(at)
	for err == nil && len(p) > 0 {
		piece := p[:min(len(p), pauseBytes)]
		p = p[len(piece):]
		err = s.next(piece)
	}
	return err
}

// Verify reads a packed stream to its end, where its checksum is, and closes it.
func (s *Stream) Verify() error {
	defer s.Close()
	err := s.seek(s.at)
	if _, stored := s.reader.(io.Seeker); stored {
		return err
	}
	for err == nil {
		n, readErr := s.reader.Read(s.source.skipped)
		switch {
		case s.at+int64(n) > s.Size:
			return Damaged("it unpacks to more than it says")
		case readErr == io.EOF:
			return nil
		case readErr != nil:
			return s.source.explain(readErr)
		}
		err = s.advance(n)
	}
	return err
}

// Close frees the memory that inflating takes. The stream can still be read.
func (s *Stream) Close() { s.reader, s.at = nil, 0 }

func (s *Stream) seek(at int64) (err error) {
	if _, stored := s.reader.(io.Seeker); !stored && (s.reader == nil || at < s.at) {
		if err := s.restart(); err != nil {
			return err
		}
	}
	if seeker, stored := s.reader.(io.Seeker); stored {
		s.at, err = seeker.Seek(at, io.SeekStart)
	}
	for err == nil && s.at < at {
		err = s.next(s.source.skipped[:min(at-s.at, blockBytes)])
	}
	return err
}

func (s *Stream) restart() error {
	s.Close()
	reader, err := s.open()
	if err != nil {
		return s.source.explain(err)
	}
	s.reader = reader
	if _, stored := reader.(io.Seeker); stored || s.total <= mostPasses*s.Size {
		return nil
	}
	return s.hold()
}

// hold moves a stream that has just been opened into memory.
func (s *Stream) hold() error {
	s.total = 0
	data, err := s.Bytes(0, s.Size)
	if err == nil {
		err = s.Verify()
	}
	if err != nil {
		return err
	}
	s.open = func() (io.Reader, error) { return bytes.NewReader(data), nil }
	return s.restart()
}

// next fills p from where the reader is. Unlike io.ReadFull, it keeps an error that
// comes with the last bytes, as that of a checksum does.
func (s *Stream) next(p []byte) error {
	for rest := p; len(rest) > 0; {
		n, err := s.reader.Read(rest)
		rest = rest[n:]
		if err != nil && (err != io.EOF || len(rest) > 0) {
			s.Close()
			return s.source.explain(err)
		}
	}
	return s.advance(len(p))
}

// advance counts n bytes as read, and pauses once a megabyte.
func (s *Stream) advance(n int) error {
	s.at += int64(n)
	s.total += int64(n)
	if s.total%pauseBytes < int64(n) {
		return s.source.Spend(0)
	}
	return nil
}
