package anviltests

import (
	"path/filepath"
	"testing"
)

func TestDeployRefusesAChainWithoutThePraguePrecompiles(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	var made struct{ Address string }
	check(t, splicerctl(t, "--home", dir, "init", "--no-password").decode(&made))
	splicerctl(t, "--home", dir, "deploy", "--rpc", startAnvil(t, "--hardfork", "cancun"), "--test-token",
		"--member", made.Address, "--out", filepath.Join(dir, "out.json")).failsWith(t, "lacks the BLS12-381 precompiles")
}
