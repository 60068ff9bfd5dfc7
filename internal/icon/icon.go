// Package icon draws Brink's icon: an avalanche spreading through a network.
package icon

import (
	"image"
	"image/color"
	"math"
)

// A point is measured in icons, from the top left corner.
type point struct{ x, y float64 }

// A neuron hangs from an earlier one in the list.
type neuron struct {
	point
	parent int
	radius float64
	fired  bool
}

// network returns the neurons, and half the width of a link. A small icon has fewer and bolder ones.
func network(size int) (neurons []neuron, linkRadius float64) {
	if size <= 32 {
		return []neuron{
			{point{0.48, 0.51}, 0, 0.115, true},
			{point{0.69, 0.26}, 0, 0.09, true},
			{point{0.74, 0.69}, 0, 0.09, true},
			{point{0.25, 0.32}, 0, 0.075, false},
			{point{0.29, 0.75}, 0, 0.075, false},
		}, 0.028
	}
	return []neuron{
		{point{0.47, 0.52}, 0, 0.078, true},
		{point{0.64, 0.33}, 0, 0.052, true},
		{point{0.66, 0.67}, 0, 0.052, true},
		{point{0.29, 0.37}, 0, 0.042, false},
		{point{0.32, 0.70}, 0, 0.042, false},
		{point{0.57, 0.20}, 1, 0.031, true},
		{point{0.79, 0.26}, 1, 0.031, true},
		{point{0.77, 0.43}, 1, 0.031, true},
		{point{0.80, 0.62}, 2, 0.031, true},
		{point{0.63, 0.81}, 2, 0.027, false},
		{point{0.33, 0.22}, 3, 0.027, false},
		{point{0.18, 0.46}, 3, 0.027, false},
		{point{0.20, 0.65}, 4, 0.027, false},
		{point{0.40, 0.81}, 4, 0.027, false},
	}, 0.013
}

// Draw returns the icon, size pixels square, in the colours of the dark theme.
func Draw(size int) *image.RGBA {
	var (
		top, bottom = color.RGBA{0x1d, 0x27, 0x40, 0xff}, color.RGBA{0x0a, 0x0e, 0x1a, 0xff}
		link        = map[bool]color.RGBA{false: {0x4c, 0x6f, 0xa8, 0xff}, true: {0xff, 0x9d, 0x2e, 0xff}}
		body        = map[bool]color.RGBA{false: {0x7c, 0x9f, 0xd4, 0xff}, true: {0xff, 0xb3, 0x40, 0xff}}
		spark       = color.RGBA{0xff, 0xf7, 0xe0, 0xff}
	)
	neurons, linkRadius := network(size)
	first := neurons[0]
	// cover turns the distance outside a shape into the share of a pixel that it covers.
	cover := func(distance float64) float64 { return min(max(0.5-distance*float64(size), 0), 1) }
	picture := image.NewRGBA(image.Rect(0, 0, size, size))
	for i := range size * size {
		p := point{(float64(i%size) + 0.5) / float64(size), (float64(i/size) + 0.5) / float64(size)}
		c := mix(top, bottom, p.y)
		c = mix(c, link[true], 0.7*math.Exp(-math.Pow(p.distance(first.point)/0.15, 2)))
		for _, n := range neurons[1:] {
			c = mix(c, link[n.fired], cover(p.distanceToLine(n.point, neurons[n.parent].point)-linkRadius))
		}
		for _, n := range neurons[1:] {
			c = mix(c, body[n.fired], cover(p.distance(n.point)-n.radius))
		}
		c = mix(c, spark, cover(p.distance(first.point)-first.radius))
		picture.SetRGBA(i%size, i/size, mix(color.RGBA{}, c, cover(p.distanceToTile())))
	}
	return picture
}

func mix(from, to color.RGBA, share float64) color.RGBA {
	between := func(a, b uint8) uint8 { return uint8(float64(a) + (float64(b)-float64(a))*share + 0.5) }
	return color.RGBA{between(from.R, to.R), between(from.G, to.G), between(from.B, to.B), between(from.A, to.A)}
}

func (p point) distance(q point) float64 { return math.Hypot(p.x-q.x, p.y-q.y) }

func (p point) distanceToLine(from, to point) float64 {
	dx, dy := to.x-from.x, to.y-from.y
	along := min(max(((p.x-from.x)*dx+(p.y-from.y)*dy)/(dx*dx+dy*dy), 0), 1)
	return p.distance(point{from.x + along*dx, from.y + along*dy})
}

// distanceToTile is negative inside the rounded square that the network lies on.
func (p point) distanceToTile() float64 {
	const margin, corner = 1.0 / 16, 0.2
	const low, high = margin + corner, 1 - margin - corner
	return p.distance(point{min(max(p.x, low), high), min(max(p.y, low), high)}) - corner
}
