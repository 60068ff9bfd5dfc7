package kernel

import "brink/sim/internal/noise"

// drawn is one block of noise for a list of nodes. The zero value holds none.
type drawn struct {
	until       uint64   // the index of the next block
	any, strong []uint64 // by place in the list
	struck      []int32  // the places that have strong kicks
}

// draw returns d with the block of the given index. The source and the nodes
// must be the same until forget is called.
func (d *drawn) draw(source *noise.Source, index uint64, nodes []int32) *drawn {
	if d.until == index+1 {
		return d
	}
	if d.until == 0 {
		d.any, d.strong, d.struck = zeroed(d.any, len(nodes)), zeroed(d.strong, len(nodes)), d.struck[:0]
	}
	for _, place := range d.struck {
		d.strong[place] = 0
	}
	block := source.Block(index)
	d.until, d.struck = index+1, block.Fill(nodes, d.any, d.struck[:0])
	for _, place := range d.struck {
		d.strong[place] = block.Strong(nodes[place])
	}
	return d
}

func (d *drawn) forget() { d.until = 0 }
