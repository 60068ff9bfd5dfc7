// Package figure paints charts to SVG and PNG files, in type large enough for
// a lecture slide, and writes their data as CSV.
package figure

import (
	"bytes"
	"fmt"
	"image/color"
	"io"
	"path/filepath"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"brink/internal/chartcsv"
	"brink/internal/wholefile"
	"brink/sim/chart"
)

// A Figure is one chart, or a grid of charts that are lettered in reading order.
type Figure struct {
	Title   string // above the panels; may be empty
	Caption string // small print below the panels; may be empty
	Columns int    // 0 picks a grid that suits a slide
	Panels  []chart.Chart
}

// Save writes the figure, whole or not at all, in the format that the
// extension of path names: .svg, .png, or .csv for its data.
func (f Figure) Save(path string) error {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".svg":
		return wholefile.Write(path, f.writeSVG)
	case ".png":
		return wholefile.Write(path, f.writePNG)
	case ".csv":
		return wholefile.Write(path, f.writeCSV)
	}
	return fmt.Errorf("cannot write %s: the name of a figure must end in .svg, .png or .csv", path)
}

// SaveAll writes stem.svg, stem.png and stem.csv.
func (f Figure) SaveAll(stem string) error {
	for _, extension := range []string{".svg", ".png", ".csv"} {
		if err := f.Save(stem + extension); err != nil {
			return err
		}
	}
	return nil
}

func (f Figure) writeCSV(w io.Writer) error { return chartcsv.Write(w, f.Panels...) }

func (f Figure) writePNG(w io.Writer) error {
	page := newPage(f)
	canvas := vgimg.NewWith(vgimg.UseWH(page.width, page.height), vgimg.UseDPI(144))
	page.paint(draw.New(canvas))
	_, err := vgimg.PngCanvas{Canvas: canvas}.WriteTo(w)
	return err
}

func (f Figure) writeSVG(w io.Writer) error {
	page := newPage(f)
	canvas := vgsvg.New(page.width, page.height)
	fill(draw.New(canvas), color.White, draw.New(canvas).Rectangle)
	page.paint(draw.New(canvas))
	var svg bytes.Buffer
	if _, err := canvas.WriteTo(&svg); err != nil {
		return err
	}
	// Few machines have Liberation Sans, but Arial and Helvetica share its widths.
	const family = `style="font-family:Liberation Sans`
	_, err := w.Write(bytes.ReplaceAll(svg.Bytes(), []byte(family), []byte(family+",Arial,Helvetica,sans-serif")))
	return err
}

// Lengths on the page, in points. A slide is 960 by 540.
const (
	slideWidth  vg.Length = 960
	margin      vg.Length = 22
	gutter      vg.Length = 26
	rightMargin vg.Length = 12 // of a panel
)

// A page is a figure with its size worked out.
type page struct {
	pens           pens
	title, caption []string // lines
	panels         []chart.Chart
	columns        int
	cell           vg.Point // the size of one panel
	width, height  vg.Length
}

func newPage(f Figure) page {
	p := page{pens: newPens(), panels: f.Panels, columns: f.Columns}
	if p.columns <= 0 {
		p.columns = 3
		if len(f.Panels) == 4 {
			p.columns = 2
		}
	}
	p.columns = max(1, min(p.columns, len(f.Panels)))
	rows := max(1, (len(f.Panels)+p.columns-1)/p.columns)
	columns := vg.Length(p.columns)

	p.width = max(slideWidth, 400*columns)
	p.cell = vg.Point{X: (p.width - 2*margin - (columns-1)*gutter) / columns, Y: 320}
	switch {
	case len(f.Panels) <= 1:
		p.width, p.cell = 760, vg.Point{X: 760 - 2*margin, Y: 430}
	case rows == 1:
		p.cell.Y = 380
	case p.columns == 1:
		p.cell.Y = 230
	}
	p.title = p.pens.heading.wrap(f.Title, p.width-2*margin)
	p.caption = p.pens.note.wrap(f.Caption, p.width-2*margin)
	p.height = 2*margin + vg.Length(rows)*(p.cell.Y+gutter) - gutter +
		blockHeight(p.pens.heading, p.title) + blockHeight(p.pens.note, p.caption)
	return p
}

// blockHeight returns the room for some lines and the gap that sets them apart.
func blockHeight(pen pen, lines []string) vg.Length {
	if len(lines) == 0 {
		return 0
	}
	return pen.height(len(lines)) + 14
}

func (p page) paint(c draw.Canvas) {
	top := p.height - margin
	p.pens.heading.writeLines(c, vg.Point{X: margin, Y: top}, p.title)
	p.pens.note.writeLines(c, vg.Point{X: margin, Y: margin + p.pens.note.height(len(p.caption))}, p.caption)
	top -= blockHeight(p.pens.heading, p.title)

	// Panels share their margins, so that their axes line up.
	panels := make([]panel, len(p.panels))
	var header, left, right vg.Length
	for i, description := range p.panels {
		if len(p.panels) > 1 {
			description.Title = chartcsv.Letter(i) + "\u2002" + description.Title
		}
		panels[i] = newPanel(description, p.pens, p.cell)
		header, left = max(header, panels[i].headerHeight()), max(left, panels[i].axisWidth(panels[i].yTicks))
		right = max(right, panels[i].rightAxisWidth())
	}
	for i, panel := range panels {
		corner := vg.Point{
			X: margin + vg.Length(i%p.columns)*(p.cell.X+gutter),
			Y: top - vg.Length(i/p.columns)*(p.cell.Y+gutter) - p.cell.Y,
		}
		panel.paint(within(c, vg.Rectangle{Min: corner, Max: corner.Add(p.cell)}), header, left, right)
	}
}

func within(c draw.Canvas, area vg.Rectangle) draw.Canvas {
	return draw.Canvas{Canvas: c.Canvas, Rectangle: area}
}

func fill(c draw.Canvas, colour color.Color, area vg.Rectangle) {
	c.SetColor(colour)
	c.Fill(area.Path())
}
