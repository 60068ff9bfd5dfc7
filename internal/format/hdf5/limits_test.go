package hdf5

import (
	"bytes"
	"errors"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"

	"brink/internal/format/array"
	"brink/sim/input"
)

func wantRefusal(t *testing.T, err error, cause string) {
	t.Helper()
	if refusal, ok := err.(*input.Error); !ok || !strings.Contains(refusal.Cause, cause) {
		t.Errorf("got %v, want an input error with %q", err, cause)
	}
}

func testFeatures(t *testing.T, file []byte) {
	root := must(openBytes(file))
	for path, feature := range map[string]string{
		"dangling": "dangling", "loop": "loop", "external link": "external link", "through": "external link",
		"external storage": "external storage", "virtual": "virtual", "opaque": "opaque", "region": "region",
		"12 bits": "integers", "record/array": "arrays", "record/opaque": "opaque",
	} {
		if node := member(root, strings.Split(path, "/")...); node.Kind != array.Unread || !strings.Contains(node.Feature, feature) {
			t.Errorf("%s: got %+v", path, node)
		}
	}
	if v := must(member(root, "record", "after").Values()); !bytes.Equal(v.Data, []byte{1, 1}) {
		t.Errorf("the field after the unread ones is %v", v.Data)
	}
}

func testRefusals(t *testing.T, file []byte) {
	file = bytes.Replace(file, []byte("guarded"), []byte("Guarded"), 1)
	root := must(Open(section(file), &array.Budget{Limit: 3e6}))
	for name, cause := range map[string]string{
		"scale-offset": "filter scale-offset", "zstd": "filter zstd", "never written": "over 64 MB", "barely written": "over 64 MB",
		"zeros": "limit of 3 MB", "signal": "limit of 3 MB", "checked": "checksum",
	} {
		_, err := member(root, name).Values()
		wantRefusal(t, err, cause)
	}
	if node := member(root, "zstd"); node.Kind != array.Numbers || !slices.Equal(node.Shape, []int{2, 3}) {
		t.Errorf("an unknown filter makes the node %+v", node)
	}
}

// A meteredFile counts what is read from it, and fails one read if told to.
type meteredFile struct {
	data                 []byte
	reads, bytes, failAt int
}

var errCancelled = errors.New("cancelled")

func (f *meteredFile) ReadAt(p []byte, offset int64) (int, error) {
	f.reads++
	f.bytes += len(p)
	if f.reads == f.failAt {
		return 0, errCancelled
	}
	return bytes.NewReader(f.data).ReadAt(p, offset)
}

func (f *meteredFile) section() *io.SectionReader {
	return io.NewSectionReader(f, 0, int64(len(f.data)))
}

func testLaziness(t *testing.T, file []byte) {
	metered := &meteredFile{data: file}
	must(member(must(Open(metered.section(), &array.Budget{Limit: 1e5})), "sound").Values())
	if metered.bytes > 10_000 || metered.reads > 60 {
		t.Errorf("%d reads took %d bytes of %d", metered.reads, metered.bytes, len(file))
	}
}

func testMemory(t *testing.T, file []byte) {
	const size, chunks = 4_000_000, 80
	pauses := 0
	zeros := member(must(Open(section(file), &array.Budget{Limit: 1.1 * size, Pause: func() error { pauses++; return nil }})), "zeros")
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	pauses = 0
	must(zeros.Values())
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; used > 1.1*size || pauses < chunks {
		t.Errorf("%d bytes took %d, with %d pauses", size, used, pauses)
	}
}

// Each read and each pause is made to fail in turn, until a run has no more of them.
func TestCancellationIsHandedBack(t *testing.T) {
	for _, seed := range seeds() {
		for n := 1; ; n += 1 + n/20 {
			file := &meteredFile{data: seed, failAt: n}
			errs := readAll(&source{file: file.section(), budget: &array.Budget{Limit: 1e7}})
			if file.reads < n {
				break
			}
			wantCancelled(t, errs)
		}
		for n, pauses := 1, 1; pauses >= n; n += 1 + n/20 {
			pauses = 0
			pause := func() error {
				pauses++
				return map[int]error{n: errCancelled}[pauses]
			}
			if errs := readAll(&source{file: section(seed), budget: &array.Budget{Limit: 1e7, Pause: pause}}); pauses >= n {
				wantCancelled(t, errs)
			}
		}
	}
}

func wantCancelled(t *testing.T, errs []error) {
	t.Helper()
	if len(errs) != 1 || errs[0] != errCancelled {
		t.Fatalf("got %v, want only the cancellation", errs)
	}
}
