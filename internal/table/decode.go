package table

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"

	"brink/sim/input"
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
		return nil, "", notText("a binary file")
	}
	if bytes.HasPrefix(head, []byte(byteOrderMark)) {
		_, err = buffered.Discard(len(byteOrderMark))
		return buffered, "UTF-8", err
	}
	return buffered, "UTF-8", nil
}

const byteOrderMark = "\ufeff"

func notText(what string) error {
	return input.Errorf(0, "this is %s, which cannot be read here: export the data as CSV", what)
}

// binaryFormat names the format that head announces, if it is one that users
// are likely to bring.
func binaryFormat(head []byte) string {
	for _, format := range [...]struct{ magic, name string }{
		{"PK\x03\x04", "a spreadsheet or a zip archive"},
		{"\xd0\xcf\x11\xe0", "an Excel workbook of the old kind, or one with a password"},
		{"\x1f\x8b", "a gzip archive"},
		{"\x89HDF", "an HDF5 or NWB file"},
		{"MATLAB 5.0 MAT", "a MATLAB file"},
		{"MATLAB 7.3 MAT", "a MATLAB file"},
		{"\x93NUMPY", "a NumPy array"},
		{"BZh91AY", "a bzip2 archive"},
		{"\xfd7zXZ", "an xz archive"},
		{"\x28\xb5\x2f\xfd", "a Zstandard archive"},
		{"PAR1\x15", "a Parquet table"},
		{"\x80\x02", "a Python pickle"},
		{"\x80\x03", "a Python pickle"},
		{"\x80\x04", "a Python pickle"},
		{"\x80\x05", "a Python pickle"},
		{"%PDF-", "a PDF document"},
		{"\x89PNG", "a picture"},
		{"\xff\xd8\xff", "a picture"},
		{"\xff\xfe\x00\x00", "UTF-32"},
		{"\x00\x00\xfe\xff", "UTF-32"},
	} {
		if bytes.HasPrefix(head, []byte(format.magic)) {
			return format.name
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
