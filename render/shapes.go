package render

import "math"

// fringe is how far a shape's soft edge reaches, in pixels, and a little more.
const fringe = 0.6

// shape adds an upright rounded box, in pixels, centred on (x, y).
func (c *Canvas) shape(x, y, halfW, halfH, radius, mode float64, tint colour) {
	v := c.batch.quad(tint, form{float32(halfW), float32(halfH), float32(radius), float32(mode)})
	for i := range v {
		w, h := float64(i%2*2-1)*(halfW+1), float64(i/2*2-1)*(halfH+1)
		v[i].DstX, v[i].DstY, v[i].SrcX, v[i].SrcY = float32(x+w), float32(y+h), float32(w), float32(h)
	}
}

// box fills a rounded rectangle whose edges lie on whole pixels, or outlines it
// if outline, a width, is above 0.
func (c *Canvas) box(r Rect, radius, outline float64, tint colour) {
	p := c.Pixels(r)
	if c.svg != nil {
		c.svg.box(p, radius, tint)
		return
	}
	halfW, halfH := float64(max(p.Dx(), 1))/2, float64(max(p.Dy(), 1))/2
	if outline > 0 {
		outline = max(math.Round(outline*c.scale), 1)
	}
	c.shape(float64(p.Min.X)+halfW, float64(p.Min.Y)+halfH, halfW, halfH, min(radius*c.scale, halfW, halfH), outline, tint)
}

func (c *Canvas) block(r Rect, tint colour) { c.box(r, 0, filled, tint) }

// rule is a crisp horizontal or vertical hairline: one of w and h is 0.
func (c *Canvas) rule(x, y, w, h float64, tint colour) {
	hair := max(math.Floor(c.scale), 1) / c.scale
	c.block(Rect{x, y, max(w, hair), max(h, hair)}, tint)
}

func (c *Canvas) disc(x, y, radius float64, tint colour) { c.ring(x, y, radius, filled, tint) }

// ring is cut from one equilateral triangle, since a frame costs by the vertex.
func (c *Canvas) ring(x, y, radius, width float64, tint colour) {
	if c.svg != nil {
		c.svg.ring(x, y, radius, width, tint)
		return
	}
	cx, cy, r := float32(x*c.scale), float32(y*c.scale), float32(radius*c.scale)
	v := c.batch.triangle(tint, form{r, r, r, float32(width * c.scale)})
	h := r + fringe
	w := 1.7321 * h // √3
	v[0].DstX, v[0].DstY, v[0].SrcX, v[0].SrcY = cx-w, cy-h, -w, -h
	v[1].DstX, v[1].DstY, v[1].SrcX, v[1].SrcY = cx+w, cy-h, w, -h
	v[2].DstX, v[2].DstY, v[2].SrcX, v[2].SrcY = cx, cy+2*h, 0, 2*h
}

func (c *Canvas) glow(x, y, radius float64, tint colour) {
	r := radius * c.scale
	c.shape(x*c.scale, y*c.scale, r, r, 0, glowing, tint)
}

// line has round ends. It is cut from a triangle twice as long and twice as wide.
func (c *Canvas) line(x0, y0, x1, y1, width float64, tint colour) {
	if c.svg != nil {
		c.svg.line(x0, y0, x1, y1, width, tint)
		return
	}
	dx, dy := x1-x0+1e-6, y1-y0
	length, half := math.Sqrt(dx*dx+dy*dy), c.scale/2
	x, y, ux, uy, halfW, halfH := (x0+x1)*half, (y0+y1)*half, dx/length, dy/length, (length+width)*half, width*half
	v := c.batch.triangle(tint, form{float32(halfW), float32(halfH), float32(halfH), filled})
	w, h := 2*(halfW+fringe), halfH+fringe
	wx, wy, hx, hy := w*ux, w*uy, -h*uy, h*ux
	v[0].DstX, v[0].DstY, v[0].SrcX, v[0].SrcY = float32(x-wx-hx), float32(y-wy-hy), float32(-w), float32(-h)
	v[1].DstX, v[1].DstY, v[1].SrcX, v[1].SrcY = float32(x+wx-hx), float32(y+wy-hy), float32(w), float32(-h)
	v[2].DstX, v[2].DstY, v[2].SrcX, v[2].SrcY = float32(x+3*hx), float32(y+3*hy), 0, float32(3*h)
}

// dashes draws a dashed line that is already phase along its pattern, and
// returns the phase at its end, so that a curve's dashes run on round corners.
func (c *Canvas) dashes(x0, y0, x1, y1, width, phase float64, tint colour) float64 {
	const dash, period = 4.0, 9.0
	length := math.Hypot(x1-x0, y1-y0)
	for start := -phase; start < length; start += period {
		if from, to := max(start, 0)/length, min(start+dash, length)/length; to > from {
			c.line(x0+(x1-x0)*from, y0+(y1-y0)*from, x0+(x1-x0)*to, y0+(y1-y0)*to, width, tint)
		}
	}
	return math.Mod(phase+length, period)
}

// clamp avoids the built-in min and max, which are calls in wasm.
func clamp(x, low, high float64) float64 {
	if x < low {
		return low
	}
	if x > high {
		return high
	}
	return x
}
