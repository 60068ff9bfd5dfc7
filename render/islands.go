package render

// A Hue says which colours an island of the network has.
type Hue uint8

// The hues. Those from FirstIsland up to Hues tell the smaller islands apart.
const (
	Mainland    Hue = iota // the network's usual colours
	Lone                   // a node without links
	FirstIsland            // the first of several
	Hues        = FirstIsland + 4
)

// Where nodes are frozen or active, their hues tell that, and not their islands.
const (
	Frozen = Lone
	Active = FirstIsland + 2
)

// A Tint is a hue, and the one that it is taking over from.
type Tint struct{ Hue, Was Hue }

// A palette holds a colour for each hue. The islands' keep clear of the amber of
// avalanches and the pink of inhibition, and differ in lightness as well as hue,
// for colour-blind readers.
type palette [Hues]colour

func (p palette) withMainland(c colour) palette {
	p[Mainland] = c
	return p
}

// of returns a tint's colour, while a share of its last hue still shows.
func (p *palette) of(t Tint, fading float64) colour {
	return p[t.Hue].toward(p[t.Was], fading)
}
