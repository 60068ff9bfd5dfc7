// Package kernel advances the states of a network under noise.
package kernel

import (
	"math"

	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// Plain updates every node in every step, as the paper writes it.
type Plain struct {
	graph        *wiring.Graph
	key          random.Key
	beta         float64
	time         uint64
	states, next []uint8
	recent       []uint64
	recording    Recording
}

// NewPlain returns a kernel that takes over the graph and the states.
func NewPlain(graph *wiring.Graph, key random.Key, beta float64, time uint64, states []uint8) *Plain {
	p := &Plain{graph: graph, key: key, beta: beta, time: time, states: states,
		next: make([]uint8, len(states)), recent: make([]uint64, len(states))}
	for node, state := range states {
		p.recent[node] = -uint64(state)
	}
	return p
}

// Run makes some steps and records the watched nodes.
func (p *Plain) Run(steps int, watched []int32) *Recording {
	p.recording.reset(len(watched), steps)
	var chance [65]uint64
	for i := range chance {
		chance[i] = uint64((1 << 53) / (1 + math.Exp(-2*p.beta*(float64(i-32)-0.5))))
	}
	for step := 0; ; step++ {
		for row, node := range watched {
			p.recording.put(row, step, p.states[node])
		}
		if step == steps {
			return &p.recording
		}
		key := p.key.Child(p.time)
		for node := range p.states {
			f := min(max(p.graph.Input(node, p.states), -32), 32)
			p.next[node] = uint8((key.At(uint64(node))>>11 - chance[f+32]) >> 63)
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
func (p *Plain) SetBeta(beta float64) { p.beta = beta }

// SetLink changes a link; weight 0 removes it.
func (p *Plain) SetLink(source, target, weight int32) { p.graph.Set(source, target, weight) }

// SetThreshold changes a threshold.
func (p *Plain) SetThreshold(node, threshold int32) { p.graph.Thresholds[node] = threshold }
