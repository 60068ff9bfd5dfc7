package render

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image"
	"math"
	"strings"

	"brink/sim/chart"
)

// ChartSVG returns an SVG file of what [Canvas.Chart] paints on a card of that
// size, with metadata as the text of its metadata element. It may be called
// outside the draw loop, and fails only if the fonts are broken.
func ChartSVG(description *chart.Chart, width, height int, light bool, metadata string) ([]byte, error) {
	s := &svg{}
	c := &Canvas{scale: 1, theme: newTheme(light), drawn: map[Rect]any{}, svg: s}
	if err := c.atlas.load(); err != nil {
		return nil, err
	}
	c.atlas.reset(c.scale)
	defer c.atlas.image.Deallocate()
	// Few machines have the Go fonts, but Helvetica and Arial have nearly their widths.
	s.add(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" role="img" `+
		`font-family="Go, Helvetica, Arial, sans-serif" stroke-linecap="round" stroke-linejoin="round">`, width, height)
	s.add("<title>%s</title>\n<desc>%s</desc>\n<metadata>%s</metadata>", escape(description.Title), escape(description.Note), escape(metadata))
	c.Chart(Rect{W: float64(width), H: float64(height)}, description)
	s.add("</svg>")
	return s.out.Bytes(), nil
}

// An svg writes the shapes and text of a chart as elements, one to a line. Lines
// of one pen that follow each other make one path, so that a curve is one object
// in a drawing program.
type svg struct {
	out bytes.Buffer
	pen string // the attributes of the path that is still open, if one is
	end Point  // of that path
}

func (s *svg) add(format string, values ...any) {
	s.closePath()
	fmt.Fprintf(&s.out, format+"\n", values...)
}

func (s *svg) closePath() {
	if s.pen != "" {
		s.out.WriteString("\"/>\n")
		s.pen = ""
	}
}

func (s *svg) box(r image.Rectangle, radius float64, tint colour) {
	s.add(`<rect x="%d" y="%d" width="%d" height="%d" rx="%g" %s/>`, r.Min.X, r.Min.Y, max(r.Dx(), 1), max(r.Dy(), 1), radius, svgPaint("fill", tint))
}

// ring keeps its stroke within the radius, as the shader does.
func (s *svg) ring(x, y, radius, width float64, tint colour) {
	paint := svgPaint("fill", tint)
	if width != filled {
		paint = svgStroke(width, tint)
	}
	s.add(`<circle cx="%.2f" cy="%.2f" r="%.2f" %s/>`, x, y, radius-width/2, paint)
}

func (s *svg) line(x0, y0, x1, y1, width float64, tint colour) {
	joins := math.Hypot(x0-s.end.X, y0-s.end.Y) < 0.01
	if pen := svgStroke(width, tint); pen != s.pen {
		s.closePath()
		fmt.Fprintf(&s.out, `<path %s d="`, pen)
		s.pen, joins = pen, false
	}
	if !joins {
		fmt.Fprintf(&s.out, "M%.2f %.2f", x0, y0)
	}
	fmt.Fprintf(&s.out, "L%.2f %.2f", x1, y1)
	s.end = Point{X: x1, Y: y1}
}

// text writes a line whose baseline passes through (x, y), turned clockwise about there.
// It keeps to its width in any font.
func (s *svg) text(text string, x, y, width, align float64, degrees int, face style, tint colour) {
	if text == "" {
		return
	}
	attributes := svgPaint("fill", tint) + [...]string{"", ` text-anchor="middle"`, ` text-anchor="end"`}[int(2*align)]
	if face >= strong {
		attributes += ` font-weight="500"`
	}
	if degrees != 0 {
		attributes += fmt.Sprintf(` transform="rotate(%d %.2f %.2f)"`, degrees, x, y)
	}
	s.add(`<text x="%.2f" y="%.2f" font-size="%g" textLength="%.2f" lengthAdjust="spacingAndGlyphs" %s>%s</text>`,
		x, y, face.size(), width, attributes, escape(text))
}

func svgStroke(width float64, tint colour) string {
	return fmt.Sprintf(`fill="none" stroke-width="%.3g" %s`, width, svgPaint("stroke", tint))
}

// svgPaint returns the attributes that give a colour to the fill or the stroke.
func svgPaint(part string, tint colour) string {
	level := func(channel float32) int { return int(255*channel/tint.a + 0.5) }
	paint := fmt.Sprintf(`%s="#%02x%02x%02x"`, part, level(tint.r), level(tint.g), level(tint.b))
	if tint.a < 1 {
		paint += fmt.Sprintf(` %s-opacity="%.2f"`, part, tint.a)
	}
	return paint
}

// escape keeps text from being read as markup, and replaces what XML cannot hold.
func escape(text string) string {
	var out strings.Builder
	xml.EscapeText(&out, []byte(text))
	return strings.ReplaceAll(out.String(), "&#xA;", "\n")
}
