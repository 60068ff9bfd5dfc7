package browser

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"testing"
)

// WCAG 2.2 defines a general flash as a pair of opposing changes in relative
// luminance of 0.1 or more, of which the darker side is below 0.8. Content fails
// if, in any second, more than three flashes cover more than a quarter of any
// block of 341 by 256 pixels, which stands for 10 degrees of the visual field.
// Patterns finer than 0.1 degrees are exempt, so pixels are averaged in cells
// that are just under that size.
const (
	cellSide                = 3
	leastChange, darkBelow  = 0.1, 0.8
	fieldWidth, fieldHeight = 341, 256
	mostFlashes, mostArea   = 3, 0.25
)

// A flashMeter applies that rule to a film, cell by cell.
type flashMeter struct {
	perSecond int         // frames
	size      image.Point // in cells
	cells     []swing
	changes   [][]bool // of each frame in the last second

	area    float64 // the largest share of a block that flashed more than three times in a second
	changed float64 // and that changed at all
}

// A swing follows one cell's luminance from each peak or trough to the next.
type swing struct {
	low, high float32 // the extremes since the last change
	direction int8    // of that change
	count     uint8   // of changes in the last second
}

// follow reports whether the luminance completes a change that opposes the last.
func (s *swing) follow(luminance float32) bool {
	s.low, s.high = min(s.low, luminance), max(s.high, luminance)
	switch {
	case s.direction <= 0 && luminance-s.low >= leastChange && s.low < darkBelow:
		s.direction = 1
	case s.direction >= 0 && s.high-luminance >= leastChange && luminance < darkBelow:
		s.direction = -1
	default:
		return false
	}
	s.low, s.high = luminance, luminance
	return true
}

func luminances(frame *image.RGBA, cells image.Point) []float32 {
	var linear [256]float32
	for i := range linear {
		if v := float64(i) / 255; v <= 0.04045 {
			linear[i] = float32(v / 12.92)
		} else {
			linear[i] = float32(math.Pow((v+0.055)/1.055, 2.4))
		}
	}
	out := make([]float32, cells.X*cells.Y)
	for y := range cells.Y * cellSide {
		for x := range cells.X * cellSide {
			c := frame.RGBAAt(x, y)
			out[y/cellSide*cells.X+x/cellSide] += (0.2126*linear[c.R] + 0.7152*linear[c.G] + 0.0722*linear[c.B]) / (cellSide * cellSide)
		}
	}
	return out
}

func (m *flashMeter) add(frame *image.RGBA) {
	m.size = frame.Rect.Size().Div(cellSide)
	values := luminances(frame, m.size)
	if m.cells == nil {
		for _, luminance := range values {
			m.cells = append(m.cells, swing{low: luminance, high: luminance})
		}
	}
	changes, full := make([]bool, len(values)), len(m.changes) == m.perSecond
	for i, luminance := range values {
		changes[i] = m.cells[i].follow(luminance)
		if changes[i] {
			m.cells[i].count++
		}
		if full && m.changes[0][i] {
			m.cells[i].count--
		}
	}
	m.changes = append(m.changes, changes)
	if full {
		m.changes = m.changes[1:]
	}
	m.area, m.changed = max(m.area, m.densest(2*mostFlashes+1)), max(m.changed, m.densest(1))
}

// densest returns the largest share of any block whose cells changed that often.
func (m *flashMeter) densest(changes uint8) float64 {
	const width, height = fieldWidth / cellSide, fieldHeight / cellSide
	stride, most := m.size.X+1, int32(0)
	sums := make([]int32, stride*(m.size.Y+1)) // of all that is above and to the left
	for y := 1; y <= m.size.Y; y++ {
		top, row := max(y-height, 0), int32(0)
		for x := 1; x <= m.size.X; x++ {
			if m.cells[(y-1)*m.size.X+x-1].count >= changes {
				row++
			}
			sums[y*stride+x] = sums[(y-1)*stride+x] + row
			left := max(x-width, 0)
			most = max(most, sums[y*stride+x]-sums[y*stride+left]-sums[top*stride+x]+sums[top*stride+left])
		}
	}
	return float64(most) / (width * height)
}

func TestFlashMeter(t *testing.T) {
	for _, c := range []struct {
		name         string
		side, period int // in pixels, and in frames at 24 a second
		dark, bright uint8
		fails        bool
	}{
		{"a strobe", 200, 2, 0, 255, true},
		{"four a second", 200, 6, 0, 255, true},
		{"three a second", 200, 8, 0, 255, false},
		{"just over a quarter of the field", 150, 4, 0, 255, true},
		{"just under", 144, 4, 0, 255, false},
		{"a change of 0.102", 200, 4, 0, 90, true},
		{"a change of 0.098", 200, 4, 0, 88, false},
		{"all above 0.8", 200, 4, 235, 255, false},
	} {
		meter := flashMeter{perSecond: 24}
		for i := range 36 {
			frame, grey := image.NewRGBA(image.Rect(0, 0, 400, 270)), c.dark
			if i%c.period < c.period/2 {
				grey = c.bright
			}
			draw.Draw(frame, image.Rect(189, 60, 189+c.side, 60+c.side), image.NewUniform(color.Gray{grey}), image.Point{}, draw.Src)
			meter.add(frame)
		}
		if meter.area > mostArea != c.fails {
			t.Errorf("%s flashes over %.3f of the field", c.name, meter.area)
		}
	}
}
