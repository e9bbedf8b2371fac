//go:build !linux

package devnet

import "os/exec"

// endWithParent does nothing, as only Linux can signal a child whose parent was killed.
func endWithParent(*exec.Cmd) {}
