package governance

import (
	"cmp"
	"context"
	"fmt"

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

// ReadSlashings returns every slashing, the oldest first.
func ReadSlashings(ctx context.Context, client *chain.Client) ([]Slashing, error) {
	events, err := history(ctx, client, client.Network().Registry, registryABI.GetABI().Events["Slashed"], registryABI.UnpackSlashedEvent)
	if err != nil {
		return nil, err
	}
	slashings := make([]Slashing, len(events))
	for i, event := range events {
		if slashings[i], err = newSlashing(ctx, client, event); err != nil {
			return nil, err
		}
	}
	return slashings, nil
}

func newSlashing(ctx context.Context, client *chain.Client, event *registrybind.RegistrySlashed) (Slashing, error) {
	hub, hubErr := registry.Lookup(ctx, client, chain.Block{}, roster.ID(event.Id))
	stake, stakeErr := money.FromBig(event.Stake)
	reward, rewardErr := money.FromBig(event.Reward)
	if err := cmp.Or(hubErr, stakeErr, rewardErr); err != nil {
		return Slashing{}, fmt.Errorf("the slashing of candidate %d: %w", event.Id, err)
	}
	return Slashing{hub.Name, offences[event.Offence], event.Reporter, stake, reward, event.Raw.BlockNumber}, nil
}
