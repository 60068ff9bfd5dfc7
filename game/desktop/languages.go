package desktop

import (
	"brink/game/desktop/internal/locale"
	"brink/internal/text"
)

// Languages offers the built-in languages, and prefers the system's.
func (w *window) Languages() text.Library {
	return text.Library{Preferred: locale.Preferred(w.jobs.ctx), Names: text.BuiltInNames}
}
