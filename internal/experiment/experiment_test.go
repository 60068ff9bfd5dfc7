package experiment

import (
	"context"
	"errors"
	"strings"
	"testing"

	"brink/internal/text"
	"brink/sim"
	"brink/sim/message"
	"brink/sim/scenario"
)

func params(t *testing.T, given map[string]string) scenario.Params {
	p, err := scenario.Resolve(given, sim.MaxNodes)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func tableOn(t *testing.T, jobs int, e Experiment) string {
	var table strings.Builder
	if err := errors.Join(Runner{Jobs: jobs}.Run(t.Context(), e.Parts()), e.WriteTable(&table)); err != nil {
		t.Fatal(err)
	}
	return table.String()
}

func TestThePhaseDiagramFindsThreeRegimes(t *testing.T) {
	e := newPhaseDiagram(params(t, map[string]string{"scenario": "regimes", "nodes": "128", "max-duration": "60", "seed": "7"}), nil)
	if rows := strings.Count(tableOn(t, 2, e), "\n"); rows != 1+phaseTenths {
		t.Errorf("the table has %d rows", rows)
	}
	layers := e.(*phaseDiagram).Comparisons(message.View{})
	if len(layers) != 3 || !(layers[0].Tally.Runaways() < layers[1].Tally.Runaways() && layers[1].Tally.Runaways() < layers[2].Tally.Runaways()) {
		t.Errorf("runaways do not rise through the regimes: %+v", layers)
	}
	sizes := e.Chart(message.Phase, message.View{}, &message.Status{})().Series[1].Y
	if len(sizes) != phaseTenths || sizes[4] < 1.6 || sizes[4] > 2.4 { // 1/(1 - K) at K = 0.5
		t.Errorf("the mean sizes are %v", sizes)
	}
}

func TestAPoolIsTheSameOnAnyNumberOfCores(t *testing.T) {
	newPool := func() *Pool {
		pool := NewPool(params(t, map[string]string{"scenario": "grow", "nodes": "32", "max-duration": "50", "seed": "4"}))
		pool.AvalanchesEach = 300
		return pool
	}
	one, three := tableOn(t, 1, newPool()), tableOn(t, 3, newPool())
	if one != three || !strings.Contains(one, "\n400,300,") || !strings.Contains(one, "\n409,300,") {
		t.Errorf("one core gives\n%s\nand three\n%s", one, three)
	}
}

func TestEveryKindHasItsSentencesAndCanBeCancelled(t *testing.T) {
	net, err := sim.NewNetwork(8, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, kind := range Kinds() {
		var keys []string
		if kind.View != "" {
			keys = append(keys, "experiment."+kind.Name, "control."+kind.Name, "control."+kind.Name+".help")
		}
		for _, name := range kind.Charts {
			keys = append(keys, "help."+name)
		}
		for _, key := range keys {
			if !text.English().Has(key) {
				t.Errorf("there is no sentence %s", key)
			}
		}
		ctx, cancel := context.WithCancel(t.Context())
		runner := Runner{Rewired: func(*scenario.Run, int) { cancel() }, Progress: func(string, float64) { cancel() }}
		if err := runner.Run(ctx, kind.New(kind.Basis(params(t, nil)), net).Parts()); !errors.Is(err, context.Canceled) {
			t.Errorf("%s ended with %v", kind.Name, err)
		}
		cancel()
	}
}
