package render

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
)

// A batch is the shapes and glyphs of one draw call.
type batch struct {
	vertices []ebiten.Vertex
	indices  []uint32
	shapes   int
}

// A form is what the shader needs to know of a shape: see shapes.kage.
type form struct{ halfW, halfH, radius, mode float32 }

func (b *batch) empty() { b.vertices, b.indices, b.shapes = b.vertices[:0], b.indices[:0], 0 }

// triangle adds three vertices of one colour and form, for the caller to place.
// It has no loop and makes no call, since both are dear in wasm.
func (b *batch) triangle(tint colour, f form) *[3]ebiten.Vertex {
	i := uint32(len(b.vertices))
	if cap(b.vertices)-len(b.vertices) < 4 {
		b.vertices = slices.Grow(b.vertices, 4)
	}
	b.vertices, b.indices, b.shapes = b.vertices[:i+3], append(b.indices, i, i+1, i+2), b.shapes+1
	v := (*[3]ebiten.Vertex)(b.vertices[i:])
	dress(&v[0], tint, f)
	dress(&v[1], tint, f)
	dress(&v[2], tint, f)
	return v
}

// quad adds four, of which the first and the last are opposite corners.
func (b *batch) quad(tint colour, f form) *[4]ebiten.Vertex {
	i := uint32(len(b.vertices))
	b.triangle(tint, f) // which leaves room for a fourth
	b.vertices, b.indices = b.vertices[:i+4], append(b.indices, i+1, i+2, i+3)
	v := (*[4]ebiten.Vertex)(b.vertices[i:])
	dress(&v[3], tint, f)
	return v
}

func dress(v *ebiten.Vertex, tint colour, f form) {
	v.ColorR, v.ColorG, v.ColorB, v.ColorA = tint.r, tint.g, tint.b, tint.a
	v.Custom0, v.Custom1, v.Custom2, v.Custom3 = f.halfW, f.halfH, f.radius, f.mode
}
