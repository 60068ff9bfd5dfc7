package stats

import "math"

// minimise returns, to within tolerance, the x between low and high at which f
// is least. f must have a single dip there. It is a golden-section search.
func minimise(f func(float64) float64, low, high, tolerance float64) float64 {
	const shrink = math.Phi - 1
	left, right := high-shrink*(high-low), low+shrink*(high-low)
	atLeft, atRight := f(left), f(right)
	for high-low > tolerance {
		if atLeft <= atRight {
			high, right, atRight = right, left, atLeft
			left = high - shrink*(high-low)
			atLeft = f(left)
		} else {
			low, left, atLeft = left, right, atRight
			right = low + shrink*(high-low)
			atRight = f(right)
		}
	}
	return (low + high) / 2
}
