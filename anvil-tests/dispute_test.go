package anviltests

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/internal/chain"
)

var channelsContract = channelsbind.NewChannels()

// settledPhase is Channels.Phase.Settled.
const settledPhase = 3

func readChannel(t *testing.T, client *chain.Client, id common.Hash) channelsbind.ChannelsSummary {
	t.Helper()
	summary, err := chain.Read(t.Context(), client, chain.Block{}, client.Network().Channels, channelsContract.PackChannel(id), channelsContract.UnpackChannel)
	check(t, err)
	return summary
}

// A payer and a hub each stop their daemon, and close with the oldest state of all: that nothing was paid.
func TestAStaleCloseIsAnswered(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, "--hubs", "2", "--clients", "2", "--rpc", startAnvil(t))
	payer, payee, client := n.client(0), n.client(1), n.dial(t)
	payer.pay(t, payee, "100")
	owed := []balance{payer.atRest(t), payee.atRest(t)}
	ids := []common.Hash{payer.channel(t), payee.channel(t)}

	for i, cheat := range []party{payer, n.hub(1)} {
		cheat.kill(t)
		_, err := cheat.sender(t).Send(t.Context(), chain.Call{To: &n.Channels, Data: channelsContract.PackDispute(ids[i], nil)})
		check(t, err)
	}
	for i, id := range ids {
		eventually(t, "the honest end settles", func() error {
			summary := readChannel(t, client, id)
			return expect(summary.Phase == settledPhase, "the channel is %+v", summary)
		})
		equal(t, "the tokens of "+n.client(i).name, n.onChain(t, owed[i].Address), owed[i].total())
	}
}

// The payee accepts a lock while its hub hangs, and so can reveal the scalar only on chain. The hub comes
// back when the payee has gone, and must learn it there.
func TestAScalarShownOnlyOnChainSettlesThePayment(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, "--hubs", "2", "--clients", "2")
	payer, payee, egress, client := n.client(0), n.client(1), n.hub(1), n.dial(t)
	parties := []party{payer, payee, egress}
	before := []balance{payer.atRest(t), payee.atRest(t), egress.atRest(t)}
	invoice := payee.invoice(t, "3")
	egressAPI, err := egress.api(t)
	check(t, err)
	payeeAPI, err := payee.api(t)
	check(t, err)
	payerAPI, err := payer.api(t)
	check(t, err)

	// The lock must reach the hub before that notices the payee's silence, so no process is started for it.
	freeze(t, payee.pid(t))
	var response *splicerv1.PayResponse
	ended := make(chan error, 1)
	go func() {
		var err error
		response, err = payerAPI.Pay(t.Context(), &splicerv1.PayRequest{Invoice: invoice, TimeoutSeconds: uint32(patience.Seconds())})
		ended <- err
	}()
	eventually(t, "the hub has offered the lock", func() error {
		b, err := egressAPI.GetBalance(t.Context(), &splicerv1.GetBalanceRequest{})
		return expect(b.GetLocked() == "3", "its balance is %v (%v)", b, err)
	})
	freeze(t, egress.pid(t))
	check(t, syscall.Kill(payee.pid(t), syscall.SIGCONT))
	eventually(t, "the payee has taken the lock", func() error {
		got, err := payeeAPI.GetInvoice(t.Context(), &splicerv1.GetInvoiceRequest{Invoice: invoice})
		return expect(got.GetInvoice().GetState() == "paid", "its invoice is %v (%v)", got, err)
	})

	abi, err := channelsbind.ChannelsMetaData.ParseABI()
	check(t, err)
	eventually(t, "the payee shows the scalar", func() error {
		head, err := client.Head(t.Context())
		check(t, err)
		logs, err := client.Logs(t.Context(), n.StartBlock, head.Number, []common.Address{n.Channels}, []common.Hash{abi.Events["ScalarShown"].ID})
		return expect(len(logs) > 0, "it has not, and %d payments have ended (%v)", len(ended), err)
	})
	payee.kill(t)
	egress.kill(t)
	egress.start(t)

	check(t, <-ended)
	equal(t, "the payment's error", response.GetError(), "")
	var paid payment
	check(t, payer.run(t, "payment", "status", invoice).decode(&paid))
	splicerctl(t, "payment", "verify", invoice, paid.Receipt).succeeds(t)
	payee.start(t)
	after := make([]tokens, len(parties))
	for i, p := range parties {
		after[i] = p.atRest(t).total()
	}
	equal(t, "the payer", after[0], before[0].total().minus(paid.Amount, paid.Fee))
	equal(t, "the payee", after[1], sum(before[1].total(), paid.Amount))
	check(t, expect(!after[2].Less(before[2].total().Amount), "the hub had %s, and has %s", before[2].total(), after[2]))
}

func TestReorganisations(t *testing.T) {
	t.Parallel()
	// Fast blocks bring the confirmations of the setup quickly.
	url := startAnvil(t, "--block-time", "0.2")
	n := startNetwork(t, "--hubs", "2", "--clients", "2", "--confirmations", "2", "--rpc", url)
	payer, client := n.client(0), n.dial(t)
	id, before := payer.channel(t), payer.atRest(t)
	deposited := func() string { return readChannel(t, client, id).A.Deposited.String() }
	first := deposited()

	// From here on only the test mines, so that the deposit stays unconfirmed until it is undone.
	callChain(t, url, nil, "evm_setIntervalMining", 0)
	freeze(t, n.up.cmd.Process.Pid)
	ended := make(chan outcome, 1)
	go func() { ended <- payer.run(t, "channel", "deposit", "500") }()
	eventually(t, "the deposit is mined", func() error {
		callChain(t, url, nil, "evm_mine")
		return expect(deposited() != first, "it is not")
	})
	callChain(t, url, nil, "evm_mine")
	equal(t, "the balance before confirmation", payer.balance(t), before)
	callChain(t, url, nil, "anvil_reorg", 2, []any{})
	equal(t, "the deposit after the reorganisation", deposited(), first)
	check(t, n.up.cmd.Process.Signal(syscall.SIGCONT))
	callChain(t, url, nil, "evm_setIntervalMining", 1)

	(<-ended).succeeds(t)
	before.OnChain, before.InChannels = before.OnChain.minus(amount(t, "500")), sum(before.InChannels, amount(t, "500"))
	equal(t, "the balance once the deposit is sent again", payer.atRest(t), before)
	payer.pay(t, n.client(1), "10")

	callChain(t, url, nil, "anvil_reorg", 8, []any{})
	eventually(t, "the wallet notices a deeper one", func() error {
		log, err := os.ReadFile(filepath.Join(payer.home, "log"))
		check(t, err)
		return expect(strings.Contains(string(log), "deeper than its confirmation depth"), "it has not said so")
	})
	// The deposit is undone too, so the payment rests on a channel that has less than it had.
	eventually(t, "the wallet takes the channel to the chain", func() error {
		return expect(readChannel(t, client, id).WindowEnd != 0, "there is no dispute")
	})
}
