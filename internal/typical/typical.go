// Package typical says what the networks of the scenario critical are like, from
// the seeds 1 to 100. Each was grown with the defaults, and 20,000 of its
// avalanches were fitted on the default ranges. The paper's values play no part.
package typical

import (
	_ "embed"
	"sync"

	"brink/sim/scenario"
)

// Seed gives the median network: the 50th, in order of their size exponents.
const Seed = 13

// Opening is that network, grown and laid out, in the form of assets.Opening.
//
//go:generate go run brink/game/internal/opening/generate 13 opening.json
//go:embed opening.json
var Opening []byte

// Params returns the set-up of the network with a seed.
func Params(seed uint64) scenario.Params {
	p := defaults()
	p.Seed = seed
	return p
}

var defaults = sync.OnceValue(func() scenario.Params {
	p, err := scenario.Resolve(map[string]string{"scenario": "critical", "seed": "1"}, 1024)
	if err != nil {
		panic(err)
	}
	return p
})

// The standard deviations of the exponents between the networks.
const (
	SizeScatter     = 0.09
	DurationScatter = 0.17
)
