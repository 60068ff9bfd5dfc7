package kernel

// addFlips is that of flips.go, for one or more words. In WebAssembly, Go sends
// every jump back through one table of all the function's blocks, which keeps the
// browser from seeing the loops. The assembly has real ones.
//
//go:noescape
func addFlips(counts []uint8, layers [][]layer, counted, now []uint64) (links int)
