package edgelist

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"strconv"
	"strings"

	"brink/internal/table"
	"brink/sim"
)

// WriteCSV writes network's links under the header source,target,weight. Nodes
// go by names, or by their numbers from 0 if names is nil. A name that a
// spreadsheet would run as a formula gets an apostrophe, which [Read] removes.
// The list holds neither thresholds nor isolated nodes.
func WriteCSV(w io.Writer, network *sim.Network, names []string) error {
	nodes := labels(network, names, table.Cell)
	out := bufio.NewWriter(w)
	out.WriteString("source,target,weight\n")
	for _, link := range network.Links() {
		fmt.Fprintf(out, "%s,%s,%s\n", nodes[link.Source], nodes[link.Target], weight(network, link))
	}
	return out.Flush()
}

// WriteGraphML writes network as a directed graph with a threshold for each
// node and a weight for each edge. The nodes' ids are names, which must differ,
// or their numbers from 0 if names is nil.
func WriteGraphML(w io.Writer, network *sim.Network, names []string) error {
	nodes := labels(network, names, escapeXML)
	out := bufio.NewWriter(w)
	weightType := "int"
	if network.Wiring().Fine != nil {
		weightType = "double"
	}
	out.WriteString(xml.Header + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="threshold" for="node" attr.name="threshold" attr.type="int"/>
  <key id="weight" for="edge" attr.name="weight" attr.type="` + weightType + `"/>
  <graph edgedefault="directed">
`)
	for node, id := range nodes {
		fmt.Fprintf(out, `    <node id="%s"><data key="threshold">%d</data></node>`+"\n", id, network.Threshold(node))
	}
	for _, link := range network.Links() {
		fmt.Fprintf(out, `    <edge source="%s" target="%s"><data key="weight">%s</data></edge>`+"\n",
			nodes[link.Source], nodes[link.Target], weight(network, link))
	}
	out.WriteString("  </graph>\n</graphml>\n")
	return out.Flush()
}

// weight writes a link's weight, which on a lattice is a real number.
func weight(network *sim.Network, link sim.Link) string {
	return network.Wiring().WeightText(link.Source, link.Target, link.Weight)
}

// labels returns each node's number or escaped name.
func labels(network *sim.Network, names []string, escape func(string) string) []string {
	labels := make([]string, network.Nodes())
	for node := range labels {
		if names == nil {
			labels[node] = strconv.Itoa(node)
		} else {
			labels[node] = escape(names[node])
		}
	}
	return labels
}

func escapeXML(text string) string {
	var escaped strings.Builder
	xml.EscapeText(&escaped, []byte(text)) // a Builder never fails
	return escaped.String()
}
