package game

import (
	"slices"
	"strings"
	"testing"
)

func (b *bench) untilCardHas(text string) {
	b.until(text, func() bool { return strings.Contains(b.cardText(), text) })
}

func TestAQuestionIsAnsweredByAReadingOrByRoles(t *testing.T) {
	b := open(t, "scenario=regimes&nodes=32")
	b.Open("odd.csv", []byte("time,x,y\n0.5,1,7\n0.6,2,7\n1.5,3,8\n"))
	b.untilCardHas("no column is named as the channel")
	if !slices.ContainsFunc(b.Controls(), func(c Control) bool {
		return c.Kind == Grid && strings.HasPrefix(c.Value, "1: time\t2: x\t3: y\n0.5\t1\t7\n")
	}) {
		t.Error("there is no preview")
	}
	b.do("reading-0", "")
	b.untilCardHas("3 spikes on 3 channels: ")
	b.do("read-afresh", "")
	b.untilCardHas("no column is named as the channel")
	b.do("role-1", "time")
	b.do("role-2", "channel")
	b.do("role-3", "channel") // which column 2 gives up
	b.do("use-roles", "")
	b.untilCardHas("3 spikes on 2 channels: ")
}

func TestAnyUnitCanBeTyped(t *testing.T) {
	b := open(t, "scenario=regimes&nodes=32")
	b.Open("frames.csv", []byte("frame,channel\n125,1\n250,2\n375,1\n"))
	b.untilCardHas("whose length")
	b.do("other-option", "12.5kHz")
	b.untilCardHas("10 ms")
}

func TestANetworkIsAskedAbout(t *testing.T) {
	b := open(t, "scenario=regimes&nodes=32")
	b.Open("links.csv", []byte("a,b,c,d\n0,1,1,5\n1,2,-1,9\n2,0,1,5\n"))
	b.until("the question", func() bool { return len(b.session.Run.Report.Questions) > 0 })
	choices := b.session.Run.Report.Questions[0].Choices
	b.do("reading-"+string(rune('0'+slices.Index(choices, "network"))), "")
	b.until("the roles of a network", func() bool { return b.session.Run.Report.Questions[0].Option != "kind" })
	for column, role := range map[string]string{"1": "source", "2": "target", "3": "sign"} {
		b.do("role-"+column, role)
	}
	b.do("use-roles", "")
	b.until("the network", func() bool { return b.State().Nodes == 3 && b.State().Links == 3 && b.cardText() == "" })
}
