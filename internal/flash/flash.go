// Package flash measures how much of a film flashes. The tests of the page and of
// saved clips use it.
package flash

import (
	"image"
	"math"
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
	mostFlashes, MostArea   = 3, 0.25
)

// A Meter applies that rule to a film, cell by cell.
type Meter struct {
	PerSecond int         // frames
	size      image.Point // in cells
	cells     []swing
	changes   [][]bool // of each frame in the last second

	Area    float64 // the largest share of a block that flashed more than three times in a second
	Changed float64 // and that changed at all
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

// Add takes the next frame, which must be the size of the first, with its corner at the origin.
func (m *Meter) Add(frame *image.RGBA) {
	m.size = frame.Rect.Size().Div(cellSide)
	values := luminances(frame, m.size)
	if m.cells == nil {
		for _, luminance := range values {
			m.cells = append(m.cells, swing{low: luminance, high: luminance})
		}
	}
	changes, full := make([]bool, len(values)), len(m.changes) == m.PerSecond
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
	m.Area, m.Changed = max(m.Area, m.densest(2*mostFlashes+1)), max(m.Changed, m.densest(1))
}

// densest returns the largest share of any block whose cells changed that often.
func (m *Meter) densest(changes uint8) float64 {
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
