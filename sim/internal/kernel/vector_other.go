//go:build !amd64 && !arm64

package kernel

// newVector returns nil: only amd64 and arm64 have a vector kernel.
func newVector(*world, Choice) kernel { return nil }
