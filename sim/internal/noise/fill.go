package noise

// Fill sets kicks[i] to the Any of nodes[i]'s [Block.Kicks]. Strong kicks are
// rare, so it only appends to strong each i that has some, in rising order.
func (b Block) Fill(nodes []int32, kicks []uint64, strong []int32) []int32 {
	for i, node := range nodes {
		drawn := b.Kicks(node)
		kicks[i] = drawn.Any
		if drawn.Strong != 0 {
			strong = append(strong, int32(i))
		}
	}
	return strong
}
