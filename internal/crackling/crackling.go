// Package crackling holds the scaling relation of Sethna, Dahmen and Myers (2001).
package crackling

import "math"

// Predict returns the exponent of mean size against duration, (α - 1)/(τ - 1), and its
// standard error. Both exponents must exceed 1. It takes their errors to be independent,
// which overstates the result: long avalanches are also large.
func Predict(tau, tauError, alpha, alphaError float64) (exponent, standardError float64) {
	exponent = (alpha - 1) / (tau - 1)
	return exponent, exponent * math.Hypot(alphaError/(alpha-1), tauError/(tau-1))
}
