// Package desktop puts the app in a window, with drawn controls.
package desktop

import (
	"context"
	"errors"
	"fmt"
	"image"
	"os"
	"runtime"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/internal/icon"
)

// A SetupError says that a value given to Run is not allowed.
type SetupError struct{ error }

// A WindowError says that no window could be opened.
type WindowError struct{ error }

// Run shows the app in a window until that is closed or ctx ends. values are
// the keys of a link. open is the path of a file to open, a link whose keys
// give way to values, or empty.
func Run(ctx context.Context, values map[string]string, open string) error {
	w, err := newWindow(ctx, values, open)
	if err != nil {
		return err
	}
	defer w.close()
	if runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "" {
		return WindowError{errors.New("there is no display to open a window on")}
	}
	ebiten.SetWindowTitle("Brink")
	ebiten.SetWindowIcon([]image.Image{icon.Draw(16), icon.Draw(32), icon.Draw(48), icon.Draw(64)})
	ebiten.SetWindowSize(1280, 760)
	ebiten.SetWindowSizeLimits(720, 440, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	// By its class, a Linux desktop matches the window with brink.desktop.
	if err := w.app.Run(ctx, &ebiten.RunGameOptions{X11ClassName: "Brink", X11InstanceName: "brink"}); err != nil {
		return WindowError{fmt.Errorf("cannot show a window on this display: %w", err)}
	}
	return nil
}
