package render

import (
	"math"

	"brink/sim/chart"
)

// A Tool is what the user's hand is doing to the network. The zero Tool shows nothing.
type Tool struct {
	Stroke  []Point // the path of a cut, on the screen
	Crossed []Link  // the links that it will cut

	Brush    Point   // the centre of a brush, on the screen
	Radius   float64 // of the brush, in points
	Gathered []Point // the nodes that it will act on

	Drawn *Link // a link that is being drawn
}

func (v *view) tool(t *Tool) {
	hand, warning := v.theme.text, v.theme.ink(chart.Red)
	for i := range t.Crossed {
		l := &t.Crossed[i]
		weight := v.prominence(l)
		v.link(v.fromRim(*l), v.stroke+1.6*weight, warning.faded(0.45+0.55*weight))
	}
	phase := 0.0
	for i := 1; i < len(t.Stroke); i++ {
		if from, to := t.Stroke[i-1], t.Stroke[i]; from != to {
			phase = v.dashes(from.X, from.Y, to.X, to.Y, 1.8, phase, hand)
		}
	}
	for _, p := range t.Gathered {
		x, y := v.camera.Project(p, v.panel)
		v.ring(x, y, 1.15*v.radius+2, v.stroke+0.3, warning)
	}
	if t.Radius > 0 {
		v.disc(t.Brush.X, t.Brush.Y, t.Radius, hand.faded(0.07))
		v.ring(t.Brush.X, t.Brush.Y, t.Radius, 1.5, hand.faded(0.8))
	}
	if t.Drawn != nil {
		v.drawnLink(t.Drawn)
	}
}

// drawnLink rings the link's source, and has an arrowhead at any zoom.
func (v *view) drawnLink(l *Link) {
	tint := v.theme.fresh
	if l.Inhibits {
		tint = v.theme.inhibiting
	}
	x, y := v.camera.Project(l.From, v.panel)
	v.ring(x, y, v.radius+5, 2, tint)
	v.arrows = true
	if l.From != l.To {
		v.straightLink(v.fromRim(*l), v.stroke+1, tint)
	}
}

// fromRim starts a link at the rim of its source, for painting over the nodes.
func (v *view) fromRim(l Link) *Link {
	dx, dy := l.To.X-l.From.X, l.To.Y-l.From.Y
	share := v.radius / max(math.Hypot(dx, dy)*v.camera.Zoom, v.radius)
	l.From = Point{l.From.X + share*dx, l.From.Y + share*dy}
	return &l
}
