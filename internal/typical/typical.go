// Package typical says what the networks of the scenario critical are like, from
// the seeds 1 to 100. Each was grown with the defaults, and 20,000 of its
// avalanches were fitted on the default ranges. The paper's values play no part.
package typical

import _ "embed"

// Seed gives the median network: the 50th, in order of their size exponents.
const Seed = 13

// Opening is that network, grown and laid out, in the form of assets.Opening.
//
//go:generate go run brink/game/internal/opening/generate 13 opening.json
//go:embed opening.json
var Opening []byte

// Nodes is the size of the networks.
const Nodes = 1024

// The standard deviations of the exponents between the networks.
const (
	SizeScatter     = 0.09
	DurationScatter = 0.17
)
