package render

import (
	"image"
	"image/draw"

	"github.com/golang/freetype/truetype"
	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"

	"brink/assets"
)

// phases is how many positions within a pixel a glyph is rasterised at, which
// keeps small text both crisp and evenly spaced.
const phases = 4

// A style is one of the few sizes and weights of text.
type style uint8

const (
	tiny style = iota
	small
	body
	strong
	heading
	styles
)

func (s style) size() float64 { return [styles]float64{9, 11.5, 13, 13.5, 18}[s] }

// A glyph is one character of one style, in pixels.
type glyph struct {
	advance float64
	sprites [phases]*sprite
}

type sprite struct {
	source image.Rectangle // in the atlas
	offset image.Point     // from the pen
}

// An atlas holds the glyphs that freetype has rasterised so far, in rows.
type atlas struct {
	regular, medium *truetype.Font
	faces           [styles]font.Face
	ascii           [styles][128]*glyph
	others          [styles]map[rune]*glyph

	image     *ebiten.Image
	pen       image.Point
	rowHeight int
}

func (a *atlas) load() (err error) {
	regular, medium := assets.Fonts()
	if a.regular, err = truetype.Parse(regular); err == nil {
		a.medium, err = truetype.Parse(medium)
	}
	return err
}

// reset empties the atlas, and sizes it for the scale.
func (a *atlas) reset(scale float64) {
	if a.image != nil {
		a.image.Deallocate()
	}
	side := min(512*int(scale+1.5), 4096)
	if limit := ebiten.MaxImageSize(); limit > 0 { // which is unknown outside the loop
		side = min(side, limit)
	}
	*a = atlas{regular: a.regular, medium: a.medium, image: ebiten.NewImage(side, side)}
	for s := range styles {
		typeface := a.regular
		if s >= strong {
			typeface = a.medium
		}
		a.faces[s] = truetype.NewFace(typeface, &truetype.Options{Size: s.size() * scale, SubPixelsX: phases, GlyphCacheEntries: 1})
		a.others[s] = map[rune]*glyph{}
	}
}

func (a *atlas) glyph(s style, r rune) *glyph {
	if r < 128 && a.ascii[s][r] != nil {
		return a.ascii[s][r]
	}
	if a.regular.Index(r) == 0 {
		r = '?' // so that a file full of unknown characters cannot fill the atlas
	}
	g := a.others[s][r]
	if g == nil {
		advance, _ := a.faces[s].GlyphAdvance(r)
		g = &glyph{advance: float64(advance) / 64}
		a.others[s][r] = g
		if r < 128 {
			a.ascii[s][r] = g
		}
	}
	return g
}

// rasterise adds a glyph at one phase. If the atlas is full it is left blank.
func (a *atlas) rasterise(s style, r rune, phase int) *sprite {
	if a.regular.Index(r) == 0 {
		r = '?'
	}
	bounds, mask, maskAt, _, ok := a.faces[s].Glyph(fixed.Point26_6{X: fixed.Int26_6(64 * phase / phases)}, r)
	if a.pen.X+bounds.Dx() > a.image.Bounds().Dx() {
		a.pen, a.rowHeight = image.Pt(0, a.pen.Y+a.rowHeight+1), 0
	}
	place := bounds.Sub(bounds.Min).Add(a.pen)
	if !ok || bounds.Empty() || !place.In(a.image.Bounds()) {
		return &sprite{}
	}
	pixels := image.NewRGBA(place)
	draw.Draw(pixels, place, mask, maskAt, draw.Src)
	a.image.SubImage(place).(*ebiten.Image).WritePixels(pixels.Pix)
	a.pen.X, a.rowHeight = place.Max.X+1, max(a.rowHeight, place.Dy())
	return &sprite{place, bounds.Min}
}
