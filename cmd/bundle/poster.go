package main

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"

	"brink/internal/typical"
	"brink/sim"
)

// poster draws the opening network as SVG, to be seen while the wasm loads. It
// leaves out the long links that close loops, which the app draws faintly.
func poster() (string, error) {
	var opening struct {
		Links  []sim.Link
		Places []struct{ X, Y float64 }
	}
	if err := json.Unmarshal(typical.Opening, &opening); err != nil {
		return "", err
	}
	const scale, longest = 10, 6
	var links, nodes strings.Builder
	reach := 0.0
	for _, p := range opening.Places {
		fmt.Fprintf(&nodes, "M%.0f %.0fh0", scale*p.X, scale*p.Y)
		reach = max(reach, scale*math.Abs(p.X)+5, scale*math.Abs(p.Y)+5)
	}
	for _, link := range opening.Links {
		if a, b := opening.Places[link.Source], opening.Places[link.Target]; math.Hypot(a.X-b.X, a.Y-b.Y) < longest {
			fmt.Fprintf(&links, "M%.0f %.0f %.0f %.0f", scale*a.X, scale*a.Y, scale*b.X, scale*b.Y)
		}
	}
	return fmt.Sprintf(`<svg viewBox="%.0f %.0[1]f %.0f %.0[2]f" role="img" aria-label="A branching network of %d nodes">`+
		`<path class="links" stroke-width="1.8" d="%s"/><path class="nodes" stroke-width="6" d="%s"/></svg>`,
		-reach, 2*reach, len(opening.Places), &links, &nodes), nil
}
