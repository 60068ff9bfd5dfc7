package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"brink/cmd/internal/docpage"

	"brink/internal/finitesize"
	"brink/sim/signature"
)

func TestOnlyTheTableIsRewritten(t *testing.T) {
	folder := t.TempDir()
	page, picture := filepath.Join(folder, "page.md"), filepath.Join(folder, "figure.svg")
	all := []*study{{rule: "paper", networks: 2, nodes: []int{64}}, {rule: "local", networks: 2, nodes: []int{64, 128}}}
	os.WriteFile(page, []byte("no place for it"), 0o666)
	if err := run(all, page, picture); err == nil {
		t.Error("a page without the comments is accepted")
	}
	os.WriteFile(page, []byte("before\n"+docpage.Begins+"stale"+docpage.Ends+"\nafter"), 0o666)
	if err := run(all, page, picture); err != nil {
		t.Fatal(err)
	}
	written, _ := os.ReadFile(page)
	text := string(written)
	if !strings.HasPrefix(text, "before\n") || !strings.HasSuffix(text, "\nafter") || strings.Contains(text, "stale") || strings.Count(text, "| `local` |") != 2 {
		t.Errorf("got %s", text)
	}
}

func TestAVerdictNeedsThePrecisionForIt(t *testing.T) {
	exponents := func(duration, standardError float64) (all [3]finitesize.Exponent) {
		for i, value := range []float64{1.5, duration, 1.8} {
			all[i].Estimate = signature.Estimate{Exponent: &value, Error: &standardError}
		}
		return all
	}
	for want, other := range map[string][3]finitesize.Exponent{
		"Alike": exponents(1.95, 0.02), "Differs in α": exponents(2.1, 0.02), "Cannot tell": exponents(1.9, 0.1),
	} {
		if got := compare(other, exponents(1.9, 0.01)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
