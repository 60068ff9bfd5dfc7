package render

import "brink/sim/chart"

// The measures of a chart's heading.
const (
	titleHeight  = 16
	legendHeight = 15 // of one line
	swatchWidth  = 19
	legendGap    = 10
)

// An entry is one series in a legend.
type entry struct {
	series *chart.Series
	label  string
	x      float64
	line   int
}

// chartHeading writes the title, note and legend, and returns where they end.
// The legend shares the title's line if it fits there. To keep within r, the
// note gives up its second line, and then the legend its last ones.
func (c *Canvas) chartHeading(r Rect, description *chart.Chart) float64 {
	c.text(c.shorten(description.Title, strong, r.W), r.X, r.Y+7, left, strong, c.theme.text)
	entries, lines, end := c.legend(description.Series, r.W)
	if lines == 1 && end <= r.W-c.width(description.Title, strong)-legendGap {
		c.entries(entries, r.X+r.W-end, r.Y+7, 1)
		lines = 0
	}
	note := Rect{r.X, r.Y + titleHeight, r.W, 2 * small.leading()}
	if titleHeight+note.H+float64(lines)*legendHeight > r.H {
		note.H = small.leading()
	}
	bottom := note.Y + max(small.leading(), c.paragraph(description.Note, note, small, c.theme.muted))
	lines = min(lines, max(int((r.Y+r.H-bottom)/legendHeight), 0))
	c.entries(entries, r.X, bottom+8, lines)
	return bottom + float64(lines)*legendHeight
}

// legend breaks the labelled series into lines, and says where the last one ends.
func (c *Canvas) legend(all []chart.Series, width float64) (entries []entry, lines int, end float64) {
	for i := range all {
		if all[i].Label == "" || all[i].Aside {
			continue
		}
		label := c.shorten(all[i].Label, small, width-swatchWidth)
		x, needs := end+legendGap, swatchWidth+c.width(label, small)
		if lines == 0 || x+needs > width+1 {
			x, lines = 0, lines+1
		}
		entries, end = append(entries, entry{&all[i], label, x, lines - 1}), x+needs
	}
	return entries, lines, end
}

// entries writes the first lines of a legend.
func (c *Canvas) entries(entries []entry, x, y float64, lines int) {
	for _, e := range entries {
		if e.line < lines {
			x, y := x+e.x, y+float64(e.line)*legendHeight
			c.swatch(*e.series, x+7, y)
			c.text(e.label, x+swatchWidth, y, left, small, c.theme.muted)
		}
	}
}
