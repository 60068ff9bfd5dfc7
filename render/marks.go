package render

import (
	"slices"

	"brink/internal/axis"
	"brink/sim/chart"
)

// The labels of upright marks are staggered over at most markRows rows of markRow points.
const markRow, markRows = 14, 3

// reach returns what a mark covers of the plot, and whether it covers any.
func (p plot) reach(mark chart.Mark) (Rect, bool) {
	if mark.Kind == chart.Horizontal {
		y := p.side(mark.OnY2).at(mark.At)
		return Rect{p.X, y, p.W, 0}, y >= p.Y && y <= p.Y+p.H
	}
	x, end := p.x.at(mark.At), p.x.at(mark.At)
	if mark.Kind == chart.Band {
		end = p.x.at(mark.To)
	}
	visible := end >= p.X-0.5 && x <= p.X+p.W+0.5
	x, end = max(x, p.X), min(end, p.X+p.W)
	return Rect{x, p.Y, end - x, p.H}, visible
}

func (c *Canvas) mark(p plot, mark chart.Mark) {
	tint := c.theme.ink(mark.Ink)
	switch r, visible := p.reach(mark); {
	case !visible:
	case mark.Kind == chart.Horizontal:
		c.rule(r.X, r.Y, r.W, 0, tint.faded(0.5))
	case mark.Kind == chart.Band:
		c.block(r, tint.faded(0.16))
	default:
		c.line(r.X, r.Y, r.X, r.Y+r.H, 1.3, tint.faded(0.8))
	}
}

// A markLabel is a mark whose label has been given a box.
type markLabel struct {
	chart.Mark
	box Rect
}

// placeLabels gives each label the first of its places that is free. One that
// finds none is dropped.
func (c *Canvas) placeLabels(p plot, marks []chart.Mark) (placed []markLabel) {
	free := func(box Rect) bool {
		return box.X >= p.X && box.X+box.W <= p.X+p.W &&
			!slices.ContainsFunc(placed, func(l markLabel) bool { return l.box.overlaps(box) })
	}
	for _, mark := range axis.ByPrecedence(marks) {
		reach, visible := p.reach(mark)
		if !visible || mark.Label == "" {
			continue
		}
		room := p.W
		if mark.Kind != chart.Horizontal {
			room = max(reach.X-p.X, p.X+p.W-reach.X)
		}
		mark.Label = c.shorten(mark.Label, small, room-8)
		places := labelPlaces(mark, reach, c.width(mark.Label, small)+4)
		if i := slices.IndexFunc(places, free); i >= 0 {
			placed = append(placed, markLabel{mark, places[i]})
		}
	}
	return placed
}

// labelPlaces lists the boxes that a label of some width may take, best first.
func labelPlaces(mark chart.Mark, reach Rect, width float64) (places []Rect) {
	if mark.Kind == chart.Horizontal {
		places = []Rect{{reach.X + 2, reach.Y - markRow - 2, width, markRow}, {reach.X + reach.W - width - 2, reach.Y - markRow - 2, width, markRow}}
		if mark.OnY2 {
			slices.Reverse(places)
		}
		return places
	}
	for row := range min(markRows, max(int(reach.H/2/markRow), 1)) {
		y := reach.Y + float64(row)*markRow
		places = append(places, Rect{reach.X + 2, y, width, markRow}, Rect{reach.X - 2 - width, y, width, markRow})
	}
	return places
}

// labelMarks veils the lines under each label. A dot ties the label of a
// vertical mark to its own line, among the others.
func (c *Canvas) labelMarks(p plot, marks []chart.Mark) {
	for _, l := range c.placeLabels(p, marks) {
		tint, middle := c.theme.ink(l.Ink), l.box.Y+l.box.H/2
		c.box(l.box, 3, filled, c.theme.panel.faded(0.78))
		c.text(l.Label, l.box.X+2, middle, left, small, tint)
		if l.Kind == chart.Vertical {
			c.disc(p.x.at(l.At), middle, 2.2, tint)
		}
	}
}

func (r Rect) overlaps(other Rect) bool {
	return r.X < other.X+other.W && other.X < r.X+r.W && r.Y < other.Y+other.H && other.Y < r.Y+r.H
}
