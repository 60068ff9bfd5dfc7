package render

import (
	"math"
	"slices"
	"strings"

	"brink/sim/chart"
)

// A WidgetKind says how a widget looks.
type WidgetKind uint8

// The kinds of widget.
const (
	Button WidgetKind = iota
	Checkbox
	Slider
	Dropdown
	Field
	Section // a heading that folds
	Title
	Prose
	Remark // quiet prose
	Alert  // prose that tells of a problem
	Progress
	Verdict // bold prose
	Fold    // a row of a scorecard, or a title, that unfolds
	Grid    // a table, whose Value is lines of cells between tabs
)

// A Mark is the outcome of a test, at the start of a Fold or a Verdict.
type Mark uint8

// The marks. The zero value is none.
const (
	Tick Mark = iota + 1
	Cross
	Dash
)

// A Widget is one drawn control, or one piece of text, on the desktop.
type Widget struct {
	Rect
	Kind         WidgetKind
	Label, Value string
	Mark         Mark
	Share        float64 // of a slider or a progress bar

	On, Hovered, Focused, Disabled bool
}

// indent is the room for the mark, if there is one.
func (w Widget) indent() float64 { return 20 * float64(min(w.Mark, 1)) }

// WidgetHeight returns the height that w needs at its width.
func (c *Canvas) WidgetHeight(w Widget) float64 {
	lines := func(s style, width float64) float64 {
		return s.leading() * float64(len(c.wrap(w.Label, s, width, math.MaxInt)))
	}
	switch w.Kind {
	case Button:
		return 11 + lines(body, w.W-12)
	case Slider:
		return 36
	case Dropdown, Field:
		return 47
	case Fold:
		return 2 + lines(body, c.foldLabel(w).W)
	case Title, Verdict:
		return lines(strong, w.W-w.indent())
	case Prose, Alert:
		return lines(body, w.W)
	case Remark:
		return lines(small, w.W)
	case Progress:
		return 6
	case Grid:
		return 8 + small.leading()*float64(strings.Count(w.Value, "\n")+1)
	}
	return 24
}

// Widgets paints a column of widgets, clipped to r, unless they are there already.
func (c *Canvas) Widgets(r Rect, widgets []Widget) {
	if old, ok := c.drawn[r].([]Widget); ok && slices.Equal(old, widgets) {
		return
	}
	c.drawn[r] = slices.Clone(widgets)
	c.flush(c.screen)
	c.block(r, c.theme.panel)
	c.rule(r.X, r.Y, 0, r.H, c.theme.border)
	bottom := r.Y
	for _, w := range widgets {
		c.widget(w)
		bottom = max(bottom, w.Y+w.H)
	}
	if bottom > r.Y+r.H { // there is more to scroll to
		top := widgets[0].Y
		share := r.H / (bottom - top)
		c.box(Rect{r.X + r.W - 6, r.Y + max(r.Y-top, 0)*share, 4, r.H * share}, 2, filled, c.theme.muted.faded(0.5))
	}
	c.flushWithin(r)
}

func (c *Canvas) widget(w Widget) {
	t := c.theme
	ink, face := t.text, t.raised
	if w.Disabled {
		ink = t.muted.faded(0.55)
	} else if w.Hovered {
		face = face.toward(t.text, 0.12)
	}
	switch w.Kind {
	case Button:
		c.button(w, ink, face)
	case Checkbox:
		c.box(Rect{w.X, w.Y + 4, 16, 16}, 4, filled, face)
		c.box(Rect{w.X, w.Y + 4, 16, 16}, 4, 1, t.muted)
		if w.On {
			c.box(Rect{w.X + 4, w.Y + 8, 8, 8}, 2, filled, t.accent)
		}
		c.text(w.Label, w.X+24, w.Y+12, left, body, ink)
	case Slider:
		c.slider(w, ink)
	case Dropdown, Field:
		c.field(w, ink, face)
	case Section:
		c.rule(w.X, w.Y-2, w.W, 0, t.border)
		c.text(w.Label, w.X, w.Y+14, left, strong, ink)
		c.chevron(w.X+w.W-8, w.Y+14, w.On)
	case Title:
		c.paragraph(w.Label, w.Rect, strong, t.accent)
	case Verdict:
		c.paragraph(w.Label, Rect{w.X + w.indent(), w.Y, w.W - w.indent(), w.H}, strong, ink)
		c.outcome(w)
	case Fold:
		c.fold(w, ink)
	case Grid:
		c.grid(w)
	case Prose:
		c.paragraph(w.Label, w.Rect, body, ink)
	case Remark:
		c.paragraph(w.Label, w.Rect, small, t.muted)
	case Alert:
		c.paragraph(w.Label, w.Rect, body, t.ink(chart.Red))
	case Progress:
		c.box(w.Rect, 3, filled, t.raised)
		c.box(Rect{w.X, w.Y, w.W * w.Share, w.H}, 3, filled, t.accent)
	}
	if w.Focused {
		c.box(w.Inset(-3), 8, 2, t.ink(chart.Blue))
	}
}

func (c *Canvas) button(w Widget, ink, face colour) {
	if w.On && !w.Disabled {
		ink, face = c.theme.onAccent, c.theme.accent
	}
	c.box(w.Rect, 6, filled, face)
	lines := c.wrap(w.Label, body, w.W-12, math.MaxInt)
	for i, line := range lines {
		c.text(line, w.X+w.W/2, w.Y+w.H/2+(float64(i)-float64(len(lines)-1)/2)*body.leading(), centre, body, ink)
	}
}

// foldLabel returns the room between a fold's mark and its value.
func (c *Canvas) foldLabel(w Widget) Rect {
	return Rect{w.X + w.indent(), w.Y + 1, w.W - w.indent() - c.width(w.Value, small) - 26, w.H}
}

func (c *Canvas) fold(w Widget, ink colour) {
	t, x, y := c.theme, w.X, w.Y+1+body.leading()/2
	c.paragraph(w.Label, c.foldLabel(w), body, ink)
	c.text(w.Value, x+w.W-20, y, right, small, t.muted)
	c.chevron(x+w.W-8, y, w.On)
	c.outcome(w)
}

// outcome draws a widget's mark, at the start of its first line.
func (c *Canvas) outcome(w Widget) {
	t, x, y := c.theme, w.X, w.Y+1+body.leading()/2
	switch w.Mark {
	case Tick:
		c.line(x+1, y, x+5, y+4, 2.2, t.ink(chart.Green))
		c.line(x+5, y+4, x+12, y-5, 2.2, t.ink(chart.Green))
	case Cross:
		c.line(x+2, y-4.5, x+11, y+4.5, 2.2, t.ink(chart.Red))
		c.line(x+2, y+4.5, x+11, y-4.5, 2.2, t.ink(chart.Red))
	case Dash:
		c.line(x+2, y, x+11, y, 2.2, t.muted)
	}
}

func (c *Canvas) slider(w Widget, ink colour) {
	c.text(w.Label, w.X, w.Y+8, left, body, ink.toward(c.theme.muted, 0.7))
	c.text(w.Value, w.X+w.W, w.Y+8, right, body, ink)
	from, y := w.X+SliderInset, w.Y+27
	knob := from + (w.W-2*SliderInset)*w.Share
	c.line(from, y, w.X+w.W-SliderInset, y, 4, c.theme.border)
	if !w.Disabled {
		c.line(from, y, knob, y, 4, c.theme.accent)
		c.disc(knob, y, SliderInset, c.theme.accent)
	}
}

// SliderInset is how far a slider's track stops short of each end of its widget.
const SliderInset = 7

func (c *Canvas) field(w Widget, ink, face colour) {
	c.text(w.Label, w.X, w.Y+8, left, body, c.theme.muted)
	box := Rect{w.X, w.Y + 19, w.W, 28}
	c.box(box, 6, filled, face)
	value := c.shorten(w.Value, body, w.W-34)
	c.text(value, w.X+9, box.Y+14, left, body, ink)
	if w.Kind == Dropdown {
		c.chevron(w.X+w.W-14, box.Y+14, w.On)
	} else if w.On {
		c.rule(w.X+10+c.width(value, body), box.Y+6, 0, 16, ink)
	}
}

func (c *Canvas) chevron(x, y float64, open bool) {
	rise := 2.0
	if open {
		rise = -rise
	}
	c.line(x-4, y-rise, x, y+rise, 1.5, c.theme.muted)
	c.line(x+4, y-rise, x, y+rise, 1.5, c.theme.muted)
}
