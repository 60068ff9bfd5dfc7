package figure

import (
	"image/color"
	"strings"
	"unicode"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/font/liberation"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brink/sim/chart"
)

// A pen writes text in one size and colour. Text is never markup.
type pen struct {
	face   font.Face
	colour color.Color
}

type pens struct{ heading, title, note, label, tick pen }

func newPens() pens {
	fonts := font.NewCache(liberation.Collection())
	newPen := func(size vg.Length, weight xfont.Weight, colour color.Color) pen {
		return pen{fonts.Lookup(font.Font{Typeface: "Liberation", Variant: "Sans", Weight: weight}, size), colour}
	}
	strong, soft := chart.Strong.OnLight(), color.RGBA{R: 0x4a, G: 0x53, B: 0x63, A: 0xff}
	return pens{
		heading: newPen(23, xfont.WeightBold, strong),
		title:   newPen(17, xfont.WeightBold, strong),
		note:    newPen(13.5, xfont.WeightNormal, soft),
		label:   newPen(15, xfont.WeightNormal, strong),
		tick:    newPen(14, xfont.WeightNormal, soft),
	}
}

// A span is a stretch of text on one baseline.
type span struct {
	text   string
	raised bool
}

// The font lacks most superscripts, so they are written as small raised type.
const superscripts, ordinary = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789−+"

func spans(text string) []span {
	var all []span
	for _, r := range text {
		before, _, raised := strings.Cut(superscripts, string(r))
		if raised {
			r = []rune(ordinary)[len([]rune(before))]
		}
		if len(all) == 0 || all[len(all)-1].raised != raised {
			all = append(all, span{raised: raised})
		}
		all[len(all)-1].text += string(printable(r))
	}
	return all
}

// printable replaces what XML forbids, and the brackets that the font lacks.
func printable(r rune) rune {
	switch {
	case r == '⟨':
		return '‹'
	case r == '⟩':
		return '›'
	case !unicode.IsGraphic(r):
		return ' '
	}
	return r
}

func (p pen) faceOf(s span) font.Face {
	if s.raised {
		p.face.Font.Size *= 0.72
	}
	return p.face
}

func (p pen) width(text string) (width vg.Length) {
	for _, s := range spans(text) {
		face := p.faceOf(s)
		width += face.Width(s.text)
	}
	return width
}

func (p pen) height(lines int) vg.Length { return 1.3 * p.face.Font.Size * vg.Length(lines) }

// Alignments: the share of a text's width that lies before its anchor.
const flushLeft, centred, flushRight = 0, 0.5, 1

// write writes one line, with the middle of its digits level with at.
func (p pen) write(c draw.Canvas, at vg.Point, align vg.Length, text string) {
	size := p.face.Font.Size
	at = at.Sub(vg.Point{X: align * p.width(text), Y: 0.35 * size})
	c.SetColor(p.colour)
	for _, s := range spans(text) {
		face, start := p.faceOf(s), at
		if s.raised {
			start.Y += 0.42 * size
		}
		c.FillString(face, start, s.text)
		at.X += face.Width(s.text)
	}
}

// writeLines writes lines downward from their top left corner.
func (p pen) writeLines(c draw.Canvas, corner vg.Point, lines []string) {
	for i, line := range lines {
		p.write(c, corner.Sub(vg.Point{Y: p.height(i) + p.height(1)/2}), flushLeft, line)
	}
}

// wrap breaks text into at most four lines that fit the width.
func (p pen) wrap(text string, width vg.Length) []string {
	const most = 4
	var lines []string
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || r == '\n' }) {
		if last := len(lines) - 1; last >= 0 && (last == most-1 || p.width(lines[last]+" "+word) <= width) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	for i := range lines {
		lines[i] = p.shorten(lines[i], width)
	}
	return lines
}

// shorten cuts text to fit the width, and marks the cut.
func (p pen) shorten(text string, width vg.Length) string {
	runes := []rune(text)
	runes = runes[:min(len(runes), 400)] // more than any line holds
	if p.width(string(runes)) <= width {
		return string(runes)
	}
	for len(runes) > 0 && p.width(string(runes)+"…") > width {
		runes = runes[:len(runes)-1]
	}
	return string(runes) + "…"
}
