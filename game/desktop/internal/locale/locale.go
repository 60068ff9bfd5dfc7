// Package locale reads the system's setting for languages.
package locale

import (
	"cmp"
	"context"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"time"
)

// Preferred returns the user's languages, the best first, as tags or locales such as
// pt-BR or de_DE.UTF-8. The environment comes before the settings of Windows and macOS.
func Preferred(ctx context.Context) []string { return preferred(ctx, runtime.GOOS) }

func preferred(ctx context.Context, system string) []string {
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	if name, _, _ := strings.Cut(locale, "."); name == "C" || name == "POSIX" {
		return nil // which overrules LANGUAGE, as in gettext
	}
	tags := split(os.Getenv("LANGUAGE")+":"+locale, ":")
	switch {
	case len(tags) > 0:
	case system == "windows":
		return windowsLanguages()
	case system == "darwin":
		ctx, cancel := context.WithTimeout(ctx, 2*time.Second)
		defer cancel()
		list, _ := exec.CommandContext(ctx, "defaults", "read", "-g", "AppleLanguages").Output() // with no answer, it is English
		return split(string(list), "(),\" \n")
	}
	return tags
}

func split(list, separators string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune(separators, r) })
}
