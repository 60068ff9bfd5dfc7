package netfile

import (
	"strings"
	"testing"
)

func TestASavedRunInUTF16(t *testing.T) {
	net := opened(t, fixture(t, "utf16.json"), nil).Run.Model().Network()
	if net.Nodes() != 6 || net.LinkCount() != 12 {
		t.Errorf("%d nodes and %d links, want 6 and 12", net.Nodes(), net.LinkCount())
	}
}

func TestOptionsForReading(t *testing.T) {
	options := Options{MaxNodes: 100, Reading: map[string]string{"direction": "both-ways"}}
	file, err := Open([]byte("a,b\nb,c\nc,d\n"), options)
	if err != nil || file.Run.Model().Network().LinkCount() != 6 {
		t.Errorf("the links were not made mutual: %v", err)
	}
	if _, err := Open(fixture(t, "version1.json"), options); err == nil || !strings.Contains(err.Error(), "direction does not apply") {
		t.Errorf("a saved run took the option: %v", err)
	}
}
