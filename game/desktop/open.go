package desktop

import (
	"bytes"
	"cmp"
	"io"
	"io/fs"
	"os"
	"strings"

	"brink/game"
	"brink/internal/text"
)

// maxFileBytes is the size of the largest file that the window opens.
const maxFileBytes = 2 << 30

// An opener hands the app the files and links that the user gives.
type opener struct {
	app      *game.App
	jobs     *jobs
	chooser  *chooser
	requests int // counted so that a slow read cannot displace a later request
}

// openNow reads a file at once. It is for the time before the window is shown.
func (o *opener) openNow(path string) error {
	name, data, err := readAll(os.Open(path))
	if err == nil {
		o.app.Open(name, data)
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
			o.read(func() (fs.File, error) { return os.Open(path) })
		}
	})
}

// openText opens a path or a link that was typed or pasted.
func (o *opener) openText(given string) error {
	given = strings.Trim(given, ` "'`)
	if values, ok := parseLink(given); ok {
		return o.follow(values)
	}
	o.read(func() (fs.File, error) { return os.Open(given) })
	return nil
}

func (o *opener) follow(link map[string]string) error {
	o.requests++
	o.app.Tell("")
	return o.app.Replace(link)
}

func (o *opener) openDropped(files fs.FS) {
	entries, err := fs.ReadDir(files, ".")
	if err != nil || len(entries) == 0 {
		o.app.Warn(cmp.Or(err, fs.ErrNotExist).Error())
		return
	}
	var opens []func() (fs.File, error)
	for _, entry := range entries {
		opens = append(opens, func() (fs.File, error) { return files.Open(entry.Name()) })
	}
	o.read(opens...)
}

// read opens one file, or several together.
func (o *opener) read(opens ...func() (fs.File, error)) {
	o.requests++
	request := o.requests
	tell(o.app, say(o.app, "window.open.reading"))
	o.jobs.startUnawaited(func() func() {
		names, contents := make([]string, len(opens)), make([][]byte, len(opens))
		var err error
		for i := 0; i < len(opens) && err == nil; i++ {
			names[i], contents[i], err = readAll(opens[i]())
		}
		return func() {
			switch {
			case request != o.requests:
			case err != nil:
				o.app.Warn(languageOf(o.app).Explain(err))
			default:
				o.app.OpenTogether(names, contents)
			}
		}
	})
}

// readAll takes the results of opening a file, and reads and closes it.
func readAll(file fs.File, openErr error) (name string, data []byte, err error) {
	if openErr != nil {
		return "", nil, openErr
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return "", nil, err
	}
	var content bytes.Buffer
	if info.Size() <= maxFileBytes {
		content.Grow(int(info.Size()) + bytes.MinRead)
		_, err = content.ReadFrom(io.LimitReader(file, maxFileBytes+1)) // a pipe does not know its size
	}
	if size := max(info.Size(), int64(content.Len())); size > maxFileBytes {
		return "", nil, text.New("window.open.too-large", "name", info.Name(), "megabytes", float64(maxFileBytes>>20))
	}
	return info.Name(), content.Bytes(), err
}

// tell shows news in place of any problem, which would otherwise hide it.
func tell(app *game.App, news string) {
	app.Warn("")
	app.Tell(news)
}
