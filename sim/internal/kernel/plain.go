package kernel

import "brink/sim/internal/noise"

// plain updates every node in every step, as the paper writes it.
type plain struct {
	*world
	states, next []uint8
	kicks        []noise.Kicks // in the present block
}

func (p *plain) run(steps int, watched []int32) (work int) {
	p.record(0, watched)
	for step := range steps {
		if step == 0 || p.time%noise.BlockSteps == 0 {
			p.drawKicks()
		}
		p.update()
		p.record(step+1, watched)
	}
	return steps * (plainNodeWork*p.graph.Nodes() + plainLinkWork*p.graph.Links)
}

// update is equation 1: every node at once takes the state 1 with chance g(f),
// where f is its input (equation 2) and g is equation 3. That is the noiseless
// state of equation 6, unless the noise overturns it.
func (p *plain) update() {
	for node := range p.states {
		f := p.graph.Input(node, p.states)
		var state uint8
		if f > 0 {
			state = 1
		}
		if p.kicked(p.kicks[node].Any) && p.overturned(node, f) {
			state = 1 - state
		}
		p.next[node] = state
	}
	p.states, p.next = p.next, p.states
	p.time++
}

// kicked reports whether the present step is among the marked ones.
func (p *plain) kicked(steps uint64) bool { return steps>>(p.time%noise.BlockSteps)&1 == 1 }

// overturned reports whether the present kick overturns a node with input f.
func (p *plain) overturned(node int, f int32) bool {
	margin := noise.Margin(f)
	return margin == 0 || p.kicked(p.kicks[node].Strong) && p.noise.Overturns(int32(node), p.time, margin)
}

func (p *plain) drawKicks() {
	block := p.noise.Block(p.time / noise.BlockSteps)
	for node := range p.kicks {
		p.kicks[node] = block.Kicks(int32(node))
	}
}

func (p *plain) record(step int, watched []int32) {
	for row, node := range watched {
		p.recording.put(row, step, uint64(p.states[node]))
	}
}

func (p *plain) load(states []uint8) {
	nodes := len(states)
	p.states, p.next, p.kicks = zeroed(p.states, nodes), zeroed(p.next, nodes), zeroed(p.kicks, nodes)
	p.setStates(states)
}

func (p *plain) setStates(states []uint8)                { copy(p.states, states) }
func (p *plain) readStates(states []uint8)               { copy(states, p.states) }
func (p *plain) changeLink(source, target, weight int32) { p.setLink(source, target, weight) }
func (p *plain) changeThreshold(node, threshold int32)   { p.graph.Thresholds[node] = threshold }
