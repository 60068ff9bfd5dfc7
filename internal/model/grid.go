package model

import (
	"math"
	"slices"
)

// A Grid is a periodic square lattice, given by the number of nodes along a side.
// Nodes are numbered row by row.
type Grid int

// Neighbours is the number of nodes around each one of a grid.
const Neighbours = 8

// GridWithin returns the largest grid of at most so many nodes, but never one
// below 3 by 3, on which a node's neighbours would not all differ.
func GridWithin(nodes int) Grid { return Grid(max(math.Sqrt(float64(nodes)), 3)) }

// Nodes returns the number of nodes.
func (g Grid) Nodes() int { return int(g * g) }

// Position returns a node's column and row, from 0.
func (g Grid) Position(node int) (x, y int) { return node % int(g), node / int(g) }

// Around returns a node's neighbours. At an edge they include nodes of the opposite one.
func (g Grid) Around(node int) [Neighbours]int {
	x, y := g.Position(node)
	side := int(g)
	left, right := (x+side-1)%side, (x+1)%side
	above, row, below := (y+side-1)%side*side, y*side, (y+1)%side*side
	return [...]int{above + left, above + x, above + right, row + left, row + right, below + left, below + x, below + right}
}

// Adjacent reports whether two nodes are neighbours.
func (g Grid) Adjacent(a, b int) bool {
	around := g.Around(a)
	return slices.Contains(around[:], b)
}
