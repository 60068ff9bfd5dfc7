package scenario

// A Preset is a named experiment.
type Preset struct {
	Name  string
	Title string
	Watch string // one sentence on what to look for

	// defaults is the set-up at the preset's own size. Counts of rewirings
	// scale with the number of nodes, so that each node gets as many turns.
	defaults Params
}

// Presets returns the experiments. The first is the default.
func Presets() []Preset {
	grow := Params{
		Nodes: 1024, Activating: 0.5, Beta: 5, Window: 100,
		Exhaust: 1000, MaxDuration: 2000, Starts: 1, Rewirings: 30000,
	}
	prune := grow
	prune.Nodes, prune.Connectivity, prune.Rewirings = 512, 4, 40000

	inhibitionGrow := grow
	inhibitionGrow.Nodes, inhibitionGrow.Rewirings = 256, 30000
	inhibitionGrow.Activating, inhibitionGrow.HoldActivating = 0.8, true
	inhibitionPrune := inhibitionGrow
	inhibitionPrune.Connectivity, inhibitionPrune.Rewirings = 4, 150000

	threshold := grow
	threshold.Nodes, threshold.Connectivity, threshold.Rewirings = 256, 7, 120000
	threshold.Threshold, threshold.Beta = 1, 2
	stimulant := threshold
	stimulant.Nodes, stimulant.StimulantAt, stimulant.Rewirings = 128, 50000, 150000
	gradual := stimulant
	gradual.StimulantSpan = 40000

	regimes := grow
	regimes.Connectivity, regimes.Activating, regimes.Rewirings = 1, 1, 0
	regimes.MaxDuration = 300 // so that runaways are counted quickly

	return []Preset{
		{"critical", "A critical network", "This network wired itself. Most sparks die at once, but a few sweep through it: there is no typical size.", grow},
		{"grow", "Grow from nothing", "Isolated nodes link up into islands, the islands merge, and growth stops by itself when one spike causes one more.", grow},
		{"prune", "Prune a dense network", "Too many links make activity chaotic, so nodes drop them until one spike causes just one more.", prune},
		{"inhibition-grow", "Grow with inhibition", "With a fixed share of links inhibiting, the network needs more links per node, yet ends just as critical.", inhibitionGrow},
		{"inhibition-prune", "Prune with inhibition", "From a dense start with inhibition held, links are dropped towards the level that growth arrives at.", inhibitionPrune},
		{"threshold", "Higher threshold", "A node now needs two active inputs, so the network builds many more links, and branching swings widely around 1.", threshold},
		{"stimulant", "Sudden stimulant", "At the mark all thresholds drop to 0. Activity jumps, and the network answers by shedding links.", stimulant},
		{"stimulant-gradual", "Gradual stimulant", "From the mark thresholds drop to 0 node by node, and the network sheds links as they do.", gradual},
		{"regimes", "Three regimes", "Nothing rewires here. Move the K slider and compare avalanches that fizzle, spread at every scale, or run away.", regimes},
	}
}

func findPreset(name string) (Preset, bool) {
	for _, s := range Presets() {
		if s.Name == name {
			return s, true
		}
	}
	return Preset{}, false
}

// Preset returns the experiment that p names.
func (p Params) Preset() Preset {
	preset, _ := findPreset(p.Scenario)
	return preset
}

// sized returns the preset's set-up for a network of the given size.
func (s Preset) sized(nodes int) Params {
	p := s.defaults
	for _, count := range []*int{&p.Rewirings, &p.StimulantAt, &p.StimulantSpan} {
		*count = *count * nodes / p.Nodes
	}
	p.Scenario, p.Nodes = s.Name, nodes
	return p
}
