package world

import (
	"brink/game/ecs"
	"brink/game/internal/layout"
	"brink/render"
)

// An island is a set of nodes that links join, whichever way they point.
const (
	// hueTime is the seconds that a change of hue takes. The islands are not
	// looked at again until it is over, so that no node can flicker.
	hueTime = 0.6

	mainlandShare = 0.08 // of the nodes, from which the largest island is the mainland
	mainlandHold  = 1.3  // how many times larger another must be to take its place
)

// islands is the resource of the systems that colour nodes by their island.
type islands struct {
	stale   bool    // links have changed since the hues were chosen
	fading  float64 // how much of the last hues still shows, from 1 to 0
	lastHue render.Hue
	frozen  []bool // by number; if not nil, the hues tell these

	groups layout.Groups // scratch, as are the hues by number
	hues   []render.Hue
}

// findIslands gives every node the hue of its island, and starts the fade if that is a
// change. A network small enough to read by name keeps its usual colours.
func findIslands(is *islands, numbers *ecs.Component[number], tints *ecs.Component[tint], present *ecs.Component[modelLink]) {
	is.stale = false
	if numbers.Len() <= maxNamed {
		return
	}
	is.groups.Reset(numbers.Len())
	for _, link := range present.Values() {
		is.groups.Merge(link.Source, link.Target)
	}
	is.hues = resized(is.hues, numbers.Len())
	for n, t := range ecs.Join(numbers, tints) {
		is.hues[*n] = t.Hue
	}
	mainland := is.mainland()
	for node := range int32(len(is.hues)) {
		if is.groups.Root(node) == node {
			is.hues[node] = is.hueFor(node, mainland)
		}
	}
	for n, t := range ecs.Join(numbers, tints) {
		t.Was, t.Hue = t.Hue, is.hues[is.groups.Root(int32(*n))]
		if t.Was != t.Hue {
			is.fading = 1
		}
	}
}

// mainland returns the root of the island that has the network's usual colours, or -1.
func (is *islands) mainland() int32 {
	found, best := int32(-1), mainlandShare*float64(len(is.hues))
	for node := range int32(len(is.hues)) {
		if is.groups.Root(node) != node {
			continue
		}
		claim := float64(is.groups.Size(node))
		if claim*mainlandHold > best && is.commonestHue(node) == render.Mainland {
			claim *= mainlandHold
		}
		if claim > best {
			found, best = node, claim
		}
	}
	return found
}

// hueFor lets an island keep the hue that most of it has. One that is new, or has
// broken from the mainland, takes the next in turn.
func (is *islands) hueFor(root, mainland int32) render.Hue {
	if root == mainland {
		return render.Mainland
	}
	if is.groups.Size(root) == 1 {
		return render.Lone
	}
	if hue := is.commonestHue(root); hue >= render.FirstIsland {
		return hue
	}
	is.lastHue = (is.lastHue + 1) % (render.Hues - render.FirstIsland)
	return render.FirstIsland + is.lastHue
}

// commonestHue does not count nodes that were lone, unless all were.
func (is *islands) commonestHue(root int32) render.Hue {
	var counts [render.Hues]int
	commonest := render.Lone
	for node := range is.groups.Members(root) {
		if hue := is.hues[node]; hue != render.Lone {
			counts[hue]++
		}
	}
	for hue := range render.Hues {
		if counts[hue] > counts[commonest] {
			commonest = hue
		}
	}
	return commonest
}

// fadeHues advances the change from the last hues to the present ones.
func fadeHues(is *islands, elapsed float64) (changed bool) {
	changed = is.fading > 0
	is.fading = max(is.fading-elapsed/hueTime, 0)
	return changed
}

func drawTints(r *render.Resting, is *islands, numbers *ecs.Component[number], tints *ecs.Component[tint]) {
	r.Fading = is.fading
	for n, t := range ecs.Join(numbers, tints) {
		r.Nodes[*n].Tint = *t
	}
}
