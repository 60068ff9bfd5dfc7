package browser

import (
	"bytes"
	"compress/gzip"
	"os"
	"path/filepath"
	"testing"
)

func TestDownloadSizes(t *testing.T) {
	single, err := os.Stat(filepath.Join(dist(t), "brink.html"))
	check(t, err)
	files, err := filepath.Glob(filepath.Join(dist(t), "site", "*"))
	check(t, err)
	var site bytes.Buffer
	for _, name := range files {
		data, err := os.ReadFile(name)
		check(t, err)
		w := gzip.NewWriter(&site) // at the level that servers use
		w.Write(data)
		check(t, w.Close())
	}
	t.Logf("brink.html has %d bytes, and the %d files of the site %d gzipped", single.Size(), len(files), site.Len())
	if single.Size() >= 6_000_000 || site.Len() > 4_500_000 || len(files) == 0 {
		t.Error("brink.html must be under 6,000,000 bytes, and the site at most 4,500,000")
	}
}
