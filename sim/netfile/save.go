package netfile

import (
	"bufio"
	"fmt"
	"io"
	"strconv"

	"brink/sim/netfile/internal/jsonscan"
	"brink/sim/scenario"
)

// What a saved run calls itself.
const (
	formatName    = "brink-network"
	formatVersion = 2 // which adds actions and silenced nodes; a run with neither is saved as version 1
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
	if params.Actions != "" || len(silenced) > 0 {
		version = formatVersion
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
	links := net.Links()
	writeList(out, "links", len(links), 1, func(i int) string {
		return fmt.Sprintf("[%d, %d, %d]", links[i].Source, links[i].Target, links[i].Weight)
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
		if parameter.Name != "seed" && value != `""` {
			fmt.Fprintf(out, "%s\n    %q: %s", before, parameter.Name, value)
			before = ","
		}
	}
	out.WriteString("\n  }")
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
