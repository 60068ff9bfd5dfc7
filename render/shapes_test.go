package render

import (
	"math"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
	"pgregory.net/rapid"
)

// weights returns the shares of a triangle's vertices in a point of its shape's
// own plane. All are positive within the triangle.
func weights(v [3]ebiten.Vertex, x, y float64) (w [3]float64) {
	total := 0.0
	for i := range w {
		a, b := v[(i+1)%3], v[(i+2)%3]
		w[i] = (float64(a.SrcX)-x)*(float64(b.SrcY)-y) - (float64(a.SrcY)-y)*(float64(b.SrcX)-x)
		total += w[i]
	}
	return [3]float64{w[0] / total, w[1] / total, w[2] / total}
}

// inked returns the corners, on the screen, of the glyphs and shapes in a batch.
func inked(b *batch) (corners []Point) {
	for i := 0; i < len(b.indices); i += 3 {
		v := [3]ebiten.Vertex{b.vertices[b.indices[i]], b.vertices[b.indices[i+1]], b.vertices[b.indices[i+2]]}
		if v[0].Custom3 == glyphic {
			for _, corner := range v {
				corners = append(corners, Point{float64(corner.DstX), float64(corner.DstY)})
			}
			continue
		}
		for _, side := range []Point{{-1, -1}, {-1, 1}, {1, -1}, {1, 1}} {
			var p Point
			for j, w := range weights(v, side.X*float64(v[0].Custom0), side.Y*float64(v[0].Custom1)) {
				p.X, p.Y = p.X+w*float64(v[j].DstX), p.Y+w*float64(v[j].DstY)
			}
			corners = append(corners, p)
		}
	}
	return corners
}

// TestATriangleHoldsItsShape walks round the soft edge of a dot or a line, which
// must lie within the triangle and land where the shape was asked for.
func TestATriangleHoldsItsShape(t *testing.T) {
	c, place := canvas(t), rapid.Float64Range(0, 900)
	rapid.Check(t, func(t *rapid.T) {
		from, radius := Point{place.Draw(t, "x"), place.Draw(t, "y")}, rapid.Float64Range(0.1, 20).Draw(t, "radius")
		c.batch.empty()
		length, turn := 0.0, 0.0
		if rapid.Bool().Draw(t, "line") {
			length, turn = 1+place.Draw(t, "length"), rapid.Float64Range(0, 2*math.Pi).Draw(t, "turn")
			c.line(from.X, from.Y, from.X+length*math.Cos(turn), from.Y+length*math.Sin(turn), 2*radius, colour{})
		} else {
			c.disc(from.X, from.Y, radius, colour{})
		}
		v := [3]ebiten.Vertex(c.batch.vertices)
		for angle := 0.0; angle < 2*math.Pi; angle += 0.1 {
			sin, cos := math.Sincos(angle)
			x, y := math.Copysign(length/2, cos)+(radius+0.5)*cos, (radius+0.5)*sin
			miss := Point{from.X + (x+length/2)*math.Cos(turn) - y*math.Sin(turn), from.Y + (x+length/2)*math.Sin(turn) + y*math.Cos(turn)}
			for i, w := range weights(v, x, y) {
				if w < 0 {
					t.Fatalf("the edge at %v, %v is cut off", x, y)
				}
				miss.X, miss.Y = miss.X-w*float64(v[i].DstX), miss.Y-w*float64(v[i].DstY)
			}
			if math.Hypot(miss.X, miss.Y) > 0.01 {
				t.Fatalf("the edge is off by %v", miss)
			}
		}
	})
}
