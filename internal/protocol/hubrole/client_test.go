package hubrole_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
)

func (r *rig) giveAlias(p *party, addressUntil chaintime.Time) *wire.Naming {
	naming := &wire.Naming{Secret: [32]byte{byte(len(r.parties))}, AddressUntil: addressUntil}
	p.hub.forwarder.ClientNaming(p.Self(), naming)
	p.alias = naming.Alias(p.Self())
	return naming
}

func (r *rig) disconnect(p *party) {
	p.hub.forwarder.Disconnected(p.Self())
	p.hub.Disconnect(p.Self())
}

func TestAForgedNoteTellsNothingOfAWallet(t *testing.T) {
	for hub, where := range []string{"at one hub", "between hubs"} {
		t.Run(where, func(t *testing.T) {
			r := newRig(t, defaults())
			spy, customer, victim := r.client(0), r.client(0), r.client(hub)
			r.giveAlias(victim, 0)
			r.pay(customer, victim, 900*token, walletrole.Settled)
			// Whatever reached the victim would take longer to refuse.
			victim.tamper = func(*wire.Frame) { t.Error("a probe has reached the victim") }
			probe := func(name common.Address) {
				t.Helper()
				for _, amount := range []uint64{100 * token, 101 * token} {
					forged, _ := r.madeUp(victim.hub, name, amount)
					if reason := r.order(spy, walletrole.Order{Invoice: forged}, walletrole.Failed).Reason; reason != channel.RecipientOffline {
						t.Errorf("a probe of %d is refused because %s", amount, reason)
					}
				}
			}
			probe(victim.Self())
			probe(common.Address{1})

			r.refuses(spy, victim, 101*token, channel.RecipientFull)
			r.disconnect(victim)
			probe(victim.Self())
			r.refuses(spy, victim, token, channel.RecipientOffline)
		})
	}
}

func TestNotesWithAnAddressCountUntilTheWalletsOldInvoicesHaveExpired(t *testing.T) {
	r := newRig(t, defaults())
	customer, shop := r.client(0), r.client(0)
	inTime, late := r.invoice(shop, token), r.invoice(shop, token)
	r.giveAlias(shop, enginetest.Now+1)
	r.order(customer, walletrole.Order{Invoice: inTime}, walletrole.Settled)
	shop.hub.SetClock(enginetest.Now+1, true)
	r.order(customer, walletrole.Order{Invoice: late}, walletrole.Failed)
}

func TestAWalletThatKnowsAnothersSecretCannotTakeItsAlias(t *testing.T) {
	r := newRig(t, defaults())
	customer, shop, thief := r.client(0), r.client(0), r.client(0)
	thief.hub.forwarder.ClientNaming(thief.Self(), r.giveAlias(shop, 0))
	r.pay(customer, shop, token, walletrole.Settled)
	r.disconnect(thief)
	r.pay(customer, shop, token, walletrole.Settled)
}

// failingInvoices is a store that cannot read invoices.
type failingInvoices struct{ kv.Reader }

func (s failingInvoices) Get(key []byte) ([]byte, bool, error) {
	if strings.HasPrefix(string(key), "iv/") {
		return nil, false, errors.New("input/output error")
	}
	return s.Reader.Get(key)
}

func TestAStoreThatCannotBeReadIsNoUnknownInvoice(t *testing.T) {
	r := newRig(t, defaults())
	shop := r.clientOn(1, func(s kv.Reader) kv.Reader { return failingInvoices{s} })
	r.refuses(r.client(0), shop, token, channel.RecipientFailed)
	if len(shop.unreadable) != 1 {
		t.Errorf("the shop was told of %d failures", len(shop.unreadable))
	}
}
