package hdf5

import (
	"bytes"
	"encoding/json"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"brink/internal/format/array"
	"brink/internal/python"
)

// A description is what h5py finds in a node: see testdata/describe.py.
type description struct {
	Name       string
	Kind       array.Kind
	Shape      []int
	Address    uint64
	Elsewhere  bool // only the name and address are given
	Type       array.Type
	CRC        uint32
	Strings    []string
	Members    []description
	Attributes []description
}

// must is for what a sound file cannot fail to give.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func section(data []byte) *io.SectionReader {
	return io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))
}

func openBytes(data []byte) (*array.Node, error) {
	return Open(section(data), &array.Budget{Limit: 1e9})
}

func member(node *array.Node, path ...string) *array.Node {
	for _, name := range path {
		members := must(node.Members())
		node = members[slices.IndexFunc(members, func(m *array.Node) bool { return m.Name == name })]
	}
	return node
}

func compare(t *testing.T, path string, got *array.Node, want description) {
	if got == nil || got.Name != want.Name || got.Address != want.Address {
		t.Fatalf("%s: got %+v, want %q at %d", path, got, want.Name, want.Address)
	}
	if want.Elsewhere {
		return
	}
	if got.Kind != want.Kind || !slices.Equal(got.Shape, want.Shape) {
		t.Fatalf("%s: got %+v, want kind %d and shape %v", path, got, want.Kind, want.Shape)
	}
	compareContents(t, path, got, want)
	for _, a := range want.Attributes {
		compare(t, path+"@"+a.Name, must(got.Attribute(a.Name)), a)
	}
	if must(got.Attribute("absent")) != nil {
		t.Errorf("%s has an attribute that was not written", path)
	}
}

func compareContents(t *testing.T, path string, got *array.Node, want description) {
	switch got.Kind {
	case array.Numbers:
		if v, err := got.Values(); err != nil || v.Type != want.Type || crc32.ChecksumIEEE(v.Data) != want.CRC {
			t.Errorf("%s: wrong values, of %+v (%v)", path, v.Type, err)
		}
	case array.Text:
		if all, err := got.Strings(); err != nil || !slices.Equal(all, want.Strings) {
			t.Errorf("%s: got %q, want %q (%v)", path, all, want.Strings, err)
		}
	case array.Group, array.List:
		members, err := got.Members()
		if err != nil || len(members) != len(want.Members) {
			t.Fatalf("%s: got %d members, want %d (%v)", path, len(members), len(want.Members), err)
		}
		for i, m := range want.Members {
			compare(t, path+"/"+m.Name, members[i], m)
		}
	}
}

// compareFile checks a file against its description in a folder.
func compareFile(t *testing.T, path, folder string) {
	var want description
	if err := json.Unmarshal(must(os.ReadFile(filepath.Join(folder, filepath.Base(path)+".json"))), &want); err != nil {
		t.Fatal(err)
	}
	compare(t, filepath.Base(path), must(openBytes(must(os.ReadFile(path)))), want)
}

// The subtests share one run of the script, which takes most of the time.
func TestFilesThatH5pyWrites(t *testing.T) {
	folder := python.Write(t, "h5py numpy", "testdata/write.py")
	for _, name := range []string{"earliest", "latest", "ordered", "v108", "narrow"} {
		t.Run(name, func(t *testing.T) { compareFile(t, filepath.Join(folder, name+".h5"), folder) })
	}
	for _, name := range []string{"odd_earliest", "odd_latest"} {
		odd := must(os.ReadFile(filepath.Join(folder, name+".h5")))
		t.Run(name+": features are named", func(t *testing.T) { testFeatures(t, odd) })
		t.Run(name+": values are refused", func(t *testing.T) { testRefusals(t, odd) })
		t.Run(name+": reading is lazy", func(t *testing.T) { testLaziness(t, odd) })
		t.Run(name+": memory is the array's", func(t *testing.T) { testMemory(t, odd) })
	}
}

func TestRealFiles(t *testing.T) {
	var paths []string
	for _, name := range []string{"A8604-211122.nwb", "sonata_300_cells_spikes.h5", "d533101.cell_metrics.cellinfo.mat"} {
		path := filepath.Join("../../../../shared/data/binary", name)
		if _, err := os.Stat(path); err != nil {
			t.Skipf("needs the shared recordings: %v", err)
		}
		paths = append(paths, path)
	}
	folder := python.Write(t, "h5py numpy", "testdata/describe.py", paths...)
	for _, path := range paths {
		compareFile(t, path, folder)
	}
}

func TestSniff(t *testing.T) {
	for at, want := range map[int]bool{0: true, 512: true, 1024: true, 2048: true, 1: false, 256: false, 1536: false} {
		head := make([]byte, 4096)
		copy(head[at:], signature)
		if Sniff(head) != want || Sniff(head[:at+7]) {
			t.Errorf("a signature at %d: want %v, and false if it is cut short", at, want)
		}
	}
}

// The expected value is from the test in Bob Jenkins's lookup3.c.
func TestLookup3(t *testing.T) {
	if got := lookup3([]byte("Four score and seven years ago")); got != 0x17770551 {
		t.Errorf("got %#x", got)
	}
}

// No library in use writes these versions, so the messages follow the specification.
func TestOldLayouts(t *testing.T) {
	parse := func(message string) layout { return parseLayout(&cursor{widths: widths{2, 2}, data: []byte(message)}) }
	const reserved, two = "\x00\x00\x00\x00\x00", "\x02\x00\x00\x00"
	if l := parse("\x01\x02\x02" + reserved + "\x09\x00" + two + two); l.class != chunked || l.address != 9 || !slices.Equal(l.chunkShape, []int{2, 2}) {
		t.Errorf("chunked: %+v", l)
	}
	if l := parse("\x02\x01\x00" + reserved + two + two + "ab"); l.class != compact || string(l.data) != "ab" {
		t.Errorf("compact: %+v", l)
	}
}
