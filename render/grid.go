package render

import "strings"

// grid draws as many columns of a table as fit, and an ellipsis for the rest.
func (c *Canvas) grid(w Widget) {
	const padding, widest = 6, 110
	var rows [][]string
	for line := range strings.SplitSeq(w.Value, "\n") {
		rows = append(rows, strings.Split(line, "\t"))
	}
	c.box(w.Rect, 6, filled, c.theme.raised)
	c.rule(w.X, w.Y+3+small.leading(), w.W, 0, c.theme.border)
	x, edge := w.X+padding, w.X+w.W-padding
	for column := range rows[0] {
		width := 0.0
		for _, row := range rows {
			width = min(max(width, c.width(row[column], small)), widest)
		}
		if x+width > edge-2*padding && column > 0 {
			c.text("…", edge, w.Y+4+small.leading()/2, right, small, c.theme.muted)
			return
		}
		for i, row := range rows {
			ink := c.theme.text
			if i == 0 {
				ink = c.theme.muted
			}
			c.text(c.shorten(row[column], small, width), x, w.Y+4+(float64(i)+0.5)*small.leading(), left, small, ink)
		}
		x += width + 2*padding
	}
}
