package ecs

import (
	"maps"
	"testing"

	"pgregory.net/rapid"
)

func TestComponentBehavesLikeAMap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var world World
		component, model := NewComponent[int](&world), map[Entity]int{}
		ever := []Entity{{}}
		for step := range 60 {
			e := rapid.SampledFrom(ever).Draw(t, "entity")
			switch rapid.IntRange(0, 3).Draw(t, "operation") {
			case 0:
				ever = append(ever, world.Create())
			case 1:
				if world.Alive(e) {
					component.Set(e, step)
					model[e] = step
				}
			case 2:
				component.Remove(e)
				delete(model, e)
			case 3:
				world.Destroy(e)
				delete(model, e)
			}
		}
		found := map[Entity]int{}
		for e, value := range component.All() {
			found[e] = *value
		}
		if !maps.Equal(found, model) {
			t.Fatalf("holds %v, want %v", found, model)
		}
		for _, e := range ever {
			if _, want := model[e]; want != (component.Get(e) != nil) {
				t.Fatalf("Get(%v) disagrees with the query", e)
			}
		}
	})
}

func TestAQueryMayDestroyWhatItVisits(t *testing.T) {
	var world World
	number, even := NewComponent[int](&world), NewComponent[bool](&world)
	for n := range 10 {
		e := world.Create()
		number.Set(e, n)
		if n%2 == 0 {
			even.Set(e, true)
		}
	}
	for e, n := range number.All() {
		if *n < 5 {
			world.Destroy(e)
		}
	}
	sum := 0
	for e := range even.All() {
		sum += *number.Get(e)
	}
	if number.Len() != 5 || sum != 6+8 {
		t.Errorf("%d entities are left and the even ones sum to %d", number.Len(), sum)
	}
}

func TestJoinFindsTheEntitiesWithBoth(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var world World
		first, second := NewComponent[int](&world), NewComponent[int](&world)
		entities := make([]Entity, 12)
		for i := range entities {
			entities[i] = world.Create()
		}
		some := rapid.SliceOfDistinct(rapid.IntRange(0, len(entities)-1), rapid.ID)
		for _, i := range some.Draw(t, "first") {
			first.Set(entities[i], i)
		}
		want := map[int]int{}
		for _, i := range some.Draw(t, "second") {
			second.Set(entities[i], -i)
			if first.Get(entities[i]) != nil {
				want[i] = -i
			}
		}
		found := map[int]int{}
		for a, b := range Join(first, second) {
			found[*a] = *b
		}
		if !maps.Equal(found, want) {
			t.Fatalf("found %v, want %v", found, want)
		}
		for range Join(first, second) {
			break // which panics if the query goes on
		}
	})
}
