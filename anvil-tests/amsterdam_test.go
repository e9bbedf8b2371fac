package anviltests

import (
	"encoding/json"
	"math/big"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
)

// startAmsterdam starts geth --dev with Sepolia's prices, and returns its URL.
func startAmsterdam(t *testing.T) string {
	t.Helper()
	const developer = "71562b71999873db5b286df957af199ec94617f7"
	dumped, err := exec.CommandContext(t.Context(), tool(t, "geth"), "--dev", "dumpgenesis").Output()
	check(t, err)
	var genesis map[string]any
	check(t, json.Unmarshal(dumped, &genesis))
	config := genesis["config"].(map[string]any)
	config["amsterdamTime"] = 0
	delete(config, "bogotaTime")
	genesis["gasLimit"] = "0x5f5e100"
	genesis["alloc"].(map[string]any)[developer] = map[string]string{"balance": "0xffffffffffffffffffffffffffff"}
	text, err := json.Marshal(genesis)
	check(t, err)
	dir := t.TempDir()
	check(t, exec.CommandContext(t.Context(), tool(t, "geth"), "--datadir", dir, "init", writeFile(t, string(text))).Run())
	return startGethWith(t, "--datadir", dir, "--dev.gaslimit", "100000000")
}

func TestSepoliasPrices(t *testing.T) {
	t.Parallel()
	url, dir := startAmsterdam(t), t.TempDir()
	var made struct{ Address common.Address }
	check(t, splicerctl(t, "--home", dir, "init", "--no-password").decode(&made))
	dev, err := devchain.Attach(t.Context(), url, devchain.Options{})
	check(t, err)
	defer dev.Close()
	check(t, dev.Fund(t.Context(), made.Address))
	file := filepath.Join(dir, "out.json")
	check(t, splicerctl(t, "--home", dir, "deploy", "--rpc", url, "--test-token", "--member", made.Address.Hex(), "--out", file).decode(new(any)))

	network, err := chain.ReadNetwork(file)
	check(t, err)
	client, err := chain.Dial(t.Context(), network, zerolog.Nop())
	check(t, err)
	defer client.Close()
	var price hexutil.Big
	check(t, client.Request(t.Context(), &price, "eth_gasPrice"))
	_, needs, err := client.GasReserve(t.Context(), made.Address)
	check(t, err)
	gas := new(big.Int).Div(needs, price.ToInt()).Uint64()
	check(t, expect(gas > 3*chain.ReserveGas, "the reserve pays for only %d gas", gas))
}
