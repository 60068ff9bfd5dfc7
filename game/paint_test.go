package game

import (
	"encoding/xml"
	"strings"
	"testing"

	"brink/sim/chart"
	"brink/sim/message"
)

func TestAChartIsSavedWithItsData(t *testing.T) {
	b := open(t, "autoplay=false")
	if c, _ := b.control("save-svg"); !c.Disabled {
		t.Error("the whole view is offered as SVG")
	}
	b.do("save-svg", "")
	if len(b.saved) > 0 || !strings.Contains(b.State().Problem, "no chart") {
		t.Errorf("the whole view gave %d files and %q", len(b.saved), b.State().Problem)
	}
	b.until("the chart", func() bool { return b.session.Run.Charts[message.Sizes] != nil })
	b.do("picture-of", message.Sizes)
	b.session.Run.Charts[message.Sizes] = &chart.Chart{Series: []chart.Series{{Label: "=<a>.csv", X: []float64{1}, Y: []float64{0.5}}}}
	b.Do("save-svg", "")
	b.Do("save-chart-data", "")
	b.painter.takePictures(b.save)
	var svg struct {
		Metadata string `xml:"metadata"`
	}
	const want = "panel,series,x_label,y_label,x,y\nA,'=<a>.csv,,,1,0.5\n"
	if err := xml.Unmarshal(b.saved["brink-sizes.svg"], &svg); err != nil || svg.Metadata != want || string(b.saved["brink-sizes.csv"]) != want {
		t.Errorf("got %q and %q, %v", svg.Metadata, b.saved["brink-sizes.csv"], err)
	}
}
