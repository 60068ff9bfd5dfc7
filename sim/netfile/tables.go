package netfile

import (
	"bufio"
	"fmt"
	"io"
	"strconv"

	"brink/sim"
	"brink/sim/scenario"
)

// WriteTrace writes a run's trace as CSV, with numbers that read back exactly.
func WriteTrace(w io.Writer, trace []scenario.Sample) error {
	out := bufio.NewWriter(w)
	out.WriteString("rewiring,connectivity,branching,activating,activity\n")
	for _, sample := range trace {
		out.WriteString(strconv.Itoa(sample.Rewiring))
		for _, value := range [...]float64{sample.Connectivity, sample.Branching, sample.Activating, sample.Activity} {
			out.WriteString("," + strconv.FormatFloat(value, 'f', -1, 64))
		}
		out.WriteByte('\n')
	}
	return out.Flush()
}

// WriteAvalanches writes the avalanches of one or more networks as CSV. The
// networks are numbered from 0.
func WriteAvalanches(w io.Writer, byNetwork ...[]sim.Avalanche) error {
	out := bufio.NewWriter(w)
	out.WriteString("network,size,duration,spikes,runaway\n")
	for network, avalanches := range byNetwork {
		for _, a := range avalanches {
			fmt.Fprintf(out, "%d,%d,%d,%d,%s\n", network, a.Size, a.Duration, a.Spikes, bit(a.Runaway))
		}
	}
	return out.Flush()
}
