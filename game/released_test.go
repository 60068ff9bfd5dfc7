package game

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"
)

// released returns a fixture of the first release. Users have links and files
// like these, so if a test here fails, the code is wrong and not the fixture.
func released(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/released/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestReleasedLinksGiveTheSameNetworks(t *testing.T) {
	t.Parallel()
	for line := range strings.Lines(released(t, "links.txt")) {
		link, want, _ := strings.Cut(strings.TrimSpace(line), " ")
		t.Run(link, func(t *testing.T) {
			b := open(t, link)
			b.until("the end of rewiring", func() bool { return !b.State().Rewiring })
			b.do("save-network", "")
			b.until("the file", func() bool { return b.saved["brink-network.json"] != nil })
			if got := describeSavedRun(t, b.saved["brink-network.json"]); got != want || b.State().Problem != "" {
				t.Errorf("got %s, want %s. %s", got, want, b.State().Problem)
			}
		})
	}
}

// describeSavedRun returns a run's counts, and a digest of its whole state.
func describeSavedRun(t *testing.T, data []byte) string {
	var run struct {
		Rewirings, Time    int
		Thresholds, States []int
		Links              [][3]int
	}
	if err := json.Unmarshal(data, &run); err != nil {
		t.Fatal(err)
	}
	digest := sha256.Sum256(fmt.Append(nil, run))
	return fmt.Sprintf("nodes=%d links=%d rewirings=%d digest=%.8x", len(run.States), len(run.Links), run.Rewirings, digest)
}

// The names that only the page has, such as share, are not in the list for hide.
func TestReleasedLinkKeysAreAccepted(t *testing.T) {
	const small = "scenario=grow&nodes=8&"
	b := open(t, small)
	pairs := strings.Fields(released(t, "url-keys.txt"))
	for name := range strings.FieldsSeq(released(t, "hide-names.txt")) {
		pairs = append(pairs, "hide="+name)
	}
	for _, pair := range pairs {
		if err := b.Replace(values(small + pair)); err != nil {
			t.Errorf("%s: %v", pair, err)
		}
	}
}

func TestReleasedStateKeysRemain(t *testing.T) {
	data, err := json.Marshal(open(t, "scenario=grow&nodes=8").State())
	if err != nil {
		t.Fatal(err)
	}
	var state any
	if err := json.Unmarshal(data, &state); err != nil {
		t.Fatal(err)
	}
	for path := range strings.FieldsSeq(released(t, "state-keys.txt")) {
		value := state
		for key := range strings.SplitSeq(path, ".") {
			object, _ := value.(map[string]any)
			value = object[key]
		}
		if value == nil {
			t.Errorf("the state has no %s", path)
		}
	}
}

func TestAReleasedLessonRuns(t *testing.T) {
	const name = "every-line.lesson.txt"
	b := open(t, "scenario=grow&nodes=8")
	b.Open(name, []byte(released(t, name)))
	b.settle()
	for _, explanation := range []string{"3 of 4 nodes fired in 2 steps from node 0.", "The facts are 32 0 0 1.00 "} {
		if problem := b.State().Problem; problem != "" {
			t.Fatal(problem)
		}
		b.do("choice-1", "")
		b.do("demo", "")
		b.until(explanation, func() bool { _, trying := b.control("demo"); return !trying })
		if text := b.cardText(); !strings.Contains(text, explanation) || strings.Contains(text, "{") {
			t.Errorf("got %q, want %q and every fact filled in", text, explanation)
		}
		b.do("next", "")
	}
}
