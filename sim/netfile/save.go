package netfile

import (
	"bufio"
	"fmt"
	"io"
	"strconv"

	"brink/sim"
	"brink/sim/internal/wiring"
	"brink/sim/netfile/internal/jsonscan"
	"brink/sim/scenario"
)

// What a saved run calls itself.
const formatName = "brink-network"

// The versions after the first, by what each adds. A run is saved in the lowest
// that can hold it, so that older releases open what they can.
const (
	actionsVersion = 2 // and silenced nodes
	rulesVersion   = 3 // and pending trials, and a lattice's real numbers
	formatVersion  = rulesVersion
)

// WriteJSON saves a run, so that [Open] resumes it exactly. names is empty, or
// has one name for each node.
func WriteJSON(w io.Writer, run *scenario.Run, names []string) error {
	net, at, params := run.Model().Network(), run.Model().Checkpoint(), run.Setup()
	if len(names) != 0 && len(names) != net.Nodes() {
		panic("netfile: the names do not match the nodes")
	}
	var silenced []int
	for node := range net.Nodes() {
		if net.Silent(node) {
			silenced = append(silenced, node)
		}
	}
	version := 1
	if !params.ImpliesRule() {
		version = rulesVersion
	} else if params.Actions != "" || len(silenced) > 0 {
		version = actionsVersion
	}
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "{\n  \"format\": %q,\n  \"version\": %d,\n", formatName, version)
	writeParameters(out, params)
	fmt.Fprintf(out, ",\n  \"seed\": %d,\n  \"rewirings\": %d,\n  \"time\": %d", params.Seed, at.Rewirings, at.Time)
	if len(names) > 0 {
		writeList(out, "names", len(names), 8, func(node int) string { return jsonscan.Quote(names[node]) })
	}
	writeList(out, "thresholds", net.Nodes(), 32, func(node int) string { return strconv.Itoa(net.Threshold(node)) })
	writeList(out, "states", net.Nodes(), 32, func(node int) string { return bit(at.States[node]) })
	if len(silenced) > 0 {
		writeList(out, "silenced", len(silenced), 16, func(i int) string { return strconv.Itoa(silenced[i]) })
	}
	writePending(out, at.Pending)
	graph, links := net.Wiring(), net.Links()
	if graph.Fine != nil {
		writeList(out, "offsets", net.Nodes(), 8, func(node int) string { return wiring.Decimal(graph.Fine.Offsets[node]) })
	}
	writeList(out, "links", len(links), 1, func(i int) string {
		link := links[i]
		return fmt.Sprintf("[%d, %d, %s]", link.Source, link.Target, graph.WeightText(link.Source, link.Target, link.Weight))
	})
	out.WriteString("\n}\n")
	return out.Flush()
}

// writeParameters writes all that have a value but the seed, which has a key of its own.
func writeParameters(out *bufio.Writer, params scenario.Params) {
	before := "  \"parameters\": {"
	for _, parameter := range scenario.Parameters() {
		value := parameter.Get(params)
		if parameter.Kind == scenario.Choice || parameter.Kind == scenario.Script {
			value = jsonscan.Quote(value)
		}
		implied := params.ImpliesRule() && (parameter.Name == "rule" || parameter.Name == "trial-rate")
		if parameter.Name != "seed" && value != `""` && !implied {
			fmt.Fprintf(out, "%s\n    %q: %s", before, parameter.Name, value)
			before = ","
		}
	}
	out.WriteString("\n  }")
}

// writePending gives a trial that has been measured as [node, correlation], and
// one that is settling as [node].
func writePending(out *bufio.Writer, pending []sim.PendingTrial) {
	if len(pending) == 0 {
		return
	}
	writeList(out, "pending", len(pending), 4, func(i int) string {
		if pending[i].Settling {
			return fmt.Sprintf("[%d]", pending[i].Node)
		}
		return fmt.Sprintf("[%d, %v]", pending[i].Node, pending[i].Before)
	})
}

// writeList writes a further member of the top object.
func writeList(out *bufio.Writer, key string, length, perLine int, element func(int) string) {
	fmt.Fprintf(out, ",\n  %q: [", key)
	for i := range length {
		if i > 0 {
			out.WriteByte(',')
		}
		if i%perLine == 0 {
			out.WriteString("\n   ")
		}
		out.WriteByte(' ')
		out.WriteString(element(i))
	}
	out.WriteString("\n  ]")
}

func bit(on bool) string {
	if on {
		return "1"
	}
	return "0"
}
