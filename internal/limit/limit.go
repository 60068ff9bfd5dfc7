// Package limit holds the one limit on links, for random networks, files and actions.
package limit

import "fmt"

// Links returns the limit on links that goes with a limit on nodes.
func Links(maxNodes int) int { return 16 * maxNodes }

// CheckLinks refuses a file's network if it has more.
func CheckLinks(links, maxNodes int) error {
	if links > Links(maxNodes) {
		return fmt.Errorf("the network passes the limit of %d links", Links(maxNodes))
	}
	return nil
}
