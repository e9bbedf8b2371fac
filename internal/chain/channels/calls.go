package channels

import (
	"fmt"
	"math"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// maxDepositBits is the width of a deposit in the contract.
const maxDepositBits = 96

// ChannelID is the id of the channel that opener opens under that salt.
func ChannelID(network chain.Network, opener, peer common.Address, salt [32]byte) channel.ID {
	number := func(n uint64) []byte { return common.BigToHash(new(big.Int).SetUint64(n)).Bytes() }
	address := func(a common.Address) []byte { return common.LeftPadBytes(a[:], common.HashLength) }
	return crypto.Keccak256Hash(number(network.ChainID), address(network.Channels), address(opener), address(peer), number(network.DisputeWindow), salt[:])
}

// Call gives the call that does a chore. It fails only for a deposit that no channel can hold.
func Call(network chain.Network, chore channel.Chore) (chain.Call, error) {
	call := chain.Call{To: &network.Channels, Label: string(chore.Key().Kind)}
	switch c := chore.(type) {
	case channel.OpenChannel:
		call.Data = Contract.PackOpen(c.Peer, uint32(network.DisputeWindow), c.Salt, c.Amount.Big())
		call.Takes = c.Amount
	case channel.Deposit:
		call.Data = Contract.PackDeposit(c.Channel, c.Party, c.Amount.Big())
		call.Takes = c.Amount
	case channel.Withdraw:
		w := channelsbind.Withdrawal{Channel: c.Channel, Party: c.Party, Total: c.Total.Big(), Expiry: uint64(c.Expiry)}
		call.Data = Contract.PackWithdraw(w, c.Signatures[0][:], c.Signatures[1][:])
		call.Deadline = w.Expiry
	case channel.Close:
		totals := channelsbind.Close{Channel: c.Channel, PaidA: c.PaidA.Big(), PaidB: c.PaidB.Big()}
		call.Data = Contract.PackClose(totals, c.Signatures[0][:], c.Signatures[1][:])
		call.Deadline = uint64(c.Deadline)
	case channel.Dispute:
		call.Data = Contract.PackDispute(c.Channel, signedLanes(c))
		call.Deadline = uint64(c.Deadline)
	case channel.Show:
		return Call(network, channel.Shows{c})
	case channel.Shows:
		call.Data, call.Deadline = packShows(c)
	case channel.ClaimLocks:
		call.To, call.Data = packClaim(network.Channels, c)
		call.Deadline = uint64(c.Deadline)
	case channel.PayOut:
		call.Data = Contract.PackSettle(c.Channel)
	case *channel.Equivocation:
		call = registry.DoubleSignCall(network, c.Channel, c.Payer, evidence(c.First), evidence(c.Second))
	}
	if call.Takes.Big().BitLen() > maxDepositBits {
		return call, fmt.Errorf("%s is more than a channel can hold", network.Format(call.Takes))
	}
	return call, nil
}

// packShows also gives the earliest expiry.
func packShows(shows channel.Shows) (data []byte, deadline uint64) {
	deadline = math.MaxUint64
	openings := make([]channelsbind.ScalarsOpening, len(shows))
	for i, s := range shows {
		openings[i] = channelsbind.ScalarsOpening{Scalar: new(big.Int).SetBytes(s.Scalar[:]), Expiry: uint64(s.Claim.Expiry)}
		deadline = min(deadline, openings[i].Expiry)
	}
	return Contract.PackShow(openings), deadline
}

func evidence(s channel.Signed) registry.SignedState {
	return registry.SignedState{Number: s.Number, Paid: s.Paid, LocksRoot: s.Root, LastExpiry: uint64(s.LastExpiry), Signature: s.Payer[:]}
}

// Lane converts a state of payer's lane.
func Lane(id channel.ID, payer common.Address, s channel.State) channelsbind.Lane {
	return channelsbind.Lane{Channel: id, Payer: payer, Number: s.Number, Paid: s.Paid.Big(), LocksRoot: s.Root, LastExpiry: uint64(s.LastExpiry)}
}

func signedLanes(d channel.Dispute) []channelsbind.SignedLane {
	lanes := make([]channelsbind.SignedLane, len(d.Lanes))
	for i, l := range d.Lanes {
		lanes[i] = channelsbind.SignedLane{Lane: Lane(d.Channel, l.Party, l.State), PayerSignature: l.Payer[:], PayeeSignature: l.Payee[:]}
	}
	return lanes
}
