package dialog

import (
	"os/exec"
	"syscall"
)

// withoutConsole keeps Windows from opening a console beside the dialog.
func withoutConsole(command *exec.Cmd) {
	const createNoWindow = 0x08000000
	command.SysProcAttr = &syscall.SysProcAttr{CreationFlags: createNoWindow}
}
