package desktop

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"brink/game"
	"brink/internal/disk"
	"brink/internal/format"
)

const lesson = "# Mine\n\n## Look\nask: Which?\nright: This\nwrong: That\ntry: Watch.\nexplain: So.\n"

func (b bench) inOwnLesson() bool { return b.values()["teach"] != "" }

// untilRead waits for the end of a read, and returns the problem with it.
func (b bench) untilRead() (problem string) {
	b.until(func() bool {
		_, problem = b.app.Notice()
		return problem != "" || b.inOwnLesson()
	})
	return problem
}

func TestFilesAreReadOutsideTheDrawLoop(t *testing.T) {
	for way, open := range map[string]func(b bench, path string){
		"chosen":  func(b bench, _ string) { b.must(b.app.Do("choose-file", "")) },
		"typed":   func(b bench, path string) { b.must(b.app.Do("open", `"`+path+`"`)) },
		"dropped": func(b bench, _ string) { b.opener.openDropped(fstest.MapFS{"a.lesson.txt": {Data: []byte(lesson)}}) },
	} {
		t.Run(way, func(t *testing.T) {
			b := newBench(t, map[string]string{"zenity": `echo "$HOME/my own.lesson.txt"`})
			open(b, b.put("my own.lesson.txt", lesson))
			if b.inOwnLesson() {
				t.Error("the file was read at once")
			}
			if problem := b.untilRead(); problem != "" {
				t.Error(problem)
			}
		})
	}
}

func TestASlowReadGivesWayToALaterRequest(t *testing.T) {
	b := newBench(t, nil)
	path, release := b.put("a.lesson.txt", lesson), make(chan bool)
	b.opener.read(func() ([]format.File, error) { <-release; return disk.Files(path) })
	b.must(b.app.Do("open", "brink.html#scenario=grow"))
	close(release)
	(<-b.jobs.outcomes)()
	if b.inOwnLesson() {
		t.Error("the file displaced the link")
	}
}

func TestUnreadableFilesAreExplained(t *testing.T) {
	b := newBench(t, nil)
	for path, want := range map[string]string{b.home: "is a directory", "#1.csv": "no such file"} {
		b.must(b.app.Do("open", path))
		if problem := b.untilRead(); !strings.Contains(problem, want) {
			t.Errorf("%s: got %q, want %q", path, problem, want)
		}
	}
}

func TestALargeFileIsLeftOnTheDiskAndAFolderKeepsItsName(t *testing.T) {
	b := newBench(t, nil)
	b.put("params.py", "sample_rate = 3")
	b.must(os.Truncate(b.put("spike_times.npy", ""), 6e9))
	files, err := forEngine(disk.Files(b.home))
	if err != nil || len(files) != 2 || files[0].Data == nil || files[1].Content.Size() != 6e9 || filepath.Dir(files[1].Name) != filepath.Base(b.home) {
		t.Errorf("got %+v, with error %v", files, err)
	}
}

func TestCancellingOpenIsNoErrorButAFailureIs(t *testing.T) {
	for script, fails := range map[string]bool{"exit 1": false, "exit 3": true} {
		b := newBench(t, map[string]string{"zenity": script})
		b.must(b.app.Do("choose-file", ""))
		b.until(func() bool { return !b.opener.chooser.showing })
		if news, problem := b.app.Notice(); news != "" || strings.Contains(problem, "type its path") != fails {
			t.Errorf("%s: got %q and %q", script, news, problem)
		}
	}
}

func TestWithoutADialogThereIsNoButtonForOne(t *testing.T) {
	if slices.ContainsFunc(newBench(t, nil).Controls(), func(c game.Control) bool { return c.ID == "choose-file" }) {
		t.Error("the button is there")
	}
}
