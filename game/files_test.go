package game

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"brink/sim/message"
)

func TestASavedNetworkOpensAsItWas(t *testing.T) {
	first := open(t, "scenario=inhibition-grow&nodes=40&rewirings=500&speed=max")
	first.until("the end", func() bool { return !first.session.Run.Status.Rewiring })
	first.do("save-network", "")
	saved := first.saved["brink-network.json"]

	second := open(t, "scenario=regimes&nodes=8")
	second.Open("net.json", saved)
	second.settle()
	second.do("save-network", "")
	if !bytes.Equal(second.saved["brink-network.json"], saved) || second.session.Params != first.session.Params || !second.Look().Imported {
		t.Errorf("opened as %+v, want %+v", second.session.Params, first.session.Params)
	}
	second.do("beta", "3")
	second.do("reset", "")
	if second.State().Links != first.State().Links || second.session.Run.Source != "net.json" {
		t.Errorf("a reset lost the file's network: %+v", second.State())
	}
}

func TestARecordingIsAskedAboutAndAnalysed(t *testing.T) {
	b := open(t, "scenario=regimes&nodes=32")
	spikes := "time (s),electrode\n"
	for i := range 90 {
		spikes += fmt.Sprintf("%.3f,%c1_1%d\n", float64(i/3)+float64(i%3)*0.004, 'A'+i/60, 1+i%3)
	}
	b.Open("plate.csv", []byte(spikes))
	b.until("the question", func() bool { return strings.Contains(b.cardText(), "2 wells") })
	b.do("option", "A1")
	b.until("the report", func() bool { return strings.Contains(b.cardText(), "20 avalanches") && b.session.Run.Status.Task == "" })
	if b.Look().View != "recording" || len(b.session.Run.Charts["raster"].Series) == 0 {
		t.Errorf("the view is %s", b.Look().View)
	}
	b.do("bin", "1ms")
	b.until("the new bins", func() bool { return strings.Contains(b.cardText(), "60 avalanches") })
	b.do("option", "each")
	b.until("both wells", func() bool { return strings.Contains(b.cardText(), "2. plate.csv, B1") })
	b.do("windows", "10")
	b.until("their windows", func() bool { return strings.Contains(b.cardText(), "3. plate.csv, B1, 20 to 30 s") })
	b.until("the reason for an empty chart", func() bool {
		c := b.session.Run.Charts["scaling"]
		return c != nil && strings.Contains(c.Note, "too few avalanches")
	})
	if b.layout.Shows("raster") || !strings.Contains(b.cardText(), "too few spikes: plate.csv, A1, 20 to 30 s") {
		t.Errorf("the screen has %q, and the card says %s", b.layout.Names, b.cardText())
	}
	b.do("close-recording", "")
	if b.Look().View != "standard" || b.cardText() != "" || b.session.View(b.layout.Names).Spikes {
		t.Errorf("after closing: %q", b.cardText())
	}
}

func TestAPoolCanBeCancelled(t *testing.T) {
	b := open(t, "view=figure3")
	b.do("pool", "")
	if len(b.engines) != 3 {
		t.Errorf("%d engines run", len(b.engines))
	}
	b.until("a network", func() bool { return b.session.Run.Status.Pooled > 0 })
	b.do("close-pool", "")
	if len(b.engines) != 1 || b.session.Run.Status.Pooled != 0 {
		t.Errorf("%d engines and %d avalanches are left", len(b.engines), b.session.Run.Status.Pooled)
	}
}

func TestAFileThatIsOvertakenLeavesNothingBehind(t *testing.T) {
	b := open(t, "scenario=regimes&nodes=8")
	b.Open("chain.csv", []byte(chain))
	if err := b.Set(values("scenario=prune&nodes=32")); err != nil {
		t.Fatal(err)
	}
	b.settle()
	if news, _ := b.Notice(); b.session.Params.Scenario != "prune" || b.session.Params.Nodes != 32 || news != "" {
		t.Errorf("%+v, with the news %q", b.session.Params, news)
	}
}

const chain = "source,target\n0,1\n1,2\n"

func TestAResetKeepsTheThresholdChosenForAFile(t *testing.T) {
	b := open(t, "scenario=regimes&nodes=8")
	b.Open("chain.csv", []byte(chain))
	b.settle()
	b.do("threshold", "1")
	b.do("reset", "")
	if b.session.Run.Status.Thresholds != 3 {
		t.Errorf("%d of 3 nodes have the threshold", b.session.Run.Status.Thresholds)
	}
}

func TestARefusedFileLeavesTheWellsOnOffer(t *testing.T) {
	b := open(t, "scenario=regimes&nodes=8")
	b.Open("plate.csv", []byte("time (s),electrode\n0.1,A1_11\n0.2,A1_12\n0.3,B1_11\n0.4,B1_12\n0.9,B1_11\n"))
	b.until("the question", func() bool { return strings.Contains(b.cardText(), "2 wells") })
	b.Open("broken.json", []byte("{"))
	b.until("the refusal", func() bool { return b.State().Problem != "" })
	b.Warn("")
	b.do("option", "B1")
	b.until("the answer", func() bool { return b.session.Run.Report.Read || b.State().Problem != "" })
	if problem := b.State().Problem; problem != "" {
		t.Error(problem)
	}
}

func TestTheModelUnderARecordingFollowsTheSettings(t *testing.T) {
	b := open(t, "scenario=regimes&nodes=32&connectivity=0.5")
	b.Open("spikes.csv", []byte("time (s),channel\n0.1,1\n0.2,2\n0.25,1\n3,2\n"))
	analysed := func() bool {
		return b.session.Run.Report.Read && b.session.Run.Status.Task == "" && b.session.Run.Charts["bins"] != nil
	}
	b.settle()
	b.until("the analysis", analysed)
	before := fmt.Sprint(b.session.Run.Charts["sizes"].Series)
	b.do("starts", "8")
	b.until("the new analysis", analysed)
	if fmt.Sprint(b.session.Run.Charts["sizes"].Series) == before {
		t.Error("the model's sizes are as they were")
	}
}

func TestOnlyRecordingsOpenTogether(t *testing.T) {
	b := open(t, "scenario=regimes&nodes=32")
	b.OpenFiles(message.UserFile{Name: "sizes.csv", Data: []byte("size\n1\n2\n")}, message.UserFile{Name: "net.csv", Data: []byte("source,target\n0,1\n")})
	b.until("the refusal", func() bool { return strings.Contains(b.State().Problem, "net.csv") })
	if b.State().Nodes != 32 || b.session.Run.Report.Read {
		t.Errorf("%+v", b.State())
	}
}

func TestFigure3HasTheScorecard(t *testing.T) {
	b := open(t, "scenario=regimes&nodes=512&connectivity=0.6&seed=1&view=figure3&speed=max")
	b.until("the verdict", func() bool {
		return slices.ContainsFunc(b.Controls(), func(c Control) bool { return c.Kind == Verdict && strings.HasPrefix(c.Label, "Subcritical") })
	})
}
