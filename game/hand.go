package game

import (
	"fmt"
	"slices"
	"strings"

	"brink/game/internal/session"
	"brink/game/internal/setup"
	"brink/game/internal/world"
	"brink/render"
	"brink/sim"
)

// brushRadius is that of the patch that silencing covers, in points.
const brushRadius = 22

// A hand turns what is done with the chosen tool into actions. A tap or Enter
// uses the tool on one node, and a drag on all that it passes.
type hand struct {
	*session.Session
	gesture world.Tool // so far
}

func (h *hand) drawsLinks() bool {
	return h.Display.Tool == setup.LinkTool || h.Display.Tool == setup.InhibitTool
}

// useOn uses the tool on a node. A link takes two: its source, and then its target.
func (h *hand) useOn(node int) {
	switch g := h.gesture; {
	case h.Display.Tool == setup.FireTool:
		h.Kick(node)
	case h.Display.Tool == setup.SnipTool:
		h.finish("isolate", node)
	case h.Display.Tool == setup.SilenceTool:
		h.finish("silence", node)
	case !g.Linking:
		h.beginLink(node)
	case g.Source == node:
		h.drop()
	default:
		h.finish(h.Display.Tool, pair(g.Source, node))
	}
}

func (h *hand) beginLink(source int) {
	h.gesture = world.Tool{Linking: true, Source: source, Inhibits: h.Display.Tool == setup.InhibitTool}
	h.pointAt(h.World.PlaceOf(source))
}

// silencePatch silences the nodes around one.
func (h *hand) silencePatch(node int) {
	x, y := h.World.PlaceOf(node)
	h.finish("silence", anys(h.World.NodesWithin(x, y, brushRadius))...)
}

// pointAt moves the loose end of a link that is being drawn, or the brush.
func (h *hand) pointAt(x, y float64) {
	h.gesture.Pointer = render.Point{X: x, Y: y}
	h.World.ShowTool(h.gesture)
}

// drag takes one stretch of a drag that began at origin, and reports whether the tool has a use for it.
func (h *hand) drag(origin, from, to point) bool {
	switch g := &h.gesture; {
	case h.Display.Tool == setup.SnipTool:
		if len(g.Stroke) == 0 {
			g.Stroke = []render.Point{{X: from.x, Y: from.y}}
		}
		g.Stroke = append(g.Stroke, render.Point{X: to.x, Y: to.y})
		g.Crossed = union(g.Crossed, h.World.LinksCrossed(from.x, from.y, to.x, to.y))
	case h.Display.Tool == setup.SilenceTool:
		g.Radius = brushRadius
		steps := 1 + int(2*from.distance(to)/brushRadius) // so that a quick stroke leaves no gaps
		for i := range steps + 1 {
			share := float64(i) / float64(steps)
			g.Gathered = union(g.Gathered, h.World.NodesWithin(from.x+share*(to.x-from.x), from.y+share*(to.y-from.y), brushRadius))
		}
	case h.drawsLinks() && from == origin:
		source, found := h.World.NodeAt(origin.x, origin.y)
		if !found {
			return false
		}
		h.beginLink(source)
	case !g.Linking:
		return false
	}
	h.pointAt(to.x, to.y)
	return true
}

// release ends a drag.
func (h *hand) release(at point) {
	switch g := h.gesture; {
	case len(g.Crossed) > 0:
		var links []any
		for _, link := range g.Crossed {
			links = append(links, pair(int(link.Source), int(link.Target)))
		}
		h.finish("unlink", links...)
	case len(g.Gathered) > 0:
		h.finish("silence", anys(g.Gathered)...)
	case g.Linking:
		if target, found := h.World.NodeAt(at.x, at.y); found {
			h.useOn(target)
		}
	}
	h.drop()
}

func (h *hand) finish(verb string, items ...any) {
	h.drop()
	_ = h.Act(verb + "=" + strings.TrimSpace(fmt.Sprintln(items...))) // which shows its own error
}

// drop gives up the gesture.
func (h *hand) drop() {
	h.gesture = world.Tool{}
	h.World.ShowTool(h.gesture)
}

func pair(source, target int) string { return fmt.Sprintf("%d-%d", source, target) }

func anys(nodes []int) (items []any) {
	for _, node := range nodes {
		items = append(items, node)
	}
	return items
}

func union[T int | sim.Link](all, more []T) []T {
	for _, item := range more {
		if !slices.Contains(all, item) {
			all = append(all, item)
		}
	}
	return all
}
