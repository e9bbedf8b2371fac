package faultsim

import (
	"math/rand/v2"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// Parties 0 to 2 are the hubs. Client i starts at hub i mod 3, so the first and the last share one.
const (
	hubs    = 3
	parties = 7
	// In a sparse network, this hub and its client have no channels at first.
	lateHub = 2

	genesisTime = 1_800_000_000
	// The gap covers the longest outage, confirmation and inclusion, with half a second to spare.
	gap           = 10
	disputeWindow = 12
	// Amounts are in hundredths of a token, and large enough for transit fees not to round to nothing.
	decimals = 2
	wealth   = 100_000_000
	// A channel between hubs is smaller than the largest payment, so that some need two paths.
	hubDeposit    = 900_000
	clientDeposit = 4_000_000
	unitSize      = 400_000
	dustBelow     = 30
	dustLimit     = 300
	// dustBills are more than any lane may hold of them.
	dustBills = 14
)

var fees = wire.Fees{Base: money.New(2), Rate: 3000}

// fixture is what is too slow to make for each run. It serves one run at a time.
type fixture struct {
	// full has every channel open and funded, and sparse those that do not touch lateHub.
	full, sparse *ledger
	domain       channel.Domain
	// keys are the parties' real ones. Only a watchtower needs what they sign.
	keys     [parties]channel.Keys
	rings    [hubs]*kmg.Keyring
	sessions [parties][hubs]*kmg.Session
	inbound  [parties][hubs]*kmg.Inbound
	bills    []*bill
	padding  [channel.MaxLocks]point.Point
}

// bill is an invoice that a run may have its payee issue.
type bill struct {
	payee  int
	amount money.Amount
	dust   bool
	secret point.Scalar
	point  point.Point
	// notes has one for each hub that the payee may be at.
	notes [hubs]sealed.Note
}

func newFixture(t testing.TB) *fixture {
	t.Helper()
	f := new(fixture)
	for p := range parties {
		f.keys[p] = channel.NewKeys(crypto.ToECDSAUnsafe(crypto.Keccak256([]byte{byte(p)})))
	}
	f.full, f.sparse = f.openChannels(t, -1), f.openChannels(t, lateHub)
	f.domain = channel.NewDomain(f.full.network.ChainID, f.full.network.Channels)
	f.makeSessions(t)
	random := rand.NewChaCha8([32]byte{})
	for payee := hubs; payee < parties; payee++ {
		for _, amount := range []uint64{2, 100, 7_000, 70_000, 150_000, 399_999, 600_000, 1_100_000} {
			f.addBill(t, &bill{payee: payee, amount: money.New(amount), secret: point.NewScalar(random)})
		}
		// With its fee, each is still too small to show.
		for range dustBills {
			f.addBill(t, &bill{payee: payee, amount: money.New(dustBelow - 3), dust: true, secret: point.NewScalar(random)})
		}
	}
	for i := range f.padding {
		f.padding[i] = point.Point{}.Shift(point.NewScalar(random))
	}
	return f
}

// aliasSecret stands in for what a wallet derives from its key.
func aliasSecret(wallet int) [32]byte { return [32]byte{byte(wallet)} }

func (f *fixture) addBill(t testing.TB, b *bill) {
	t.Helper()
	b.point = point.Point{}.Shift(b.secret)
	alias := (&wire.Naming{Secret: aliasSecret(b.payee)}).Alias(f.keys[b.payee].Address())
	for h, ring := range f.rings {
		note, err := ring.NoteKey().Seal(alias[:], sealed.NoteContext(b.point, b.amount))
		must(t, err)
		b.notes[h] = sealed.Note(note)
	}
	f.bills = append(f.bills, b)
}

func (f *fixture) openChannels(t testing.TB, withoutHub int) *ledger {
	t.Helper()
	l := newLedger(t)
	do := func(from common.Address, chore channel.Chore) {
		call, err := channels.Call(l.network, chore)
		must(t, err)
		must(t, l.run(from, call).err)
	}
	for _, key := range f.keys {
		must(t, l.run(key.Address(), chain.Call{To: &l.network.Token, Data: token.PackMint(key.Address(), money.New(wealth).Big())}).err)
		must(t, l.run(key.Address(), chain.Call{To: &l.network.Token, Data: token.PackApprove(l.network.Channels, money.New(100*wealth).Big())}).err)
	}
	for p := range parties {
		hub, deposit := p%hubs, money.New(clientDeposit)
		if p < hubs {
			hub, deposit = (p+1)%hubs, money.New(hubDeposit)
		}
		if p == withoutHub || hub == withoutHub {
			continue
		}
		opener, peer := f.keys[p].Address(), f.keys[hub].Address()
		do(opener, channel.OpenChannel{Peer: peer, Amount: deposit})
		if p < hubs { // a hub charges for transit only out of the poorer side of a channel
			deposit = deposit.MulDiv(3, 5)
		}
		do(peer, channel.Deposit{Channel: channels.ChannelID(l.network, opener, peer, [32]byte{}), Party: peer, Amount: deposit})
	}
	return l
}

// makeSessions does once the pairings that each link begins with.
func (f *fixture) makeSessions(t testing.TB) {
	t.Helper()
	group := kmgtest.Form(t, kmgtest.Round(1, hubs))
	for h := range hubs {
		f.rings[h] = group.Keyring(t, kmg.HubID(h+1), kmg.EpochScope, 2*genesisTime)
		for p := range parties {
			if p == h {
				continue
			}
			var offer []byte
			var err error
			f.sessions[p][h], offer = group.Offer(t, kmg.HubID(h+1), f.rings[h])
			if p < hubs {
				err = f.rings[h].AcceptHub(kmg.HubID(p+1), offer)
			} else {
				f.inbound[p][h], err = f.rings[h].AcceptClient(offer)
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
