package render

import (
	"math"
)

// arrowsFrom is the zoom at which links have room for arrowheads.
const arrowsFrom = 20

// smallNetwork is how many nodes and links can be painted in every frame.
const smallNetwork = 2400

// A network of more than manyNodes is dimmed when seen from afar, where it is a
// texture that avalanches and trials would be lost in.
const manyNodes = 4096

// A view paints nodes and links at the sizes that suit a camera.
type view struct {
	*Canvas
	panel, reach   Rect // reach is the panel with a margin for what pokes into it
	camera         Camera
	period         Period
	radius, stroke float64
	arrows         bool
	crowding       float64 // dims the links of a dense network
	brightness     float64 // of the resting network
	fading         float64 // as in Resting
	faintest       float64 // the opacity of the longest links
}

func (c *Canvas) newView(r Rect, camera Camera, period Period) view {
	return view{
		Canvas: c, panel: r, reach: r.Inset(-40), camera: camera, period: period,
		radius: clamp(0.6+0.19*camera.Zoom, 0.7, 16), stroke: clamp(0.55+0.075*camera.Zoom, 0.6, 2.4),
		arrows: camera.Zoom >= arrowsFrom,
	}
}

// Network paints the network's panel, unless nothing in it has changed.
func (c *Canvas) Network(r Rect, scene *Scene) {
	if r.W < 1 || r.H < 1 {
		return
	}
	c.flush(c.screen)
	// A small network that is on the move goes straight to the screen, since a
	// layer that lasts one frame only adds draw calls.
	l, now := &c.layer, stamp{scene.Camera, scene.RestingVersion}
	small, moving := scene.RestingSize < smallNetwork, now != l.wanted
	l.wanted = now
	if small && moving {
		l.resting = nil
	} else {
		c.refreshLayer(r, scene)
	}
	content := struct {
		Camera
		version, swaps int
	}{scene.Camera, scene.Version, l.swaps}
	if c.drawn[r] == content {
		return
	}
	c.drawn[r] = content
	v := c.newView(r, scene.Camera, scene.Period)
	if small && !l.current() {
		c.block(r, c.theme.background)
		v.resting(scene.Resting(), 0, math.MaxInt)
	} else {
		c.showLayer(r, scene.Camera)
	}
	pulses, verdicts := splitVerdicts(scene.Pulses)
	v.verdicts(verdicts)
	v.avalanches(scene, pulses)
	v.focusLinks(scene.FocusLinks)
	v.tool(&scene.Tool)
	for _, name := range scene.Names {
		v.name(name)
	}
	if scene.Focus != nil {
		v.focus(scene.Focus)
	}
	c.flushWithin(r)
}

// resting paints the links and then the nodes, from number next on, until the
// batch holds limit shapes. It returns the number to go on from.
func (v *view) resting(r *Resting, next, limit int) int {
	v.suit(len(r.Links), len(r.Nodes))
	v.fading, v.brightness = r.Fading, 1
	if len(r.Nodes) > manyNodes {
		v.brightness = clamp(0.25+0.14*v.camera.Zoom, 0.45, 1)
	}
	for ; next < len(r.Links)+len(r.Nodes) && v.batch.shapes < limit; next++ {
		if next < len(r.Links) {
			v.restingLink(&r.Links[next])
		} else {
			v.restingNode(&r.Nodes[next-len(r.Links)])
		}
	}
	return next
}

func (v *view) restingNode(n *Node) {
	switch x, y := v.camera.Project(n.Point, v.panel); {
	case !v.reach.Contains(x, y):
	case n.Silenced:
		v.silencedNode(x, y)
	default:
		v.disc(x, y, v.radius, v.theme.nodes.of(n.Tint, v.fading).toward(v.theme.busy, n.Level).faded(v.brightness))
		if n.Hollow > 0 {
			v.disc(x, y, 0.6*v.radius, v.theme.background.faded(n.Hollow))
		}
	}
}

// silencedNode is a grey cross, in an empty ring if there is room.
func (v *view) silencedNode(x, y float64) {
	arm := 0.7*v.radius + 1
	if v.radius > 6 {
		arm = 0.38 * v.radius
		v.disc(x, y, v.radius, v.theme.background)
		v.ring(x, y, v.radius, 0.7*v.stroke, v.theme.dead)
	}
	v.line(x-arm, y-arm, x+arm, y+arm, v.stroke, v.theme.dead)
	v.line(x-arm, y+arm, x+arm, y-arm, v.stroke, v.theme.dead)
}

func (v *view) restingLink(l *Link) {
	tint, opacity := v.theme.links.of(l.Tint, v.fading), v.prominence(l)*v.crowding*v.brightness
	if l.Inhibits {
		tint = v.theme.inhibiting
	}
	if l.Silenced {
		tint, opacity = v.theme.dead, 0.3*opacity
	}
	if l.Level > 0 {
		tint, opacity = tint.toward(v.theme.fresh, l.Level), opacity*(1+0.6*l.Level)
	} else {
		opacity *= 1 + l.Level
	}
	v.link(l, v.stroke, tint.faded(clamp(opacity, 0, 1)))
}

// suit sets how much to dim a number of links among a number of nodes.
func (v *view) suit(links, nodes int) {
	v.crowding = clamp(1.3*float64(nodes)/float64(links+1), 0.25, 1)
	v.faintest = clamp(400/float64(nodes+1), 0.015, 0.2)
}

// prominence dims the long links that close loops, which would hide the branches.
func (v *view) prominence(l *Link) float64 {
	if v.period > 0 {
		return 1
	}
	dx, dy := l.To.X-l.From.X, l.To.Y-l.From.Y
	return clamp(22/(dx*dx+dy*dy+1e-9), v.faintest, 1)
}

func (v *view) link(l *Link, width float64, tint colour) {
	if v.period > 0 {
		v.latticeLink(l, width, tint)
	} else {
		v.straightLink(l, width, tint)
	}
}

// straightLink ends in a bar if it inhibits, and otherwise, given room, in an arrowhead.
func (v *view) straightLink(l *Link, width float64, tint colour) {
	x0, y0 := v.camera.Project(l.From, v.panel)
	x1, y1 := v.camera.Project(l.To, v.panel)
	if !v.reach.Contains(x0, y0) {
		if from, to := v.reach.visible(x0, y0, x1, y1); !(from < to) {
			return
		}
	}
	if !l.Inhibits && !v.arrows {
		v.line(x0, y0, x1, y1, width, tint)
		return
	}
	length := math.Sqrt((x1-x0)*(x1-x0)+(y1-y0)*(y1-y0)) + 1e-9
	ux, uy, gap, wing := (x1-x0)/length, (y1-y0)/length, 1.15*v.radius+1.5, 0.5*v.radius+1.3
	x1, y1 = x1-ux*gap, y1-uy*gap
	v.line(x0, y0, x1, y1, width, tint)
	if l.Inhibits {
		v.line(x1-uy*wing, y1+ux*wing, x1+uy*wing, y1-ux*wing, width*1.2, tint)
		return
	}
	wing *= 0.7
	v.line(x1, y1, x1-(1.6*ux+uy)*wing, y1-(1.6*uy-ux)*wing, width, tint)
	v.line(x1, y1, x1-(1.6*ux-uy)*wing, y1-(1.6*uy+ux)*wing, width, tint)
}

func (v *view) avalanches(scene *Scene, pulses []Link) {
	t := v.theme
	v.suit(len(scene.Trail), len(scene.Footprint))
	// In a large network the long links are so many that they would be a haze.
	v.faintest *= clamp(4*manyNodes/float64(scene.RestingSize+1), 0.25, 1)
	for i := range scene.Trail {
		l := &scene.Trail[i]
		v.link(l, v.stroke*1.35, t.footprint.faded(0.9*l.Level*v.prominence(l)*v.crowding))
	}
	for _, n := range scene.Footprint {
		x, y := v.camera.Project(n.Point, v.panel)
		v.disc(x, y, clamp(v.radius*1.1, 1.3, 18), t.footprint.faded(n.Level))
	}
	// Many halos together are dimmed, so that they never add up to a glare.
	halo := clamp(90/float64(len(scene.Firing)+1), 0.3, 1)
	for _, n := range scene.Firing {
		x, y := v.camera.Project(n.Point, v.panel)
		v.glow(x, y, 12+3.5*v.radius, t.flare.faded(n.Level*halo))
	}
	for _, n := range scene.Firing {
		x, y := v.camera.Project(n.Point, v.panel)
		v.disc(x, y, v.radius+1.2*n.Level, t.spark.faded(n.Level))
	}
	// So are many pulses, which come and go with every step and would flicker.
	strength := clamp(50/float64(len(pulses)+1), 0.25, 1)
	for _, l := range pulses {
		v.pulse(v.latticePulse(l), strength)
	}
}

func (v *view) pulse(l Link, strength float64) {
	along := func(share float64) (x, y float64) {
		return v.camera.Project(Point{l.From.X + (l.To.X-l.From.X)*share, l.From.Y + (l.To.Y-l.From.Y)*share}, v.panel)
	}
	head, tail := v.theme.spark, v.theme.footprint
	if l.Inhibits {
		head, tail = v.theme.inhibiting, v.theme.inhibiting
	}
	x0, y0 := along(clamp(l.Level-0.45, 0, 1))
	x1, y1 := along(l.Level)
	v.line(x0, y0, x1, y1, v.stroke*1.5, tail.faded(strength*(0.3+0.6*v.prominence(&l))))
	v.disc(x1, y1, 0.45*v.radius+1, head.faded(strength))
}
