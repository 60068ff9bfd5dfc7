package kernel

// transpose mirrors a square of bits in its diagonal, by exchanging the corners
// of ever smaller blocks.
func transpose(square *[64]uint64) {
	for row := range uint(8) {
		exchangeAmong(square, row, 8, 0x00000000ffffffff, 0x0000ffff0000ffff, 0x00ff00ff00ff00ff)
	}
	for row := range uint(8) {
		exchangeAmong(square, 8*row, 1, 0x0f0f0f0f0f0f0f0f, 0x3333333333333333, 0x5555555555555555)
	}
}

// exchangeAmong does three sizes of block on eight evenly spaced rows, which
// stay in registers meanwhile.
func exchangeAmong(square *[64]uint64, first, stride uint, large, medium, small uint64) {
	row := func(i uint) *uint64 { return &square[(first+i*stride)%64] }
	a, e := exchange(*row(0), *row(4), 4*stride, large)
	b, f := exchange(*row(1), *row(5), 4*stride, large)
	c, g := exchange(*row(2), *row(6), 4*stride, large)
	d, h := exchange(*row(3), *row(7), 4*stride, large)
	a, c = exchange(a, c, 2*stride, medium)
	b, d = exchange(b, d, 2*stride, medium)
	e, g = exchange(e, g, 2*stride, medium)
	f, h = exchange(f, h, 2*stride, medium)
	*row(0), *row(1) = exchange(a, b, stride, small)
	*row(2), *row(3) = exchange(c, d, stride, small)
	*row(4), *row(5) = exchange(e, f, stride, small)
	*row(6), *row(7) = exchange(g, h, stride, small)
}

// exchange swaps the masked bits of lower with those shift places higher in upper.
func exchange(upper, lower uint64, shift uint, mask uint64) (uint64, uint64) {
	differ := (upper>>(shift%64) ^ lower) & mask
	return upper ^ differ<<(shift%64), lower ^ differ
}
