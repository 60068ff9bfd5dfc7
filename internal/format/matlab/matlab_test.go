package matlab

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"brink/internal/format/array"
	"brink/internal/python"
)

func TestFilesAreReadAsSciPyHasThem(t *testing.T) {
	t.Parallel()
	paths := must(filepath.Glob(filepath.Join(python.Write(t, "scipy numpy", "testdata/write.py"), "*.mat")))
	if len(paths) < 7 {
		t.Fatalf("only %d files were written", len(paths))
	}
	for _, path := range paths {
		want := must(os.ReadFile(strings.TrimSuffix(path, "mat") + "txt"))
		expect(t, filepath.Base(path), must(os.ReadFile(path)), string(want))
	}
}

func TestQuirksAreReadInBothByteOrders(t *testing.T) {
	for _, b := range []builder{little, big} {
		variables, want := b.quirks()
		expect(t, b.order.String(), b.file(variables...), want)
		for i, variable := range variables {
			variables[i] = b.compressed(variable)
		}
		expect(t, "compressed "+b.order.String(), b.file(variables...), want)
	}
}

func TestVersionsAreToldApart(t *testing.T) {
	hdf5 := append(little.file()[:versionAt], "\x00\x02IM"...)
	if !Sniff(little.file()) || !Sniff(big.file()) || SniffHDF5(big.file()) || Sniff(hdf5) || !SniffHDF5(hdf5) || Sniff(hdf5[:100]) {
		t.Error("a version is mistaken")
	}
}

func TestARealRecordingIsRead(t *testing.T) {
	data, err := os.ReadFile("../../../../shared/data/binary/all_unit.mat")
	if err != nil {
		t.Skipf("needs the shared recording: %v", err)
	}
	cells := must(firstVariable(data, ample()).Members())
	total := 0
	for _, cell := range cells {
		total += must(cell.Values()).Len()
	}
	if first := must(cells[0].Values()).At(0); len(cells) != 16 || total != 35112 || first != 0.70148 { // as SciPy reads them
		t.Errorf("%d values in %d cells, from %v", total, len(cells), first)
	}
}

func firstVariable(data []byte, budget *array.Budget) *array.Node {
	return must(must(Open(section(data), budget)).Members())[0]
}

func TestALargeSignalIsNeitherUnpackedNorHeldUnlessAskedFor(t *testing.T) {
	raw, times := make([]float64, 1<<20), slices.Repeat([]float64{0.5}, 1000)
	session := little.structs("session", 1, "rt", little.column("", raw...), little.column("", times...))
	data := little.file(little.compressed(session), little.compressed(little.column("raw", raw...)))
	pauses := 0
	variables := must(must(Open(section(data), &array.Budget{Limit: 1e6, Pause: func() error { pauses++; return nil }})).Members())
	if len(variables) != 2 || pauses > 12 {
		t.Fatalf("listing %d variables took %d pauses", len(variables), pauses)
	}
	fields := must(variables[0].Members())
	if got := must(fields[1].Values()); got.Len() != 1000 || got.At(999) != 0.5 || pauses < 32 {
		t.Errorf("got %d times after %d pauses", got.Len(), pauses)
	}
	for _, signal := range []*array.Node{fields[0], variables[1]} {
		if _, err := signal.Values(); !isRefusal(err, "limit of 1 MB") {
			t.Errorf("%s: %v", signal.Name, err)
		}
	}
}

func TestCellsTakeLinearTimeInAnyOrder(t *testing.T) {
	for cells, length := range map[int]int{100_000: 2, 2_000: 200} {
		cell := little.column("", slices.Repeat([]float64{0.25}, length)...)
		data := little.file(little.compressed(little.matrix(mxCell, "c", 1, int32(cells), bytes.Repeat(cell, cells))))
		unpacked, pauses := len(cell)*cells, 0
		budget := &array.Budget{Limit: 1 << 30, Pause: func() error { pauses++; return nil }}
		members := must(firstVariable(data, budget).Members())
		pauses = 0
		for _, member := range slices.Backward(members) {
			if values := must(member.Values()); values.Len() != length || values.At(length-1) != 0.25 {
				t.Fatalf("a cell has %d values", values.Len())
			}
		}
		if passes := (pauses - cells) / (unpacked >> 20); passes > 20 { // one pause for a cell, and one for a megabyte
			t.Errorf("%d cells took %d passes", cells, passes)
		}
	}
}
