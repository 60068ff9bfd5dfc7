package render

import (
	"bytes"
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/sim/chart"
)

// An svgFile is what the tests read back.
type svgFile struct {
	Title    string   `xml:"title"`
	Metadata string   `xml:"metadata"`
	Texts    []string `xml:"text"`
	Circles  []struct {
		X float64 `xml:"cx,attr"`
		Y float64 `xml:"cy,attr"`
	} `xml:"circle"`
}

func readSVG(t *testing.T, description *chart.Chart, light bool, metadata string) (file svgFile, data []byte) {
	t.Helper()
	data, err := ChartSVG(description, 400, 300, light, metadata)
	if err == nil {
		err = xml.Unmarshal(data, &file)
	}
	if err != nil || bytes.Contains(data, []byte("NaN")) || bytes.Contains(data, []byte("Inf")) {
		t.Fatalf("%v in\n%s", err, data)
	}
	return file, data
}

func everyStyle() *chart.Chart {
	description := &chart.Chart{Title: "Title", Note: "Note", X: chart.Axis{Label: "Across", Log: true}, Y: chart.Axis{Label: "Up"}, Y2: chart.Axis{Label: "Right"}}
	for style := range chart.Ticks + 1 {
		description.Series = append(description.Series, chart.Series{
			Label: "Series", Style: style, Ink: chart.Ink(style), OnY2: style == chart.Rings,
			X: []float64{0, 1, 10, 30, 100, 1000}, Y: []float64{1, 2, float64(style), math.NaN(), 4, 5},
		})
	}
	description.Series = append(description.Series, chart.Series{Label: "Aside", Style: chart.Bars, Aside: true, X: []float64{0}, Y: []float64{3}})
	description.Marks = []chart.Mark{{Label: "Upright", At: 20}, {Label: "Level", Kind: chart.Horizontal, At: 1}, {Label: "Band", Kind: chart.Band, At: 200, To: 500}}
	return description
}

func TestAnSVGHasTheWordsAndPointsOfTheScreen(t *testing.T) {
	file, data := readSVG(t, everyStyle(), false, "")
	for word := range strings.FieldsSeq("Title Note Across Up Right Series Aside Upright Level Band 100") {
		if !slices.Contains(file.Texts, word) {
			t.Errorf("%s is not among %q", word, file.Texts)
		}
	}
	c := canvas(t)
	c.Chart(Rect{W: 400, H: 300}, everyStyle())
	for _, circle := range file.Circles {
		centred := func(v ebiten.Vertex) bool {
			return math.Hypot(float64(v.DstX-v.SrcX)-circle.X, float64(v.DstY-v.SrcY)-circle.Y) < 0.02
		}
		if !slices.ContainsFunc(c.batch.vertices, centred) {
			t.Errorf("the screen has nothing at %v", circle)
		}
	}
	if _, light := readSVG(t, everyStyle(), true, ""); len(file.Circles) != 11 || !bytes.Contains(data, []byte("#111728")) || !bytes.Contains(light, []byte("#f4f6fa")) {
		t.Errorf("with %d circles, the themes give\n%s\nand\n%s", len(file.Circles), data, light)
	}
}

func TestAUsersTextStaysTextInAnSVG(t *testing.T) {
	const name = `</text><b a="%d">&amp;]]>`
	file, _ := readSVG(t, &chart.Chart{Title: name, Note: "\x00\xff", X: chart.Axis{Label: name}}, false, name+"\r\n")
	if file.Title != name || file.Metadata != name+"\r\n" || file.Texts[0] != name || file.Texts[1] != "\ufffd\ufffd" {
		t.Errorf("got %+v", file)
	}
}
