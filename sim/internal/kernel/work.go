package kernel

// Work is a kernel's own estimate of its time, in about nanoseconds on the amd64
// machine of docs/performance.md. It is counted and not clocked, so that the
// choice of kernel is repeatable. These prices only steer that choice: a wrong
// one costs speed, and never changes a trajectory. To check them, BenchmarkRun in
// package sim times each kernel beside the choice that they lead to.

// The work of handing a network to a kernel, per node and per link.
const (
	loadWork  = 30 // to sort the nodes and build any kernel's lists
	routeWork = 10 // to lay a relay's routes
)

// The work of the plain kernel in one step.
const (
	plainNodeWork = 3 // per node: its threshold and its noise
	plainLinkWork = 1 // per link: one multiply and add
)

// The work of the sliced kernel in one slice.
const (
	beginWork      = 4  // per cell: its noise, and its own word
	connectWork    = 5  // per cell, after a change of wiring in the plan
	sumWork        = 4  // per response of a head,
	sumInputWork   = 3  // and per input: a carry through the binary digits
	slicedKickWork = 10 // per strong kick, and 1 per input: a draw of its own
	wakeWork       = 20 // per sleeping cell that is woken: its noise, and a cache miss
	planNodeWork   = 30 // per node of a new plan: the search, and moving its cell
)

// The work of the packed kernels in one step.
const (
	packedKickWork = 20 // per strong kick: a sum bit by bit, and a draw of its own

	outLinksPerWork = 2 // incremental: the outputs of flipped nodes in one unit of work
	wordWork        = 6 // incremental, per 64 nodes: the scan of their sums
)

// noiseWork returns the least work of a step: drawing the kicks costs up to 8
// for each node, once in 64 steps.
func noiseWork(nodes int) int { return nodes / 8 }
