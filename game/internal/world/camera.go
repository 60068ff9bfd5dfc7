package world

import (
	"math"

	"brink/game/internal/layout"
	"brink/render"
)

// The limits of a View.
const (
	MinZoom = 0.5
	MaxZoom = 200.0
	MaxPan  = 2000.0
)

// A View is the user's zoom and pan, relative to a view of the whole network.
type View struct{ Zoom, X, Y float64 }

// WholeView shows the whole network.
var WholeView = View{Zoom: 1}

// The camera keeps the whole network in the panel as it grows and shrinks.
type camera struct {
	View
	panel     render.Rect
	low, high layout.Point // the network's bounds
	stale     bool         // nodes have moved since those were found
	whole     render.Camera
	fitted    bool // whole has been set; from then on it glides
}

func (w *World) follow(elapsed float64, panel render.Rect) {
	c := &w.camera
	if c.stale || !c.fitted {
		c.low, c.high = layout.Bounds(w.positions.Values())
	}
	extent, middle := c.high.Sub(c.low), c.low.Add(c.high).Scale(0.5)
	margin := 16 + 30*min(1, 40/float64(len(w.nodes)+1))
	zoom := max(min((panel.W-2*margin)/(extent.X+0.1), (panel.H-2*margin)/(extent.Y+0.1), 120), 0.05)
	goal := render.Camera{Centre: render.Point(middle), Zoom: zoom}
	offset := layout.Point(goal.Centre).Sub(layout.Point(c.whole.Centre))
	if near := offset.Length()*zoom < 0.2 && math.Abs(c.whole.Zoom/zoom-1) < 1e-3; near || !c.fitted || w.Calm || panel != c.panel {
		c.whole = goal
	} else {
		share := 1 - math.Exp(-3*elapsed)
		c.whole.Centre = render.Point(layout.Point(c.whole.Centre).Add(offset.Scale(share)))
		c.whole.Zoom += (zoom - c.whole.Zoom) * share
	}
	c.panel, c.stale, c.fitted = panel, false, len(w.nodes) > 0
}

func (c *camera) current() render.Camera {
	return render.Camera{Centre: render.Point{X: c.whole.Centre.X + c.X, Y: c.whole.Centre.Y + c.Y}, Zoom: c.whole.Zoom * c.Zoom}
}

// View returns the user's zoom and pan.
func (w *World) View() View { return w.camera.View }

// SetView replaces the user's zoom and pan.
func (w *World) SetView(v View) {
	pan := func(x float64) float64 { return min(max(x, -MaxPan), MaxPan) }
	w.camera.View = View{min(max(v.Zoom, MinZoom), MaxZoom), pan(v.X), pan(v.Y)}
}

// Pan drags the network by a distance on the screen.
func (w *World) Pan(dx, dy float64) {
	if c := &w.camera; c.fitted {
		zoom := c.current().Zoom
		w.SetView(View{c.Zoom, c.X - dx/zoom, c.Y - dy/zoom})
	}
}

// Zoom magnifies the network about a point on the screen.
func (w *World) Zoom(factor, x, y float64) {
	c := &w.camera
	held := c.current().Unproject(x, y, c.panel)
	w.SetView(View{c.Zoom * factor, c.X, c.Y})
	nowX, nowY := c.current().Project(held, c.panel)
	w.Pan(x-nowX, y-nowY)
}
