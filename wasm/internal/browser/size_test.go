package browser

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The sizes are those on the wire from a host that compresses nothing. The site
// fetches its licence notices only when they are asked for, and one language at most.
func TestDownloadSizes(t *testing.T) {
	for pattern, limit := range map[string]int64{"brink.html": 7_000_000, "site/*": 4_800_000} {
		files, err := filepath.Glob(filepath.Join(dist(t), pattern))
		check(t, err)
		var size, language int64
		for _, name := range files {
			file, err := os.Stat(name)
			check(t, err)
			if strings.HasSuffix(name, ".txt.gz") {
				language = max(language, file.Size())
			} else if file.Name() != "licences.txt" {
				size += file.Size()
			}
		}
		size += language
		t.Logf("%s has %d bytes", pattern, size)
		if size == 0 || size > limit {
			t.Errorf("%s may have at most %d bytes", pattern, limit)
		}
	}
}
