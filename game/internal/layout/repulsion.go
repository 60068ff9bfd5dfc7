package layout

// Barnes and Hut's method (Nature 324, 446, 1986), with buckets: a far cell
// pushes as one charge, and is evaluated once for a whole bucket, together with
// its gradient. Only near buckets are summed pair by pair.

const (
	bucketSize = 8
	softening  = 0.05 // added to squared distances, so that a close pair does not explode
	farness    = 1.1  // cells are far when this many times their summed radii apart
)

// A cell is a run of bodies. Cells are stored depth first, and next skips a
// cell's descendants; a bucket has none.
type cell struct {
	Point
	radius            float64
	first, last, next int32
}

type body struct {
	Point
	node int32
}

// A field computes the push between all pairs of nodes, which falls as 1/distance.
type field struct {
	bodies []body // nearly in order from one build to the next
	cells  []cell
	cursor int
}

// build starts a new evaluation at the given positions.
// It regroups every time: nodes move so far in a step that old groups overlap.
func (f *field) build(at []Point) {
	for node := len(f.bodies); node < len(at); node++ {
		f.bodies = append(f.bodies, body{node: int32(node)})
	}
	for i := range f.bodies {
		f.bodies[i].Point = at[f.bodies[i].node]
	}
	f.cells, f.cursor = f.cells[:0], 0
	f.split(0, len(at))
}

// split adds the cell of bodies[first:last], and halves it across its longer side.
func (f *field) split(first, last int) {
	bodies := f.bodies[first:last]
	across, down, sum := span{bodies[0].X, bodies[0].X}, span{bodies[0].Y, bodies[0].Y}, Point{}
	for i := range bodies {
		x, y := bodies[i].X, bodies[i].Y
		across, down, sum = across.with(x), down.with(y), Point{sum.X + x, sum.Y + y}
	}
	index, extent := len(f.cells), Point{across.high - across.low, down.high - down.low}
	centre := sum.Scale(1 / float64(len(bodies)))
	f.cells = append(f.cells, cell{Point: centre, radius: extent.Length() / 2, first: int32(first), last: int32(last)})
	if len(bodies) > bucketSize {
		middle := first + partition(bodies, centre, extent.X > extent.Y)
		f.split(first, middle)
		f.split(middle, last)
	}
	f.cells[index].next = int32(len(f.cells))
}

// partition moves the bodies on the low side of centre to the front, and
// returns their number. Both sides get at least one, even if all coincide.
func partition(bodies []body, centre Point, byX bool) int {
	count := 0
	for i := range bodies {
		if byX && bodies[i].X < centre.X || !byX && bodies[i].Y < centre.Y {
			bodies[i], bodies[count] = bodies[count], bodies[i]
			count++
		}
	}
	if count == 0 || count == len(bodies) {
		return len(bodies) / 2
	}
	return count
}

// push writes the forces on up to about budget more nodes. It returns how many
// it did, and whether all now have theirs.
func (f *field) push(force []Point, budget int) (spent int, done bool) {
	for ; f.cursor < len(f.cells) && spent < budget; f.cursor++ {
		if c := &f.cells[f.cursor]; int(c.next) == f.cursor+1 {
			f.pushBucket(c, force)
			spent += int(c.last - c.first)
		}
	}
	return spent, f.cursor == len(f.cells)
}

func (f *field) pushBucket(own *cell, force []Point) {
	var near [bucketSize]Point
	var farX, farY, stretch, shear float64
	bodies := f.bodies[own.first:own.last]
	for i := 0; i < len(f.cells); {
		c := &f.cells[i]
		dx, dy, reach := own.X-c.X, own.Y-c.Y, farness*(own.radius+c.radius)
		if square := dx*dx + dy*dy; square > reach*reach+1 {
			inverse := 1 / square
			strength := float64(c.last-c.first) * inverse
			farX, farY = farX+strength*dx, farY+strength*dy
			stretch += strength * inverse * (dy*dy - dx*dx)
			shear -= strength * inverse * 2 * dx * dy
			i = int(c.next)
			continue
		}
		if i++; int(c.next) == i {
			pushPairs(near[:len(bodies)], bodies, f.bodies[c.first:c.last])
		}
	}
	for i, b := range bodies {
		d := b.Sub(own.Point)
		force[b.node] = near[i].Add(Point{farX + stretch*d.X + shear*d.Y, farY + shear*d.X - stretch*d.Y})
	}
}

func pushPairs(force []Point, on, from []body) {
	for i := range on {
		x, y, sum := on[i].X, on[i].Y, force[i]
		for j := range from {
			dx, dy := x-from[j].X, y-from[j].Y
			strength := 1 / (dx*dx + dy*dy + softening)
			sum.X, sum.Y = sum.X+strength*dx, sum.Y+strength*dy
		}
		force[i] = sum
	}
}
