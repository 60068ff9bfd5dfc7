package render

import (
	"image"
	"math"
	"strings"
	"unicode"

	"github.com/hajimehoshi/ebiten/v2"
)

// Where text stands relative to its x.
const (
	left   = 0.0
	centre = 0.5
	right  = 1.0
)

// drop is how far the baseline lies under the middle of a line, as a share of the type's size.
const drop = 0.36

func (c *Canvas) width(text string, s style) (width float64) {
	for _, r := range text {
		width += c.atlas.glyph(s, r).advance
	}
	return width / c.scale
}

// text writes one line whose middle is at height y.
func (c *Canvas) text(text string, x, y, align float64, s style, tint colour) {
	if c.svg != nil {
		c.svg.text(text, x, y+drop*s.size(), c.width(text, s), align, 0, s, tint)
		return
	}
	if align != left {
		x -= align * c.width(text, s)
	}
	baseline := int(math.Round((y + drop*s.size()) * c.scale))
	c.glyphs(text, x*c.scale, s, tint, image.Pt(0, baseline), image.Pt(1, 0))
}

// upright writes one line from bottom to top, centred on (x, y).
func (c *Canvas) upright(text string, x, y float64, s style, tint colour) {
	if c.svg != nil {
		c.svg.text(text, x+drop*s.size(), y, c.width(text, s), centre, -90, s, tint)
		return
	}
	baseline := int(math.Round((x + drop*s.size()) * c.scale))
	start := int((y + c.width(text, s)/2) * c.scale)
	c.glyphs(text, 0, s, tint, image.Pt(baseline, start), image.Pt(0, -1))
}

// glyphs adds a quad for each character; the baseline runs from origin in the
// direction of along, one pixel long.
func (c *Canvas) glyphs(text string, pen float64, s style, tint colour, origin, along image.Point) {
	below := image.Pt(-along.Y, along.X)
	for _, r := range text {
		g, whole := c.atlas.glyph(s, r), math.Floor(pen)
		phase := int((pen - whole) * phases)
		pen += g.advance
		if g.sprites[phase] == nil {
			g.sprites[phase] = c.atlas.rasterise(s, r, phase)
		}
		sprite := g.sprites[phase]
		if sprite.source.Empty() {
			continue
		}
		v, low, high := c.batch.quad(tint, form{mode: glyphic}), sprite.source.Min, sprite.source.Max
		start := origin.Add(along.Mul(int(whole) + sprite.offset.X)).Add(below.Mul(sprite.offset.Y))
		across, down := along.Mul(high.X-low.X), below.Mul(high.Y-low.Y)
		pin(&v[0], start, low)
		pin(&v[1], start.Add(across), image.Pt(high.X, low.Y))
		pin(&v[2], start.Add(down), image.Pt(low.X, high.Y))
		pin(&v[3], start.Add(across).Add(down), high)
	}
}

// pin puts a pixel of the atlas at one of the screen.
func pin(v *ebiten.Vertex, screen, atlas image.Point) {
	v.DstX, v.DstY, v.SrcX, v.SrcY = float32(screen.X), float32(screen.Y), float32(atlas.X), float32(atlas.Y)
}

// shorten cuts text to a width, with an ellipsis.
func (c *Canvas) shorten(text string, s style, width float64) string {
	if c.width(text, s) <= width {
		return text
	}
	room := (width - c.width("…", s)) * c.scale
	for at, r := range text {
		room -= c.atlas.glyph(s, r).advance
		if room < 0 {
			return text[:at] + "…"
		}
	}
	return text
}

// wrap breaks text into lines at spaces. At most limit lines are returned, the
// last of them shortened if need be.
func (c *Canvas) wrap(text string, s style, width float64, limit int) (lines []string) {
	line, used, space := "", 0.0, c.width(" ", s)
	breaks := func(r rune) bool { return r != '\u00a0' && unicode.IsSpace(r) }
	for word := range strings.FieldsFuncSeq(strings.ReplaceAll(text, " ± ", "\u00a0±\u00a0"), breaks) {
		length := c.width(word, s)
		if line != "" && used+length > width && len(lines) < limit-1 {
			lines, line, used = append(lines, c.shorten(line[1:], s, width)), "", 0
		}
		line, used = line+" "+word, used+length+space
	}
	if line != "" {
		lines = append(lines, c.shorten(line[1:], s, width))
	}
	return lines
}

func (s style) leading() float64 { return math.Round(1.38 * s.size()) }

// paragraph writes wrapped text from the top of r, and returns its height.
func (c *Canvas) paragraph(text string, r Rect, s style, tint colour) float64 {
	lines := c.wrap(text, s, r.W, int(r.H/s.leading()))
	for i, line := range lines {
		c.text(line, r.X, r.Y+(float64(i)+0.5)*s.leading(), left, s, tint)
	}
	return float64(len(lines)) * s.leading()
}
