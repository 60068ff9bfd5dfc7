package kernel

// A Choice says which kernel to use. Incremental, Vector and Shuffling give way to
// Plain once a node has too many inputs for them, and the last two to Incremental
// if the processor lacks their instructions or the network is too large.
type Choice int

const (
	Fastest Choice = iota
	Plain
	Sliced
	Incremental
	Vector
	Shuffling // Vector without AVX-512
	Forest
	Local // Fastest for the local rule, which may also use Forest
)

const (
	// roundSteps is the least number of steps over which a kernel is judged:
	// one trial at the paper's window.
	roundSteps = 300
	// probeSpacing is how many times the work of a probe passes before the next,
	// so that probes cost about a hundredth of the time.
	probeSpacing = 100

	// Below this many links per node a run begins on the sliced kernel. It is the
	// faster up to about 1.5 (docs/performance.md), and a probe corrects the rest.
	slicedStartBelow = 2
	// From this many links per node, nearly every node is on a loop or feeds one,
	// and the sliced kernel can beat only the plain one.
	slicedProbeBelow = 3
)

// A chooser picks between the sliced kernel and one that goes step by step. How
// hard the sliced kernel must work depends on how chaotic the network is, which
// is easier to try than to predict. So now and then it probes: the idle kernel
// runs for a round, and the one that worked less carries on.
type chooser struct {
	shared                *world
	choice                Choice
	plain, sliced, packed kernel
	kernel                kernel // in use

	steps, work int // of the present round
	otherWork   int // during a probe, the other kernel's work per step; else 0
	untilProbe  int // the work left before the next probe
}

func newChooser(w *world, choice Choice) chooser {
	c := chooser{shared: w, choice: choice, plain: &plain{world: w}, sliced: &sliced{world: w}}
	if choice != Incremental {
		c.packed = newVector(w, choice)
	}
	if c.packed == nil {
		c.packed = &packed{world: w, adder: &incremental{world: w}}
	}
	return c
}

// first returns the kernel to begin with.
func (c *chooser) first() kernel {
	switch {
	case c.choice == Plain:
		return c.plain
	case c.choice == Sliced, c.choice == Fastest && c.sparserThan(slicedStartBelow):
		return c.sliced
	}
	return c.stepwise()
}

func (c *chooser) sparserThan(connectivity int) bool {
	return c.shared.graph.Links < connectivity*c.shared.graph.Nodes()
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
	slower := c.otherWork > 0 && c.work > c.otherWork*max(c.steps, roundSteps)
	if c.choice != Fastest || c.steps < roundSteps && !slower {
		return c.kernel
	}
	steps, work, otherWork := c.steps, c.work, c.otherWork
	c.steps, c.work, c.otherWork, c.untilProbe = 0, 0, 0, max(c.untilProbe-work, 0)
	if otherWork > 0 {
		graph := c.shared.graph
		c.untilProbe = probeSpacing * (max(work, otherWork*steps) + loadWork*(graph.Nodes()+graph.Links))
	} else if c.untilProbe == 0 && c.idleMayBeFaster(work/steps) {
		c.otherWork = 1 + work/steps
	}
	switch {
	case !slower && c.otherWork == 0:
		return c.kernel
	case c.kernel == c.sliced:
		return c.stepwise()
	}
	return c.sliced
}

// idleMayBeFaster rules out hopeless probes.
func (c *chooser) idleMayBeFaster(workPerStep int) bool {
	if c.kernel == c.sliced {
		return workPerStep > noiseWork(c.shared.graph.Nodes())
	}
	return c.sparserThan(slicedProbeBelow) || c.kernel == c.plain
}
