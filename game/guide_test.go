package game

import (
	"math"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"brink/sim/message"
)

// Each exercise of the teacher's guide is run from its link, and must give the answer in bold.
func TestTheAnswersInTheTeachersGuide(t *testing.T) {
	t.Parallel()
	page, err := os.ReadFile("../docs/teaching.md")
	if err != nil {
		t.Fatal(err)
	}
	sampled := func(s *message.Status) bool { return s.Avalanches >= 5000 && s.Findings.MeanSize != nil }
	rewired := func(s *message.Status) bool { return !s.Rewiring }
	exercises := []struct {
		ready   func(*message.Status) bool
		measure func(*message.Status) float64
	}{
		{sampled, func(s *message.Status) float64 { return *s.Findings.MeanSize }},
		{sampled, func(s *message.Status) float64 { return *s.Findings.MeanSize }},
		{func(s *message.Status) bool { return s.Avalanches >= 600 }, func(s *message.Status) float64 { return 100 * float64(s.Runaways) / float64(s.Avalanches) }},
		{rewired, func(s *message.Status) float64 { return s.Branching }},
		{rewired, func(s *message.Status) float64 { return s.Branching }},
	}
	rows := regexp.MustCompile("(?m)^\\| \\d\\..*`#(.*)`.*\\*\\*([0-9.]+) to ([0-9.]+)").FindAllStringSubmatch(string(page), -1)
	if len(rows) != len(exercises) {
		t.Fatalf("the guide has %d exercises", len(rows))
	}
	for i, row := range rows {
		for seed := 1; seed <= 3; seed++ {
			link := row[1] + "&speed=max"
			if !strings.Contains(link, "critical") {
				link += "&seed=" + strconv.Itoa(seed)
			}
			b := open(t, link)
			status := &b.session.Run.Status
			b.until(link, func() bool { return exercises[i].ready(status) })
			low, _ := strconv.ParseFloat(row[2], 64)
			high, _ := strconv.ParseFloat(row[3], 64)
			if got := exercises[i].measure(status); got < low || got > high || math.IsNaN(got) {
				t.Errorf("%s gives %.3g, and the guide says %v to %v", link, got, low, high)
			}
		}
	}
}
