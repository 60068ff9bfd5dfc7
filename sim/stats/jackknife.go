package stats

import "math"

// JackknifeError returns the standard error of an estimate from its g replicates,
// each made with one of g independent parts of the data left out:
//
//	error² = (g - 1)/g · Σ (replicate - their mean)².
//
// It is 0 for fewer than two replicates. See Efron and Stein (1981).
func JackknifeError(replicates []float64) float64 {
	count := float64(len(replicates))
	var mean, variance float64
	for _, value := range replicates {
		mean += value / count
	}
	for _, value := range replicates {
		variance += (value - mean) * (value - mean) * (count - 1) / count
	}
	return math.Sqrt(variance)
}
