package desktop

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/game"
)

// maxFileBytes is the size of the largest file that the window opens.
const maxFileBytes = 2 << 30

func (w *window) Controls() []game.Control {
	share := game.NewButton("share", "Share", "Save this set-up as the end of a link to the page.", w.share)
	fullScreen := game.NewButton("fullscreen", "Full screen", "Fill the screen, or return to a window.", func() {
		ebiten.SetFullscreen(!ebiten.IsFullscreen())
	})
	share.Group, fullScreen.Group = game.MainGroup, game.MainGroup
	return []game.Control{share, fullScreen, {
		ID: "open", Group: game.FilesGroup, Kind: game.Field, Label: "Open a file by its path", Act: w.openPath,
		Help: "A network, a recording or a lesson. You can also drop the file on this window.",
	}}
}

func (w *window) share() {
	var pairs []string
	for _, pair := range w.app.Link() {
		pairs = append(pairs, pair[0]+"="+url.QueryEscape(pair[1]))
	}
	link := "brink.html#" + strings.Join(pairs, "&")
	where, err := w.Save("brink-link.txt", []byte(link+"\n"))
	if err != nil {
		w.app.Warn(err.Error())
		return
	}
	w.app.Tell("The link is " + link + ". " + where)
}

// Save writes to the user's Downloads folder or, lacking one, the working
// folder. It never replaces a file: a name that is taken gets a number.
func (w *window) Save(name string, data []byte) (string, error) {
	folder, _ := os.Getwd()
	if home, err := os.UserHomeDir(); err == nil {
		if info, err := os.Stat(filepath.Join(home, "Downloads")); err == nil && info.IsDir() {
			folder = filepath.Join(home, "Downloads")
		}
	}
	extension := filepath.Ext(name)
	path := filepath.Join(folder, name)
	for number := 2; ; number++ {
		if err := writeNew(path, data); !errors.Is(err, fs.ErrExist) {
			return "Saved " + path, err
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

func (w *window) openPath(path string) error {
	return w.open(os.Open(strings.Trim(path, ` "'`)))
}

func (w *window) open(file fs.File, err error) error {
	if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	if info.Size() > maxFileBytes {
		return fmt.Errorf("%s has %d MB, but the limit is %d MB", info.Name(), info.Size()>>20, maxFileBytes>>20)
	}
	data, err := io.ReadAll(io.LimitReader(file, maxFileBytes))
	if err == nil {
		w.app.Open(info.Name(), data)
	}
	return err
}

func (w *window) takeDroppedFile() {
	dropped := ebiten.DroppedFiles()
	if dropped == nil {
		return
	}
	entries, err := fs.ReadDir(dropped, ".")
	if err == nil && len(entries) > 0 {
		err = w.open(dropped.Open(entries[0].Name()))
	}
	if err != nil {
		w.app.Warn(err.Error())
	}
}
