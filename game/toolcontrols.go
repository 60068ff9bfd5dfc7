package game

import (
	"brink/game/internal/session"
	"brink/game/internal/setup"
	"brink/sim/message"
)

// The actions of the two buttons, and of their keys.
const (
	cutAction    = "cut=0.3"
	sproutAction = "sprout=0.3"
)

func toolControls(f form) []Control {
	d, status := f.Display, &f.Run.Status
	action := func(id, action string) Control {
		return f.control(Button, id, func(string) error { return f.Act(action) }).unless(status.Links == 0 || status.Replaying())
	}
	all := []Control{
		action("cut", cutAction),
		action("sprout", sproutAction),
		f.button("undo", func() { undo(f) }).unless(status.Undoable == 0 || status.Replaying()),
		f.shortcut("lessons", "lesson", "1").only(session.Opening(f.Session) && d.UI == "full" && !d.Hides("lesson")),
		f.text(Remark, "control.tool"),
	}
	for _, tool := range setup.Choices("tool") {
		all = append(all, f.control(Button, "tool-"+tool, func(string) error { return chooseTool(f, tool) }).primary(d.Tool == tool))
	}
	for i := range all {
		all[i] = all[i].only(session.ShowsTools(f.Session))
	}
	return all
}

func chooseTool(f form, tool string) error {
	f.Notice.Tell(f.say("control.tool-" + tool + ".help"))
	return f.set("tool", tool)
}

func undo(f form) {
	f.Run.Play(false)
	f.Run.Order(message.Undo)
}
