package kernel

// A Choice says which kernels may be used. Incremental and Vector give way to
// Plain while a node has too many inputs for them, and Vector to Incremental on
// other processors and in large networks.
type Choice int

const (
	Fastest Choice = iota
	Plain
	Sliced
	Incremental
	Vector
)

const (
	// roundSteps is the least number of steps over which a kernel is judged:
	// one trial at the paper's window.
	roundSteps = 300
	// patience is how many times the work of a lost round the winner does
	// before the loser is tried again.
	patience = 100
)

// A chooser picks between the sliced kernel and one that goes step by step. How
// hard the sliced kernel must work depends on how chaotic the network is, which
// is easier to try than to predict, so now and then the idle kernel gets a round.
type chooser struct {
	shared                *world
	choice                Choice
	plain, sliced, packed kernel
	kernel                kernel // in use

	steps, work int // of the present round
	toBeat      int // the other kernel's work per step, while this one is on trial
	credit      int // the work left until the other kernel is tried
}

func newChooser(w *world, choice Choice) chooser {
	c := chooser{shared: w, choice: choice, plain: &plain{world: w}, sliced: &sliced{world: w}}
	if choice != Incremental {
		c.packed = newVector(w)
	}
	if c.packed == nil {
		c.packed = &packed{world: w, adder: &incremental{world: w}}
	}
	return c
}

// first returns the kernel to begin with. Networks with fewer than two links
// per node are not chaotic.
func (c *chooser) first() kernel {
	switch graph := c.shared.graph; {
	case c.choice == Plain:
		return c.plain
	case c.choice == Sliced, c.choice == Fastest && graph.Links < 2*graph.Nodes():
		return c.sliced
	}
	return c.stepwise()
}

// stepwise returns the best kernel that goes step by step.
func (c *chooser) stepwise() kernel {
	for node := range int32(c.shared.graph.Nodes()) {
		if !fitsByte(c.shared.graph, node) {
			return c.plain
		}
	}
	return c.packed
}

// next takes note of a run and returns the kernel for the next.
func (c *chooser) next(steps, work int) kernel {
	c.steps, c.work = c.steps+steps, c.work+work
	if c.choice != Fastest || c.steps < roundSteps {
		return c.kernel
	}
	steps, work, toBeat := c.steps, c.work, c.toBeat
	c.steps, c.work, c.toBeat = 0, 0, 0
	c.credit -= work
	loading := 50 * (c.shared.graph.Nodes() + c.shared.graph.Links)
	switch {
	case toBeat > 0 && work/steps > toBeat: // The challenger has lost.
		c.credit = patience * (work + loading)
	case toBeat > 0: // It has won.
		c.credit = patience * (toBeat*steps + loading)
		return c.kernel
	case c.credit > 0:
		return c.kernel
	default:
		c.toBeat = 1 + work/steps
	}
	if c.kernel == c.sliced {
		return c.stepwise()
	}
	return c.sliced
}
