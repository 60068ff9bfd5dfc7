package animation

import (
	"image"
	"math"
)

// tolerance is the distance within which a colour may stand for another: that of
// 16 levels in each primary.
const tolerance = 3 * 16 * 16

type colour [3]uint8

// distance is squared.
func (c colour) distance(other colour) int {
	r, g, b := int(c[0])-int(other[0]), int(c[1])-int(other[1]), int(c[2])-int(other[2])
	return r*r + g*g + b*b
}

// A shade is a colour that a frame needs, and the entry of its palette that is nearest.
type shade struct {
	colour
	pixels   int
	distance int // from that entry
	entry    uint8
}

// A change is a pixel that must be painted, and its place in a list of shades.
type change struct{ pixel, shade int }

// update brings what is shown up to a frame, and returns the picture that does so.
func (g *GIF) update(frame *image.RGBA) (indices []byte, palette []colour) {
	changes, shades := g.changes(frame)
	indices, palette = make([]byte, len(frame.Pix)/4), choosePalette(shades)
	first := g.shown == nil
	if first {
		g.shown = make([]colour, len(indices))
	}
	for _, c := range changes {
		i, s := c.pixel, shades[c.shade]
		if i > 0 && indices[i-1] != unchanged && !flat(frame, i) && s.colour.distance(g.shown[i-1]) <= tolerance {
			indices[i], g.shown[i] = indices[i-1], g.shown[i-1] // runs compress well
		} else if first || s.distance < s.colour.distance(g.shown[i]) {
			indices[i], g.shown[i] = s.entry, palette[s.entry]
		}
	}
	return indices, palette
}

func (g *GIF) changes(frame *image.RGBA) (changes []change, shades []shade) {
	places := map[colour]int{}
	for i := range len(frame.Pix) / 4 {
		if g.shown != nil && !g.stale(frame, i) {
			continue
		}
		c := at(frame, i)
		place, known := places[c]
		if !known {
			place, places[c] = len(shades), len(shades)
			shades = append(shades, shade{colour: c, distance: math.MaxInt32})
		}
		shades[place].pixels++
		changes = append(changes, change{i, place})
	}
	return changes, shades
}

func at(frame *image.RGBA, i int) colour { return colour(frame.Pix[4*i:]) }

// stale reports whether pixel i must be painted. In a flat area it must be exact,
// or whatever had moved over a plain ground would leave a trail.
func (g *GIF) stale(frame *image.RGBA, i int) bool {
	c := at(frame, i)
	return c != g.shown[i] && (c.distance(g.shown[i]) > tolerance || flat(frame, i))
}

func flat(frame *image.RGBA, i int) bool { return i > 0 && at(frame, i) == at(frame, i-1) }

// choosePalette adds, each time, the shade with the greatest error over all its
// pixels, until the palette is full or no error is worth an entry. So large areas
// get their exact colours, and a rare colour gets in if it is like no other.
func choosePalette(shades []shade) []colour {
	const negligible = 100 * tolerance
	palette := []colour{unchanged: {}}
	for len(palette) < 256 {
		worst, worstError := -1, 0
		for i, s := range shades {
			if e := s.pixels * s.distance; e > worstError && (e > negligible || s.distance > tolerance) {
				worst, worstError = i, e
			}
		}
		if worst < 0 {
			break
		}
		added := shades[worst].colour
		for i := range shades {
			if d := added.distance(shades[i].colour); d < shades[i].distance {
				shades[i].distance, shades[i].entry = d, uint8(len(palette))
			}
		}
		palette = append(palette, added)
	}
	return palette
}
