package sim_test

import (
	"crypto/sha256"
	"fmt"
	"testing"

	"brink/sim/netfile"
	"brink/sim/scenario"
)

// As with TestGolden, if a digest changes the code is wrong. Each is of a saved run
// with actions, and of its avalanches.
func TestGoldenRules(t *testing.T) {
	for rule, want := range map[string]string{"activity": "50bb9b159691907f", "spin": "ba3bbe4cd9f68dc3", "lattice": "58c10903f39c0a93"} {
		t.Run(rule, func(t *testing.T) {
			params, _ := scenario.Resolve(map[string]string{
				"rule": rule, "nodes": "81", "connectivity": "2", "seed": "2014", "rewirings": "400",
				"actions": "100:cut=0.2;150:silence=3;200:sprout=0.3;250:link=0-1;300:beta=3.3;300:window=37",
			}, 81)
			run, err := scenario.Start(params)
			if err != nil {
				t.Fatal(err)
			}
			hash := sha256.New()
			for !run.Done() {
				fmt.Fprintln(hash, run.Rewire().Node, run.Model().Branching())
			}
			netfile.WriteJSON(hash, run, nil)
			sampler, _ := run.Model().NewSampler(params.AvalancheRule(), params.Seed, 1)
			for range 300 {
				for sampler.Start(); sampler.Step(); {
				}
				fmt.Fprintln(hash, sampler.Current(), sampler.Profile())
			}
			if digest := fmt.Sprintf("%.8x", hash.Sum(nil)); digest != want {
				t.Errorf("digest %s, want %s", digest, want)
			}
		})
	}
}
