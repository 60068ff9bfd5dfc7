package game

import (
	"math"
	"slices"

	"brink/render"
	"brink/sim/message"
)

// A screen says where everything goes. It is comparable, so a change shows.
type screen struct {
	width, height float64 // in pixels
	scale         float64 // pixels per point

	stage, sidebar                  render.Rect // the app's part, and the host's
	caption, network, ticker, gauge render.Rect
	names                           [6]string // of the charts
	charts                          [6]render.Rect
}

// arrange lays the screen out afresh for the app's view.
func (s *screen) arrange(a *App) {
	ratio, sidebar := a.host.Metrics()
	// On a large display everything grows, in steps, so that a hall can read it.
	growth := min(s.width/ratio/(1000+sidebar), s.height/ratio/660)
	*s = screen{width: s.width, height: s.height, scale: ratio * min(max(math.Floor(growth*4)/4, 1), 4)}
	s.stage = render.Rect{W: s.width / s.scale, H: s.height / s.scale}
	s.sidebar = cutRight(&s.stage, sidebar)

	rest, wide := s.stage, s.stage.W >= 0.95*s.stage.H && s.stage.W >= 400
	switch {
	case a.recording.shown():
		s.placeRecording(rest, wide, a.recording.MeanInterval > 0)
		return
	case a.display.view == figureView:
		s.placeFigure(&rest, wide)
	case a.display.view == standardView && a.params.Scenario == "regimes" && a.source == "" && rest.W >= 920 && rest.H >= 500:
		s.place(cutRight(&rest, 0.6*rest.W).Inset(4), 2,
			message.Sizes, message.Subcritical, message.Durations, message.Critical, a.thirdChart(), message.Supercritical)
	case a.display.view == standardView && a.params.Threshold > 0 && a.status.Rewiring && wide && rest.H >= 500:
		// One spike cannot spread here, so the story is in the time chart.
		column := cutRight(&rest, 0.5*rest.W).Inset(4)
		s.place(cutTop(&column, 0.62*column.H), 1, a.thirdChart())
		s.place(column, 1, message.Sizes)
	case a.display.view == standardView:
		s.placeCharts(&rest, wide, a.thirdChart(), a.display.chart != "auto" || a.status.Rewiring)
	}
	s.placeNetwork(rest, a.display.hide)
}

func (a *App) thirdChart() string {
	switch {
	case a.display.chart != "auto":
		return a.display.chart
	case a.status.Trial.Stage != message.NoTrial:
		return message.Trial
	case a.status.Traced || a.status.Rewiring:
		return message.Time
	case a.params.Scenario == "regimes" && a.source == "":
		return message.Phase
	}
	return message.Scaling
}

// placeCharts finds room for the histograms and a third chart. Where only two
// fit, the third takes the place of the durations if it matters more.
func (s *screen) placeCharts(rest *render.Rect, wide bool, third string, matters bool) {
	names := []string{message.Sizes, message.Durations, third}
	one, two := message.Sizes, names[:2]
	if matters {
		one, two = third, []string{message.Sizes, third}
	}
	switch {
	case wide && (rest.H < 500 || rest.W < 560):
		s.place(cutRight(rest, max(0.42*rest.W, min(0.48*rest.W, 270))).Inset(4), 1, two...)
	case wide:
		s.place(cutRight(rest, min(max(0.41*rest.W, 300), 560)).Inset(4), 1, names...)
	case rest.W >= 600:
		s.place(cutBottom(rest, 0.3*rest.H).Inset(4), 2, two...)
	case rest.H >= 950:
		s.place(cutBottom(rest, 0.56*rest.H).Inset(4), 1, names...)
	case rest.H >= 480:
		s.place(cutBottom(rest, 180).Inset(4), 1, one)
	}
}

func figurePanels() []string {
	return []string{message.Sizes, message.Durations, message.Scaling, message.Shapes}
}

// placeFigure gives the four panels the stage, less any room left for the network.
func (s *screen) placeFigure(rest *render.Rect, wide bool) {
	share := 1.0
	if wide && rest.W >= 940 {
		share = 0.7
	}
	s.place(cutRight(rest, share*rest.W).Inset(4), columnsFor(s.stage), figurePanels()...)
}

func (s *screen) placeRecording(rest render.Rect, wide, spikes bool) {
	switch rest = rest.Inset(4); {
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
func (s *screen) place(r render.Rect, columns int, names ...string) {
	first := slices.Index(s.names[:], "")
	w, h := r.W/float64(columns), r.H/float64(len(names)/columns)
	for i, name := range names {
		s.names[first+i] = name
		s.charts[first+i] = render.Rect{X: r.X + float64(i%columns)*w, Y: r.Y + float64(i/columns)*h, W: w, H: h}
	}
}

func (s *screen) placeNetwork(rest render.Rect, hidden []string) {
	if rest.W < 1 {
		return
	}
	if !slices.Contains(hidden, captionPart) {
		switch {
		case rest.H < 440:
			s.caption = cutTop(&rest, 33)
		case rest.W < 330:
			s.caption = cutTop(&rest, 108)
		case rest.W < 420:
			s.caption = cutTop(&rest, 90)
		default:
			s.caption = cutTop(&rest, 72)
		}
	}
	if !slices.Contains(hidden, gaugePart) {
		s.gauge = cutBottom(&rest, 44)
		s.ticker = cutBottom(&rest, 24)
	}
	s.network = rest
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
