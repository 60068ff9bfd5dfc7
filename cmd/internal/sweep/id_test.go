package sweep

import (
	"crypto/sha256"
	"fmt"
	"testing"
)

// The test plays a release that had four parameters, so that the rest are new.
// On four nodes, the scenario's own connectivity is not allowed.
func TestANewParameterEntersTheIDOnlyWhenItIsUsed(t *testing.T) {
	id := func(starts string) string {
		r := row{"scenario": "threshold", "nodes": "4", "connectivity": "2", "seed": "7", "starts": starts, "repeat": "1", "avalanches": "0"}
		if err := r.supplyParameters(columns(parameterColumns())); err != nil {
			t.Fatal(err)
		}
		f := newFingerprint("scenario nodes connectivity seed")
		f.add(r)
		return f.id()
	}
	old := fmt.Sprintf("s%.6x", sha256.Sum256([]byte("threshold,4,2,7,1,0,,,,,\n\n")))
	if id("1") != old || id("2") == old || id("2") == id("3") {
		t.Errorf("the id was %s, and is %s by default, %s and %s otherwise", old, id("1"), id("2"), id("3"))
	}
}
