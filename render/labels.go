package render

import "brink/sim/chart"

// name goes inside its node if there is room, and otherwise beside it.
func (v *view) name(label Label) {
	x, y := v.camera.Project(label.Point, v.panel)
	for _, s := range []style{strong, small} {
		if v.radius >= 0.6*s.size() && v.width(label.Text, s) < 1.8*v.radius {
			v.text(label.Text, x, y, centre, s, v.theme.background)
			return
		}
	}
	v.text(label.Text, x+v.radius+3, y-v.radius-3, left, small, v.theme.muted)
}

// focusLinks picks out a node's links. They have arrowheads at any zoom, so that
// colour is not all that tells inputs from outputs.
func (v *view) focusLinks(links []Link) {
	v.arrows = true
	for i := range links {
		l := &links[i]
		tint, far := v.theme.ink(chart.Green), l.From
		switch l.Level {
		case Output:
			tint, far = v.theme.ink(chart.Yellow), l.To
		case OnTrial:
			tint = v.theme.footprint
		}
		v.link(l, v.stroke+0.8, tint)
		x, y := v.camera.Project(far, v.panel)
		v.disc(x, y, v.radius+0.8, tint)
	}
}

// focus rings a node, and describes it in a tip.
func (v *view) focus(focus *Label) {
	x, y := v.camera.Project(focus.Point, v.panel)
	v.ring(x, y, v.radius+5, 1.6, v.theme.text)
	text := v.shorten(focus.Text, small, v.panel.W-24)
	tip := Rect{W: v.width(text, small) + 16, H: 22, Y: y - v.radius - 44}
	tip.X = clamp(x-tip.W/2, v.panel.X+4, v.panel.X+v.panel.W-tip.W-4)
	if tip.Y < v.panel.Y {
		tip.Y = y + v.radius + 22
	}
	v.box(tip, 6, filled, v.theme.raised.faded(0.94))
	v.text(text, tip.X+8, tip.Y+11, left, small, v.theme.text)
}
