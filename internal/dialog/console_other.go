//go:build !windows

package dialog

import "os/exec"

func withoutConsole(*exec.Cmd) {}
