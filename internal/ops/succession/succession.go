// Package succession takes a home from one governance to another round the same channels.
package succession

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
)

var (
	// ErrNoneNamed reports a council that has named no successor.
	ErrNoneNamed = errors.New("the members have named no successor")
	// ErrUnregistered reports a hub that could not start under the other governance, and so not guard its channels.
	ErrUnregistered = errors.New("this hub's key is no candidate's under the new governance")
)

// Destination is governance that a home could move to, as the chain shows it.
type Destination struct {
	chain.Governance
	// Named is whether the present council has named it as its successor.
	Named bool
	// OtherCode names the contracts whose code is not what this program deploys.
	OtherCode []string
	Roster    roster.Roster
}

// Find reads the governance of a network file or, if file is nil, the successor that the members have named.
func Find(ctx context.Context, client *chain.Client, h *home.Home, file *chain.Network) (d Destination, err error) {
	named, err := registry.Successor(ctx, client)
	switch {
	case err != nil:
		return d, err
	case file != nil:
		if _, err := h.Under(*file); err != nil {
			return d, err
		}
		if d.Governance, err = registry.ReadGovernance(ctx, client, file.Council); err != nil {
			return d, err
		}
		if d.Governance != file.Governance() {
			return d, fmt.Errorf("the file's contracts are not those of its council, %s", file.Council)
		}
	case named == nil:
		return d, ErrNoneNamed
	default:
		d.Governance = *named
	}
	d.Named = named != nil && *named == d.Governance
	var codeErr error
	d.OtherCode, codeErr = deploy.OtherCode(ctx, client, d.Governance)
	d.Roster, err = registry.ReadUnder(ctx, client, d.Governance)
	return d, cmp.Or(codeErr, err)
}

// Cost is what a move would undo.
type Cost struct {
	// Closing are the open channels that the daemon would close, as a hub at one end does not serve there.
	Closing []channel.ID
	// Absent names those hubs.
	Absent []string
	// Invoices counts the open invoices that could no longer be paid, as their hub gets another number.
	Invoices int
}

// CostFor works out the cost for a home, from its store and the roster that it is under now.
func (d Destination) CostFor(h *home.Home, store kv.Scanner, present roster.Roster, now chaintime.Time) (Cost, error) {
	isHub := h.Config.Role == home.Hub
	if _, registered := d.Roster.Candidates.ByOperator(h.Address); isHub && !registered {
		return Cost{}, ErrUnregistered
	}
	e, err := engine.Load(engine.Config{}, store)
	if err != nil {
		return Cost{}, err
	}
	hubs := map[common.Address]bool{}
	if err := kv.Each(store, kv.Hubs, func(peer *common.Address) { hubs[*peer] = true }); err != nil {
		return Cost{}, err
	}
	var cost Cost
	absent := map[common.Address]bool{}
	for _, ch := range e.Channels() {
		var hub common.Address
		switch {
		case ch.Phase != channel.Open:
			continue
		case isHub && !d.serves(h.Address):
			hub = h.Address
		case (!isHub || hubs[ch.Peer]) && !d.serves(ch.Peer):
			hub = ch.Peer
		default:
			continue
		}
		cost.Closing = append(cost.Closing, ch.ID)
		if !absent[hub] {
			absent[hub] = true
			known, _ := present.Candidates.ByOperator(hub)
			cost.Absent = append(cost.Absent, cmp.Or(known.Name, hub.Hex()))
		}
	}
	err = walletrole.Invoices(store, func(i *walletrole.Invoice) {
		if i.State == walletrole.Open && i.Expiry > now && !d.keepsNumber(i.Text, present) {
			cost.Invoices++
		}
	})
	return cost, err
}

func (d Destination) serves(operator common.Address) bool {
	_, ok := d.Roster.Serving.ByOperator(operator)
	return ok
}

// keepsNumber reports whether the number by which an invoice names its hub means the same hub there.
func (d Destination) keepsNumber(text string, present roster.Roster) bool {
	parsed, err := invoice.Parse(text)
	if err != nil {
		return false
	}
	before, known := present.Candidates.ByID(parsed.Hub)
	after, _ := d.Roster.Serving.ByID(parsed.Hub)
	return known && before.Operator == after.Operator
}
