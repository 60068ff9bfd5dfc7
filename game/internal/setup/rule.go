package setup

import (
	"brink/internal/trait"
	"brink/sim/scenario"
)

// The rules that the user may choose between. Any other belongs to its scenario.
const (
	PaperRule = "paper"
	LocalRule = "local"
)

// MaxReplay returns the most rewirings that a link may replay. They take about a
// minute in a browser, in which a window of the whole network makes a third of a
// trial under the paper's rule, and a trial on a share of the nodes under the local one.
func MaxReplay(p scenario.Params) int {
	if p.Preset().Has(trait.SpreadsDamage) { // spins have no tuned kernel
		return 1 << 26 / max(p.Nodes, 256)
	}
	windows := 1 << 30 / max(p.Nodes, 512)
	if p.RewiringRule != LocalRule {
		return windows
	}
	windowsPerTrial := 1/p.TrialRate + 2 // of one node, which waits and then makes it
	return int(float64(windows*p.Nodes) / windowsPerTrial)
}
