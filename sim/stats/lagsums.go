package stats

// lagSums holds what is needed to regress a series on itself at each lag.
type lagSums struct {
	bins, events, squares float64
	byLag                 []pairSums // for lags of 1, 2, ...
}

// pairSums are sums over the pairs of bins that lie one lag apart.
type pairSums struct {
	pairs, earlier, later, products float64
}

// lagBlocks are the sums of consecutive stretches of a series. No pair spans two.
type lagBlocks []lagSums

// A lagCounter gathers the sums of a series in coarse bins, each of stride bins.
type lagCounter struct {
	stride, width int // a block has width coarse bins, which is more than there are lags
	blocks        lagBlocks
	recent        []binCount // the block's coarse bins within reach of the open one
	open          binCount
}

func newLagCounter(length, stride, lags int) *lagCounter {
	c := &lagCounter{stride: stride, width: length / stride / multistepBlocks, blocks: make(lagBlocks, multistepBlocks)}
	for i := range c.blocks {
		c.blocks[i] = lagSums{bins: float64(c.width), byLag: make([]pairSums, lags)}
	}
	return c
}

// add takes bins in rising order.
func (c *lagCounter) add(bin, events int) {
	if coarse := bin / c.stride; coarse != c.open.bin {
		c.close()
		c.open = binCount{bin: coarse}
	}
	c.open.events += float64(events)
}

func (c *lagCounter) close() {
	bin, block := c.open.bin, c.open.bin/c.width
	if block >= len(c.blocks) { // fewer bins than there are blocks are left over
		return
	}
	for len(c.recent) > 0 && c.recent[0].bin < max(bin-len(c.blocks[0].byLag), block*c.width) {
		c.recent = c.recent[1:]
	}
	c.blocks[block].add(c.open, c.recent, bin%c.width, c.width-1-bin%c.width)
	c.recent = append(c.recent, c.open)
}

// finish returns the sums. Nothing may be added after it.
func (c *lagCounter) finish() lagBlocks {
	c.close()
	for _, block := range c.blocks {
		for i := range block.byLag {
			sums := &block.byLag[i]
			sums.pairs = float64(c.width - i - 1)
			sums.earlier += block.events
			sums.later += block.events
		}
	}
	return c.blocks
}

type binCount struct {
	bin    int
	events float64
}

// add counts a bin that has the given numbers of bins before and after it in its
// block. Nearly every bin is the earlier of one pair and the later of another at
// each lag, so it records the exceptions, and the block's total is added later.
func (s *lagSums) add(now binCount, recent []binCount, before, after int) {
	s.events += now.events
	s.squares += now.events * now.events
	for _, then := range recent {
		s.byLag[now.bin-then.bin-1].products += then.events * now.events
	}
	for i := before; i < len(s.byLag); i++ {
		s.byLag[i].later -= now.events
	}
	for i := after; i < len(s.byLag); i++ {
		s.byLag[i].earlier -= now.events
	}
}

// without returns the total of all blocks but the one omitted, if any.
func (blocks lagBlocks) without(omitted int) lagSums {
	total := lagSums{byLag: make([]pairSums, len(blocks[0].byLag))}
	for i, block := range blocks {
		if i == omitted {
			continue
		}
		total.bins += block.bins
		total.events += block.events
		total.squares += block.squares
		for lag, sums := range block.byLag {
			t := &total.byLag[lag]
			*t = pairSums{t.pairs + sums.pairs, t.earlier + sums.earlier, t.later + sums.later, t.products + sums.products}
		}
	}
	return total
}

// slopes returns the covariance at each lag over the variance. They are NaN for
// a constant series.
func (s lagSums) slopes() []float64 {
	variance := s.variance()
	slopes := make([]float64, len(s.byLag))
	for i, sums := range s.byLag {
		slopes[i] = (sums.products - sums.earlier*sums.later/sums.pairs) / sums.pairs / variance
	}
	return slopes
}

func (s lagSums) variance() float64 {
	mean := s.events / s.bins
	return s.squares/s.bins - mean*mean
}
