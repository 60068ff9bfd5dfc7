package sweep

import (
	"crypto/sha256"
	"fmt"
	"testing"
)

// The test plays a release that had three parameters, so that the rest are new.
func TestANewParameterEntersTheIDOnlyWhenItIsUsed(t *testing.T) {
	first := columns("scenario nodes seed")
	id := func(starts string) string {
		r := row{"scenario": "threshold", "nodes": "32", "seed": "7", "starts": starts, "repeat": "1", "avalanches": "0"}
		if err := r.supplyParameters(columns(parameterColumns())); err != nil {
			t.Fatal(err)
		}
		return sweepID([]row{r}, first)
	}
	old := fmt.Sprintf("s%.6x", sha256.Sum256([]byte("threshold,32,7,1,0,,,,,\n\n")))
	if id("1") != old || id("2") == old || id("2") == id("3") {
		t.Errorf("the id was %s, and is %s by default, %s and %s otherwise", old, id("1"), id("2"), id("3"))
	}
}
