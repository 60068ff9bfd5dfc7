// Package motion reads the system's setting for reduced motion.
package motion

import (
	"context"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
)

// Reduced reports whether the user has asked for reduced motion. It is false if
// the setting cannot be read. It may run a program, so call it outside the draw loop.
func Reduced(ctx context.Context) bool { return reduced(ctx, runtime.GOOS) }

func reduced(ctx context.Context, system string) bool {
	read := func(program string, args ...string) string {
		out, _ := exec.CommandContext(ctx, program, args...).Output() // a missing program or key gives no answer
		return strings.TrimSpace(string(out))
	}
	switch {
	case system == "windows":
		return windowsAnimationsOff()
	case system == "darwin":
		return read("defaults", "read", "com.apple.universalaccess", "reduceMotion") == "1"
	case strings.Contains(os.Getenv("XDG_CURRENT_DESKTOP"), "KDE"):
		for _, program := range []string{"kreadconfig6", "kreadconfig5"} {
			answer := read(program, "--file", "kdeglobals", "--group", "KDE", "--key", "AnimationDurationFactor")
			if factor, err := strconv.ParseFloat(answer, 64); err == nil {
				return factor == 0
			}
		}
		return false
	}
	return read("gsettings", "get", "org.gnome.desktop.interface", "enable-animations") == "false" ||
		read("gsettings", "get", "org.gnome.desktop.a11y.interface", "reduced-motion") == "'reduce'"
}
