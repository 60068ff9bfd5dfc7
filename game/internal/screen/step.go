package screen

import (
	"slices"

	"brink/render"
)

// placeStep shows as many of a step's parts as have room to be read, and always the first.
// If the network has no room, its gauge stays.
func (s *Layout) placeStep(rest render.Rect, c Content) {
	const network, leastWidth, leastHeight = "network", 300, 230
	sideBySide := rest.W >= 2*leastWidth && rest.W >= rest.H
	room := max(int(rest.H/leastHeight), 1)
	if sideBySide {
		room++
	}
	parts := c.Parts[:min(len(c.Parts), room)]
	charts := slices.DeleteFunc(slices.Clone(parts), func(name string) bool { return name == network })
	switch {
	case len(charts) == 0:
		s.placeNetwork(rest, c)
	case len(charts) == len(parts):
		if c.Gauge && slices.Contains(c.Parts, network) {
			s.Gauge = cutBottom(&rest, gaugeHeight)
		}
		s.placeEvenly(rest.Inset(4), charts)
	case sideBySide:
		share := 0.58
		if parts[0] == network {
			share = 0.42
		}
		column := cutRight(&rest, max(share*rest.W, leastWidth)).Inset(4)
		s.placeEvenly(column, charts)
		s.placeNetwork(rest, c)
	default:
		s.place(cutBottom(&rest, rest.H*float64(len(charts))/float64(len(parts))-10).Inset(4), 1, charts...)
		s.placeNetwork(rest, c)
	}
}

// placeEvenly stacks charts, or sets them side by side in a low place. One alone is no taller than it is wide.
func (s *Layout) placeEvenly(r render.Rect, charts []string) {
	if spare := r.H - 0.9*r.W*float64(len(charts)); spare > 0 {
		r.Y, r.H = r.Y+spare/2, r.H-spare
	}
	columns := 1
	if r.W > 1.6*r.H {
		columns = len(charts)
	}
	s.place(r, columns, charts...)
}
