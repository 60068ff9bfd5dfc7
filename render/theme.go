package render

import (
	"image/color"

	"brink/sim/chart"
)

// A colour has premultiplied alpha. One with less alpha than brightness adds
// light to what is under it.
type colour struct{ r, g, b, a float32 }

func hex(rgb uint32) colour {
	return fromRGBA(color.RGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb)})
}

func fromRGBA(c color.RGBA) colour {
	return colour{float32(c.R) / 255, float32(c.G) / 255, float32(c.B) / 255, 1}
}

func (c colour) faded(opacity float64) colour {
	f := float32(opacity)
	return colour{c.r * f, c.g * f, c.b * f, c.a * f}
}

func (c colour) toward(other colour, share float64) colour {
	f := float32(share)
	return colour{c.r + (other.r-c.r)*f, c.g + (other.g-c.g)*f, c.b + (other.b-c.b)*f, c.a + (other.a-c.a)*f}
}

// A theme is a set of colours. The page's style sheet has the same ones.
type theme struct {
	background, panel, raised, border colour
	text, muted, accent, onAccent     colour

	nodes, links            palette // the resting network
	inhibiting              colour
	dead                    colour // a silenced node
	busy, fresh             colour // recent activity, and a new link
	footprint, spark, flare colour // an avalanche: its trail, a firing node, that node's halo

	shade func(chart.Ink) color.RGBA
}

func (t *theme) ink(i chart.Ink) colour { return fromRGBA(t.shade(i)) }

func newTheme(light bool) *theme {
	if light {
		return lightTheme()
	}
	return darkTheme()
}

func darkTheme() *theme {
	islands := palette{Lone: hex(0x606b83), hex(0x00964b), hex(0x8069e6), hex(0x2ee0e8), hex(0x96e196)}
	return &theme{
		background: hex(0x0a0e1a), panel: hex(0x111728), raised: hex(0x1d2740), border: hex(0x2c3854),
		text: hex(0xe9eef7), muted: hex(0xa3b0c7), accent: hex(0xffb340), onAccent: hex(0x1a1200),
		nodes: islands.withMainland(hex(0x7c9fd4)), links: islands.withMainland(hex(0x4c6fa8)),
		inhibiting: hex(0xe58fbf), dead: hex(0x8a8d94),
		busy: hex(0xffc670), fresh: hex(0x7dffd8),
		footprint: hex(0xff9d2e), spark: hex(0xfff7e0), flare: colour{1, 0.62, 0.2, 0.25},
		shade: chart.Ink.OnDark,
	}
}

func lightTheme() *theme {
	islands := palette{Lone: hex(0x9aa3b4), hex(0x00a578), hex(0x9a78f0), hex(0x2d1eb4), hex(0x24500f)}
	return &theme{
		background: hex(0xffffff), panel: hex(0xf4f6fa), raised: hex(0xe4e9f2), border: hex(0xc9d1e0),
		text: hex(0x1b2230), muted: hex(0x505b6e), accent: hex(0xb34700), onAccent: hex(0xffffff),
		nodes: islands.withMainland(hex(0x3f6296)), links: islands.withMainland(hex(0x6f8fbd)),
		inhibiting: hex(0xb04f87), dead: hex(0x74777d),
		busy: hex(0xe07b00), fresh: hex(0x00a878),
		footprint: hex(0xe87400), spark: hex(0xc42600), flare: hex(0xff8c1a).faded(0.85),
		shade: chart.Ink.OnLight,
	}
}
