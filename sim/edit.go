package sim

// A silenced node's threshold is at least silentMargin above its number of
// inputs, and as far above as the fast kernels allow, up to silentThreshold.
const silentMargin, silentThreshold = 10, 100

func (n *Network) outOfReach(node int) int32 {
	inputs := len(n.graph.Inputs[node])
	return int32(max(inputs+silentMargin, min(silentThreshold, 120-inputs)))
}

// Silence stops a node from firing, for good, by a threshold that it cannot reach
// and that nothing lowers. It keeps its links, but is left out of λ and starts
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
	if threshold := graph.Thresholds[node]; threshold >= silentThreshold/2 { // as in a saved run
		return threshold, true
	}
	return n.outOfReach(node), true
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
	if target := int(link.Target); e.net.Silent(target) && e.net.Threshold(target) < len(e.net.graph.Inputs[target])+silentMargin {
		e.dynamics.SetThreshold(link.Target, e.net.outOfReach(target))
	}
}
