package netfile

import (
	"errors"
	"math"
	"strconv"

	"brink/sim"
	"brink/sim/internal/wiring"
	"brink/sim/netfile/internal/jsonscan"
)

// makeLattice gives a graph the real weights of its links, and the file's offsets.
func (doc document) makeLattice(graph *wiring.Graph, links []sim.Link, weights []int32) error {
	_, listed := doc["offsets"]
	if !listed {
		return errors.New(`the key "offsets" is missing, but every saved lattice needs it`)
	}
	graph.Fine = wiring.NewFine(graph.Nodes())
	for i, link := range links {
		graph.SetFine(link.Source, link.Target, weights[i])
	}
	return doc.eachNode("offsets", graph.Nodes(), func(node int, value jsonscan.Value) error {
		offset, ok := millionths(value)
		if !ok {
			return value.Refuse("an offset", "a number from -1 to 1")
		}
		graph.Fine.Offsets[node] = offset
		return nil
	})
}

func readRealWeight(value jsonscan.Value) (int32, error) {
	weight, ok := millionths(value)
	if !ok || weight == 0 {
		return 0, value.Refuse("a link's weight", "a number from -1 to 1, and at least 0.000001 from 0")
	}
	return weight, nil
}

// millionths reads a number from -1 to 1, to the nearest millionth.
func millionths(value jsonscan.Value) (n int32, ok bool) {
	number, err := strconv.ParseFloat(value.Source(), 64)
	if err != nil || !(math.Abs(number) <= 1) {
		return 0, false
	}
	return int32(math.Round(number * wiring.Unit)), true
}
