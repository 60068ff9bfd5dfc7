// Package screen says where the network and the charts go, on a screen of any size.
package screen

import (
	"math"
	"slices"

	"brink/internal/experiment"
	"brink/render"
	"brink/sim/message"
)

// A Size is that of a host's screen.
type Size struct {
	Width, Height float64 // in pixels
	Ratio         float64 // pixels per CSS pixel
	Sidebar       float64 // the points at the right that the host draws on
}

// A Kind says what leads on the screen.
type Kind uint8

// The kinds. Each shows fewer charts where it lacks the room.
const (
	Standard     Kind = iota // the network, two histograms and a third chart
	NetworkAlone             // no charts
	Figure                   // the four panels of the paper's Figure 3
	Regimes                  // Standard, and a histogram for each regime
	Links                    // the third chart, large, and the nodes' inputs in place of the histograms
	Electrodes               // the raster, large, and the activity
	Response                 // the response to a drive, large, and the dynamic range against K
	Scaling                  // five charts of the exponents against size
	Table                    // the four panels of a user's avalanches
	Spikes                   // and the raster and bin widths of their spikes
	Lesson                   // the parts that a step names
)

// Content is what there is to place.
type Content struct {
	Kind           Kind
	Third          string   // the name of the third chart; Standard can do without
	ThirdMatters   bool     // more than the durations
	Parts          []string // of a lesson's step: charts and "network", the most important first
	Caption, Gauge bool
	Ticker         bool // which the gauge brings too
	Key            bool // a line that explains the picture's marks, which goes with the gauge
	FrozenKey      bool // and one for frozen nodes
	Large          bool // type, for a projector
}

// A Layout says where everything goes, in points. It is comparable, so a change shows.
type Layout struct {
	Size
	Scale float64 // pixels per point

	Stage, Sidebar                  render.Rect // the app's part, and the host's
	Caption, Network, Ticker, Gauge render.Rect
	Key, FrozenKey                  render.Rect
	Names                           [6]string // of the charts
	Charts                          [6]render.Rect
}

// Arrange lays content out.
func Arrange(size Size, c Content) Layout {
	// On a large display everything grows, in steps, so that a hall can read it.
	growth := min(size.Width/size.Ratio/(1000+size.Sidebar), size.Height/size.Ratio/660)
	if c.Large && growth >= 0.75 {
		growth = max(1.5*growth, 1.5)
	}
	s := Layout{Size: size, Scale: size.Ratio * min(max(math.Floor(growth*4)/4, 1), 4)}
	s.Stage = render.Rect{W: size.Width / s.Scale, H: size.Height / s.Scale}
	s.Sidebar = cutRight(&s.Stage, size.Sidebar)

	rest, wide := s.Stage, s.Stage.W >= 0.95*s.Stage.H && s.Stage.W >= 400
	switch {
	case c.Kind == Table || c.Kind == Spikes:
		s.placeRecording(rest, wide, c.Kind == Spikes)
		return s
	case c.Kind == NetworkAlone:
	case c.Kind == Lesson:
		s.placeStep(rest, c)
		return s
	case c.Kind == Figure:
		s.placeFigure(&rest, wide)
	case c.Kind == Scaling:
		s.placeScaling(rest.Inset(4))
		return s
	case c.Kind == Response:
		s.placePair(&rest, wide, experiment.ResponseChart, experiment.RangeChart)
	case c.Kind == Regimes && rest.W >= 920 && rest.H >= 500:
		s.place(cutRight(&rest, 0.6*rest.W).Inset(4), 2,
			message.Sizes, message.Subcritical, message.Durations, message.Critical, c.Third, message.Supercritical)
	case c.Kind == Links:
		s.placePair(&rest, wide, c.Third, message.Inputs)
	case c.Kind == Electrodes:
		s.placePair(&rest, wide, message.Electrodes, message.Activity)
	case c.Third == "":
		s.placeCharts(&rest, wide, message.Sizes, message.Durations)
	case c.ThirdMatters:
		s.placeCharts(&rest, wide, c.Third, message.Sizes, message.Durations)
	default:
		s.placeCharts(&rest, wide, message.Sizes, message.Durations, c.Third)
	}
	s.placeNetwork(rest, c)
	return s
}

// Shows reports whether a chart is on the screen.
func (s *Layout) Shows(chart string) bool { return slices.Contains(s.Names[:], chart) }

// placeCharts finds room for as many of two or three charts as it can. They are
// given in order of importance, which is also their order under the network.
func (s *Layout) placeCharts(rest *render.Rect, wide bool, names ...string) {
	all := names
	if names[0] != message.Sizes && len(names) == 3 && wide {
		all = []string{names[1], names[2], names[0]} // as when the third matters less, so that nothing swaps places
	}
	switch {
	case wide && (rest.H < 500 || rest.W < 560):
		two := slices.DeleteFunc(slices.Clone(all), func(name string) bool { return !slices.Contains(names[:2], name) })
		s.place(cutRight(rest, max(0.42*rest.W, min(0.48*rest.W, 270))).Inset(4), 1, two...)
	case wide:
		s.place(cutRight(rest, min(max(0.41*rest.W, 300), 560)).Inset(4), 1, all...)
	case rest.W >= 600:
		s.place(cutBottom(rest, 0.3*rest.H).Inset(4), 2, names[:2]...)
	case rest.H >= 950 || rest.H >= 760 && len(names) == 2:
		s.place(cutBottom(rest, 0.56*rest.H).Inset(4), 1, all...)
	case rest.H >= 480:
		s.place(cutBottom(rest, 180).Inset(4), 1, names[0])
	}
}

// placePair puts a large chart over a small one, where there is room.
func (s *Layout) placePair(rest *render.Rect, wide bool, large, small string) {
	if !wide || rest.H < 500 || rest.W < 560 {
		s.placeCharts(rest, wide, large, small)
		return
	}
	column := cutRight(rest, 0.5*rest.W).Inset(4)
	s.place(cutTop(&column, 0.62*column.H), 1, large)
	s.place(column, 1, small)
}

func figurePanels() []string {
	return []string{message.Sizes, message.Durations, message.Scaling, message.Shapes}
}

// placeFigure gives the four panels the stage, less any room left for the network.
func (s *Layout) placeFigure(rest *render.Rect, wide bool) {
	share := 1.0
	if wide && rest.W >= 940 {
		share = 0.7
	}
	s.place(cutRight(rest, share*rest.W).Inset(4), columnsFor(s.Stage), figurePanels()...)
}

// placeScaling leaves out the network on the screen, which has no part in these charts.
func (s *Layout) placeScaling(rest render.Rect) {
	switch names := experiment.ScalingCharts(); {
	case rest.W >= 900:
		s.place(cutTop(&rest, rest.H/2), 2, names[:2]...)
		s.place(rest, 3, names[2:]...)
	case columnsFor(rest) == 2:
		s.place(cutTop(&rest, rest.H/3), 1, names[0])
		s.place(rest, 2, names[1:]...)
	default:
		s.place(rest, 1, names...)
	}
}

func (s *Layout) placeRecording(rest render.Rect, wide, spikes bool) {
	rest = rest.Inset(4)
	switch {
	case !spikes:
		s.place(rest, columnsFor(rest), figurePanels()...)
	case wide && rest.W >= 900:
		s.place(cutTop(&rest, 0.3*rest.H), 1, message.Raster)
		s.place(cutRight(&rest, rest.W/3), 1, message.Bins)
		s.place(rest, 2, figurePanels()...)
	default:
		s.place(rest, columnsFor(rest), append([]string{message.Raster, message.Bins}, figurePanels()...)...)
	}
}

func columnsFor(r render.Rect) int { return min(max(int(r.W/280), 1), 2) }

// place adds charts in a grid.
func (s *Layout) place(r render.Rect, columns int, names ...string) {
	first := slices.Index(s.Names[:], "")
	w, h := r.W/float64(columns), r.H/float64(len(names)/columns)
	for i, name := range names {
		s.Names[first+i] = name
		s.Charts[first+i] = render.Rect{X: r.X + float64(i%columns)*w, Y: r.Y + float64(i/columns)*h, W: w, H: h}
	}
}

const gaugeHeight = 44

// keyWidth is less than that from which a ticker adds the key to the links.
const keyWidth = 500

func (s *Layout) placeNetwork(rest render.Rect, c Content) {
	if rest.W < 1 {
		return
	}
	if c.Caption {
		switch {
		case rest.H < 440:
			s.Caption = cutTop(&rest, 33)
		case rest.W < 330:
			s.Caption = cutTop(&rest, 108)
		case rest.W < 420:
			s.Caption = cutTop(&rest, 90)
		default:
			s.Caption = cutTop(&rest, 72)
		}
	}
	if c.Gauge {
		s.Gauge = cutBottom(&rest, gaugeHeight)
	}
	if c.Gauge || c.Ticker {
		s.Ticker = cutBottom(&rest, 24)
	}
	if c.Gauge && c.Key && rest.H >= 200 {
		s.Key = cutKey(&rest)
	}
	if c.Gauge && c.FrozenKey && rest.H >= 150 {
		s.FrozenKey = cutKey(&rest)
	}
	s.Network = rest
}

func cutKey(r *render.Rect) render.Rect {
	key := cutBottom(r, 22)
	margin := max(key.W-keyWidth, 0) / 2
	key.X, key.W = key.X+margin, key.W-2*margin
	return key
}

func cutRight(r *render.Rect, width float64) render.Rect {
	r.W -= width
	return render.Rect{X: r.X + r.W, Y: r.Y, W: width, H: r.H}
}

func cutTop(r *render.Rect, height float64) render.Rect {
	r.Y, r.H = r.Y+height, r.H-height
	return render.Rect{X: r.X, Y: r.Y - height, W: r.W, H: height}
}

func cutBottom(r *render.Rect, height float64) render.Rect {
	r.H -= height
	return render.Rect{X: r.X, Y: r.Y + r.H, W: r.W, H: height}
}
