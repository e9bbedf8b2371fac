package governance

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
)

// offences are by the registry's numbers.
var offences = map[uint8]string{0: "double signing", 1: "a bad key share", 2: "a false placement cost", 3: "the members' verdict"}

// Slashing is a stake that was taken.
type Slashing struct {
	Hub           string
	Offence       string
	Reporter      common.Address
	Stake, Reward money.Amount
	Block         uint64
	// EventMissing says that the endpoint lacks the slashing's event, so that only Hub is known.
	EventMissing bool
}

// ReportBond returns what a report now puts at risk.
func ReportBond(ctx context.Context, client *chain.Client) (money.Amount, error) {
	settings, err := readCouncil(ctx, client, council.PackSettings(), council.UnpackSettings)
	if err != nil {
		return money.Amount{}, err
	}
	return money.FromBig(settings.ReportBond)
}

// Report accuses a hub before the members, for the ReportBond, and returns once they can vote.
func Report(ctx context.Context, sender *chain.Sender, hub roster.ID, reason string, bond money.Amount) (Proposal, error) {
	if err := checkReason(reason); err != nil {
		return Proposal{}, err
	}
	if err := AwaitHolding(ctx, sender.Client(), "council"); err != nil {
		return Proposal{}, err
	}
	receipt, err := spend(ctx, sender, bond, councilCall(sender, "report", council.PackReport(uint32(hub), reason)))
	if err != nil {
		return Proposal{}, err
	}
	return opened(ctx, sender.Client(), receipt)
}

// ReportDoubleSigning slashes the signer of the evidence at once.
func ReportDoubleSigning(ctx context.Context, sender *chain.Sender, e registry.Evidence) (Slashing, error) {
	client := sender.Client()
	receipt, err := sender.Send(ctx, registry.DoubleSignCall(client.Network(), e.Channel, e.Payer, e.States[0], e.States[1]))
	if err != nil {
		return Slashing{}, err
	}
	event, err := eventOf(receipt, client.Network().Registry, registryABI.UnpackSlashedEvent)
	if err != nil {
		return Slashing{}, err
	}
	return newSlashing(ctx, client, event)
}

// ReadSlashings returns every slashing: those whose events the endpoint lacks, and then the others,
// the oldest first.
func ReadSlashings(ctx context.Context, client *chain.Client) ([]Slashing, error) {
	// The state comes first, so that a slashing in between is not taken for one without an event.
	slashed, err := readSlashed(ctx, client)
	if err != nil || len(slashed) == 0 {
		return nil, err
	}
	events, err := history(ctx, client, client.Network().Registry, registryABI.GetABI().Events["Slashed"], registryABI.UnpackSlashedEvent,
		0, func(events []*registrybind.RegistrySlashed) bool { return len(events) >= len(slashed) })
	if err != nil {
		return nil, err
	}
	var slashings []Slashing
	for _, hub := range slashed {
		if !slices.ContainsFunc(events, func(event *registrybind.RegistrySlashed) bool { return roster.ID(event.Id) == hub.ID }) {
			slashings = append(slashings, Slashing{Hub: hub.Name, EventMissing: true})
		}
	}
	for _, event := range events {
		slashing, err := newSlashing(ctx, client, event)
		if err != nil {
			return nil, err
		}
		slashings = append(slashings, slashing)
	}
	return slashings, nil
}

// readSlashed returns the candidates that the registry's state shows as slashed.
func readSlashed(ctx context.Context, client *chain.Client) (roster.List, error) {
	last, lastErr := readRegistry(ctx, client, registryABI.PackLastId(), registryABI.UnpackLastId)
	listed, listedErr := readRegistry(ctx, client, registryABI.PackListed(), registryABI.UnpackListed)
	if err := cmp.Or(lastErr, listedErr); err != nil {
		return nil, err
	}
	var slashed roster.List
	for id := uint32(1); id <= last; id++ {
		if slices.Contains(listed, id) {
			continue // slashing takes a candidate off the list
		}
		candidate, err := registry.Lookup(ctx, client, chain.Block{}, roster.ID(id))
		if err != nil {
			return nil, err
		}
		if candidate.Status == roster.Slashed {
			slashed = append(slashed, candidate)
		}
	}
	return slashed, nil
}

func newSlashing(ctx context.Context, client *chain.Client, event *registrybind.RegistrySlashed) (Slashing, error) {
	hub, hubErr := registry.Lookup(ctx, client, chain.Block{}, roster.ID(event.Id))
	stake, stakeErr := money.FromBig(event.Stake)
	reward, rewardErr := money.FromBig(event.Reward)
	if err := cmp.Or(hubErr, stakeErr, rewardErr); err != nil {
		return Slashing{}, fmt.Errorf("the slashing of candidate %d: %w", event.Id, err)
	}
	return Slashing{
		Hub: hub.Name, Offence: offences[event.Offence], Reporter: event.Reporter, Stake: stake, Reward: reward, Block: event.Raw.BlockNumber,
	}, nil
}
