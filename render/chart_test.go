package render

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
	"pgregory.net/rapid"

	"brink/sim/chart"
)

func canvas(t *testing.T) *Canvas {
	c, err := NewCanvas()
	if err != nil {
		t.Fatal(err)
	}
	c.Begin(ebiten.NewImage(400, 300), 1, false, 0)
	return c
}

func TestAnyChartStaysOnItsCard(t *testing.T) {
	c, card := canvas(t), Rect{20, 20, 360, 220}
	value := rapid.OneOf(rapid.Float64Range(-5, 2000), rapid.SampledFrom([]float64{0, math.NaN(), math.Inf(1), 1e12}))
	axis := rapid.SampledFrom([]chart.Axis{{}, {Log: true}, {Max: 10}, {Log: true, Min: 1, Max: 100}})
	rapid.Check(t, func(t *rapid.T) {
		long := strings.Repeat("a long label ", rapid.IntRange(0, 12).Draw(t, "words"))
		description := chart.Chart{Title: long, Note: long, X: axis.Draw(t, "x"), Y: axis.Draw(t, "y"), Y2: axis.Draw(t, "y2")}
		description.Y2.Label = long
		description.Marks = []chart.Mark{{Kind: chart.MarkKind(rapid.IntRange(0, 2).Draw(t, "mark")), At: value.Draw(t, "at"), To: 3000, Label: long}}
		for style := range chart.Ticks + 1 {
			points := rapid.SliceOfN(value, 4, 4)
			description.Series = append(description.Series, chart.Series{Style: style, X: points.Draw(t, "xs"), Y: points.Draw(t, "ys")})
		}
		description.Series[0].Label = long
		description.Series[1].OnY2 = rapid.Bool().Draw(t, "right")
		description.Series[chart.Bars].Label, description.Series[chart.Bars].Aside = long, rapid.Bool().Draw(t, "aside")
		c.batch.empty()
		c.Chart(card, &description)
		for _, p := range inked(&c.batch) {
			if !card.Inset(-1).Contains(p.X, p.Y) {
				t.Fatalf("a shape reaches %v", p)
			}
		}
		if c.stale(card, &description) {
			t.Fatal("the same chart would be painted again")
		}
	})
}

func TestALongHeadingLeavesRoomToPlot(t *testing.T) {
	c, card := canvas(t), Rect{W: 200, H: 174}
	description := chart.Chart{Title: "Sizes", Note: strings.Repeat("a long note ", 9), X: chart.Axis{Max: 2}, Y: chart.Axis{Max: 1}}
	for range 7 {
		description.Series = append(description.Series, chart.Series{Label: "Supercritical", Style: chart.Bars, X: []float64{1}, Y: []float64{1}})
	}
	c.batch.empty()
	c.Chart(card, &description)
	tall := func(v ebiten.Vertex) bool { return v.Custom0 == barWidth/2 && v.Custom1 > 15 }
	if !slices.ContainsFunc(c.batch.vertices, tall) {
		t.Error("no bar was drawn")
	}
}

func TestEachSeriesIsReadAgainstItsOwnAxes(t *testing.T) {
	c, r := canvas(t), Rect{50, 10, 300, 200}
	description := chart.Chart{Series: []chart.Series{
		{X: []float64{0, 10}, Y: []float64{0, 9}},
		{Style: chart.Points, X: []float64{0, 10}, Y: []float64{0, 1}, OnY2: true},
		{Style: chart.Bars, X: []float64{700}, Y: []float64{5}, Aside: true},
	}}
	p := newPlot(r, &description)
	c.batch.empty()
	c.series(p, description.Series[1])
	if p.x.Covers(11) || !slices.ContainsFunc(inked(&c.batch), func(at Point) bool { return at.Y < r.Y+10 }) {
		t.Errorf("x spans %v, and the right-hand series is at %v", p.x.Scale, inked(&c.batch))
	}
	c.batch.empty()
	c.aside(p, &description)
	if !slices.ContainsFunc(c.batch.vertices, func(v ebiten.Vertex) bool { return v.Custom0 == barWidth/2 && float64(v.DstX) > p.X+p.W }) {
		t.Error("no bar stands right of the plot")
	}
}

func TestLabelsOfMarksNeverOverlapAndTheNewestStays(t *testing.T) {
	c := canvas(t)
	p := newPlot(Rect{50, 10, 200, 100}, &chart.Chart{X: chart.Axis{Max: 100}})
	mark := rapid.Custom(func(t *rapid.T) chart.Mark {
		return chart.Mark{Label: rapid.StringMatching(`[a-z]{1,40}`).Draw(t, "label"), At: rapid.Float64Range(0, 100).Draw(t, "at")}
	})
	rapid.Check(t, func(t *rapid.T) {
		marks := rapid.SliceOfN(mark, 1, 40).Draw(t, "marks")
		labels := c.placeLabels(p, marks)
		if len(labels) < min(len(marks), markRows) || labels[0].At != marks[len(marks)-1].At {
			t.Fatalf("got %+v", labels)
		}
		for i, l := range labels {
			inside := p.Contains(l.box.X, l.box.Y) && p.Contains(l.box.X+c.width(l.Label, small), l.box.Y+l.box.H)
			if !inside || slices.ContainsFunc(labels[:i], func(other markLabel) bool { return other.box.overlaps(l.box) }) {
				t.Fatalf("%+v is clipped or overlaps, among %+v", l, labels)
			}
		}
	})
}

func TestWrappingKeepsEveryWordWithinTheWidth(t *testing.T) {
	c := canvas(t)
	rapid.Check(t, func(t *rapid.T) {
		words := rapid.SliceOf(rapid.StringMatching(`[a-zλτ]{1,8}`)).Draw(t, "words")
		lines := c.wrap(strings.Join(words, " "), body, 120, math.MaxInt)
		if !slices.Equal(strings.Fields(strings.Join(lines, " ")), words) || slices.ContainsFunc(lines, func(l string) bool { return c.width(l, body) > 120 }) {
			t.Fatalf("%q", lines)
		}
	})
}
