package anviltests

import (
	"path/filepath"
	"testing"
)

func TestDeployRefusesAnUnfitChain(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	var made struct{ Address string }
	check(t, splicerctl(t, "--home", dir, "init", "--no-password").decode(&made))
	for cause, flags := range map[string][]string{
		"lacks the BLS12-381 precompiles": {"--hardfork", "cancun"},
		"a dispute can need":              {"--gas-limit", "7000000"},
	} {
		splicerctl(t, "--home", dir, "deploy", "--rpc", startAnvil(t, flags...), "--test-token",
			"--member", made.Address, "--out", filepath.Join(dir, "out.json")).failsWith(t, cause)
	}
}
