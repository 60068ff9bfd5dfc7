// Package ecs is a small entity-component store: a world of entities, typed
// components held in dense arrays, and queries over them.
package ecs

import "iter"

// An Entity is a handle on a thing in a world. The zero Entity is never alive,
// and a destroyed entity's handle never names a later one.
type Entity struct {
	index, generation uint32
}

// Index returns a small number that no other living entity has.
func (e Entity) Index() int { return int(e.index) }

// A World creates and destroys entities. The zero World is empty and ready.
type World struct {
	generations []uint32
	free        []uint32
	removers    []func(Entity)
}

// Create returns a new entity with no components.
func (w *World) Create() Entity {
	if last := len(w.free) - 1; last >= 0 {
		index := w.free[last]
		w.free = w.free[:last]
		return Entity{index, w.generations[index]}
	}
	w.generations = append(w.generations, 1)
	return Entity{uint32(len(w.generations) - 1), 1}
}

// Alive reports whether e has been created and not destroyed.
func (w *World) Alive(e Entity) bool {
	return int(e.index) < len(w.generations) && w.generations[e.index] == e.generation
}

// Destroy removes e and its components. It does nothing if e is not alive.
func (w *World) Destroy(e Entity) {
	if !w.Alive(e) {
		return
	}
	for _, remove := range w.removers {
		remove(e)
	}
	w.generations[e.index]++
	w.free = append(w.free, e.index)
}

// A Component holds one value of type T for each entity that has it. Values
// are packed, so a query costs in proportion to the entities that it finds.
type Component[T any] struct {
	world  *World
	slots  []int32 // by entity index: 1 + the position in values, or 0
	owners []Entity
	values []T
}

// NewComponent registers a component with the world.
func NewComponent[T any](w *World) *Component[T] {
	c := &Component[T]{world: w}
	w.removers = append(w.removers, c.Remove)
	return c
}

// Set gives e the component, or replaces its value. It panics if e is not alive.
func (c *Component[T]) Set(e Entity, value T) {
	if held := c.Get(e); held != nil {
		*held = value
		return
	}
	if !c.world.Alive(e) {
		panic("ecs: Set on an entity that is not alive")
	}
	for int(e.index) >= len(c.slots) {
		c.slots = append(c.slots, 0)
	}
	c.owners, c.values = append(c.owners, e), append(c.values, value)
	c.slots[e.index] = int32(len(c.values))
}

// Get returns e's value, or nil if it has none. The pointer is valid until the
// component is next added to or removed from any entity.
func (c *Component[T]) Get(e Entity) *T {
	if int(e.index) >= len(c.slots) {
		return nil
	}
	at := c.slots[e.index] - 1
	if at < 0 || c.owners[at].generation != e.generation {
		return nil
	}
	return &c.values[at]
}

// Remove takes the component from e, if it has it.
func (c *Component[T]) Remove(e Entity) {
	if c.Get(e) == nil {
		return
	}
	at, last := c.slots[e.index]-1, len(c.values)-1
	c.owners[at], c.values[at] = c.owners[last], c.values[last]
	c.slots[c.owners[at].index] = at + 1
	c.slots[e.index] = 0
	c.owners, c.values = c.owners[:last], c.values[:last]
}

// Len returns how many entities have the component.
func (c *Component[T]) Len() int { return len(c.values) }

// Values returns the packed values, for a system that needs no entities. They
// are in the order of adding until one is removed.
func (c *Component[T]) Values() []T { return c.values }

// All queries the entities that have the component. The loop may remove the
// component from the entity that it is visiting, or destroy that entity.
func (c *Component[T]) All() iter.Seq2[Entity, *T] {
	return func(yield func(Entity, *T) bool) {
		for at := len(c.values) - 1; at >= 0; at-- {
			if !yield(c.owners[at], &c.values[at]) {
				return
			}
		}
	}
}

// Join queries the entities that have both of two components of one world, and
// gives their values. It costs in proportion to the first, so put the rarer one
// first. The loop must neither add nor remove either component.
func Join[A, B any](first *Component[A], second *Component[B]) iter.Seq2[*A, *B] {
	return func(yield func(*A, *B) bool) {
		// Every owner is alive, so Get's check of that is spared.
		firsts, seconds, slots := first.values, second.values, second.slots
		for at, e := range first.owners {
			if int(e.index) < len(slots) && slots[e.index] != 0 && !yield(&firsts[at], &seconds[slots[e.index]-1]) {
				return
			}
		}
	}
}
