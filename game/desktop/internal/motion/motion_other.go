//go:build !windows

package motion

func windowsAnimationsOff() bool { return false }
