//go:build unix

package sim

import (
	"syscall"
	"time"
)

// cpuSeconds returns the processor time that work takes.
func cpuSeconds(work func()) float64 {
	used := func() time.Duration {
		var usage syscall.Rusage
		if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
			panic(err)
		}
		return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
	}
	start := used()
	work()
	return (used() - start).Seconds()
}
