package render

import "math"

// A Period is the width of a square lattice whose opposite edges meet. With 0 the
// plane has no edges.
type Period float64

// Halves returns the two halves of a link that goes round the edge: one leaves by an
// edge, and the other enters by the opposite one. It reports false for any other link.
func (p Period) Halves(l Link) (leaving, entering Link, wraps bool) {
	width := float64(p)
	dx, dy := l.To.X-l.From.X, l.To.Y-l.From.Y
	if p == 0 || 2*max(math.Abs(dx), math.Abs(dy)) < width {
		return l, l, false
	}
	dx, dy = math.Remainder(dx, width)/2, math.Remainder(dy, width)/2
	leaving, entering = l, l
	leaving.To, entering.From = Point{l.From.X + dx, l.From.Y + dy}, Point{l.To.X - dx, l.To.Y - dy}
	return leaving, entering, true
}

// latticeLink paints a link a little to one side, clear of any that runs the other way.
func (v *view) latticeLink(l *Link, width float64, tint colour) {
	leaving, entering, wraps := v.period.Halves(*l)
	dx, dy := entering.To.X-entering.From.X, entering.To.Y-entering.From.Y
	shift := 0.8 * v.stroke / v.camera.Zoom / (math.Hypot(dx, dy) + 1e-9)
	aside := func(p Point) Point { return Point{p.X - dy*shift, p.Y + dx*shift} }
	if wraps {
		x0, y0 := v.camera.Project(aside(leaving.From), v.panel)
		x1, y1 := v.camera.Project(aside(leaving.To), v.panel)
		v.line(x0, y0, x1, y1, width, tint)
	}
	entering.From, entering.To = aside(entering.From), aside(entering.To)
	v.straightLink(&entering, width, tint)
}

// latticePulse returns a pulse on the half of its link that it has reached.
func (v *view) latticePulse(l Link) Link {
	leaving, entering, wraps := v.period.Halves(l)
	switch {
	case !wraps:
		return l
	case l.Level < 0.5:
		leaving.Level = 2 * l.Level
		return leaving
	}
	entering.Level = 2*l.Level - 1
	return entering
}
