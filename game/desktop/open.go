package desktop

import (
	"io"
	"io/fs"
	"path/filepath"
	"strings"

	"brink/game"
	"brink/internal/disk"
	"brink/internal/format"
	"brink/internal/limit"
	"brink/internal/said"
	"brink/sim/message"
)

// An opener hands the app the files and links that the user gives.
type opener struct {
	app      *game.App
	jobs     *jobs
	chooser  *chooser
	requests int // counted so that a slow read cannot displace a later request
}

// openNow reads a file at once. It is for the time before the window is shown.
func (o *opener) openNow(path string) error {
	files, err := forEngine(disk.Files(path))
	if err == nil {
		o.app.OpenFiles(files...)
	}
	return err
}

func (o *opener) choose() error {
	title := say(o.app, "window.open.title")
	return o.chooser.ask(func(folder string) (string, error) {
		return o.chooser.program.Open(o.jobs.ctx, title, folder)
	}, func(path string, err error) {
		if err != nil {
			o.app.Warn(say(o.app, "window.open.no-dialog", "cause", err))
		} else if path != "" {
			o.read(func() ([]format.File, error) { return disk.Files(path) })
		}
	})
}

// openText opens a path or a link that was typed or pasted.
func (o *opener) openText(given string) error {
	given = strings.Trim(given, ` "'`)
	if values, ok := parseLink(given); ok {
		return o.follow(values)
	}
	o.read(func() ([]format.File, error) { return disk.Files(given) })
	return nil
}

func (o *opener) follow(link map[string]string) error {
	o.requests++
	o.app.Tell("")
	return o.app.Replace(link)
}

func (o *opener) openDropped(dropped fs.FS) {
	o.read(func() (files []format.File, err error) {
		entries, err := fs.ReadDir(dropped, ".")
		for i := 0; i < len(entries) && err == nil; i++ {
			name, more := entries[i].Name(), make([]format.File, 1)
			if entries[i].IsDir() {
				folder, _ := fs.Sub(dropped, name) // whose name is valid, having been listed
				more, err = disk.Sorting(folder, name)
			} else {
				more[0], err = disk.Open(name, func() (fs.File, error) { return dropped.Open(name) })
			}
			files = append(files, more...)
		}
		return files, err
	})
}

// read opens one file, or several together, outside the draw loop.
func (o *opener) read(list func() ([]format.File, error)) {
	o.requests++
	request := o.requests
	tell(o.app, say(o.app, "window.open.reading"))
	o.jobs.startUnawaited(func() func() {
		files, err := forEngine(list())
		return func() {
			switch {
			case request != o.requests:
			case err != nil:
				o.app.Warn(languageOf(o.app).Explain(said.Refusal(err)))
			default:
				o.app.OpenFiles(files...)
			}
		}
	})
}

// forEngine takes the results of listing files, and reads the small ones and any pipes.
// Each is named with no more of its path than its sorter's folder.
func forEngine(listed []format.File, err error) (files []message.UserFile, _ error) {
	for i := 0; i < len(listed) && err == nil; i++ {
		from := listed[i]
		file := message.UserFile{Name: filepath.Base(from.Name)}
		if len(listed) > 1 {
			file.Name = filepath.Join(filepath.Base(filepath.Dir(from.Name)), file.Name)
		}
		switch {
		case from.Content == nil:
			file.Data, err = io.ReadAll(io.LimitReader(from.Stream, limit.FileBytes()+1)) // which the engine refuses
		case from.Content.Size() <= message.WholeBytes:
			file.Data, err = io.ReadAll(from.Content)
		default:
			file.Content = from.Content
		}
		files = append(files, file)
	}
	return files, err
}

// tell shows news in place of any problem, which would otherwise hide it.
func tell(app *game.App, news string) {
	app.Warn("")
	app.Tell(news)
}
