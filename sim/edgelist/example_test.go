package edgelist_test

import (
	"fmt"
	"os"
	"strings"

	"brink/sim"
	"brink/sim/edgelist"
)

// Nodes may have names, and a negative weight makes a link inhibit.
func ExampleRead() {
	file, _ := edgelist.Read(strings.NewReader("source,target,weight\neye,brain,1\nbrain,hand,-1\n"), edgelist.Options{MaxNodes: 100})
	for _, link := range file.Network.Links() {
		fmt.Println(file.Names[link.Source], "->", file.Names[link.Target], link.Weight)
	}
	// Unordered output:
	// eye -> brain 1
	// brain -> hand -1
}

func ExampleWriteCSV() {
	net, _ := sim.NewNetwork(2, []sim.Link{{Source: 0, Target: 1, Weight: -1}})
	edgelist.WriteCSV(os.Stdout, net, []string{"brain", "hand"})
	// Output:
	// source,target,weight
	// brain,hand,-1
}
