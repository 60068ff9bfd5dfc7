// Package sim is the model of Rybarsch and Bornholdt, "Avalanches in
// self-organized critical neural networks: a minimal model for the neural SOC
// universality class", PLoS ONE 9(4): e93090 (2014). Equation numbers are the
// paper's.
//
// A [Network] is a set of threshold nodes and signed links. An [Evolution]
// runs it under noise and rewires it, one trial at a time, towards
// criticality. A [LocalEvolution] lets every node run its own trials. A [Sampler]
// sets off avalanches in a network without noise.
//
// A seed gives the same results on every platform, however a run is divided or
// observed. No value of this package is safe for concurrent use, but any number
// of evolutions and samplers may be made from one network at once.
package sim

// Each use of a seed draws from its own family of random numbers.
const (
	forNetwork = iota
	forNoise
	forTrials
	forAvalanches
)
