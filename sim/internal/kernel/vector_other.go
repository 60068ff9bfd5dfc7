//go:build !amd64

package kernel

// newVector returns nil: only amd64 has a vector kernel.
func newVector(*world, Choice) kernel { return nil }
