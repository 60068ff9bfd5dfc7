package hdf5

import (
	"bytes"
	"encoding/binary"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"brink/internal/format/array"
	"brink/sim/input"
)

// seeds are the small files that "write.py testdata seeds" makes.
func seeds() (files [][]byte) {
	for _, path := range must(filepath.Glob("testdata/*.h5")) {
		files = append(files, must(os.ReadFile(path)))
	}
	return files
}

// readAll reads all that can be reached in a file, and returns the errors.
func readAll(src *source) (errs []error) {
	root, err := open(src)
	if err != nil {
		return []error{err}
	}
	seen := map[uint64]bool{}
	for queue := []*array.Node{root}; len(queue) > 0; queue = queue[1:] {
		if node := queue[0]; node != nil && (node.Address == 0 || !seen[node.Address]) {
			seen[node.Address] = true
			members, err := readContents(node)
			queue, errs = append(queue, members...), append(errs, err)
			for _, name := range []string{"MATLAB_fields", "committed", "names", "record", "n3", "huge"} {
				attribute, err := node.Attribute(name)
				queue, errs = append(queue, attribute), append(errs, err)
			}
		}
	}
	return slices.DeleteFunc(errs, func(err error) bool { return err == nil })
}

// readContents panics if a node breaks the promises of its kind and shape.
func readContents(node *array.Node) (members []*array.Node, err error) {
	var count int
	switch node.Kind {
	case array.Unread:
		if node.Feature == "" {
			panic("an unread node has no feature")
		}
		return nil, nil
	case array.Group:
		return node.Members()
	case array.List:
		members, err = node.Members()
		count = len(members)
	case array.Numbers:
		values, failed := node.Values()
		count, err = values.Len(), failed
	case array.Text:
		all, failed := node.Strings()
		count, err = len(all), failed
	}
	if err == nil && int64(count) != array.Bytes(node.Shape, 1) {
		panic("a node's contents do not fill its shape")
	}
	return members, err
}

// survive reads a file whatever its checksums, and wants no error but an input error.
func survive(t *testing.T, file []byte) {
	for _, err := range readAll(&source{file: section(file), budget: &array.Budget{Limit: 2e6}, ignoreChecksums: true}) {
		if _, ok := err.(*input.Error); !ok {
			t.Fatalf("got %T: %v", err, err)
		}
	}
}

func FuzzOpen(f *testing.F) {
	for _, seed := range seeds() {
		f.Add(seed)
	}
	f.Fuzz(survive)
}

func TestChangedBytesAreSurvived(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, seed := range seeds() {
		for range 300 {
			file := slices.Clone(seed)
			for changes := 0; changes < 3; {
				if at := random.IntN(len(file)); file[at] != 0 || random.IntN(10) == 0 { // most zeros are unused
					file[at] = []byte{0, 255, file[at] + 1, file[at] - 1, file[at] ^ 1<<random.IntN(8)}[random.IntN(5)]
					changes++
				}
			}
			survive(t, file)
		}
	}
}

func TestTruncationIsFoundOnOpening(t *testing.T) {
	for _, seed := range seeds() {
		for size := len(seed) - 1; size >= 0; size -= 1 + size/100 {
			_, err := openBytes(seed[:size])
			wantRefusal(t, err, "cut short")
		}
	}
}

// complaints returns the errors and features in the group "links" of a file.
func complaints(file []byte) string {
	root, err := openBytes(file)
	if err != nil {
		return err.Error()
	}
	group := member(root, "links")
	if group.Kind == array.Unread {
		return group.Feature
	}
	if _, err := group.Members(); err != nil {
		return err.Error()
	}
	if _, err := group.Attribute("n3"); err != nil {
		return err.Error()
	}
	return ""
}

func TestChecksumsAreVerified(t *testing.T) {
	for _, signature := range []string{signature + "\x03\x08", "OHDR", "FRHP", "FHDB", "BTHD", "BTLF"} {
		file := must(os.ReadFile("testdata/links_latest.h5"))
		file[bytes.Index(file, []byte(signature))+11] ^= 1
		if got := complaints(file); !strings.Contains(got, "checksum") {
			t.Errorf("a change after %q gives %q", signature, got)
		}
	}
}

func TestLoopsAreFound(t *testing.T) {
	file := must(os.ReadFile("testdata/links_earliest.h5"))
	tree := bytes.Index(file, []byte("TREE"))
	file[tree+5] = 1 // its level
	binary.LittleEndian.PutUint64(file[tree+32:], uint64(tree))
	_, err := must(openBytes(file)).Members()
	wantRefusal(t, err, "loop")

	file = must(os.ReadFile("testdata/links_earliest.h5"))
	continuation := bytes.Index(file, []byte("\x10\x00\x10\x00\x00\x00\x00\x00"))
	binary.LittleEndian.PutUint64(file[continuation+8:], uint64(continuation))
	binary.LittleEndian.PutUint64(file[continuation+16:], 24)
	if got := complaints(file); !strings.Contains(got, "loop") {
		t.Errorf("a continuation that is its own gives %q", got)
	}
}

func TestADamagedMemberSparesItsNeighbours(t *testing.T) {
	file := must(os.ReadFile("testdata/layouts_latest.h5"))
	file[member(must(openBytes(file)), "layouts", "single").Address+20] ^= 1
	group := member(must(openBytes(file)), "layouts")
	if node := member(group, "single"); node.Kind != array.Unread || !strings.Contains(node.Feature, "checksum") {
		t.Errorf("got %+v", node)
	}
	must(member(group, "compact").Values())
}
