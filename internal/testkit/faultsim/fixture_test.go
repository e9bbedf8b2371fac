package faultsim

import (
	"math/rand/v2"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// Parties 0 to 2 are the hubs. Client i uses hub i mod 3, so the first and the last share one.
const (
	hubs    = 3
	parties = 7

	genesisTime = 1_800_000_000
	// The gap covers an outage, confirmations, inclusion, a missed chore and clock skew, with little to spare.
	gap           = 10
	disputeWindow = 12
	wealth        = 1_000_000
	// A channel between hubs is smaller than the largest payment, so that some need two paths.
	hubDeposit    = 9_000
	clientDeposit = 40_000
	unitSize      = 4_000
)

func addressOf(party int) common.Address { return common.Address{0xaa, 19: byte(party)} }
func hubOf(client int) int               { return client % hubs }

// fixture is what is too slow to make for each run: the deployed chain, the keys and the invoices.
type fixture struct {
	ledger   *ledger
	domain   channel.Domain
	serving  roster.List
	pairs    [][2]int
	rings    [hubs]*kmg.Keyring
	sessions [parties][hubs]*kmg.Session
	inbound  [parties]*kmg.Inbound
	bills    []bill
}

type bill struct {
	payee   int
	invoice *invoice.Invoice
	record  walletrole.Invoice
}

func newFixture(t testing.TB) *fixture {
	t.Helper()
	f := &fixture{ledger: newLedger(t)}
	f.domain = channel.NewDomain(f.ledger.network.ChainID, f.ledger.network.Channels)
	f.openChannels(t)
	f.makeKeys(t)
	random := rand.NewChaCha8([32]byte{})
	for payee := hubs; payee < parties; payee++ {
		for _, amount := range []uint64{1, 700, 2_500, 3_999, 6_000, 11_000} {
			secret, address := point.NewScalar(random), addressOf(payee)
			inv := &invoice.Invoice{Point: point.OfSecret(secret), Terms: invoice.Terms{
				Amount: money.New(amount), Expiry: 2 * genesisTime, Hub: roster.ID(hubOf(payee) + 1),
			}}
			note, err := f.rings[hubOf(payee)].NoteKey().Seal(address[:], sealed.NoteContext(inv.Point, inv.Amount))
			must(t, err)
			inv.Note = sealed.Note(note)
			f.bills = append(f.bills, bill{payee, inv, walletrole.Invoice{ID: inv.Point.Address(), Amount: inv.Amount, Secret: secret, Expiry: inv.Expiry}})
		}
	}
	return f
}

func (f *fixture) openChannels(t testing.TB) {
	t.Helper()
	l := f.ledger
	send := func(party int, call chain.Call, err error) {
		must(t, err)
		_, err = l.call(addressOf(party), *call.To, call.Data)
		must(t, err)
	}
	for p := range parties {
		send(p, chain.Call{To: &l.network.Token, Data: token.PackMint(addressOf(p), money.New(wealth).Big())}, nil)
		send(p, chain.Call{To: &l.network.Token, Data: token.PackApprove(l.network.Channels, money.New(wealth).Big())}, nil)
		f.pairs = append(f.pairs, [2]int{p, hubOf(p)})
		deposit := money.New(clientDeposit)
		if p < hubs {
			f.pairs[p][1], deposit = hubOf(p+1), money.New(hubDeposit)
		}
		defer func() {
			call, err := channels.Call(l.network, channel.OpenChannel{Peer: addressOf(f.pairs[p][1]), Amount: deposit})
			send(p, call, err)
			call, err = channels.Call(l.network, channel.Deposit{Channel: channels.ChannelID(l.network, addressOf(p), addressOf(f.pairs[p][1]), [32]byte{}), Party: addressOf(f.pairs[p][1]), Amount: deposit})
			send(f.pairs[p][1], call, err)
		}()
	}
}

func (f *fixture) makeKeys(t testing.TB) {
	t.Helper()
	group := kmgtest.Form(t, kmgtest.Round(1, hubs))
	for h := range hubs {
		f.serving = append(f.serving, roster.Candidate{ID: roster.ID(h + 1), Operator: addressOf(h), Stake: money.New(wealth)})
		f.rings[h] = group.Keyring(t, kmg.HubID(h+1), kmg.EpochScope, 2*genesisTime)
		for p := range parties {
			if p == h || p >= hubs && hubOf(p) != h {
				continue
			}
			var offer []byte
			var err error
			if f.sessions[p][h], offer = group.Offer(t, kmg.HubID(h+1), f.rings[h]); p < hubs {
				err = f.rings[h].AcceptHub(kmg.HubID(p+1), offer)
			} else {
				f.inbound[p], err = f.rings[h].AcceptClient(offer)
			}
			must(t, err)
		}
	}
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
