package chain

import (
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

func errorData(signature string, words ...int64) []byte {
	data := crypto.Keccak256([]byte(signature))[:4]
	for _, word := range words {
		data = append(data, common.BigToHash(big.NewInt(word)).Bytes()...)
	}
	return data
}

func TestRevertsReadAsSentences(t *testing.T) {
	network := Network{Decimals: 2, Symbol: "USD"}
	for want, data := range map[string][]byte{
		"has 1.5 USD on chain and needs 2 USD":         errorData("ERC20InsufficientBalance(address,uint256,uint256)", 1, 150, 200),
		"until 1970-01-02 00:00:00 UTC":                errorData("StakeStillLocked(uint64)", 86_400),
		"erc20 invalid spender (spender 0x00000000000": errorData("ERC20InvalidSpender(address)", 0),
		"refused: no\ufffd[2J":                         append(errorData("Error(string)", 32, 6), common.RightPadBytes([]byte("no\x1b[2J"), 32)...),
		"underflow or overflow":                        errorData("Panic(uint256)", 0x11),
		"unknown error, 0x01020304":                    {1, 2, 3, 4},
		"unknown error":                                errorData("StakeStillLocked(uint64)"),
		"gave no reason":                               nil,
	} {
		if got := network.decodeRevert(data).Error(); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestEverySentenceFitsAnError(t *testing.T) {
	if bindings, err := os.ReadDir("../../bindings"); err != nil || len(bindings) != len(contracts) {
		t.Errorf("there are %d bindings, and the errors of %d are decoded (%v)", len(bindings), len(contracts), err)
	}
	for signature := range sentences {
		data := errorData(signature, make([]int64, 8)...)
		if revert := (Network{}).decodeRevert(data); revert.Name == "" || strings.ContainsAny(revert.Error(), "{}") {
			t.Errorf("%s reads %q", signature, revert)
		}
	}
}

func TestNetworkFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "network.json")
	want := Network{Version: NetworkVersion, ChainID: 10, RPC: "wss://127.0.0.1/ws", Token: common.Address{1}, KeyGroup: common.Address{2}, SafetyGap: 600}
	if err := want.Write(path); err != nil {
		t.Fatal(err)
	}
	if got, err := ReadNetwork(path); err != nil || got != want {
		t.Fatalf("got %+v, %v", got, err)
	}
	const start = `{"version": 1, "chain_id": 1, "rpc": "http://127.0.0.1",` + "\n"
	for text, cause := range map[string]string{
		`{"version": 3, "chain_id": "later"}`:            "upgrade",
		`{"version": 1}`:                                 `"chain_id" is missing`,
		`{"version": 1, "chain_id": 1, "rpc": "x:8545"}`: "must be a URL",
		start + `"token": "0x12"}`:                       "network.json",
		start + `"confirmations": -1}`:                   "line 2",
		start + `"confirmations": null}`:                 "line 2: confirmations: it needs a value",
		start + `"confirmations": 0}`:                    "decimals: it needs a value",
		start + `"poll_millis": 99999999}`:               "line 2",
		start + `"confirmation": 12}`:                    `line 2: confirmation: a network file has no such field`,
	} {
		if _, err := parseNetwork(&textfile.File{Name: "network.json", Text: []byte(text)}); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v, want %q", text, err, cause)
		}
	}
}

func FuzzRevert(f *testing.F) {
	f.Add(errorData("Error(string)", 32, 1, 1))
	f.Add(errorData("SettingOutOfBounds(string,uint256,uint256,uint256)", 128, 1, 2, 3, 1, 1))
	f.Add(errorData("StakeStillLocked(uint64)", 1<<62))
	f.Fuzz(func(t *testing.T, data []byte) {
		text := Network{}.decodeRevert(data).Error()
		if text == "" || slices.ContainsFunc([]rune(text), unicode.IsControl) {
			t.Fatalf("got %q", text)
		}
	})
}

func FuzzNetwork(f *testing.F) {
	f.Add([]byte(`{"version": 1, "chain_id": 1, "rpc": "http://127.0.0.1", "confirmations": 1, "decimals": 6}`))
	f.Fuzz(func(t *testing.T, text []byte) {
		if n, err := parseNetwork(&textfile.File{Text: text}); err == nil && (n.ChainID == 0 || n.pollInterval() <= 0) {
			t.Fatalf("accepted %+v", n)
		}
	})
}
