package table

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"

	"brink/internal/said"
	"brink/internal/text"
)

// headBytes is how much of a file decides its encoding.
const headBytes = 4096

// Decode returns r without its byte-order mark and, if it is UTF-16, as UTF-8,
// along with the name of the encoding. It refuses a binary file from its first
// bytes. A code page cannot be told from the head of a file, so it passes through.
func Decode(r io.Reader) (text io.Reader, encoding string, err error) {
	buffered := bufio.NewReaderSize(r, headBytes)
	head, err := buffered.Peek(headBytes)
	if err != nil && err != io.EOF {
		return nil, "", err
	}
	if what := binaryFormat(head); what != "" {
		return nil, "", notText(what)
	}
	if order, ok := utf16Order(head); ok {
		return unicode.UTF16(order, unicode.UseBOM).NewDecoder().Reader(buffered), "UTF-16", nil
	}
	if hasControls(head) {
		return nil, "", notText("read.binary.other")
	}
	if bytes.HasPrefix(head, []byte(byteOrderMark)) {
		_, err = buffered.Discard(len(byteOrderMark))
		return buffered, "UTF-8", err
	}
	return buffered, "UTF-8", nil
}

const byteOrderMark = "\ufeff"

func notText(key string) error {
	return said.Fault(0, "read.file.not-text", "what", text.New(key))
}

// binaryFormat names the format that head announces, if it is one that users
// are likely to bring.
func binaryFormat(head []byte) string {
	for _, format := range [...]struct{ magic, key string }{
		{"PK\x03\x04", "read.binary.zip"},
		{"\xd0\xcf\x11\xe0", "read.binary.xls"},
		{"\x1f\x8b", "read.binary.gzip"},
		{"\x89HDF", "read.binary.hdf5"},
		{"MATLAB 5.0 MAT", "read.container.matlab"},
		{"MATLAB 7.3 MAT", "read.container.matlab"},
		{"\x93NUMPY", "read.binary.numpy"},
		{"BZh91AY", "read.binary.bzip2"},
		{"\xfd7zXZ", "read.binary.xz"},
		{"\x28\xb5\x2f\xfd", "read.binary.zstandard"},
		{"PAR1\x15", "read.binary.parquet"},
		{"\x80\x02", "read.binary.pickle"},
		{"\x80\x03", "read.binary.pickle"},
		{"\x80\x04", "read.binary.pickle"},
		{"\x80\x05", "read.binary.pickle"},
		{"%PDF-", "read.binary.pdf"},
		{"\x89PNG", "read.binary.picture"},
		{"\xff\xd8\xff", "read.binary.picture"},
		{"\xff\xfe\x00\x00", "read.binary.utf32"},
		{"\x00\x00\xfe\xff", "read.binary.utf32"},
	} {
		if bytes.HasPrefix(head, []byte(format.magic)) {
			return format.key
		}
	}
	return ""
}

// utf16Order recognises UTF-16 by its mark or, without one, by nine characters
// in ten being printable ASCII.
func utf16Order(head []byte) (order unicode.Endianness, ok bool) {
	if bytes.HasPrefix(head, []byte("\xff\xfe")) {
		return unicode.LittleEndian, true
	}
	if bytes.HasPrefix(head, []byte("\xfe\xff")) {
		return unicode.BigEndian, true
	}
	var little, big int
	for i := 0; i+1 < len(head); i += 2 {
		if head[i+1] == 0 && !isControl(head[i]) && head[i] < utf8.RuneSelf {
			little++
		}
		if head[i] == 0 && !isControl(head[i+1]) && head[i+1] < utf8.RuneSelf {
			big++
		}
	}
	if big > little {
		return unicode.BigEndian, 20*big > 9*len(head)
	}
	return unicode.LittleEndian, 20*little > 9*len(head)
}

// hasControls reports whether head has a zero byte, or more control characters
// than text would.
func hasControls(head []byte) bool {
	controls := 0
	for _, b := range head {
		if isControl(b) {
			controls++
		}
	}
	return controls > 1+len(head)/50 || bytes.IndexByte(head, 0) >= 0
}

func isControl(b byte) bool { return b < ' ' && (b < '\t' || b > '\r') }

// Watch returns a reader that tells progress, before each read of at most
// 64 KB, how many bytes have been read, and fails with the error that progress
// returns. With a nil progress it returns r.
func Watch(r io.Reader, progress func(read int64) error) io.Reader {
	if progress == nil {
		return r
	}
	return &watched{source: r, progress: progress}
}

type watched struct {
	source   io.Reader
	progress func(read int64) error
	read     int64
	err      error
}

func (w *watched) Read(p []byte) (int, error) {
	if w.err == nil {
		w.err = w.progress(w.read)
	}
	if w.err != nil {
		return 0, w.err
	}
	n, err := w.source.Read(p[:min(len(p), chunkBytes)])
	w.read += int64(n)
	return n, err
}
