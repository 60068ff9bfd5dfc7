package desktop

import (
	"os"
	"path/filepath"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/internal/dialog"
	"brink/internal/text"
)

// A chooser shows the system's file dialogs, one at a time.
type chooser struct {
	jobs    *jobs
	program *dialog.Program // nil if the system has none
	folder  string          // where the next dialog starts
	showing bool
}

func newChooser(jobs *jobs) *chooser {
	return &chooser{jobs: jobs, program: dialog.Find(), folder: downloadsFolder()}
}

func (c *chooser) available() bool { return c.program != nil }

// ask runs a dialog as a job, and calls answered from the draw loop. The path is
// empty if the user cancels or the dialog fails.
func (c *chooser) ask(show func(folder string) (path string, err error), answered func(path string, err error)) error {
	if c.showing {
		return text.New("window.dialog-open")
	}
	ebiten.SetFullscreen(false) // or the dialog may be hidden
	c.showing = true
	folder := c.folder
	c.jobs.start(func() func() {
		path, err := show(folder)
		return func() {
			c.showing = false
			if path != "" {
				c.folder = filepath.Dir(path)
			}
			answered(path, err)
		}
	})
	return nil
}

// downloadsFolder returns the user's Downloads folder or, lacking one, the working folder.
func downloadsFolder() string {
	if home, err := os.UserHomeDir(); err == nil {
		if info, err := os.Stat(filepath.Join(home, "Downloads")); err == nil && info.IsDir() {
			return filepath.Join(home, "Downloads")
		}
	}
	folder, _ := os.Getwd()
	return folder
}
