// Package kernel advances the states of a network under noise.
package kernel

import (
	"brink/sim/internal/noise"
	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// Plain updates every node in every step, as the paper writes it.
type Plain struct {
	graph        *wiring.Graph
	key          random.Key
	noise        *noise.Source
	kicks        []noise.Kicks
	time         uint64
	states, next []uint8
	recent       []uint64
	recording    Recording
}

// NewPlain returns a kernel that takes over the graph and the states.
func NewPlain(graph *wiring.Graph, key random.Key, beta float64, time uint64, states []uint8) *Plain {
	p := &Plain{graph: graph, key: key, noise: noise.New(key, beta), time: time, states: states, kicks: make([]noise.Kicks, len(states)),
		next: make([]uint8, len(states)), recent: make([]uint64, len(states))}
	for node, state := range states {
		p.recent[node] = -uint64(state)
	}
	return p
}

// Run makes some steps and records the watched nodes.
func (p *Plain) Run(steps int, watched []int32) *Recording {
	p.recording.reset(len(watched), steps)
	for step := 0; ; step++ {
		for row, node := range watched {
			p.recording.put(row, step, p.states[node])
		}
		if step == steps {
			return &p.recording
		}
		if step == 0 || p.time%64 == 0 {
			block := p.noise.Block(p.time / 64)
			for node := range p.kicks {
				p.kicks[node] = block.Kicks(int32(node))
			}
		}
		for node, kicks := range p.kicks {
			f := p.graph.Input(node, p.states)
			p.next[node] = uint8(uint32(-f) >> 31)
			if bit := uint64(1) << (p.time % 64); kicks.Any&bit != 0 {
				if m := noise.Margin(f); m == 0 || kicks.Strong&bit != 0 && p.noise.Overturns(int32(node), p.time, m) {
					p.next[node] ^= 1
				}
			}
			p.recent[node] = p.recent[node]>>1 | uint64(p.next[node])<<63
		}
		p.states, p.next = p.next, p.states
		p.time++
	}
}

// Time returns the number of steps made.
func (p *Plain) Time() uint64 { return p.time }

// States returns every node's present state.
func (p *Plain) States() []uint8 { return p.states }

// Recent returns every node's last 64 states.
func (p *Plain) Recent() []uint64 { return p.recent }

// SetBeta changes the noise.
func (p *Plain) SetBeta(beta float64) { p.noise = noise.New(p.key, beta) }

// SetLink changes a link; weight 0 removes it.
func (p *Plain) SetLink(source, target, weight int32) { p.graph.Set(source, target, weight) }

// SetThreshold changes a threshold.
func (p *Plain) SetThreshold(node, threshold int32) { p.graph.Thresholds[node] = threshold }
