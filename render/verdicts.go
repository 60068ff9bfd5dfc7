package render

import "strings"

// dotSymbol stands for a mark in a ticker's text, where it takes that mark's colour.
const dotSymbol = "●"

func splitVerdicts(all []Link) (pulses, verdicts []Link) {
	i := len(all)
	for i > 0 && all[i-1].From == all[i-1].To {
		i--
	}
	return all[:i], all[i:]
}

// verdicts paints a dot for a kept trial and a ring for an undone one. Each swells and fades.
func (v *view) verdicts(verdicts []Link) {
	margin := clamp(min(v.panel.W, v.panel.H)/240, 1, 2.2) // around the node
	for i := range verdicts {
		l := &verdicts[i]
		x, y := v.camera.Project(l.From, v.panel)
		strength := 4 * l.Level * (1 - l.Level)
		if l.Inhibits {
			v.ring(x, y, v.radius+margin*(1+0.6*l.Level), 1, v.theme.muted.faded(0.8*strength))
		} else {
			v.disc(x, y, v.radius+margin, v.theme.fresh.faded(strength))
		}
	}
}

// centredKey writes a line of text about x, with any dotSymbol in its colour.
func (c *Canvas) centredKey(text string, x, y float64, tint, dot colour) {
	before, after, found := strings.Cut(text, dotSymbol)
	if !found {
		c.text(text, x, y, centre, body, tint)
		return
	}
	x -= c.width(text, body) / 2
	c.text(before, x, y, left, body, tint)
	c.text(dotSymbol, x+c.width(before, body), y, left, body, dot)
	c.text(after, x+c.width(before+dotSymbol, body), y, left, body, tint)
}
