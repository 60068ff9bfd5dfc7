package desktop

import (
	"os"
	"strings"
	"testing"
)

// save saves a text as a.csv, and returns the last that is said of it.
func (b bench) save(text string) (news, problem string) {
	_, err := b.Save("a.csv", []byte(text))
	b.must(err)
	return b.settled()
}

func TestSaveGoesWhereTheDialogSays(t *testing.T) {
	b := newBench(t, map[string]string{"zenity": `echo "$@" >"$HOME/asked"; echo "$HOME/mine"`})
	b.put("mine", "old")
	for _, offered := range []string{b.downloads, b.home} { // the second dialog starts where the first ended
		news, _ := b.save(offered)
		if b.text("mine") != offered || news != "Saved mine in "+b.home+"." || !strings.Contains(b.text("asked"), offered+"/a.csv") {
			t.Errorf("asked %q, saved %q and said %q", b.text("asked"), b.text("mine"), news)
		}
	}
}

func TestCancelSavesNothing(t *testing.T) {
	b := newBench(t, map[string]string{"zenity": "exit 1"})
	_, problem := b.save("new")
	if files, _ := os.ReadDir(b.downloads); problem != "" || len(files) > 0 {
		t.Errorf("got %q and %v", problem, files)
	}
}

func TestWithoutADialogNothingIsReplaced(t *testing.T) {
	b := newBench(t, nil)
	b.put("Downloads/a.csv", "old")
	if news, _ := b.save("new"); b.text("Downloads/a.csv") != "old" || b.text("Downloads/a-2.csv") != "new" || !strings.Contains(news, "a-2.csv") {
		t.Errorf("got %q", news)
	}
}

func TestAFailedSaveLosesNothing(t *testing.T) {
	for script, cause := range map[string]string{`echo "$HOME/locked"`: "read-only", `echo "$HOME/no/a"`: "no folder", "exit 3": "zenity"} {
		b := newBench(t, map[string]string{"zenity": script})
		b.must(os.Chmod(b.put("locked", "old"), 0o444))
		_, problem := b.save("new")
		if b.text("locked") != "old" || b.text("Downloads/a.csv") != "new" || !strings.Contains(problem, cause) || !strings.Contains(problem, b.downloads) {
			t.Errorf("%s: got %q", script, problem)
		}
	}
}

func TestAnOpenDialogBlocksOnlyOtherDialogs(t *testing.T) {
	b := newBench(t, map[string]string{"zenity": "exec sleep 3600"})
	_, err := b.Save("a.csv", nil)
	b.must(err)
	b.jobs.deliver()
	if _, err := b.Save("b.csv", nil); err == nil || b.app.Do("choose-file", "") == nil {
		t.Error("a second dialog was opened")
	}
	// The test ends only if closing the window ends the dialog.
}

func TestClosingFinishesAWrite(t *testing.T) {
	b, text := newBench(t, nil), strings.Repeat("x", 1<<22)
	_, err := b.Save("a.csv", []byte(text))
	b.must(err)
	b.jobs.close()
	if b.text("Downloads/a.csv") != text {
		t.Error("the file is not whole")
	}
}
