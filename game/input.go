package game

import (
	"math"

	"brink/game/internal/screen"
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
// pointer works the tool or else pans, and two pan and zoom.
type input struct {
	form
	hand    hand
	pressed map[int]point
	origin  point
	moved   bool   // too far for a click
	pinched bool   // a second pointer came, so the gesture is not the tool's
	tool    string // that the hand's gesture began with,
	network int    // and on
}

func (in *input) at(pixelX, pixelY float64) point {
	return point{pixelX / in.layout.Scale, pixelY / in.layout.Scale}
}

// follow drops a gesture that has outlasted its tool or its network.
func (in *input) follow() {
	if in.tool != in.Display.Tool || in.network != in.Run.Networks {
		in.tool, in.network = in.Display.Tool, in.Run.Networks
		in.hand.drop()
	}
}

func (in *input) pointer(id int, gesture Gesture, at point) {
	in.follow()
	from, pressed := in.pressed[id]
	inside := in.layout.Network.Contains(at.x, at.y)
	switch {
	case gesture == Press && inside:
		in.pinched = len(in.pressed) > 0
		in.pressed[id], in.origin, in.moved = at, at, in.pinched
		if in.pinched {
			in.hand.drop()
		}
	case gesture == Move && pressed:
		in.drag(id, from, at)
	case gesture == Move && inside:
		in.World.PointAt(at.x, at.y)
		in.hand.pointAt(at.x, at.y)
	default:
		if pressed {
			in.lift(gesture, at)
		}
		delete(in.pressed, id)
		in.World.PointAway()
	}
}

func (in *input) lift(gesture Gesture, at point) {
	node, found := in.World.NodeAt(at.x, at.y)
	switch {
	case gesture == Release && in.moved:
		in.hand.release(at)
	case gesture == Release && found:
		in.hand.useOn(node)
	default:
		in.hand.drop()
	}
}

func (in *input) drag(id int, from, to point) {
	in.moved = in.moved || to.distance(in.origin) > clickSlop
	if !in.moved {
		return
	}
	in.World.PointAway()
	in.pressed[id] = to
	if !in.pinched && in.hand.drag(in.origin, from, to) {
		return
	}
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
