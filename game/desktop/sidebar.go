package desktop

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"brink/game"
	"brink/render"
)

const (
	margin = 14
	gap    = 7
)

// The sidebar presents the app's controls as a column of widgets, above a
// footer for notices and help.
type sidebar struct {
	canvas       *render.Canvas // known from the first draw on
	area, column render.Rect
	footer       []render.Widget
	items        []item
	height       float64 // of all the items
	scroll       float64
	help         string
	cursor       [2]float64
	card         string // what the card began with in the last frame

	unfolded map[string]bool // sections by group, and the open select by its ID
	focus    string          // the key of the item that takes the keyboard
	pressed  string          // and of the one that the mouse went down on
	typing   bool
	typed    []rune
	ring     bool // the focus came by keyboard, and so is shown
}

// An item is a widget with what it does.
type item struct {
	render.Widget
	key     string // unique among the items that can be worked; empty for text
	control game.Control
	press   func()
}

// build turns the controls into items, in the order of their groups.
func (s *sidebar) build(app *game.App) {
	s.items = s.items[:0]
	controls := app.Controls()
	for _, group := range []string{game.CardGroup, game.BarGroup, game.ToolsGroup, game.MainGroup, game.ZoomGroup, game.ChartsGroup, game.MoreGroup, game.FilesGroup} {
		for i, c := range slices.DeleteFunc(slices.Clone(controls), func(c game.Control) bool { return c.Group != group }) {
			if i == 0 && c.GroupLabel != "" {
				s.items = append(s.items, item{
					Widget: render.Widget{Kind: render.Section, Label: c.GroupLabel, On: s.unfolded[group]}, key: group,
					press: func() { s.unfolded[group] = !s.unfolded[group] },
				})
			}
			if c.GroupLabel == "" || s.unfolded[group] {
				s.add(app, c)
			}
		}
	}
	if len(s.items) > 0 && s.items[0].Label != s.card {
		s.card, s.scroll = s.items[0].Label, 0
	}
}

func (s *sidebar) add(app *game.App, c game.Control) {
	it := item{Widget: render.Widget{Label: c.Label, Value: c.Reading, On: c.Primary, Disabled: c.Disabled}, key: c.ID, control: c}
	do := func(value string) func() { return func() { _ = app.Do(c.ID, value) } } // the app shows the error
	switch c.Kind {
	case game.Button:
		it.Kind, it.press = render.Button, do("")
	case game.Toggle:
		it.Kind, it.On, it.press = render.Checkbox, c.Value == "true", do(strconv.FormatBool(c.Value != "true"))
	case game.Slider:
		it.Kind, it.Share = render.Slider, float64(c.Stop)/float64(len(c.Options)-1)
	case game.Select:
		it.Kind, it.On, it.press = render.Dropdown, s.unfolded[c.ID], func() { s.unfolded[c.ID] = !s.unfolded[c.ID] }
	case game.Field:
		it.Kind, it.press = render.Field, func() { s.typing, s.typed = true, []rune(c.Value) }
		it.On = s.typing && s.focus == c.ID
		if it.On {
			it.Value = tail(s.typed)
		}
	case game.Fold:
		it.Kind, it.On, it.press = render.Fold, s.unfolded[c.ID], func() { s.unfolded[c.ID] = !s.unfolded[c.ID] }
		it.Mark, it.control.Help = markOf(c.Value), ""
	case game.Verdict:
		it.Kind, it.Mark = render.Verdict, markOf(c.Value)
	case game.Grid:
		it.Kind, it.Value = render.Grid, c.Value
	case game.Progress:
		it.Kind = render.Progress
		it.Share, _ = strconv.ParseFloat(c.Value, 64)
	default:
		it.Kind = map[game.Kind]render.WidgetKind{game.Title: render.Title, game.Prose: render.Prose, game.Remark: render.Remark}[c.Kind]
	}
	s.items = append(s.items, it)
	if c.Kind == game.Fold && it.On {
		for line := range strings.SplitSeq(c.Help, "\n") {
			s.items = append(s.items, item{Widget: render.Widget{Kind: render.Remark, Label: line}, control: game.Control{Group: c.Group}})
		}
	}
	if c.Kind != game.Select || !it.On {
		return
	}
	for _, o := range c.Options {
		s.items = append(s.items, item{
			Widget: render.Widget{Kind: render.Button, Label: o.Label, On: o.Value == c.Value}, key: c.ID + "=" + o.Value,
			control: game.Control{Help: c.Help, Wide: true},
			press:   func() { s.unfolded[c.ID], s.focus = false, c.ID; do(o.Value)() },
		})
	}
}

func markOf(outcome string) render.Mark {
	return map[string]render.Mark{"pass": render.Tick, "fail": render.Cross, "cannot-tell": render.Dash}[outcome]
}

// tail returns the end of what is being typed, so that the caret stays in view.
func tail(typed []rune) string {
	const room = 28
	if len(typed) <= room {
		return string(typed)
	}
	return "…" + string(typed[len(typed)-room:])
}

// place stacks the items. Neighbouring narrow buttons of a group share a row.
func (s *sidebar) place() {
	narrow := func(it item) bool { return it.Kind == render.Button && !it.control.Wide }
	top := s.column.Y + margin - s.scroll
	y := top
	for rest := s.items; len(rest) > 0; {
		count := 1
		for narrow(rest[0]) && count < min(len(rest), 3) && narrow(rest[count]) && rest[count].control.Group == rest[0].control.Group {
			count++
		}
		y += s.placeRow(rest[:count], y) + gap
		if last := rest[count-1]; last.control.Group == game.CardGroup && len(rest) > count && rest[count].control.Group != game.CardGroup {
			y += 2 * gap
		}
		rest = rest[count:]
	}
	s.height = y - top + 2*margin
}

// placeRow gives a long label more of the row than a short one, and returns the row's height.
func (s *sidebar) placeRow(row []item, y float64) (height float64) {
	weight := func(it item) float64 { return float64(max(utf8.RuneCountInString(it.Label), 9)) }
	total := 0.0
	for _, it := range row {
		total += weight(it)
	}
	x, room := s.column.X+margin, s.column.W-2*margin-gap*float64(len(row)-1)
	for i := range row {
		row[i].Rect = render.Rect{X: x, Y: y, W: room * weight(row[i]) / total}
		x, height = x+row[i].W+gap, max(height, s.canvas.WidgetHeight(row[i].Widget))
	}
	for i := range row {
		row[i].H = height
	}
	return height
}

// placeFooter shows the problem, the news or the help, whichever is most pressing.
func (s *sidebar) placeFooter(app *game.App, help string) {
	w := render.Widget{Kind: render.Remark, Label: help}
	if news, problem := app.Notice(); problem != "" {
		w.Kind, w.Label = render.Alert, problem
	} else if news != "" {
		w.Kind, w.Label = render.Prose, news
	}
	w.X, w.W = s.area.X+margin, s.area.W-2*margin
	w.H = min(max(s.canvas.WidgetHeight(w), 64), s.area.H/2)
	s.column = s.area
	s.column.H -= w.H + margin
	w.Y = s.column.Y + s.column.H + margin/2
	s.footer = []render.Widget{w}
}

func (s *sidebar) draw(canvas *render.Canvas, area render.Rect) {
	if known := s.canvas != nil && s.area == area; !known {
		s.canvas, s.area = canvas, area
		return
	}
	widgets := make([]render.Widget, len(s.items))
	for i, it := range s.items {
		widgets[i] = it.Widget
	}
	canvas.Widgets(s.column, widgets)
	canvas.Widgets(render.Rect{X: area.X, Y: s.column.H, W: area.W, H: area.H - s.column.H}, s.footer)
}
