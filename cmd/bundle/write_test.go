package main

import (
	"io/fs"
	"os"
	"slices"
	"testing"
)

func TestWriteDropsOnlyItsOwnStaleFiles(t *testing.T) {
	out, s := t.TempDir(), (&parts{}).linked()
	builds := []map[string][]byte{
		{"site/index.html": []byte(s.Style + s.Script + s.Programs), "site/brink.wasm.gz": nil, "site/page.js": nil, "site/mine.wasm": nil},
		{"site/index.html": nil, "site/page.js": nil},
	}
	for _, files := range builds {
		if err := write(out, files); err != nil {
			t.Fatal(err)
		}
	}
	got, _ := fs.Glob(os.DirFS(out), "site/*")
	if want := []string{"site/index.html", "site/mine.wasm", "site/page.js"}; !slices.Equal(got, want) {
		t.Errorf("the site holds %v, want %v", got, want)
	}
}
