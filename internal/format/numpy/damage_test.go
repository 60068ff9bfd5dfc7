package numpy

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"

	"brink/internal/format/array"
	"brink/sim/input"
)

func npy(descr, shape, items string) []byte {
	header := "{'descr': " + descr + ", 'fortran_order': False, 'shape': " + shape + ", }\n"
	return append([]byte(magic+"\x01\x00"), append([]byte{byte(len(header)), byte(len(header) >> 8)}, header+items...)...)
}

func npz(member []byte) []byte {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	must(w.Create("a.npy")).Write(member)
	w.Close()
	return archive.Bytes()
}

// misdescribed returns an archive of one stored member, whose entry has no checksum that fits.
func misdescribed(member []byte, size uint64) []byte {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	must(w.CreateRaw(&zip.FileHeader{Name: "a.npy", CRC32: 1, CompressedSize64: uint64(len(member)), UncompressedSize64: size})).Write(member)
	w.Close()
	return archive.Bytes()
}

func samples() [][]byte {
	record := npy("[('a', '>i2', (2,)), ('', '|V1'), (('t', 'b'), [('c', '<U1')])]", "(1, 1)", "12345x\x00\x00\x00")
	fortran := bytes.Replace(npy("'|S1'", "(2, 2)", "abcd"), []byte("False"), []byte("True "), 1)
	return [][]byte{npy("'<f4'", "(2,)", "12345678"), fortran, record, npz(record)}
}

func isRefusal(err error, cause string) bool {
	refusal, ok := errors.AsType[*input.Error](err)
	return ok && strings.Contains(refusal.Cause, cause)
}

func TestACutFileIsRefused(t *testing.T) {
	for _, data := range samples() {
		must(read(data))
		for size := range len(data) {
			if _, err := read(data[:size]); !isRefusal(err, "cut short") {
				t.Fatalf("%q: %v", data[:size], err)
			}
		}
	}
}

func TestDamageIsRefused(t *testing.T) {
	sound := samples()[0]
	for _, c := range []struct {
		cause string
		data  []byte
	}{
		{"checksum", misdescribed(sound, uint64(len(sound)))},
		{"promises more", misdescribed(sound, 1<<40)},
		{"promises more", npz(npy("'<f8'", "(4294967296, 4294967296)", "1"))},
		{"signature", npz([]byte("not an array at all"))},
		{"version 4", []byte(magic + "\x04\x00\x00\x00")},
		{"claims 4294967295", []byte(magic + "\x02\x00\xff\xff\xff\xff")},
		{"understood", npy("'<f8'", "(-1,)", "")},
		{"understood", npy(strings.Repeat("[", 9999), "()", "")},
		{"understood", npy("[('a',)]", "()", "")},
		{"the type", npy("'<f'", "()", "")},
		{"a record claims", npy("[('a', '<f8', (99999, 99999))]", "(0,)", "")},
	} {
		if _, err := read(c.data); !isRefusal(err, c.cause) {
			t.Errorf("want %q, got %v", c.cause, err)
		}
	}
}

// A failing file gives an error once it has been read so many times.
type failing struct {
	data  []byte
	reads int
}

var errStop = errors.New("stop")

func (f *failing) ReadAt(p []byte, at int64) (int, error) {
	f.reads--
	if f.reads < 0 {
		return 0, errStop
	}
	return bytes.NewReader(f.data).ReadAt(p, at)
}

func TestTheFilesErrorsComeBackUnchanged(t *testing.T) {
	data := npz(samples()[0])
	for reads, err := 0, errStop; err != nil; reads++ {
		var root *array.Node
		root, err = OpenArchive(io.NewSectionReader(&failing{data, reads}, 0, int64(len(data))), &array.Budget{Limit: 1e6})
		if err == nil {
			_, err = describe(root)
		}
		if err != errStop && (err != nil || reads == 0) {
			t.Fatalf("stopped after %d reads: %v", reads, err)
		}
	}
}

func FuzzOpen(f *testing.F) {
	for _, data := range samples() {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if _, err := read(data); err != nil && !isRefusal(err, "") {
			t.Fatal(err)
		}
	})
}
