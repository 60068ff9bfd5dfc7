package main

import (
	"encoding/json"
	"os"
	"reflect"
	"testing"
)

// amongReleasedFiles moves the test into a copy of files that the first release
// wrote. Users have files like them, so if a test of them fails, the code is
// wrong and not the fixture.
func amongReleasedFiles(t *testing.T) {
	t.Helper()
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("testdata/released")); err != nil {
		t.Fatal(err)
	}
	t.Chdir(folder)
}

// keepsColumns checks that a table has the rows of an older one, in every
// column of that.
func keepsColumns(t *testing.T, oldPath, newPath string) {
	t.Helper()
	old, present := recordsOf(t, oldPath), recordsOf(t, newPath)
	if len(old) != len(present) {
		t.Fatalf("%s has %d rows, want %d", newPath, len(present), len(old))
	}
	for i := range old {
		for column, want := range old[i] {
			if got, ok := present[i][column]; !ok || got != want {
				t.Fatalf("row %d of %s has %s %q, want %q", i+1, newPath, column, got, want)
			}
		}
	}
}

// keepsMembers checks that a JSON value has all that an older one has.
func keepsMembers(t *testing.T, name string, old, present any) {
	t.Helper()
	if members, ok := old.(map[string]any); ok {
		presentMembers, _ := present.(map[string]any)
		for key := range members {
			keepsMembers(t, name+"."+key, members[key], presentMembers[key])
		}
	} else if !reflect.DeepEqual(old, present) {
		t.Errorf("%s is %v, want %v", name, present, old)
	}
}

func decoded(t *testing.T, text string) (value any) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func TestReleasedRunsEndAsTheyDid(t *testing.T) {
	amongReleasedFiles(t)
	const afresh = "--scenario stimulant-gradual --nodes 32 --connectivity 3 --stimulant-at 200 --stimulant-span 15000 --rewirings 20000 --max-duration 50 --seed 7"
	for _, start := range []string{afresh, "--from part-way.json", "--from finished.json"} {
		mustRun(t, argv("evolve --out new.json "+start)...)
		old := decoded(t, contentOf(t, "finished.json")).(map[string]any)
		delete(old, "version")
		keepsMembers(t, start+": run", old, decoded(t, contentOf(t, "new.json")))
	}
	mustRun(t, argv("evolve --from part-way.json --rewirings 20100 --out resumed.json")...)
	mustRun(t, argv("evolve --from finished.json --rewirings 20100 --out extended.json")...)
	sameContent(t, "resumed.json", "extended.json")
}

func TestReleasedNetworksGiveTheSameAvalanches(t *testing.T) {
	amongReleasedFiles(t)
	for _, network := range []string{"finished.json", "network.graphml --max-duration 50", "network.csv --max-duration 50 --nodes 32"} {
		mustRun(t, argv("avalanches --count 300 --seed 2 --out new.csv "+network)...)
		keepsColumns(t, "avalanches.csv", "new.csv")
	}
	mustRun(t, argv("evolve --from finished.json --out new.csv")...)
	keepsColumns(t, "network.csv", "new.csv")
}

func TestAReleasedAvalancheTableIsAnalysed(t *testing.T) {
	amongReleasedFiles(t)
	result := resultOf(t, mustRun(t, argv("analyze avalanches.csv --replicates 100 --json")...))
	keepsMembers(t, "report", map[string]any{"kind": "avalanches", "avalanches": 300.0, "runaways": 143.0}, result)
}
