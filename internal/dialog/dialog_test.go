package dialog

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"brink/internal/faketool"
)

// fake returns a program as it is found on its own system, with a script in its place.
func fake(t *testing.T, name, script string) *Program {
	t.Setenv("DISPLAY", "unused")
	faketool.Install(t, map[string]string{name: script})
	return find(map[string]string{"osascript": "darwin", "powershell": "windows"}[name])
}

func TestFindSuitsTheDesktop(t *testing.T) {
	both := map[string]string{"zenity": "", "kdialog": ""}
	for _, test := range []struct {
		display, desktop string
		installed        map[string]string
		want             string
	}{
		{"unused", "ubuntu:GNOME", both, "zenity"},
		{"unused", "KDE", both, "kdialog"},
		{"unused", "KDE", map[string]string{"zenity": ""}, "zenity"},
		{"unused", "XFCE", nil, ""},
		{"", "GNOME", both, ""},
	} {
		t.Setenv("DISPLAY", test.display)
		t.Setenv("WAYLAND_DISPLAY", "")
		t.Setenv("XDG_CURRENT_DESKTOP", test.desktop)
		faketool.Install(t, test.installed)
		got := ""
		if p := find("linux"); p != nil {
			got = p.name
		}
		if got != test.want {
			t.Errorf("%+v: got %q", test, got)
		}
	}
}

func TestAnswersCancelsAndFailures(t *testing.T) {
	for _, test := range []struct{ program, script, path, problem string }{
		{"zenity", `echo "/a/it's é .csv "`, "/a/it's é .csv ", ""},
		{"powershell", `printf /a/b.csv`, "/a/b.csv", ""},
		{"zenity", "exit 1", "", ""},
		{"kdialog", "exit 1", "", ""},
		{"osascript", "echo", "", ""},
		{"powershell", "", "", ""},
		{"zenity", "exit 255", "", "zenity: exit status 255"},
		{"osascript", "exit 1", "", "osascript: exit status 1"},
		{"powershell", "exit 1", "", "powershell: exit status 1"},
		{"kdialog", "echo Warning; echo /a", "", "not a path"},
	} {
		path, err := fake(t, test.program, test.script).Open(t.Context(), "Open", "/")
		if path != test.path || (err == nil) != (test.problem == "") || err != nil && !strings.Contains(err.Error(), test.problem) {
			t.Errorf("%+v: got %q, %v", test, path, err)
		}
	}
}

func TestADialogEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	go cancel()
	if path, err := fake(t, "zenity", "exec sleep 3600").Open(ctx, "Open", "/"); path != "" || err != nil {
		t.Errorf("got %q, %v; want a cancelled dialog", path, err)
	}
}

const awkward = `-e "it's" $(x) <b>&\n; é`

func TestAwkwardNamesArriveUnchanged(t *testing.T) {
	heard := filepath.Join(t.TempDir(), "heard")
	t.Setenv("HEARD", heard)
	for name, want := range map[string][]string{
		"zenity":     {"--filename=/in/" + awkward, "--save", "--confirm-overwrite"},
		"kdialog":    {"--getsavefilename", "/in/" + awkward},
		"osascript":  {"--", "/in", awkward},
		"powershell": {"name:" + awkward},
	} {
		p := fake(t, name, `printf '%s\0' "$@" "name:$BRINK_NAME" >"$HEARD"`)
		if _, err := p.Save(t.Context(), "Save", "/in", awkward); err != nil {
			t.Fatal(err)
		}
		data, _ := os.ReadFile(heard)
		for _, arg := range want {
			if got := strings.Split(string(data), "\x00"); !slices.Contains(got, arg) {
				t.Errorf("%s got %q, without %q", name, got, arg)
			}
		}
	}
}

func TestScriptsDoNotDependOnTheText(t *testing.T) {
	for _, kind := range []kind{open, save, alert} {
		plain, odd := request{kind, "a", "/b", "c"}, request{kind, awkward, "/" + awkward, awkward}
		want, _ := powershell(plain)
		if got, _ := powershell(odd); !slices.Equal(got, want) {
			t.Errorf("powershell is given %q", got)
		}
		want, _ = osascript(plain)
		if got, _ := osascript(odd); !slices.Equal(got[:3], want[:3]) || got[2] != "--" {
			t.Errorf("osascript is given %q", got)
		}
	}
}

func TestAlertsAreNotMarkup(t *testing.T) {
	r := request{kind: alert, text: "<b>C:\\new\n&"}
	if got, _ := zenity(r); !slices.Contains(got, "--no-markup") || !slices.Contains(got, "--text="+r.text) {
		t.Errorf("zenity is given %q", got)
	}
	if got, _ := kdialog(r); !slices.Contains(got, "--error=<qt>&lt;b&gt;C:&#92;new<br>&amp;</qt>") {
		t.Errorf("kdialog is given %q", got)
	}
}
