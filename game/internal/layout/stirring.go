package layout

// Once a layout has unfolded its nodes are stuck, and only a sudden change in the
// push on a node frees it for a while. So a docking stirs its own neighbourhood,
// and a cut leaves every fragment in its place.
const (
	stuck       = 0.003 // the least mobility, at which strain still eases over a minute or so
	freest      = 0.5   // the most
	loose       = 0.2   // the least in a small or a dense network
	stirredFrom = 0.15  // the change of push in one step that frees a node
	stirGain    = 0.25  // the mobility for each unit of change beyond that
	stiffening  = 0.92  // the share of its mobility that a node keeps in a step
	stillBelow  = 0.004 // the mobility at which a node's creep cannot be seen
)

// denseFrom is the links for each node beyond which a network is dense.
const denseFrom = 1.5

// leastMobility keeps a small or a dense network loose, since every link counts
// in the one, and the other has no branches to preserve.
func leastMobility(nodes, links int) float64 {
	if nodes <= smallNetwork {
		return loose
	}
	return max(loose*min(float64(links)/float64(nodes)-denseFrom, 1), stuck)
}

// stirring says how freely each node moves.
type stirring struct {
	mobility []float64 // divides the drag; 1 while the layout unfolds
	push     []Point   // of all but the springs, in the last step
}

func (s *stirring) setAll(mobility float64) {
	for node := range s.mobility {
		s.mobility[node] = mobility
	}
}

func (s *stirring) free(node int32) { s.mobility[node] = max(s.mobility[node], freest) }

// stir frees the nodes whose push is new, and reports whether any is free to move.
// It avoids the built-in min and max, which are calls in wasm.
func (s *stirring) stir(push []Point, least float64) (astir bool) {
	for node, last := range s.push {
		mobility, stirred := s.mobility[node]*stiffening, stirGain*(push[node].Sub(last).Length()-stirredFrom)
		if stirred > freest {
			stirred = freest
		}
		if mobility < stirred {
			mobility = stirred
		}
		if mobility < least {
			mobility = least
		}
		s.mobility[node], astir = mobility, astir || mobility > stillBelow
	}
	return astir
}
