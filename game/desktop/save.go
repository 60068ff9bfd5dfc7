package desktop

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"brink/game"
	"brink/internal/wholefile"
)

// A saver writes the files that the app hands it.
type saver struct {
	app     *game.App
	jobs    *jobs
	chooser *chooser
}

// save begins to save a file, and returns what to say meanwhile.
func (s *saver) save(name string, data []byte) (string, error) {
	s.app.Warn("")
	if !s.chooser.available() {
		s.write("", name, data, nil)
		return say(s.app, "window.save.saving", "name", name), nil
	}
	title := say(s.app, "window.save.title")
	return say(s.app, "window.save.choose", "name", name), s.chooser.ask(func(folder string) (string, error) {
		return s.chooser.program.Save(s.jobs.ctx, title, folder, name)
	}, func(path string, err error) {
		if path == "" && err == nil {
			s.app.Tell(say(s.app, "window.save.cancelled"))
			return
		}
		s.write(path, name, data, err)
	})
}

// write saves to the chosen path. If there is none or it fails, the data goes to
// Downloads, since the run has moved on and cannot give the same again. problem
// is why the dialog gave no path, if it failed.
func (s *saver) write(path, name string, data []byte, problem error) {
	s.jobs.start(func() func() {
		if path != "" {
			problem = replace(path, data)
		}
		var err error
		if path == "" || problem != nil {
			path, err = download(name, data)
		}
		return func() {
			switch {
			case err != nil:
				s.app.Warn(say(s.app, "window.save.failed", "cause", errors.Join(problem, err)))
			case problem != nil:
				s.app.Warn(say(s.app, "window.save.elsewhere", "cause", problem, "name", filepath.Base(path), "folder", filepath.Dir(path)))
			default:
				tell(s.app, say(s.app, "window.save.saved", "name", filepath.Base(path), "folder", filepath.Dir(path)))
			}
		}
	})
}

func replace(path string, data []byte) error {
	return wholefile.Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// download writes to the [downloadsFolder]. It never replaces a file: a name
// that is taken gets a number.
func download(name string, data []byte) (path string, err error) {
	folder, extension := downloadsFolder(), filepath.Ext(name)
	path = filepath.Join(folder, name)
	for number := 2; ; number++ {
		if err := writeNew(path, data); !errors.Is(err, fs.ErrExist) {
			return path, err
		}
		path = filepath.Join(folder, fmt.Sprintf("%s-%d%s", strings.TrimSuffix(name, extension), number, extension))
	}
}

func writeNew(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Close()); err != nil {
		os.Remove(path)
	}
	return err
}
