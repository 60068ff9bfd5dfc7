package stats

import "iter"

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

// lagSumsByBlock reads the series once. Every block is longer than lags.
func lagSumsByBlock(activity iter.Seq2[int, int], length, lags int) lagBlocks {
	width := length / multistepBlocks
	blocks := make(lagBlocks, multistepBlocks)
	for i := range blocks {
		blocks[i] = lagSums{bins: float64(width), byLag: make([]pairSums, lags)}
	}
	var recent []binCount // the block's bins within reach of the present one
	for bin, events := range activity {
		if bin/width >= len(blocks) {
			break // fewer bins than there are blocks are left over
		}
		for len(recent) > 0 && recent[0].bin < max(bin-lags, bin-bin%width) {
			recent = recent[1:]
		}
		now := binCount{bin, float64(events)}
		blocks[bin/width].add(now, recent, bin%width, width-1-bin%width)
		recent = append(recent, now)
	}
	for _, block := range blocks {
		for i := range block.byLag {
			sums := &block.byLag[i]
			sums.pairs = float64(width - i - 1)
			sums.earlier += block.events
			sums.later += block.events
		}
	}
	return blocks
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
	mean := s.events / s.bins
	variance := s.squares/s.bins - mean*mean
	slopes := make([]float64, len(s.byLag))
	for i, sums := range s.byLag {
		slopes[i] = (sums.products - sums.earlier*sums.later/sums.pairs) / sums.pairs / variance
	}
	return slopes
}
