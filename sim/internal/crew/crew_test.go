package crew

import (
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestWorkDoesNotDependOnTheCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var c Crew // whose helpers live on from job to job
	rapid.Check(t, func(t *rapid.T) {
		runtime.GOMAXPROCS(rapid.IntRange(1, 2*maxWorkers).Draw(t, "cores"))
		count, share := rapid.IntRange(0, 300).Draw(t, "count"), rapid.IntRange(1, 20).Draw(t, "share")
		visits := make([]int, count)
		c.Do(count, share, func(part int) { visits[part]++ })
		c.Split(count, share, func(from, to int) {
			for i := from; i < to; i++ {
				visits[i] += 10
			}
		})
		if !slices.Equal(visits, slices.Repeat([]int{11}, count)) {
			t.Fatalf("Do adds 1 and Split 10, and the items have %v", visits)
		}
	})
}
