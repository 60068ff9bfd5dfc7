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
		description := chart.Chart{Title: long, Note: long, X: axis.Draw(t, "x"), Y: axis.Draw(t, "y")}
		description.Marks = []chart.Mark{{Kind: chart.MarkKind(rapid.IntRange(0, 2).Draw(t, "mark")), At: value.Draw(t, "at"), To: 3000}}
		for style := range chart.Ticks + 1 {
			points := rapid.SliceOfN(value, 4, 4)
			description.Series = append(description.Series, chart.Series{Style: style, X: points.Draw(t, "xs"), Y: points.Draw(t, "ys")})
		}
		description.Series[0].Label = long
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
