package layout

import "math"

// Barnes and Hut's method (Nature 324, 446, 1986), with buckets: a far cell
// pushes as one charge, and is evaluated once for a whole bucket, together with
// its gradient. Only near buckets are summed pair by pair.

const (
	bucketSize = 8
	softening  = 0.05 // added to squared distances, so that a close pair does not explode
	farRatio   = 1.1  // cells are far when this many times their summed radii apart
)

// A cell is a run of bodies. Cells are stored depth first, and next skips a
// cell's descendants; a bucket has none.
type cell struct {
	Point
	radius            float64
	first, last, next int32
}

// A field computes the push between all pairs of nodes, which falls as 1/distance.
//
// Its loops are shaped for WebAssembly, where Go makes every jump an indirect
// one, and copies anything larger than a Point by a call.
type field struct {
	bodies []Point // nearly in order from one build to the next
	nodes  []int32 // of the bodies
	cells  []cell
	cursor int
	near   []Point // scratch for pushBucket
}

// build starts a new evaluation at the given positions.
// It regroups every time: nodes move so far in a step that old groups overlap.
func (f *field) build(at []Point) {
	for node := len(f.bodies); node < len(at); node++ {
		f.bodies, f.nodes = append(f.bodies, Point{}), append(f.nodes, int32(node))
	}
	for i, node := range f.nodes {
		f.bodies[i] = at[node]
	}
	f.cells, f.cursor = f.cells[:0], 0
	f.split(0, len(at))
}

// split adds the cell of bodies[first:last], and halves it across its longer side.
func (f *field) split(first, last int) {
	bodies, index := f.bodies[first:last], len(f.cells)
	low, high, sum := boundsAndSum(bodies)
	extent, centre := high.Sub(low), sum.Scale(1/float64(len(bodies)))
	f.cells = append(f.cells, cell{})
	c := &f.cells[index]
	c.Point, c.radius, c.first, c.last = centre, extent.Length()/2, int32(first), int32(last)
	if len(bodies) > bucketSize {
		across := Point{Y: 1}
		if extent.X > extent.Y {
			across = Point{X: 1}
		}
		middle := first + partition(bodies, f.nodes[first:last], centre, across)
		f.split(first, middle)
		f.split(middle, last)
	}
	f.cells[index].next = int32(len(f.cells))
}

// partition moves the bodies that lie before centre along a direction to the
// front, and returns their number. Both sides get at least one, even if all coincide.
func partition(bodies []Point, nodes []int32, centre, along Point) int {
	count, limit := 0, centre.dot(along)
	for i, b := range bodies {
		before := int(math.Float64bits(b.dot(along)-limit) >> 63) // 1 or 0, without a jump
		to := i - before*(i-count)
		bodies[i], bodies[to], nodes[i], nodes[to] = bodies[to], b, nodes[to], nodes[i]
		count += before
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
	var farX, farY, stretch, shear float64
	bodies, near := f.bodies[own.first:own.last], f.near[:0]
	for i := 0; i < len(f.cells); {
		c := &f.cells[i]
		dx, dy, reach := own.X-c.X, own.Y-c.Y, farRatio*(own.radius+c.radius)
		if square := dx*dx + dy*dy; square > reach*reach+1 {
			inverse := 1 / square
			strength := float64(c.last-c.first) * inverse
			farX, farY = farX+strength*dx, farY+strength*dy
			stretch += strength * inverse * (dy*dy - dx*dx)
			shear -= strength * inverse * 2 * dx * dy
			i = int(c.next)
			continue
		}
		i++
		if int(c.next) == i {
			near = append(near, f.bodies[c.first:c.last]...)
		}
	}
	var pushes [bucketSize]Point
	pushPairs(&pushes, bodies, near)
	f.near = near
	for i, b := range bodies {
		d := b.Sub(own.Point)
		force[f.nodes[int(own.first)+i]] = pushes[i].Add(Point{farX + stretch*d.X + shear*d.Y, farY + shear*d.X - stretch*d.Y})
	}
}

// pushPairs sums the pushes from some bodies on others, two at a time.
func pushPairs(force *[bucketSize]Point, on, from []Point) {
	for i := 0; i < len(on); i += 2 {
		p, q := on[i], on[min(i+1, len(on)-1)]
		var onP, onQ Point
		for _, b := range from {
			onP, onQ = onP.Add(repel(p.Sub(b))), onQ.Add(repel(q.Sub(b)))
		}
		force[i], force[i+1] = onP, onQ
	}
}

func repel(apart Point) Point { return apart.Scale(1 / (apart.dot(apart) + softening)) }
