package netfile

import (
	"strings"
	"testing"
)

func TestDeepJSONIsRefused(t *testing.T) {
	for _, opening := range []string{`[`, `{"a":`} {
		_, err := Open([]byte(`{"a":`+strings.Repeat(opening, 1_000_000)), Options{MaxNodes: 100})
		if err == nil || !strings.Contains(err.Error(), "nested more than 64 deep") {
			t.Errorf("%s: error %v", opening, err)
		}
	}
}
