package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"brink/internal/finitesize"
	"brink/sim/message"
	"brink/sim/signature"
	"brink/sim/words"
)

func (s *study) sizes() []finitesize.Size { return s.Sizes(message.View{}) }

// branching returns the exact branching process, on the ranges of a size.
func branching(size finitesize.Size) finitesize.Size {
	return finitesize.BranchingProcess(signature.Options{SizeRange: size.Size.Range(), DurationRange: size.Duration.Range()})
}

func table(all []*study) string {
	lines := []string{
		"| Rule | Nodes | Networks | K | λ | Cut off | Sizes; durations fitted | τ | α | 1/σνz | Against the paper's rule |",
		strings.Repeat("|---", 11) + "|",
	}
	for _, s := range all {
		for _, size := range s.sizes() {
			e, verdict := size.Exponents(), ""
			if at := slices.Index(all[0].nodes, size.Nodes); s != all[0] && at >= 0 {
				verdict = compare(e, all[0].sizes()[at].Exponents())
			}
			lines = append(lines, fmt.Sprintf("| `%s` | %s | %d | %s | %s | %.1f%% | %v; %v | %s | %s | %s | %s |",
				s.rule, words.Thousands(size.Nodes), size.Networks, mean(size.Connectivity), mean(size.Branching),
				100*float64(size.Runaways)/float64(size.Avalanches), e[0].Range, e[1].Range, cell(e[0]), cell(e[1]), cell(e[2]), verdict))
		}
	}
	large := all[1].sizes()
	for _, size := range []finitesize.Size{large[0], large[len(large)-1]} {
		exact := branching(size).BestFits
		lines = append(lines, fmt.Sprintf("| Branching process | | Exact | | 1 | | %v; %v | %.2f | %.2f | %.2f | |",
			size.Size.Range(), size.Duration.Range(), exact.Size.Exponent, exact.Duration.Exponent, exact.Scaling.Exponent))
	}
	return strings.Join(lines, "\n") + "\n\n" + fmt.Sprintf("Under the local rule the cut-off of the sizes grows as N^D, with D = %s.\n", finitesize.NewCollapse(large).Cutoff.Text())
}

func mean(m finitesize.Mean) string { return fmt.Sprintf("%.3f ± %.3f", m.Mean, max(m.Error, 0.001)) }

func cell(e finitesize.Exponent) string {
	if e.Verdict != "" {
		return "(" + e.Text() + ")"
	}
	return e.Text()
}

// compare says whether two rules share their exponents. One differs if the gap is
// above the paper's error by two of ours, and they are alike if every gap is below
// three times the paper's error by as much.
func compare(a, b [3]finitesize.Exponent) string {
	var differing []string
	alike := true
	for i, symbol := range [3]string{"τ", "α", "1/σνz"} {
		if !a[i].Known() || !b[i].Known() {
			alike = false
			continue
		}
		gap, margin := math.Abs(*a[i].Exponent-*b[i].Exponent), 2*math.Hypot(*a[i].Error, *b[i].Error)
		if gap-margin > signature.PaperError {
			differing = append(differing, symbol)
		}
		alike = alike && gap+margin < 3*signature.PaperError
	}
	switch {
	case len(differing) > 0:
		return "Differs in " + strings.Join(differing, ", ")
	case alike:
		return "Alike"
	}
	return "Cannot tell"
}
