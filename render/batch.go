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
func (b *batch) triangle(tint colour, f form) *[3]ebiten.Vertex {
	i := uint32(len(b.vertices))
	b.indices = append(b.indices, i, i+1, i+2)
	return (*[3]ebiten.Vertex)(b.add(3, tint, f))
}

// quad adds four, of which the first and the last are opposite corners.
func (b *batch) quad(tint colour, f form) *[4]ebiten.Vertex {
	i := uint32(len(b.vertices))
	b.indices = append(b.indices, i, i+1, i+2, i+1, i+2, i+3)
	return (*[4]ebiten.Vertex)(b.add(4, tint, f))
}

func (b *batch) add(count int, tint colour, f form) []ebiten.Vertex {
	first := len(b.vertices)
	b.vertices, b.shapes = slices.Grow(b.vertices, count)[:first+count], b.shapes+1
	added := b.vertices[first:]
	for i := range added {
		v := &added[i]
		v.ColorR, v.ColorG, v.ColorB, v.ColorA = tint.r, tint.g, tint.b, tint.a
		v.Custom0, v.Custom1, v.Custom2, v.Custom3 = f.halfW, f.halfH, f.radius, f.mode
	}
	return added
}
