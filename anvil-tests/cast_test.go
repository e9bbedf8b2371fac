package anviltests

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
)

// runCastExample runs the two shell blocks at the end of the contracts' page, with the deployer's key.
func runCastExample(t *testing.T, n *network) {
	page, err := os.ReadFile(filepath.Join("..", "docs", "contracts.md"))
	check(t, err)
	blocks := regexp.MustCompile("(?s)### With `cast`.*?```sh\n(.*?)```.*?```sh\n(.*?)```").FindSubmatch(page)
	check(t, expect(blocks != nil, "the page has no such example"))

	deployer := party{network: n, home: filepath.Join(n.dir, "deployer")}
	sender, five, peer := deployer.sender(t), amount(t, "5"), common.Address{1}
	me := sender.Address()
	_, err = sender.Send(t.Context(), chain.Call{To: &n.Token, Data: testtokenbind.NewTestToken().PackMint(me, five.Big())})
	check(t, err)
	run := func(script []byte, env ...string) {
		shell := exec.CommandContext(t.Context(), "sh", "-eu", "-c", string(script))
		shell.Env = append(append(os.Environ(), env...),
			"PATH="+filepath.Dir(tool(t, "cast"))+string(os.PathListSeparator)+os.Getenv("PATH"),
			"RPC="+n.RPC, "TOKEN="+n.Token.Hex(), "CHANNELS="+n.Channels.Hex(), "ME="+me.Hex(), "PEER="+peer.Hex(),
			fmt.Sprintf("SIGNER=--keystore %s --password=", filepath.Join(deployer.home, "keystore", "key.json")))
		out, err := shell.CombinedOutput()
		check(t, expect(err == nil, "%v:\n%s", err, out))
	}

	run(blocks[1])
	client := sender.Client()
	call := channelsContract.PackChannelId(me, peer, 2, crypto.Keccak256Hash([]byte("my first channel")))
	id, err := chain.Read(t.Context(), client, chain.Block{}, n.Channels, call, channelsContract.UnpackChannelId)
	check(t, err)
	equal(t, "the tokens while the channel is open", n.onChain(t, me), tokens{})
	_, err = client.AwaitTime(t.Context(), readChannel(t, client, id).SettleAt)
	check(t, err)
	run(blocks[2], "ID="+common.Hash(id).Hex())
	equal(t, "the tokens afterwards", n.onChain(t, me), five)
}
