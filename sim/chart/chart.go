// Package chart describes a chart without drawing it. One description is
// painted on screen, written to a figure file and read out as a table, so the
// three cannot disagree.
package chart

// A Chart is a set of series over an x axis and one or two y axes.
type Chart struct {
	Title  string
	Note   string // one short line under the title: the result, or why there is none
	X, Y   Axis
	Y2     Axis     // on the right, in the ink of the first series that is OnY2; without one it is not shown
	Series []Series // painted in order; those with a label enter the legend
	Marks  []Mark   // oldest first: where labels crowd, the later marks keep theirs
}

// An Axis spans Min to Max. If the two are equal it spans the data.
type Axis struct {
	Label    string
	Log      bool
	Min, Max float64
	Whole    bool // ticks at whole numbers only
	Hidden   bool // no ticks, where marks name the rows instead

	// Point and Thousands are the marks in the numbers at its ticks. Without them those are as in English.
	Point, Thousands string
}

// A Series is a list of points. A point that is NaN, or not positive on a
// logarithmic axis, is left out and breaks a line.
type Series struct {
	Label string
	Style Style
	Ink   Ink
	X, Y  []float64
	OnY2  bool // it is read against the right-hand axis

	// Aside sets a series of Bars outside the x scale, in a slot past a break in
	// the axis. Its X is ignored. The first label of such a series names the
	// slot, and none enters the legend.
	Aside bool
}

// A Style says how a series is painted.
type Style uint8

// The styles. Series differ in style as well as ink wherever they can, so that
// colour is never the only cue.
const (
	Line   Style = iota // points joined by a solid line
	Dashed              // points joined by a dashed line
	Points              // filled dots
	Rings               // hollow dots
	Bars                // a narrow bar from the bottom of the chart to each point
	Ticks               // a short upright stroke at each point, as in a spike raster
)

// A Mark is a labelled line or band across a chart.
type Mark struct {
	Label  string
	Kind   MarkKind
	Ink    Ink
	At, To float64 // To is the far edge of a Band
	OnY2   bool    // a Horizontal mark is read against the right-hand axis
}

// A MarkKind says which way a mark runs.
type MarkKind uint8

// The kinds of mark.
const (
	Vertical   MarkKind = iota // a line at x = At
	Horizontal                 // a line at y = At
	Band                       // a tint from x = At to x = To
)
