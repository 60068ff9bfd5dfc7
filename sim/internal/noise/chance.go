package noise

// The functions of package math give different bits on different platforms, and
// some processors fuse a product with a following sum. This file uses only the
// four basic operations, which IEEE 754 fixes, and adds only quotients.

// negligible is an exponent x beyond which exp(-x) is too small a chance to
// draw with 63 bits, even in 64 tries.
const negligible = 50

// fixed returns a chance in units of 2⁻⁶³.
func fixed(chance float64) uint64 { return uint64(chance * (1 << 63)) }

// exponent returns β(2m+1), for which q(m) = 1 / (1 + exp(exponent)).
func exponent(beta float64, margin int32) float64 { return beta * float64(2*margin+1) }

// overturnChance returns q(margin)/q(1).
func overturnChance(beta float64, margin int32) uint64 {
	if exponent(beta, margin) > negligible {
		return 0
	}
	return fixed((1 + exp(exponent(beta, 1))) / (1 + exp(exponent(beta, margin))))
}

// kickRate returns -ln(1 - q(margin)), the mean number of kicks per step at
// which a step gets one or more with chance q(margin). It sums the series of
// 2 artanh(1/d), where d = 1 + 2 exp(β(2m+1)).
func kickRate(beta float64, margin int32) float64 {
	if exponent(beta, margin) > negligible {
		return 0
	}
	growth := exp(exponent(beta, margin))
	d := 1 + growth + growth
	sum, power := 0.0, 2/d
	for n := 1.0; sum+power/n != sum; n += 2 {
		sum += power / n
		power /= d * d
	}
	return sum
}

// exp returns eˣ by its Taylor series, for x from 0 to negligible.
func exp(x float64) float64 {
	sum := 0.0
	for n, term := 1.0, 1.0; sum+term != sum; n++ {
		sum += term
		term = term * x / n
	}
	return sum
}
