package locale

import (
	"strings"
	"testing"

	"brink/internal/faketool"
)

func TestTheEnvironmentComesBeforeTheSystem(t *testing.T) {
	faketool.Install(t, map[string]string{"defaults": `[ "$3" = AppleLanguages ] && printf '(\n    "pt-BR",\n    en\n)\n'`})
	for _, c := range []struct{ system, language, all, messages, lang, want string }{
		{"linux", "", "", "", "", ""},
		{"linux", "", "", "", "de_DE.UTF-8", "de_DE.UTF-8"},
		{"linux", "", "", "fr_FR", "de_DE", "fr_FR"},
		{"linux", "it:pt", "es_ES", "fr_FR", "de_DE", "it pt es_ES"},
		{"linux", "it", "C.UTF-8", "", "de_DE", ""},
		{"darwin", "", "", "", "", "pt-BR en"},
		{"darwin", "", "", "", "de_DE", "de_DE"},
	} {
		for name, value := range map[string]string{"LANGUAGE": c.language, "LC_ALL": c.all, "LC_MESSAGES": c.messages, "LANG": c.lang} {
			t.Setenv(name, value)
		}
		if got := strings.Join(preferred(t.Context(), c.system), " "); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}
