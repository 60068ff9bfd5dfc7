package game

import (
	"math"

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

type place struct{ x, y float64 }

func (p place) distance(q place) float64 { return math.Hypot(p.x-q.x, p.y-q.y) }

// pointers tracks those that are pressed. One pans, and two also zoom.
type pointers struct {
	down   map[int]place
	origin place
	moved  bool // too far for a click
}

// Pointer reports a gesture of pointer number id, at a pixel of the screen.
func (a *App) Pointer(id int, gesture Gesture, x, y float64) {
	p, at := &a.pointers, place{x / a.screen.scale, y / a.screen.scale}
	from, pressed := p.down[id]
	inside := a.screen.network.Contains(at.x, at.y)
	switch {
	case gesture == Press && inside:
		if p.down == nil {
			p.down = map[int]place{}
		}
		p.down[id], p.origin, p.moved = at, at, len(p.down) > 0
	case gesture == Move && pressed:
		a.drag(id, from, at)
	case gesture == Move && inside:
		a.world.PointAt(at.x, at.y)
	case gesture == Release && pressed && !p.moved:
		if node, found := a.world.NodeAt(at.x, at.y); found {
			a.kick(node)
		}
		fallthrough
	default:
		delete(p.down, id)
		a.world.PointAway()
	}
}

func (a *App) drag(id int, from, to place) {
	p := &a.pointers
	if p.moved = p.moved || to.distance(p.origin) > clickSlop; !p.moved {
		return
	}
	a.world.PointAway()
	p.down[id] = to
	share := 1 / float64(len(p.down))
	a.world.Pan((to.x-from.x)*share, (to.y-from.y)*share)
	for otherID, other := range p.down {
		if otherID != id && len(p.down) == 2 {
			a.world.Zoom(max(to.distance(other), 1)/max(from.distance(other), 1), (to.x+other.x)/2, (to.y+other.y)/2)
		}
	}
}

// Zoom magnifies the network about a pixel of the screen, if that is on it.
func (a *App) Zoom(factor, x, y float64) {
	if x, y = x/a.screen.scale, y/a.screen.scale; a.screen.network.Contains(x, y) && factor > 0 && !math.IsInf(factor, 0) {
		a.world.Zoom(factor, x, y)
	}
}

func (a *App) zoomMiddle(factor float64) {
	r := a.screen.network
	a.world.Zoom(factor, r.X+r.W/2, r.Y+r.H/2)
}

// Key reports a key pressed while the network has the focus, by its name in a
// browser. It returns whether the key means anything there.
func (a *App) Key(name string) bool {
	directions := map[string]place{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}
	switch name {
	case "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown":
		a.world.Select(directions[name].x, directions[name].y)
	case "Enter":
		if node, chosen := a.world.Selected(); chosen {
			a.kick(node)
		} else {
			a.world.Select(0, 0)
		}
	case "Escape":
		a.world.Deselect()
	case " ":
		a.Play(!a.playing)
	case "+", "=":
		a.zoomMiddle(1.4)
	case "-":
		a.zoomMiddle(1 / 1.4)
	case "0":
		a.world.SetView(world.WholeView)
	default:
		return false
	}
	return true
}
