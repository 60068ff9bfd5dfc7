package world

import (
	"brink/game/internal/layout"
	"brink/internal/model"
	"brink/render"
)

// pitch is the distance between the rows of a lattice, which leaves its links room for arrowheads.
const pitch = 1.4

// placesOn returns the places of a grid's nodes, about the origin.
func placesOn(grid model.Grid) []layout.Point {
	places, middle := make([]layout.Point, grid.Nodes()), float64(grid-1)/2
	for node := range places {
		x, y := grid.Position(node)
		places[node] = layout.Point{X: pitch * (float64(x) - middle), Y: pitch * (float64(y) - middle)}
	}
	return places
}

func periodOf(grid model.Grid) render.Period { return render.Period(pitch * float64(grid)) }
