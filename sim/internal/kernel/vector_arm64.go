package kernel

import "golang.org/x/sys/cpu"

// hasShuffles reports whether the processor has NEON.
func hasShuffles() bool { return cpu.ARM64.HasASIMD }

// newVector returns nil if the processor or the network does not suit.
func newVector(w *world, choice Choice) kernel { return newShuffling(w, choice) }
