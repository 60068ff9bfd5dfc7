package wholefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func writeText(path, text string, failure error) error {
	return Write(path, func(w io.Writer) error {
		io.WriteString(w, text)
		return failure
	})
}

func TestFailureKeepsTheOldFile(t *testing.T) {
	folder := t.TempDir()
	path, failure := filepath.Join(folder, "a.csv"), errors.New("no space")
	if err := errors.Join(writeText(path, "old", nil), Check(path)); err != nil {
		t.Fatal(err)
	}
	if err := writeText(path, strings.Repeat("new", 1<<16), failure); !errors.Is(err, failure) {
		t.Errorf("got %v, want %v", err, failure)
	}
	text, _ := os.ReadFile(path)
	if files, _ := os.ReadDir(folder); string(text) != "old" || len(files) != 1 {
		t.Errorf("got %.10q among %d files, want the old file alone", text, len(files))
	}
}

func TestLinkAndPermissionsSurvive(t *testing.T) {
	target, link := filepath.Join(t.TempDir(), "target"), filepath.Join(t.TempDir(), "link")
	if err := errors.Join(os.WriteFile(target, nil, 0o600), os.Symlink(target, link)); err != nil {
		t.Skip("no symbolic links here:", err)
	}
	if err := writeText(link, "new", nil); err != nil {
		t.Fatal(err)
	}
	if info, err := os.Stat(target); err != nil || info.Size() != 3 || info.Mode().Perm() != 0o600 {
		t.Errorf("got %+v, %v; want 3 private bytes", info, err)
	}
}

func TestCheckNamesTheCause(t *testing.T) {
	folder := t.TempDir()
	for path, want := range map[string]string{folder: "is a folder", filepath.Join(folder, "no", "a"): "there is no folder"} {
		if err := Check(path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", path, err, want)
		}
	}
}
