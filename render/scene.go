package render

// A Point is a position in the network's own plane, where a link is about 1 long.
type Point struct{ X, Y float64 }

// A Camera shows the plane around a centre, at Zoom points to the unit.
type Camera struct {
	Centre Point
	Zoom   float64
}

// Project returns where p appears in the panel r.
func (c Camera) Project(p Point, r Rect) (x, y float64) {
	return r.X + r.W/2 + (p.X-c.Centre.X)*c.Zoom, r.Y + r.H/2 + (p.Y-c.Centre.Y)*c.Zoom
}

// Unproject is the inverse of Project.
func (c Camera) Unproject(x, y float64, r Rect) Point {
	return Point{c.Centre.X + (x-r.X-r.W/2)/c.Zoom, c.Centre.Y + (y-r.Y-r.H/2)/c.Zoom}
}

// A Node is a node, lit to a Level from 0 to 1.
type Node struct {
	Point
	Level    float64
	Silenced bool    // in a resting network,
	Tint     Tint    // as is this,
	Hollow   float64 // and how far it has become a ring, from 0 to 1
}

// A Link is a link, with a Level whose meaning depends on the list that it is in.
type Link struct {
	From, To Point
	Inhibits bool
	Silenced bool // in a resting network: its source is,
	Tint     Tint // and has this tint
	Level    float64
}

// A Label is text beside a point.
type Label struct {
	Point
	Text string
}

// Resting is the network without its avalanches.
type Resting struct {
	Nodes  []Node  // lit by their recent activity
	Links  []Link  // from 1, brand new, through 0 to -1, gone
	Fading float64 // how much of each tint's last hue still shows, from 1 to 0
}

// A Scene is all that the network's panel shows.
type Scene struct {
	Camera Camera
	Period Period

	// Resting is called only if RestingVersion has changed, and for a large
	// network not in every frame. Its result must stand until the next call.
	Resting        func() *Resting
	RestingVersion int
	RestingSize    int // its nodes and links

	Version   int    // changes whenever anything below does
	Footprint []Node // the nodes that avalanches have reached
	Trail     []Link // and the links that they took
	Firing    []Node
	Names     []Label

	// Pulses have come so far, from 0 to 1. Any at the end of the list that lead from
	// a node to itself are verdicts on its trial, which was undone if they inhibit.
	Pulses []Link

	Focus      *Label // the node under the pointer, or on trial
	FocusLinks []Link // each with one of the levels below

	Tool Tool
}

// The levels of the links in focus.
const (
	Output = iota
	Input
	OnTrial
)
