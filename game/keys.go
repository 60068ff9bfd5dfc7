package game

import (
	"strings"

	"brink/game/internal/session"
	"brink/game/internal/setup"
	"brink/game/internal/world"
)

// pressKey does what a key means while the network has the focus, and reports
// whether it means anything. The actions show their own errors.
func pressKey(f form, h *hand, name string) bool {
	directions := map[string]point{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}
	node, chosen := f.World.Selected()
	switch name {
	case "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown":
		f.World.Select(directions[name].x, directions[name].y)
		if node, chosen := f.World.Selected(); chosen {
			h.pointAt(f.World.PlaceOf(node))
		}
	case "Enter":
		if chosen {
			h.useOn(node)
		} else {
			f.World.Select(0, 0)
		}
	case "Escape":
		f.World.Deselect()
		h.drop()
	case " ":
		f.Run.Play(!f.Run.Playing)
	case "+", "=":
		zoomMiddle(f.World, f.layout, 1.4)
	case "-":
		zoomMiddle(f.World, f.layout, 1/1.4)
	case "0":
		f.World.SetView(world.WholeView)
	default:
		return session.ShowsTools(f.Session) && pressToolKey(f, h, strings.ToLower(name))
	}
	return true
}

func pressToolKey(f form, h *hand, name string) bool {
	switch name {
	case "1", "2", "3", "4", "5":
		_ = chooseTool(f, setup.Choices("tool")[name[0]-'1'])
	case "c":
		_ = f.Act(cutAction)
	case "a":
		_ = f.Act(sproutAction)
	case "u":
		undo(f)
	case "p":
		if node, chosen := f.World.Selected(); chosen {
			h.silencePatch(node)
		}
	default:
		return false
	}
	return true
}
