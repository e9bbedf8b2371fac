package devnet

import (
	"os/exec"
	"syscall"
)

// endWithParent leaves no daemon behind when this process is killed.
func endWithParent(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM} }
