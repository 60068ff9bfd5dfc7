// Package world holds what is seen of the network, as node and link entities,
// and the systems that move them: apply a frame, lay out, fade, pick.
package world

import (
	"brink/game/ecs"
	"brink/game/internal/layout"
	"brink/render"
	"brink/sim"
)

// The components. Every node has a position, a velocity and an activity, and
// every link its ends. The others come and go.
type (
	position = layout.Point
	velocity layout.Point
	ends     = sim.Link

	activity struct{ shown, wanted float64 }

	glow struct {
		level float64
		since float64 // seconds since it last rose
		held  bool    // the node is firing in the present step
	}
	footprint struct {
		level float64
		past  bool // a newer avalanche has begun
	}
	pulse struct{ progress float64 }

	// age marks a link that has just come or gone.
	age struct {
		seconds float64
		gone    bool
	}
)

// A World is the picture of one network.
type World struct {
	Calm    bool               // the user prefers reduced motion
	Caption func(Focus) string // words the label of the node in focus; at first, its bare name

	store      ecs.World
	positions  *ecs.Component[position]
	velocities *ecs.Component[velocity]
	activities *ecs.Component[activity]
	ends       *ecs.Component[ends]
	glows      *ecs.Component[glow]
	footprints *ecs.Component[footprint]
	pulses     *ecs.Component[pulse]
	ages       *ecs.Component[age]

	nodes   []ecs.Entity // by number, which is also their order in positions
	names   []string
	links   map[sim.Link]ecs.Entity
	byAge   []ecs.Entity // the links, oldest first; some may have gone
	firing  []bool       // by node, in the present step
	lit     bool         // the nodes show their activity
	stirred bool         // some node's activity has yet to reach what is wanted

	motion motion
	camera camera
	focus  focus

	scene   render.Scene
	resting render.Resting
	sceneAt int // the version that the scene's lists were built for
}

// New returns a world with no nodes.
func New() *World {
	w := &World{Caption: func(f Focus) string { return f.Name }}
	w.scene.Resting = w.buildResting
	w.camera.View = WholeView
	w.reset(nil, nil)
	return w
}

// reset replaces the entities with unlinked nodes at the given positions.
func (w *World) reset(at []layout.Point, names []string) {
	w.store = ecs.World{}
	w.positions, w.velocities = ecs.NewComponent[position](&w.store), ecs.NewComponent[velocity](&w.store)
	w.activities, w.ends = ecs.NewComponent[activity](&w.store), ecs.NewComponent[ends](&w.store)
	w.glows, w.footprints = ecs.NewComponent[glow](&w.store), ecs.NewComponent[footprint](&w.store)
	w.pulses, w.ages = ecs.NewComponent[pulse](&w.store), ecs.NewComponent[age](&w.store)

	w.nodes, w.names, w.firing = make([]ecs.Entity, len(at)), names, make([]bool, len(at))
	w.links, w.byAge = map[sim.Link]ecs.Entity{}, nil
	for number, p := range at {
		node := w.store.Create()
		w.nodes[number] = node
		w.positions.Set(node, p)
		w.velocities.Set(node, velocity{})
		w.activities.Set(node, activity{})
	}
	w.focus = focus{node: none, selected: none, trial: none}
	w.restingChanged()
}

// Update runs the systems that follow Apply, for elapsed seconds. panel is
// where the network is shown, and steps is the avalanche's steps per second.
func (w *World) Update(elapsed float64, panel render.Rect, steps float64) {
	w.layOut(elapsed)
	w.follow(elapsed, panel)
	w.fade(elapsed, steps)
	w.pick()
}

func (w *World) changed() { w.scene.Version++ }

func (w *World) restingChanged() {
	w.scene.RestingVersion++
	w.changed()
}
