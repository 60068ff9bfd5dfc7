package game

import (
	"math"

	"brink/game/internal/screen"
	"brink/game/internal/session"
	"brink/game/internal/world"
)

// clickSlop is how far, in points, a press may wander and still be a click.
const clickSlop = 6

// A Gesture is what a mouse, pen or finger did.
type Gesture uint8

// The gestures.
const (
	Move Gesture = iota
	Press
	Release
	Leave // it left the network, or the system took it over
)

// A point is a place on the screen, in points.
type point struct{ x, y float64 }

func (p point) distance(q point) float64 { return math.Hypot(p.x-q.x, p.y-q.y) }

// input turns gestures and keys on the network into what they mean. One pressed
// pointer pans, and two also zoom.
type input struct {
	*session.Session
	layout  *screen.Layout
	pressed map[int]point
	origin  point
	moved   bool // too far for a click
}

func (in *input) at(pixelX, pixelY float64) point {
	return point{pixelX / in.layout.Scale, pixelY / in.layout.Scale}
}

func (in *input) pointer(id int, gesture Gesture, at point) {
	from, pressed := in.pressed[id]
	inside := in.layout.Network.Contains(at.x, at.y)
	switch {
	case gesture == Press && inside:
		in.origin, in.moved = at, len(in.pressed) > 0
		in.pressed[id] = at
	case gesture == Move && pressed:
		in.drag(id, from, at)
	case gesture == Move && inside:
		in.World.PointAt(at.x, at.y)
	case gesture == Release && pressed && !in.moved:
		if node, found := in.World.NodeAt(at.x, at.y); found {
			in.Kick(node)
		}
		fallthrough
	default:
		delete(in.pressed, id)
		in.World.PointAway()
	}
}

func (in *input) drag(id int, from, to point) {
	in.moved = in.moved || to.distance(in.origin) > clickSlop
	if !in.moved {
		return
	}
	in.World.PointAway()
	in.pressed[id] = to
	share := 1 / float64(len(in.pressed))
	in.World.Pan((to.x-from.x)*share, (to.y-from.y)*share)
	for otherID, other := range in.pressed {
		if otherID != id && len(in.pressed) == 2 {
			in.World.Zoom(max(to.distance(other), 1)/max(from.distance(other), 1), (to.x+other.x)/2, (to.y+other.y)/2)
		}
	}
}

func (in *input) zoom(factor float64, about point) {
	if in.layout.Network.Contains(about.x, about.y) && factor > 0 && !math.IsInf(factor, 0) {
		in.World.Zoom(factor, about.x, about.y)
	}
}

func zoomMiddle(w *world.World, layout *screen.Layout, factor float64) {
	r := layout.Network
	w.Zoom(factor, r.X+r.W/2, r.Y+r.H/2)
}

func (in *input) key(name string) bool {
	directions := map[string]point{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}
	switch name {
	case "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown":
		in.World.Select(directions[name].x, directions[name].y)
	case "Enter":
		if node, chosen := in.World.Selected(); chosen {
			in.Kick(node)
		} else {
			in.World.Select(0, 0)
		}
	case "Escape":
		in.World.Deselect()
	case " ":
		in.Run.Play(!in.Run.Playing)
	case "+", "=":
		zoomMiddle(in.World, in.layout, 1.4)
	case "-":
		zoomMiddle(in.World, in.layout, 1/1.4)
	case "0":
		in.World.SetView(world.WholeView)
	default:
		return false
	}
	return true
}
