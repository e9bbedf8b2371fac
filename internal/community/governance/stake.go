package governance

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
)

// amountBits is the width of stakes and running costs in the registry.
const amountBits = 96

// Profile is what a candidate says of itself. Its name and region cannot change.
type Profile struct {
	Name string
	// Endpoint is the host and port at which the hub is dialled.
	Endpoint string
	Region   string
	// RunningCost is what a term of service costs the candidate.
	RunningCost money.Amount
}

// Terms are what the registry now asks of a candidate.
type Terms struct {
	MinStake money.Amount
	// UnbondingPeriod is in seconds.
	UnbondingPeriod uint64
}

// ReadTerms returns the registry's current terms.
func ReadTerms(ctx context.Context, client *chain.Client) (Terms, error) {
	settings, err := readRegistry(ctx, client, registryABI.PackSettings(), registryABI.UnpackSettings)
	if err != nil {
		return Terms{}, err
	}
	least, err := money.FromBig(settings.MinStake)
	return Terms{MinStake: least, UnbondingPeriod: uint64(settings.UnbondingPeriod)}, err
}

// Register stakes a candidate that the sender owns.
func Register(ctx context.Context, owner *chain.Sender, profile Profile, keys Keys, stake money.Amount) (roster.ID, error) {
	if err := errors.Join(checkEndpoint(profile.Endpoint), checkAmount("stake", stake), checkAmount("running cost", profile.RunningCost)); err != nil {
		return 0, err
	}
	p := registrybind.RegistryProfile{Name: profile.Name, Endpoint: profile.Endpoint, RunningCost: profile.RunningCost.Big()}
	if copy(p.Region[:], strings.ToLower(profile.Region)) < len(profile.Region) {
		return 0, fmt.Errorf("a region has at most %d characters", len(p.Region))
	}
	receipt, err := spend(ctx, owner, stake, registryCall(owner, "register", registryABI.PackRegister(p, keys.binding(), stake.Big())))
	if err != nil {
		return 0, err
	}
	registered, err := eventOf(receipt, owner.Client().Network().Registry, registryABI.UnpackRegisteredEvent)
	if err != nil {
		return 0, err
	}
	return roster.ID(registered.Id), nil
}

// AddStake adds to a candidate's stake, and lists it again if it was displaced and now has a place.
func AddStake(ctx context.Context, payer *chain.Sender, id roster.ID, amount money.Amount) error {
	if err := checkAmount("stake", amount); err != nil {
		return err
	}
	_, err := spend(ctx, payer, amount, registryCall(payer, "add stake", registryABI.PackAddStake(uint32(id), amount.Big())))
	return err
}

// Update changes a candidate's endpoint and running cost. The sender is its owner or its operator.
func Update(ctx context.Context, sender *chain.Sender, id roster.ID, endpoint string, runningCost money.Amount) error {
	if err := errors.Join(checkEndpoint(endpoint), checkAmount("running cost", runningCost)); err != nil {
		return err
	}
	return send(ctx, sender, registryCall(sender, "update candidate", registryABI.PackUpdate(uint32(id), endpoint, runningCost.Big())))
}

// Rotate replaces a candidate's keys. What the old operator key signs can cost the stake for one more
// unbonding period, and in the first revision for ever.
func Rotate(ctx context.Context, owner *chain.Sender, id roster.ID, keys Keys) error {
	return send(ctx, owner, registryCall(owner, "rotate keys", registryABI.PackRotate(uint32(id), keys.binding())))
}

// Unbond retires a candidate for good, and starts the wait for its stake.
func Unbond(ctx context.Context, owner *chain.Sender, id roster.ID) error {
	return send(ctx, owner, registryCall(owner, "unbond", registryABI.PackUnbond(uint32(id))))
}

// Withdraw pays an unbonded stake to an account.
func Withdraw(ctx context.Context, owner *chain.Sender, id roster.ID, to common.Address) error {
	return send(ctx, owner, registryCall(owner, "withdraw stake", registryABI.PackWithdraw(uint32(id), to)))
}

// Credit returns the rewards and bonds that the token refused to pay to an account.
func Credit(ctx context.Context, client *chain.Client, account common.Address) (money.Amount, error) {
	credit, err := readRegistry(ctx, client, registryABI.PackCredit(account), registryABI.UnpackCredit)
	if err != nil {
		return money.Amount{}, err
	}
	return money.FromBig(credit)
}

// Collect pays the sender's Credit to an account.
func Collect(ctx context.Context, sender *chain.Sender, to common.Address) error {
	return send(ctx, sender, registryCall(sender, "collect", registryABI.PackCollect(to)))
}

// Pool returns the public's money, which a vote can grant.
func Pool(ctx context.Context, client *chain.Client) (money.Amount, error) {
	pool, err := readRegistry(ctx, client, registryABI.PackPool(), registryABI.UnpackPool)
	if err != nil {
		return money.Amount{}, err
	}
	return money.FromBig(pool)
}

func checkEndpoint(endpoint string) error {
	if peertls.IsEndpoint(endpoint) {
		return nil
	}
	return fmt.Errorf("the endpoint %.80q is not a host and port that others can dial, such as hub.example.org:9745", endpoint)
}

func checkAmount(what string, amount money.Amount) error {
	if amount.Big().BitLen() > amountBits {
		return fmt.Errorf("the %s is larger than the registry can hold", what)
	}
	return nil
}
