// Package limit holds the limits that several packages share.
package limit

import (
	"runtime"

	"brink/internal/text"
)

// FileBytes returns the most bytes that are read from a file in order, or unpacked from it.
func FileBytes() int64 {
	if runtime.GOARCH == "wasm" {
		return 250e6
	}
	return 2e9
}

// Links returns the limit on links that goes with a limit on nodes.
func Links(maxNodes int) int { return 16 * maxNodes }

// CheckLinks refuses a file's network if it has more.
func CheckLinks(links, maxNodes int) error {
	if links > Links(maxNodes) {
		return text.New("read.graph.links-limit", "limit", float64(Links(maxNodes)))
	}
	return nil
}
