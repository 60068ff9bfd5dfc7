package sim

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestBadInputIsNamed(t *testing.T) {
	net, rule := must(NewNetwork(3, nil)), Rule{Beta: 5, Window: 100}
	refusal := func(_ any, err error) error { return err }
	for want, err := range map[string]error{
		"nodes is 0; it must be from 1 to 1048576": refusal(NewNetwork(0, nil)),
		"nodes is 1048577":                         refusal(RandomNetwork(MaxNodes+1, 1, 1, 0)),
		"from 1 to 1 is a self-link":               refusal(NewNetwork(3, []Link{{1, 1, 1}})),
		"from 0 to 1 is listed twice":              refusal(NewNetwork(3, []Link{{0, 1, 1}, {2, 1, 1}, {0, 1, -1}})),
		"missing node 3; nodes run from 0 to 2":    refusal(NewNetwork(3, []Link{{0, 3, 1}})),
		"missing node -1":                          refusal(NewNetwork(3, []Link{{-1, 0, 1}})),
		"has weight 0; it must be 1 or -1":         refusal(NewNetwork(3, []Link{{0, 1, 0}})),
		"with 3 nodes it must be from 0 to 2":      refusal(RandomNetwork(3, 2.5, 1, 0)),
		"connectivity is NaN":                      refusal(RandomNetwork(3, math.NaN(), 1, 0)),
		"activating is 1.5":                        refusal(RandomNetwork(3, 1, 1.5, 0)),
		"beta is NaN":                              refusal(NewEvolution(net, Rule{Beta: math.NaN(), Window: 100}, 0)),
		"window is 1":                              must(NewEvolution(net, rule, 0)).SetRule(Rule{Beta: 5, Window: 1}),
		"2 states for 3 nodes":                     refusal(Resume(net, rule, 0, Checkpoint{States: make([]bool, 2)})),
		"rewirings is -1":                          refusal(Resume(net, rule, 0, Checkpoint{Rewirings: -1})),
		"time is 18446744073709551615":             refusal(Resume(net, rule, 0, Checkpoint{Time: math.MaxUint64})),
		"exhaust is 0":                             refusal(NewSampler(net, AvalancheRule{MaxDuration: 1}, 0, 0)),
		"max-duration is 0":                        refusal(NewSampler(net, AvalancheRule{Exhaust: 1}, 0, 0)),
		"starts is 4; it must be from 0 to 3":      refusal(NewSampler(net, AvalancheRule{1, 1, 4}, 0, 0)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want one with %q", err, want)
		}
	}
}

func TestRandomNetworkHasItsParameters(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		nodes := rapid.IntRange(2, 40).Draw(t, "nodes")
		connectivity := rapid.Float64Range(0, float64(nodes-1)).Draw(t, "connectivity")
		activating := rapid.Float64Range(0, 1).Draw(t, "activating")
		net := must(RandomNetwork(nodes, connectivity, activating, rapid.Uint64().Draw(t, "seed")))
		if math.Abs(net.Connectivity()-connectivity)*float64(nodes) > 0.501 ||
			math.Abs(net.Activating()-activating)*float64(net.LinkCount()) > 0.501 {
			t.Fatalf("K %v, p %v", net.Connectivity(), net.Activating())
		}
		shuffled := rapid.Permutation(net.Links()).Draw(t, "links")
		if rebuilt := must(NewNetwork(nodes, shuffled)); !slices.Equal(rebuilt.Links(), net.Links()) {
			t.Fatalf("links %v, want %v", rebuilt.Links(), net.Links())
		}
	})
}

func TestLinksAreSortedByTargetThenSource(t *testing.T) {
	net := must(NewNetwork(3, []Link{{0, 2, 1}, {2, 1, -1}, {0, 1, 1}}))
	if want := []Link{{0, 1, 1}, {2, 1, -1}, {0, 2, 1}}; !slices.Equal(net.Links(), want) {
		t.Errorf("links %v, want %v", net.Links(), want)
	}
}

func TestCopiesAreIndependent(t *testing.T) {
	net := must(RandomNetwork(20, 2, 0.5, 1))
	links, e := net.Links(), must(NewEvolution(net, Rule{Beta: 2, Window: 20}, 1))
	snapshot := e.Network().Clone()
	e.SetThreshold(0, 1)
	for range 200 {
		e.Rewire()
	}
	if slices.Equal(e.Network().Links(), links) {
		t.Fatal("nothing was rewired")
	}
	for _, other := range []*Network{net, snapshot} {
		if !slices.Equal(other.Links(), links) || other.Threshold(0) != 0 {
			t.Error("the evolution changed another network")
		}
	}
}
