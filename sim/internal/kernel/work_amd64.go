package kernel

// The work of the AVX-512 kernels in one step, in the units of work.go.
const (
	vectorStepWork = 15 // the call into assembly
	rowsPerWork    = 2  // the rows that it adds in one unit of work

	relayedLinksPerWork = 20 // the links that a relay moves and adds in one unit of work

	batchWork     = 4 // relay, per batch: one load of a window, and four rows
	chunksPerWork = 4 // relay: the chunks that it stores in one unit of work
	patchWork     = 2 // relay, per patch
)
