//go:build !windows

package locale

func windowsLanguages() []string { return nil }
