package motion

import (
	"testing"

	"brink/internal/faketool"
)

func TestEachDesktopIsAskedInItsOwnWay(t *testing.T) {
	for _, test := range []struct {
		system, desktop, program, script string
		want                             bool
	}{
		{"linux", "GNOME", "gsettings", `[ "$3" = enable-animations ] && echo false`, true},
		{"linux", "GNOME", "gsettings", `[ "$3" = reduced-motion ] && echo "'reduce'"`, true},
		{"linux", "GNOME", "gsettings", "echo true", false},
		{"linux", "GNOME", "gsettings", "exit 1", false},
		{"linux", "", "other", "", false},
		{"linux", "KDE", "kreadconfig6", `[ "$6" = AnimationDurationFactor ] && echo 0`, true},
		{"linux", "KDE", "kreadconfig5", "echo 0.0", true},
		{"linux", "KDE", "kreadconfig6", "echo 0.5", false},
		{"linux", "KDE", "kreadconfig6", "echo", false},
		{"linux", "KDE", "gsettings", "echo false", false},
		{"darwin", "", "defaults", `[ "$3" = reduceMotion ] && echo 1`, true},
		{"darwin", "", "defaults", "echo 0", false},
	} {
		t.Setenv("XDG_CURRENT_DESKTOP", test.desktop)
		faketool.Install(t, map[string]string{test.program: test.script})
		if got := reduced(t.Context(), test.system); got != test.want {
			t.Errorf("%+v: got %v", test, got)
		}
	}
}
