package sim

// silentThreshold is far above what a node's inputs or the noise will reach, and
// low enough for the fast kernels.
const silentThreshold = 100

// Silence stops a node from firing, for good, by a threshold that it cannot reach
// and that no longer changes. It keeps its links, but is left out of λ and starts
// no random avalanche. The last node that can fire is never silenced.
func (n *Network) Silence(node int) {
	if threshold, silenced := n.markSilent(node); silenced {
		n.graph.Thresholds[node] = threshold
	}
}

func (n *Network) markSilent(node int) (threshold int32, marked bool) {
	graph := n.graph
	if n.Silent(node) || graph.Living() == 1 {
		return 0, false
	}
	graph.MarkSilent(node)
	return max(graph.Thresholds[node], silentThreshold, int32(len(graph.Inputs[node]))), true
}

// Silent reports whether a node has been silenced.
func (n *Network) Silent(node int) bool { return n.graph.IsSilent(node) }

// Silence is [Network.Silence], from the next step on.
func (e *Evolution) Silence(node int) {
	if threshold, silenced := e.net.markSilent(node); silenced {
		e.dynamics.SetThreshold(int32(node), threshold)
	}
}

// SetLink adds a link, changes its sign or, if its weight is 0, removes it, from
// the next step on. It panics unless the link joins two of the network's nodes.
func (e *Evolution) SetLink(link Link) {
	if err := (Link{link.Source, link.Target, link.Weight | 1}).check(e.net.Nodes()); err != nil {
		panic(err)
	}
	place, linked := e.net.graph.Find(link.Source, link.Target)
	if linked && e.net.graph.Inputs[link.Target][place].Weight == int32(link.Weight) || !linked && link.Weight == 0 {
		return
	}
	e.dynamics.SetLink(link.Source, link.Target, int32(link.Weight))
}
