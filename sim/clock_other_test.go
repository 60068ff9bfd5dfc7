//go:build !unix

package sim

import "time"

// cpuSeconds makes do with the wall clock.
func cpuSeconds(work func()) float64 {
	start := time.Now()
	work()
	return time.Since(start).Seconds()
}
