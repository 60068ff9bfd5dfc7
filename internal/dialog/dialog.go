// Package dialog shows the system's own dialogs, by running the program that
// has them. Names and messages reach that program as arguments or in its
// environment, and never as part of a script.
package dialog

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// A Program shows dialogs. Its methods wait until the user answers or their
// context ends.
type Program struct {
	name string
	// command returns the arguments that make a request, and any additions to the environment.
	command func(request) (args, env []string)
	// cancelled is the exit status with which it reports Cancel.
	cancelled int
}

// A request asks for a file to open, a place to save, or an alert.
type request struct {
	kind         kind
	text         string // a file dialog's title, or an alert's message
	folder, name string // where a file dialog starts, and the name that it offers
}

type kind int

const (
	open kind = iota
	save
	alert
)

// Find returns the program that suits this desktop, or nil if there is none.
func Find() *Program { return find(runtime.GOOS) }

func find(system string) *Program {
	programs := []Program{{"zenity", zenity, 1}, {"kdialog", kdialog, 1}}
	switch {
	case system == "darwin":
		programs = []Program{{"osascript", osascript, 0}}
	case system == "windows":
		programs = []Program{{"powershell", powershell, 0}}
	case os.Getenv("DISPLAY") == "" && os.Getenv("WAYLAND_DISPLAY") == "":
		return nil
	case strings.Contains(os.Getenv("XDG_CURRENT_DESKTOP"), "KDE"):
		slices.Reverse(programs)
	}
	for _, p := range programs {
		if _, err := exec.LookPath(p.name); err == nil {
			return &p
		}
	}
	return nil
}

// Open asks for a file to open, starting in a folder, which must be absolute.
// The path is empty if the user cancels.
func (p *Program) Open(ctx context.Context, title, folder string) (path string, err error) {
	return p.askForPath(ctx, request{open, title, folder, ""})
}

// Save is like Open, but asks where to save a file. If the path is taken, the
// user has agreed to replace that file, so do not change the path.
func (p *Program) Save(ctx context.Context, title, folder, name string) (path string, err error) {
	return p.askForPath(ctx, request{save, title, folder, name})
}

// Alert shows an error message.
func (p *Program) Alert(ctx context.Context, message string) error {
	_, err := p.ask(ctx, request{kind: alert, text: message})
	return err
}

func (p *Program) askForPath(ctx context.Context, r request) (string, error) {
	path, err := p.ask(ctx, r)
	if path != "" && !filepath.IsAbs(path) {
		return "", fmt.Errorf("%s answered %.80q, which is not a path", p.name, path)
	}
	return path, err
}

func (p *Program) ask(ctx context.Context, r request) (answer string, err error) {
	args, env := p.command(r)
	command := exec.CommandContext(ctx, p.name, args...)
	command.Env = append(os.Environ(), env...)
	withoutConsole(command)
	out, err := command.Output()
	var exit *exec.ExitError
	switch {
	case err == nil:
		return strings.TrimSuffix(string(out), "\n"), nil
	case ctx.Err() != nil, errors.As(err, &exit) && exit.ExitCode() == p.cancelled:
		return "", nil
	}
	return "", fmt.Errorf("%s: %w", p.name, err)
}
