package game

import (
	"strings"
	"testing"

	"brink/game/internal/wording"
	"brink/sim/message"
)

func TestEachRivalRuleShowsDamageAndHeals(t *testing.T) {
	for _, rule := range []string{"activity", "spin", "lattice"} {
		t.Run(rule, func(t *testing.T) {
			b := open(t, "scenario="+rule+"&nodes=144&seed=1&live=true&at=3000&speed=fast&view=electrodes")
			status := &b.session.Run.Status
			b.until("damage on the screen", func() bool { return status.Shown.Size > 1 && len(b.session.World.Scene().Firing) > 0 })
			b.until("the histograms", func() bool { return status.Avalanches > 0 })
			said := wording.Ticker(b.session).Text + wording.Gauge(b.session).Verdict + b.session.Run.Charts[message.Sizes].Title
			if strings.Contains(said, "spike") || !strings.Contains(said, "Spreading damage") {
				t.Errorf("the screen says %q", said)
			}
			if b.offers("exhaust") || b.offers("record") || b.layout.Shows(message.Electrodes) {
				t.Error("what only spikes have is on offer")
			}
			if told := status.Frozen != nil; told != (rule == "spin") {
				t.Errorf("frozen nodes are told apart: %v", told)
			}
			b.until("a sound network", func() bool { return status.Branching > 1 && status.Branching < 1.3 })
			b.do("cut", "")
			b.until("the damage", func() bool { return status.Health == message.Damaged })
			b.until("the healing", func() bool { return status.Health == message.Healed })
		})
	}
}

func TestTheGaugeNeverCallsAnExcessCritical(t *testing.T) {
	b := open(t, "scenario=spin&nodes=64&seed=1&autoplay=false")
	for needle, want := range map[float64]string{0.8: "Subcritical", 1.04: "Critical", 1.2: "A little above", 1.5: "Supercritical"} {
		b.session.Run.Needle = needle
		if gauge := wording.Gauge(b.session); gauge.Branching != needle || !strings.HasPrefix(gauge.Verdict, want) {
			t.Errorf("at %v the gauge shows %v, and says %q", needle, gauge.Branching, gauge.Verdict)
		}
	}
}

func TestALatticeIsDrawnInRowsAndColumns(t *testing.T) {
	b := open(t, "scenario=lattice&nodes=36&seed=1&live=true&speed=max")
	b.rewireTo(300)
	rows, columns := map[float64]int{}, map[float64]int{}
	for _, node := range b.session.World.Scene().Resting().Nodes {
		rows[float64(node.Y)]++
		columns[float64(node.X)]++
	}
	if len(rows) != 6 || len(columns) != 6 {
		t.Errorf("the rows are %v, and the columns %v", rows, columns)
	}
}
