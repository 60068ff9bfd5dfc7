package matlab

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"testing"

	"brink/internal/format/array"
)

func TestACutFileIsRefused(t *testing.T) {
	variables, _ := little.quirks()
	for _, variable := range variables {
		for _, data := range [][]byte{little.file(variable), little.file(little.compressed(variable))} {
			for size := range len(data) {
				if _, err := read(section(data[:size]), ample()); size != headerBytes && !isRefusal(err, "cut short") {
					t.Fatalf("%d bytes of %d: %v", size, len(data), err)
				}
			}
		}
	}
}

func TestDamageIsRefused(t *testing.T) {
	b, one := little, little.column("x", 1)
	deep := one
	for range mostDepth + 1 {
		deep = b.matrix(mxCell, "x", 1, 1, deep)
	}
	wrongSum := b.compressed(b.matrix(mxCell, "x", 1, 1, one))
	wrongSum[len(wrongSum)-1]++
	claim := slices.Concat(b.encode([]uint32{miMatrix, 1 << 29}), one[tagBytes:])
	for cause, variable := range map[string][]byte{
		"nested deeper":       deep,
		"checksum":            wrongSum,
		"promises more":       b.compressed(claim),
		"more than it says":   b.compressed(slices.Concat(one, one)),
		"holds 1 numbers":     b.matrix(mxDouble, "x", 1<<30, 1<<30, b.element(miDouble, 1.0)),
		"holds 3 characters":  b.matrix(mxChar, "x", 1<<30, 2, b.element(miUTF8, []byte("abc"))),
		"ends early":          b.matrix(mxCell, "x", 1<<30, 1<<30, one),
		"a size of -1":        b.matrix(mxDouble, "x", -1, 1),
		"more names":          b.structs("x", 1, "ab"),
		"where numbers":       b.matrix(mxDouble, "x", 1, 1, one),
		"where an array":      b.compressed(b.compressed(one)),
		"3 bytes of type 4 s": b.matrix(mxDouble, "x", 1, 1, b.element(miUint16, []byte{1, 2, 3})),
	} {
		if _, err := read(section(b.file(variable)), &array.Budget{Limit: 1e6}); !isRefusal(err, cause) {
			t.Errorf("want %q, got %v", cause, err)
		}
	}
}

type readerFunc func(p []byte, at int64) (int, error)

func (f readerFunc) ReadAt(p []byte, at int64) (int, error) { return f(p, at) }

func TestTheCallersErrorsComeBackUnchanged(t *testing.T) {
	signal := make([]float64, 30_000)
	for i := range signal {
		signal[i] = 1 / float64(i+1)
	}
	data := little.file(little.compressed(little.structs("s", 1, "t", little.column("", signal...))), little.column("x", signal...))
	stop := errors.New("stop")
	for calls, err := 0, stop; err != nil; calls++ {
		left := calls
		call := func() error {
			left--
			if left < 0 {
				return stop
			}
			return nil
		}
		file := readerFunc(func(p []byte, at int64) (int, error) {
			if err := call(); err != nil {
				return 0, err
			}
			return bytes.NewReader(data).ReadAt(p, at)
		})
		_, err = read(io.NewSectionReader(file, 0, int64(len(data))), &array.Budget{Limit: 1e7, Pause: call})
		if (left < 0) != (err == stop) || left >= 0 && err != nil {
			t.Fatalf("stopped after %d calls: %v", calls, err)
		}
	}
}

func FuzzOpen(f *testing.F) {
	for _, b := range []builder{little, big} {
		variables, _ := b.quirks()
		for _, variable := range variables {
			f.Add(variable, b == big, false)
		}
		f.Add(b.compressed(variables[0]), b == big, false)
		f.Add(variables[6], b == big, true)
	}
	f.Fuzz(func(t *testing.T, variables []byte, bigEndian, compress bool) {
		b := map[bool]builder{false: little, true: big}[bigEndian]
		if compress {
			variables = b.compressed(variables)
		}
		if _, err := read(section(b.file(variables)), &array.Budget{Limit: 1e7}); err != nil && !isRefusal(err, "") {
			t.Fatal(err)
		}
	})
}
