package anviltests

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestKeystoresPassBetweenSplicerGethAndCast(t *testing.T) {
	t.Parallel()
	const secret = "correct hörse"
	dir := t.TempDir()
	passwordFile := filepath.Join(dir, "password")
	check(t, os.WriteFile(passwordFile, []byte(secret+"\n"), 0o600))
	output := func(input, program string, args ...string) string {
		cmd := exec.CommandContext(t.Context(), tool(t, program), args...)
		cmd.Stdin = strings.NewReader(input)
		out, err := cmd.CombinedOutput()
		check(t, expect(err == nil, "%v: %v\n%s", cmd.Args, err, out))
		return string(out)
	}
	var made struct{ Address, Keystore string }
	initHome := func(name string, args ...string) {
		check(t, splicerctl(t, append([]string{"--home", filepath.Join(dir, name), "--password-file", passwordFile, "init"}, args...)...).decode(&made))
	}

	initHome("ours")
	out := output("", "cast", "wallet", "address", "--keystore", made.Keystore, "--password-file", passwordFile)
	check(t, expect(strings.Contains(out, made.Address), "cast read %s as %s", made.Address, out))
	// geth has no lighter way to show that it can decrypt a key than to change its password.
	output("new\nnew\n"+secret+"\n", "geth", "--datadir", filepath.Join(dir, "geth"), "account", "update", "--lightkdf", "--keystore", filepath.Dir(made.Keystore), made.Address)
	splicerctl(t, "--home", filepath.Join(dir, "ours"), "--password-file", passwordFile, "doctor").failsWith(t, "wrong password")

	out = output("", "cast", "wallet", "new", dir, "from-cast", "--unsafe-password", secret)
	initHome("imported", "--import", filepath.Join(dir, "from-cast"))
	check(t, expect(strings.Contains(out, made.Address), "%s was imported from %s", made.Address, out))
}
