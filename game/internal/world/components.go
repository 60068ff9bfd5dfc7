package world

import (
	"brink/game/ecs"
	"brink/game/internal/layout"
	"brink/render"
	"brink/sim"
	"brink/sim/message"
)

// Every node has these components.
type (
	number   int32 // what the model calls the node
	position = layout.Point
	glide    struct{ goal, velocity layout.Point } // towards its place in the layout
	tint     = render.Tint                         // of its island
	activity struct{ shown, wanted float64 }       // from 0 to 1
)

// Every link has its ends. It has the model's link too, until it is removed from
// the network and begins to fade out.
type (
	ends struct {
		source, target ecs.Entity
		inhibits       bool
	}
	modelLink = sim.Link
)

// These components come and go.
type (
	name     string   // of a node, if the network names them
	firing   struct{} // a node is on in the present step
	silenced struct{} // a node cannot fire

	// A glow is the flash of a node that has fired.
	glow struct {
		level float64
		since float64 // seconds since it last rose
	}
	// A footprint marks a node or a link that an avalanche has reached.
	footprint struct {
		level float64
		past  bool // a newer avalanche has begun
	}
	// A pulse travels along a link whose source is firing.
	pulse struct{ progress float64 }

	// A verdict marks a node whose trial has just been judged.
	verdict struct {
		progress float64 // from 0 to 1
		undone   bool
	}

	// An age is the time since a link came or went, while that still shows.
	age struct{ seconds float64 }
)

// A store holds the entities of one network.
type store struct {
	entities   *ecs.World
	numbers    *ecs.Component[number]
	positions  *ecs.Component[position]
	glides     *ecs.Component[glide]
	activities *ecs.Component[activity]
	tints      *ecs.Component[tint]
	ends       *ecs.Component[ends]
	modelLinks *ecs.Component[modelLink]
	names      *ecs.Component[name]
	firing     *ecs.Component[firing]
	silenced   *ecs.Component[silenced]
	glows      *ecs.Component[glow]
	footprints *ecs.Component[footprint]
	pulses     *ecs.Component[pulse]
	verdicts   *ecs.Component[verdict]
	ages       *ecs.Component[age]

	nodes []ecs.Entity // by number
	links map[sim.Link]ecs.Entity
}

func newStore() store {
	w := &ecs.World{}
	return store{
		entities:   w,
		numbers:    ecs.NewComponent[number](w),
		positions:  ecs.NewComponent[position](w),
		glides:     ecs.NewComponent[glide](w),
		activities: ecs.NewComponent[activity](w),
		tints:      ecs.NewComponent[tint](w),
		ends:       ecs.NewComponent[ends](w),
		modelLinks: ecs.NewComponent[modelLink](w),
		names:      ecs.NewComponent[name](w),
		firing:     ecs.NewComponent[firing](w),
		silenced:   ecs.NewComponent[silenced](w),
		glows:      ecs.NewComponent[glow](w),
		footprints: ecs.NewComponent[footprint](w),
		pulses:     ecs.NewComponent[pulse](w),
		verdicts:   ecs.NewComponent[verdict](w),
		ages:       ecs.NewComponent[age](w),
		links:      map[sim.Link]ecs.Entity{},
	}
}

// storeOf returns the entities of a network whose nodes set out for their goals.
func storeOf(network *message.Network, links []sim.Link, from, goals []layout.Point) store {
	s := newStore()
	for n, goal := range goals {
		node := s.addNode(from[n], goal)
		if len(network.Names) > 0 {
			s.names.Set(node, name(network.Names[n]))
		}
	}
	for _, link := range links {
		s.addLink(link, false)
	}
	return s
}

// addNode creates the node with the next number.
func (s *store) addNode(at, goal layout.Point) ecs.Entity {
	e := s.entities.Create()
	s.numbers.Set(e, number(len(s.nodes)))
	s.positions.Set(e, at)
	s.glides.Set(e, glide{goal: goal})
	s.activities.Set(e, activity{})
	s.tints.Set(e, tint{})
	s.nodes = append(s.nodes, e)
	return e
}

func (s *store) addLink(link sim.Link, flash bool) {
	e := s.entities.Create()
	s.ends.Set(e, endsOf(link, s.nodes))
	s.modelLinks.Set(e, link)
	s.links[link] = e
	if flash {
		s.ages.Set(e, age{})
	}
}

// removeLink leaves the link's entity to fade out, with no avalanche on it.
func (s *store) removeLink(link sim.Link) {
	e := s.links[link]
	s.modelLinks.Remove(e)
	s.footprints.Remove(e)
	s.pulses.Remove(e)
	s.ages.Set(e, age{})
	delete(s.links, link)
}

func endsOf(link sim.Link, nodes []ecs.Entity) ends {
	return ends{nodes[link.Source], nodes[link.Target], link.Weight < 0}
}

// removeAll takes a component from every entity.
func removeAll[T any](component *ecs.Component[T]) {
	for e := range component.All() {
		component.Remove(e)
	}
}
