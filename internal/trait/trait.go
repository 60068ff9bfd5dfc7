// Package trait names the ways in which scenarios differ besides their
// parameters. Code asks a preset for a trait, and never for its name.
package trait

// A Trait is one such way, or several joined by |.
type Trait uint16

const (
	// EndsNearCritical runs go on after their rewirings, until λ is near 1.
	EndsNearCritical Trait = 1 << iota
	// ShowsResult runs are about the finished network. The app grows it at full
	// speed, and by default from the seed of the network that it ships with.
	ShowsResult
	// StopsWhenCritical runs are stopped by the app as soon as λ is near 1,
	// unless the rewirings were given.
	StopsWhenCritical
	// ComparesRegimes runs are of a random network that the user tunes, beside
	// the phase diagram of such networks.
	ComparesRegimes
	// StartsStill runs do not rewire until the user says so, even in live mode.
	StartsStill
	// DrawnByHand runs are for the user to draw links in.
	DrawnByHand
	// NeedsTwoInputs runs are about a threshold above 0.
	NeedsTwoInputs
	// SpreadsDamage runs have no silent state. Their avalanches are the difference
	// that a flipped node makes, whose size is counted in spikes.
	SpreadsDamage
	// SettlesAbove runs end with λ above 1, and nothing is wrong with them.
	SettlesAbove
	// OnLattice runs have real weights, and links only between neighbours on a grid.
	OnLattice
	// HoldsInhibition runs are about the share of links that inhibit.
	HoldsInhibition
)

// OfRule are the traits that go with a rule, in whichever scenario it runs.
const OfRule = SpreadsDamage | SettlesAbove | OnLattice
