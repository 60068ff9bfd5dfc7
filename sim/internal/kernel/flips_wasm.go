package kernel

// addFlips is that of flips.go, for one or more words. Go compiles every jump in
// WebAssembly to a search of one table of all the function's blocks. The assembly
// has real loops.
//
//go:noescape
func addFlips(counts []uint8, layers [][]layer, counted, now []uint64) (links int)
