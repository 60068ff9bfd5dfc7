package game

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"brink/game/internal/world"
	"brink/render"
	"brink/sim/message"
	"brink/sim/words"
)

// criticalBand is how far from 1 the gauge still calls the branching critical.
const criticalBand = 0.05

func (a *App) caption() render.Caption {
	switch preset := a.preset; {
	case a.source != "":
		return render.Caption{Title: a.source, Text: "Click a node to start an avalanche there."}
	case preset.Name == "critical" && a.status.Rewiring:
		return render.Caption{Title: preset.Title, Text: "Each node is adding and dropping links by a local rule."}
	case preset.Name == "critical":
		return render.Caption{Title: preset.Title, Text: preset.Watch + " Click a node."}
	default:
		return render.Caption{Title: preset.Title, Text: preset.Watch}
	}
}

func (a *App) verdict() string {
	regime, branching := "Critical", math.Round(100*a.needle)/100
	switch {
	case math.Abs(branching-1) < criticalBand+1e-9:
	case branching > 1:
		regime = "Supercritical"
	case a.status.Activity > 0.8: // nearly all nodes are on, so one more spike adds little
		regime = "Saturated"
	default:
		regime = "Subcritical"
	}
	return regime + ": one spike causes " + strconv.FormatFloat(branching, 'f', 2, 64) + " more"
}

func (a *App) ticker() render.Ticker {
	s := a.status
	switch shown := s.Shown; {
	case shown.Size > 0 && !(s.Rewiring && shown.Ended && a.playing):
		name := "Avalanche"
		if shown.Runaway {
			name = "Runaway, cut off"
		} else if shown.Kicked {
			name = "Your avalanche"
		}
		return render.Ticker{Text: name + ": " + words.Counted(shown.Size, "node") + " in " + words.Counted(shown.Duration, "step"), Lit: true}
	case !a.playing:
		return render.Ticker{Text: "Paused. Press Play, or click a node."}
	case s.Rewiring:
		return render.Ticker{Text: "Rewiring " + words.Thousands(s.Rewirings) + ". Warm nodes fire often."}
	}
	return render.Ticker{}
}

// Summary describes the picture in a few sentences, for a screen reader.
func (a *App) Summary() string {
	s, f := a.status, a.status.Findings
	if a.recording.shown() {
		return "Charts of " + a.recording.Source + "."
	}
	parts := []string{
		fmt.Sprintf("%s: %s, %.2f links per node", a.caption().Title, words.Counted(a.params.Nodes, "node"), s.Connectivity),
		a.verdict(),
	}
	if s.Rewiring {
		parts = append(parts, words.Counted(s.Rewirings, "rewiring")+" so far")
	} else if s.Avalanches > 0 {
		parts = append(parts, words.Counted(s.Avalanches, "avalanche")+" counted", "Size exponent "+f.Size)
	}
	if !a.playing {
		parts = append(parts, "Paused")
	}
	return strings.Join(parts, ". ") + "."
}

// Announcement is what a screen reader should say at once: the outcome of the
// user's own avalanche, or else the node that they have chosen.
func (a *App) Announcement() string {
	node, chosen := a.world.Selected()
	if shown := a.status.Shown; shown.Kicked && shown.Ended && (!chosen || node == a.tutor.start) {
		return a.ticker().Text
	}
	if chosen {
		return nodeCaption(a.world.FocusOn(node))
	}
	return ""
}

func nodeCaption(f world.Focus) string {
	if f.OnTrial {
		return "Node " + f.Name + " is on trial"
	}
	return fmt.Sprintf("Node %s: %s, %s", f.Name, words.Counted(f.Inputs, "input"), words.Counted(f.Outputs, "output"))
}

func chartHelp(name string) string {
	return map[string]string{
		message.Sizes:         "How often each avalanche size occurs. A straight line is a power law; the upright line is the avalanche on screen.",
		message.Durations:     "How often avalanches last each number of steps. A straight line is a power law.",
		message.Scaling:       "The mean size of the avalanches of each duration. At criticality its slope follows from the other two exponents.",
		message.Shapes:        "How activity rises and falls in avalanches of several durations. At criticality one rescaling makes them coincide.",
		message.Time:          "Links per node K, the branching parameter λ and the activating share p, as the network rewires.",
		message.Trial:         "One node's spikes and its inputs', before and after it adds or drops a link.",
		message.Phase:         "Mean avalanche size and branching on random networks with more and more links.",
		message.Subcritical:   "Sizes on random networks with too few links: avalanches die out quickly.",
		message.Critical:      "Sizes on random networks in which one spike causes one more: avalanches of every size.",
		message.Supercritical: "Sizes on random networks with too many links: avalanches die at once, or run away.",
		message.Raster:        "Each stroke is one spike on one channel. Each tinted band is one avalanche.",
		message.Bins:          "How the exponents change with the bin width. Conclusions that depend on it are weak.",
	}[name]
}

const networkHelp = "Click a node to start an avalanche, and drag to pan. By keyboard: arrows choose a node, Enter fires it, plus and minus zoom, and 0 shows all."

func aboutCard() []Control {
	return []Control{
		{Kind: Title, Label: "About Brink"},
		{Kind: Prose, Label: "Nodes are on or off, and each rewires itself by one local rule: keep a change of input if it makes my firing " +
			"follow my inputs more closely. That alone brings the network to the critical point between silence and chaos."},
		{Kind: Prose, Label: "The model is that of M. Rybarsch and S. Bornholdt, “Avalanches in self-organized critical neural networks: " +
			"a minimal model for the neural SOC universality class”, PLoS ONE 9(4): e93090 (2014)."},
		{Kind: Remark, Label: "Everything runs on this device. No file or result leaves it."},
	}
}
