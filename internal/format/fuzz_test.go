package format_test

import (
	"os"
	"path/filepath"
	"testing"

	"brink/internal/format"
)

// FuzzOpen reads a file as the app does, and follows the choices that it is offered.
func FuzzOpen(f *testing.F) {
	paths, _ := filepath.Glob("hdf5/testdata/*_earliest.h5")
	if folder := os.Getenv("BRINK_FUZZ_SEEDS"); folder != "" { // such as one that testdata/labs.py has filled
		more, _ := filepath.Glob(filepath.Join(folder, "*.*"))
		paths = append(paths, more...)
	}
	for _, path := range paths {
		if data, err := os.ReadFile(path); err == nil && len(data) < 16<<10 {
			f.Add(data)
		}
	}
	f.Add([]byte("\x93NUMPY\x01\x00\x35\x00{'descr':'|u1','fortran_order':False,'shape':(2,4),}\n\x00\x01\x00\x02\x01\x00\x00\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		follow(t, func() []format.File { return []format.File{format.InMemory("a", data)} }, "", 2, 1e6)
	})
}
