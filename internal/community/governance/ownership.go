package governance

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
)

// ErrFirstRegistry reports something that the first revision of the registry cannot do.
var ErrFirstRegistry = errors.New("this network's contracts are of the first revision")

// Underway is what a candidate's owner has begun and not finished.
type Underway struct {
	// Leaving is the part of the stake that is unbonding. It can be slashed until it is withdrawn.
	Leaving money.Amount
	// LeavesAt is when that part can be withdrawn, as the open cases stand.
	LeavesAt uint64
	// OfferedTo may take the candidate over, unless it is zero.
	OfferedTo common.Address
}

// ReadUnderway returns what is under way for a candidate. In the first revision nothing can be.
func ReadUnderway(ctx context.Context, client *chain.Client, id roster.ID) (Underway, error) {
	if revision, err := registry.ReadRevision(ctx, client); err != nil || revision == registry.FirstRevision {
		return Underway{}, err
	}
	part, partErr := readRegistry(ctx, client, registryABI.PackLeaving(uint32(id)), registryABI.UnpackLeaving)
	record, recordErr := readRegistry(ctx, client, registryABI.PackCandidate(uint32(id)), registryABI.UnpackCandidate)
	offeredTo, offerErr := readRegistry(ctx, client, registryABI.PackOfferedTo(uint32(id)), registryABI.UnpackOfferedTo)
	if err := cmp.Or(partErr, recordErr, offerErr); err != nil {
		return Underway{}, err
	}
	leaving, err := money.FromBig(part.Amount)
	underway := Underway{Leaving: leaving}
	if !leaving.IsZero() {
		underway.LeavesAt = max(part.UnbondsAt, record.HeldUntil)
	}
	if roster.Status(record.Status).AtStake() {
		underway.OfferedTo = offeredTo
	}
	return underway, err
}

// CheckRegistryCan gives ErrFirstRegistry, in a sentence that ends with what, on a network of the first revision.
func CheckRegistryCan(ctx context.Context, client *chain.Client, what string) error {
	revision, err := registry.ReadRevision(ctx, client)
	if err == nil && revision == registry.FirstRevision {
		return fmt.Errorf("%w, which cannot %s", ErrFirstRegistry, what)
	}
	return err
}

// OfferOwnership lets another key take over a candidate and its stake. An offer to zero withdraws the last one.
func OfferOwnership(ctx context.Context, owner *chain.Sender, id roster.ID, to common.Address) error {
	return send(ctx, owner, registryCall(owner, "offer ownership", registryABI.PackOfferOwnership(uint32(id), to)))
}

// AcceptOwnership makes the sender the owner of a candidate that was offered to it.
func AcceptOwnership(ctx context.Context, sender *chain.Sender, id roster.ID) error {
	return send(ctx, sender, registryCall(sender, "accept ownership", registryABI.PackAcceptOwnership(uint32(id))))
}

// UnbondPart starts the wait for stake above the least. It starts again for any part that is leaving already.
func UnbondPart(ctx context.Context, owner *chain.Sender, id roster.ID, amount money.Amount) error {
	if err := checkAmount("amount", amount); err != nil {
		return err
	}
	return send(ctx, owner, registryCall(owner, "unbond part", registryABI.PackUnbondPart(uint32(id), amount.Big())))
}

// WithdrawPart pays the part of a stake that has unbonded to an account.
func WithdrawPart(ctx context.Context, owner *chain.Sender, id roster.ID, to common.Address) error {
	return send(ctx, owner, registryCall(owner, "withdraw part", registryABI.PackWithdrawPart(uint32(id), to)))
}
