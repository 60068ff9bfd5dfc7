package kernel

import (
	"math/bits"

	"brink/sim/internal/crew"
	"brink/sim/internal/forest"
	"brink/sim/internal/noise"
	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// Dynamics is a network in motion. Its trajectory does not depend on the
// kernel, on how it is cut into runs, or on what is watched or read.
type Dynamics struct {
	world
	chooser
	Crew *crew.Crew // for any work on the network between runs, too

	forest *forestKernel // nil unless the choice is Local or Forest
	key    random.Key
	states []uint8
	fresh  bool    // states is up to date
	all    []int32 // every node, once Forecast has needed them
}

// New returns the dynamics of a graph, from states of 0 or 1 at the given time.
// It keeps both; from then on only its methods may change the graph.
func New(choice Choice, graph *wiring.Graph, key random.Key, beta float64, time uint64, states []uint8) *Dynamics {
	d := &Dynamics{Crew: new(crew.Crew), key: key, states: states, fresh: true}
	d.world = world{graph: graph, outputs: graph.Outputs(), noise: noise.New(key, beta), time: time}
	if choice == Local || choice == Forest {
		d.forest = &forestKernel{world: &d.world, crew: d.Crew}
	}
	if choice == Local {
		choice = Fastest
	}
	d.chooser = newChooser(&d.world, choice)
	if !d.useForest() {
		d.use(d.first())
	}
	return d
}

// useForest moves to or from the forest kernel if it is time to, and reports
// whether that is in use.
func (d *Dynamics) useForest() bool {
	inUse := d.kernel == d.forest
	suits := d.forest != nil && (d.choice == Forest || suitsForest(d.graph, inUse))
	if suits && !inUse {
		d.use(d.forest)
	} else if inUse && !suits {
		d.outputs = d.graph.Outputs()
		d.use(d.stepwise())
	}
	return suits
}

// use hands the world to a kernel.
func (d *Dynamics) use(k kernel) {
	k.load(d.States())
	d.kernel = k
}

// Run makes some steps and records the watched nodes. The next call of Run or
// Forecast reuses the recording.
func (d *Dynamics) Run(steps int, watched []int32) *Recording {
	d.recording.reset(len(watched), steps)
	work := d.kernel.run(steps, watched)
	d.fresh = false
	if d.kernel == d.forest {
		return &d.recording
	}
	if k := d.next(steps, work); k != d.kernel {
		d.use(k)
	}
	return &d.recording
}

// Measure does [forest.Forest.Measure] if that kernel suits the network, and
// reports whether it did.
func (d *Dynamics) Measure(steps int, probes []forest.Probe) bool {
	if !d.useForest() {
		return false
	}
	d.forest.Measure(d.noise, d.time, steps, probes)
	d.time, d.fresh = d.time+uint64(steps), false
	return true
}

// Time returns the number of steps made.
func (d *Dynamics) Time() uint64 { return d.time }

// States returns every node's present state, to be read before the next run.
func (d *Dynamics) States() []uint8 {
	if !d.fresh {
		d.kernel.readStates(d.states)
		d.fresh = true
	}
	return d.states
}

// Forecast fills means with each node's mean state over 64 steps, the present
// one and those that would follow if nothing changed.
func (d *Dynamics) Forecast(means []float32) {
	for node := len(d.all); node < d.graph.Nodes(); node++ {
		d.all = append(d.all, int32(node))
	}
	states, time := d.States(), d.time
	d.recording.reset(len(d.all), 63)
	d.kernel.run(63, d.all)
	for node, state := range states {
		means[node] = float32(int(state)+bits.OnesCount64(d.recording.After(node, 0))) / 64
	}
	d.time = time
	d.kernel.setStates(states)
}

// SetBeta changes the inverse temperature.
func (d *Dynamics) SetBeta(beta float64) {
	d.States() // Sleeping nodes must catch up under the old noise.
	d.noise = noise.New(d.key, beta)
	d.use(d.kernel)
}

// SetLink gives the link from source to target a weight, 0 for no link.
func (d *Dynamics) SetLink(source, target, weight int32) {
	d.kernel.changeLink(source, target, weight)
	d.checkFit(target)
}

// SetThreshold changes a node's threshold.
func (d *Dynamics) SetThreshold(node, threshold int32) {
	d.kernel.changeThreshold(node, threshold)
	d.checkFit(node)
}

// checkFit leaves the packed kernel if node has outgrown it.
func (d *Dynamics) checkFit(node int32) {
	if d.kernel == d.packed && !fitsByte(d.graph, node) {
		d.use(d.plain)
	}
}
