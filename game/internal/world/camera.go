package world

import (
	"math"

	"brink/game/ecs"
	"brink/game/internal/layout"
	"brink/render"
)

// The limits of a View.
const (
	MinZoom = 0.5
	MaxZoom = 200.0
	MaxPan  = 2000.0
)

// boundsSlack is how far the network's bounds may stray, in points, before the
// camera follows. Otherwise any twig at the edge would move the whole picture.
const boundsSlack = 12

// A View is the user's zoom and pan, relative to a view of the whole network.
type View struct{ Zoom, X, Y float64 }

// WholeView shows the whole network.
var WholeView = View{Zoom: 1}

// camera is the resource that maps the network's plane to its panel.
type camera struct {
	View
	panel     render.Rect
	low, high layout.Point // the network's bounds
	whole     render.Camera
	fitted    bool // whole has been set; from then on it glides
}

// fitCamera keeps the whole network in the panel as it grows and shrinks. moved
// says that nodes have moved since the last call.
func fitCamera(c *camera, positions *ecs.Component[position], panel render.Rect, elapsed float64, moved, calm bool) {
	if moved || !c.fitted {
		c.enclose(layout.Bounds(positions.Values()))
	}
	extent, middle := c.high.Sub(c.low), c.low.Add(c.high).Scale(0.5)
	margin := 16 + 30*min(1, 40/float64(positions.Len()+1))
	zoom := max(min((panel.W-2*margin)/(extent.X+0.1), (panel.H-2*margin)/(extent.Y+0.1), 120), 0.05)
	offset := middle.Sub(layout.Point(c.whole.Centre))
	near := offset.Length()*zoom < 0.2 && math.Abs(c.whole.Zoom/zoom-1) < 1e-3
	if near || !c.fitted || calm || panel != c.panel {
		c.whole = render.Camera{Centre: render.Point(middle), Zoom: zoom}
	} else {
		share := 1 - math.Exp(-3*elapsed)
		c.whole.Centre = render.Point(layout.Point(c.whole.Centre).Add(offset.Scale(share)))
		c.whole.Zoom += (zoom - c.whole.Zoom) * share
	}
	c.panel, c.fitted = panel, positions.Len() > 0
}

// enclose takes new bounds, unless the old ones are near enough.
func (c *camera) enclose(low, high layout.Point) {
	if !c.fitted || max(low.Sub(c.low).Length(), high.Sub(c.high).Length())*c.whole.Zoom > boundsSlack {
		c.low, c.high = low, high
	}
}

func (c *camera) current() render.Camera {
	return render.Camera{Centre: render.Point{X: c.whole.Centre.X + c.X, Y: c.whole.Centre.Y + c.Y}, Zoom: c.whole.Zoom * c.Zoom}
}

// inPlane returns the point of the network's plane that is at a place on the screen.
func (c *camera) inPlane(x, y float64) layout.Point {
	return layout.Point(c.current().Unproject(x, y, c.panel))
}

func (c *camera) setView(v View) {
	pan := func(x float64) float64 { return min(max(x, -MaxPan), MaxPan) }
	c.View = View{min(max(v.Zoom, MinZoom), MaxZoom), pan(v.X), pan(v.Y)}
}

func (c *camera) pan(dx, dy float64) {
	if c.fitted {
		zoom := c.current().Zoom
		c.setView(View{c.Zoom, c.X - dx/zoom, c.Y - dy/zoom})
	}
}

func (c *camera) zoomAbout(factor, x, y float64) {
	held := c.current().Unproject(x, y, c.panel)
	c.setView(View{c.Zoom * factor, c.X, c.Y})
	nowX, nowY := c.current().Project(held, c.panel)
	c.pan(x-nowX, y-nowY)
}

// bringIntoView centres a point, if it is outside the panel.
func (c *camera) bringIntoView(p layout.Point) {
	if x, y := c.current().Project(render.Point(p), c.panel); !c.panel.Contains(x, y) {
		c.pan(c.panel.X+c.panel.W/2-x, c.panel.Y+c.panel.H/2-y)
	}
}
