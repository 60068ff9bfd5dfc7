//go:build !nowindow

package main

import (
	"debug/elf"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"brink/internal/faketool"
)

func TestADoubleClickOnWindowsIsNotRefused(t *testing.T) {
	if status := run(t.Context(), []string{"--version"}); status != 0 || cobra.MousetrapHelpText != "" {
		t.Errorf("status %d, and cobra would end with %q", status, cobra.MousetrapHelpText)
	}
}

func TestAFileNeedsNoFlag(t *testing.T) {
	mustRefuse(t, 1, argv("missing.json"), "open missing.json")
	mustRefuse(t, 1, argv("--theme light testdata"), "testdata")
	mustRefuse(t, 2, argv("brink.html#nodes=many"), "nodes", "many")
	mustRefuse(t, 2, argv("a.json b.json"), "one file")
	mustRefuse(t, 2, argv("a.json --open b.json"), "one file")
	mustRefuse(t, 2, argv("evlove --out a.json"), "unknown command", "evolve")
	mustRefuse(t, 2, argv("evolve --colour"), "--colour")
}

func TestAnErrorThatNobodyWouldReadIsShownInADialog(t *testing.T) {
	const record = `echo "$@" >"$SHOWN"`
	faketool.Install(t, map[string]string{"zenity": record, "osascript": record})
	for _, test := range []struct {
		args  string
		piped bool
		want  string
	}{
		{"missing.json", false, "open missing.json"},
		{"--colour", false, "unknown flag"},
		{"missing.json", true, ""},
		{"avalanches missing.json", false, ""},
		{"--version", false, ""},
	} {
		shown := filepath.Join(t.TempDir(), "shown")
		app := brinkProcess(t, argv(test.args)...)
		app.Env = append(app.Env, "DISPLAY=unused", "SHOWN="+shown)
		if test.piped {
			app.Stderr = new(strings.Builder)
		}
		app.Run()
		if got, _ := os.ReadFile(shown); !strings.Contains(string(got), test.want) || test.want == "" && len(got) > 0 {
			t.Errorf("%+v: the dialog showed %q", test, got)
		}
	}
}

func TestTheBuildWithoutAWindowIsStaticAndSaysSo(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs Linux")
	}
	path := filepath.Join(t.TempDir(), "brink")
	build := exec.Command("go", "build", "-tags=nowindow", "-ldflags=-s -w", "-o", path)
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	program, err := elf.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer program.Close()
	for _, segment := range program.Progs {
		if segment.Type == elf.PT_INTERP || segment.Type == elf.PT_DYNAMIC {
			t.Errorf("it has a segment %v", segment.Type)
		}
	}
	if out, err := exec.Command(path).CombinedOutput(); err == nil || !strings.Contains(string(out), "this build has no window") {
		t.Errorf("got %v, %s", err, out)
	}
	if out, err := exec.Command(path, argv("evolve --nodes 16 --rewirings 10")...).CombinedOutput(); err != nil {
		t.Errorf("got %v, %s", err, out)
	}
}
