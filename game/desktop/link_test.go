package desktop

import (
	"errors"
	"maps"
	"os"
	"path/filepath"
	"testing"
)

func TestLinksAreToldFromPaths(t *testing.T) {
	pairs, want := [][2]string{{"camera", "2,0,0"}, {"odd", "a b&c=#;%"}}, map[string]string{"camera": "2,0,0", "odd": "a b&c=#;%"}
	for _, address := range []string{"", "brink.html", "file:///C:/a%20b/brink.html", "https://example.edu/view?id=3"} {
		if got, ok := parseLink(formatLink(address, pairs)); !ok || !maps.Equal(got, want) {
			t.Errorf("%s: got %v", formatLink(address, pairs), got)
		}
	}
	for _, path := range []string{"", "net.json", "#1.csv", "run#k=2.json", `C:\data\a.html#1.csv`} {
		if _, ok := parseLink(path); ok {
			t.Errorf("%q is taken for a link", path)
		}
	}
}

func TestThePageIsFoundBesideTheProgram(t *testing.T) {
	for _, test := range []struct{ program, page, want string }{
		{"my #1/brink", "my #1/brink.html", "/my%20%231/brink.html"},
		{"Brink.app/Contents/MacOS/brink", "Brink.app/Contents/Resources/brink.html", "/Brink.app/Contents/Resources/brink.html"},
		{"bin/brink", "elsewhere/brink.html", ""},
	} {
		root, err := filepath.EvalSymlinks(t.TempDir())
		for _, name := range []string{test.program, test.page} {
			path := filepath.Join(root, name)
			err = errors.Join(err, os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, nil, 0o666))
		}
		link := filepath.Join(root, "link")
		if err := errors.Join(err, os.Symlink(test.program, link)); err != nil {
			t.Skip("no symbolic links here:", err)
		}
		if test.want != "" {
			test.want = "file://" + root + test.want
		}
		if got := pageBeside(link); got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}
