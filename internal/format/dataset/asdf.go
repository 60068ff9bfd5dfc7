package dataset

import (
	"math"

	"brink/internal/format/array"
	"brink/internal/text"
)

// asdf is the Beggs lab's cell array: a cell of bin numbers for each neuron, then the
// length of a bin in milliseconds, then the numbers of neurons and of bins.
func asdf(p *place) (*Dataset, bool, error) {
	neurons := len(p.members) - 2
	if p.Kind != array.List || neurons < 1 || vectorsIn(p) == nil || p.members[neurons].length() != 1 || p.members[neurons+1].length() != 2 {
		return nil, false, nil
	}
	counts, err := p.members[neurons+1].Values()
	if err != nil || counts.At(0) != float64(neurons) {
		return nil, false, err
	}
	return inBins(text.New("read.as-is", "text", "ASDF"), vectorsIn(p)[:neurons], p.members[neurons])
}

// asdf2 is its successor: a struct with the cells in raster, beside binsize.
func asdf2(p *place) (*Dataset, bool, error) {
	raster, bin := p.member("raster"), p.member("binsize")
	if raster == nil || bin == nil || raster.Kind != array.List {
		return nil, false, nil
	}
	if err := raster.open(); err != nil {
		return nil, false, err
	}
	return inBins(text.New("read.as-is", "text", "asdf2"), vectorsIn(raster), bin)
}

func inBins(layout *text.Phrase, vectors []*place, bin *place) (*Dataset, bool, error) {
	milliseconds, err := scalar(bin)
	if milliseconds <= 0 {
		return nil, false, err
	}
	unit := decimal(milliseconds) + "ms"
	if nanoseconds := 1e6 * milliseconds; math.Abs(nanoseconds-math.Round(nanoseconds)) > 1e-3 {
		unit = decimal(math.Round(1e9/milliseconds)/1e6) + "Hz"
	}
	d := perUnit(layout, vectors, func(trains []train, _ Request) (*Table, error) { return trainTable("time ("+unit+")", trains), nil })
	if d != nil {
		d.Known = true
	}
	return d, true, nil
}
