package figure

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
	"pgregory.net/rapid"

	"brink/internal/axis"
	"brink/sim/chart"
)

// textsOf paints a figure to SVG, parses it strictly and returns its texts.
func textsOf(t rapid.TB, f Figure) (texts []string) {
	var svg bytes.Buffer
	if err := f.writeSVG(&svg); err != nil {
		t.Fatal(err)
	}
	for decoder := xml.NewDecoder(&svg); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return texts
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.CharData:
			texts = append(texts, string(token))
		case xml.StartElement:
			for _, attribute := range token.Attr {
				if strings.Contains(attribute.Value, "NaN") || strings.Contains(attribute.Value, "Inf") {
					t.Fatalf("%s has %s=%q", token.Name.Local, attribute.Name.Local, attribute.Value)
				}
			}
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const name = `<script>"λ" & $x^2$</script>`
	f := Figure{Title: name, Caption: "bell\a", Panels: []chart.Chart{{}}}
	if texts := textsOf(t, f); !slices.Contains(texts, name) {
		t.Errorf("got texts %q, want %q among them", texts, name)
	}
}

func TestAnyChartPaints(t *testing.T) {
	flag := rapid.Bool()
	value := rapid.OneOf(rapid.Float64Range(-1e9, 1e9), rapid.SampledFrom([]float64{0, 1, math.NaN(), math.Inf(1)}))
	values := rapid.SliceOfN(value, 0, 5)
	rapid.Check(t, func(t *rapid.T) {
		textsOf(t, Figure{Panels: []chart.Chart{{
			Note: rapid.String().Draw(t, "note"),
			X:    chart.Axis{Log: rapid.Bool().Draw(t, "log x")},
			Y:    chart.Axis{Log: rapid.Bool().Draw(t, "log y"), Max: value.Draw(t, "top")},
			Series: []chart.Series{{
				Label: "a", Style: chart.Style(rapid.IntRange(0, int(chart.Ticks)).Draw(t, "style")),
				X: values.Draw(t, "x"), Y: values.Draw(t, "y"), OnY2: flag.Draw(t, "right"), Aside: flag.Draw(t, "aside"),
			}},
			Marks: []chart.Mark{{
				Label: "b", Kind: chart.MarkKind(rapid.IntRange(0, int(chart.Band)).Draw(t, "kind")),
				At: value.Draw(t, "at"), To: value.Draw(t, "to"), OnY2: flag.Draw(t, "mark right"),
			}},
		}}})
	})
}

func TestPNGShowsTheInk(t *testing.T) {
	line := chart.Series{Ink: chart.Red, X: []float64{0, 1}, Y: []float64{0, 1}}
	var file bytes.Buffer
	if err := (Figure{Panels: []chart.Chart{{Series: []chart.Series{line}}}}).writePNG(&file); err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(&file)
	if err != nil {
		t.Fatal(err)
	}
	for y := range picture.Bounds().Dy() {
		if picture.At(picture.Bounds().Dx()/2, y) == chart.Red.OnLight() {
			return
		}
	}
	t.Error("the line does not cross the middle of the picture")
}

func TestAnExponentIsRaised(t *testing.T) {
	scale := axis.NewScale(chart.Axis{Log: true, Min: 1e-12, Max: 1}, nil)
	if got := tickLabel(scale.Ticks(400, 5, func(axis.Tick) float64 { return 0 })[0]); got != "10⁻¹²" {
		t.Errorf("got %q", got)
	}
}

func TestLegendHidesNoData(t *testing.T) {
	pens := newPens()
	rapid.Check(t, func(t *rapid.T) {
		values := rapid.SliceOfN(rapid.Float64Range(0, 1), 60, 60)
		series := chart.Series{Label: "measured", Style: chart.Points, X: values.Draw(t, "x"), Y: values.Draw(t, "y")}
		p := newPanel(chart.Chart{Series: []chart.Series{series}}, pens, vg.Point{X: 300, Y: 200})
		area := draw.New(vgsvg.New(300, 200))
		covered := within(area, p.placeLegend(&area).box)
		if slices.ContainsFunc(slices.Concat(p.project(area, series)...), covered.Contains) {
			t.Fatalf("the legend at %v hides a point", covered.Rectangle)
		}
	})
}

func TestData(t *testing.T) {
	f := Figure{Panels: []chart.Chart{{
		X: chart.Axis{Label: "size, S"}, Y2: chart.Axis{Label: "λ"},
		Series: []chart.Series{
			{Label: "=1+1", X: []float64{1, 2}, Y: []float64{-0.5, math.NaN()}},
			{X: []float64{3}, Y: []float64{4}, OnY2: true},
			{Label: "Runaways", Style: chart.Bars, X: []float64{700}, Y: []float64{0.25}, Aside: true},
		},
	}}}
	var got strings.Builder
	if err := f.writeCSV(&got); err != nil {
		t.Fatal(err)
	}
	const want = "panel,series,x_label,y_label,x,y\nA,'=1+1,\"size, S\",,1,-0.5\nA,series 2,\"size, S\",λ,3,4\nA,Runaways,\"size, S\",,,0.25\n"
	if got.String() != want {
		t.Errorf("got\n%swant\n%s", &got, want)
	}
}

func TestEachSeriesSpansOnlyItsOwnAxes(t *testing.T) {
	c := chart.Chart{Y2: chart.Axis{Label: "right"}, Series: []chart.Series{
		{X: []float64{0, 10}, Y: []float64{0, 9}},
		{X: []float64{0, 10}, Y: []float64{0, 1}, OnY2: true},
		{Label: "aside", Style: chart.Bars, X: []float64{700}, Y: []float64{20}, Aside: true},
	}}
	p := newPanel(c, newPens(), vg.Point{X: 400, Y: 300})
	if p.x.Covers(11) || !p.y.Covers(20) || p.y2.Covers(2) {
		t.Errorf("the scales are %v, %v and %v", p.x, p.y, p.y2)
	}
	if line := p.project(draw.New(vgsvg.New(100, 100)), c.Series[1]); line[0][1].Y < 90 {
		t.Errorf("the right-hand series is at %v", line)
	}
	if texts := textsOf(t, Figure{Panels: []chart.Chart{c}}); !slices.Contains(texts, "right") || !slices.Contains(texts, "aside") {
		t.Errorf("got texts %q", texts)
	}
}

func TestCrowdedMarksKeepTheNewestLabels(t *testing.T) {
	c := chart.Chart{X: chart.Axis{Max: 1000}}
	for i := range 40 {
		c.Marks = append(c.Marks, chart.Mark{Label: "cut " + strconv.Itoa(i), At: float64(500 + i)})
	}
	texts := textsOf(t, Figure{Panels: []chart.Chart{c}})
	if !slices.Contains(texts, "cut 39") || !slices.Contains(texts, "cut 36") || slices.Contains(texts, "cut 20") {
		t.Errorf("got texts %q", texts)
	}
}

func TestUnknownFormat(t *testing.T) {
	if err := (Figure{}).Save(filepath.Join(t.TempDir(), "a.gif")); err == nil || !strings.Contains(err.Error(), ".svg") {
		t.Errorf("got %v, want an error that lists the formats", err)
	}
}
