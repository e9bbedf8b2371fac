package channels

import (
	"crypto/rand"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// MaxShows is how many scalars go in one transaction. They take 3 million gas, which fits any block that
// deploy accepts.
const MaxShows = 100

// maxDepositBits is the width of a deposit in the contract.
const maxDepositBits = 96

// Open opens a channel to peer under a random salt. The contract must be allowed to take the amount.
func Open(network chain.Network, peer common.Address, amount money.Amount) (chain.Call, error) {
	var salt [32]byte
	rand.Read(salt[:])
	return OpenWithSalt(network, peer, amount, salt)
}

// OpenWithSalt is Open for a channel that must not be opened twice.
func OpenWithSalt(network chain.Network, peer common.Address, amount money.Amount, salt [32]byte) (chain.Call, error) {
	data := Contract.PackOpen(peer, uint32(network.DisputeWindow), salt, amount.Big())
	return chain.Call{To: &network.Channels, Label: "open channel", Data: data}, fits(network, amount)
}

// ChannelID is the id of the channel that OpenWithSalt opens, if opener sends it.
func ChannelID(network chain.Network, opener, peer common.Address, salt [32]byte) channel.ID {
	number := func(n uint64) []byte { return common.BigToHash(new(big.Int).SetUint64(n)).Bytes() }
	address := func(a common.Address) []byte { return common.LeftPadBytes(a[:], common.HashLength) }
	return crypto.Keccak256Hash(number(network.ChainID), address(network.Channels), address(opener), address(peer), number(network.DisputeWindow), salt[:])
}

// Deposit adds to party's side of a channel.
func Deposit(network chain.Network, id channel.ID, party common.Address, amount money.Amount) (chain.Call, error) {
	data := Contract.PackDeposit(id, party, amount.Big())
	return chain.Call{To: &network.Channels, Label: "deposit", Data: data}, fits(network, amount)
}

func fits(network chain.Network, amount money.Amount) error {
	if amount.Big().BitLen() > maxDepositBits {
		return fmt.Errorf("%s is more than a channel can hold", network.Format(amount))
	}
	return nil
}

// Shows puts at most MaxShows scalars on chain.
func Shows(contract common.Address, shows []channel.Show) chain.Call {
	call := chain.Call{To: &contract, Label: "show scalars", Deadline: shows[0].Claim.Expiry}
	openings := make([]channelsbind.ScalarsOpening, len(shows))
	for i, s := range shows {
		openings[i] = channelsbind.ScalarsOpening{Scalar: new(big.Int).SetBytes(s.Scalar[:]), Expiry: s.Claim.Expiry}
		call.Deadline = min(call.Deadline, s.Claim.Expiry)
	}
	call.Data = Contract.PackShow(openings)
	return call
}

// Call gives the call that does a chore, and a key that is the same for as long as it is the same chore.
func Call(contract common.Address, chore channel.Chore) (key string, call chain.Call) {
	switch c := chore.(type) {
	case channel.Show:
		return ShowKey(c), Shows(contract, []channel.Show{c})
	case channel.TakeOut:
		w := channelsbind.Withdrawal{Channel: c.Channel, Party: c.Party, Total: c.Total.Big(), Expiry: c.Expiry}
		key, call = c.Channel.Hex(), chain.Call{Label: "withdraw", Deadline: c.Expiry, Data: Contract.PackWithdraw(w, c.Signatures[0][:], c.Signatures[1][:])}
	case channel.Close:
		totals := channelsbind.Close{Channel: c.Channel, PaidA: c.PaidA.Big(), PaidB: c.PaidB.Big()}
		key, call = c.Channel.Hex(), chain.Call{Label: "close channel", Deadline: c.Deadline, Data: Contract.PackClose(totals, c.Signatures[0][:], c.Signatures[1][:])}
		if c.Deadline != 0 {
			call.Label = "close disputed channel" // not held up by an attempt that had no deadline
		}
	case channel.Dispute:
		key, call = c.Channel.Hex(), chain.Call{Label: "dispute", Deadline: c.Deadline, Data: Contract.PackDispute(c.Channel, signedLanes(c))}
		if c.Deadline != 0 {
			call.Label = "answer dispute" // not held up by a slow attempt to begin one
		}
	case channel.Prove:
		return "claim locks " + c.Channel.Hex() + c.Payer.Hex(), claim(contract, c)
	case channel.PayOut:
		key, call = c.Channel.Hex(), chain.Call{Label: "settle", Data: Contract.PackSettle(c.Channel)}
	}
	call.To = &contract
	return call.Label + " " + key, call
}

// ShowKey is the key of a Show.
func ShowKey(s channel.Show) string { return fmt.Sprintf("show %s %d", s.Claim.Point, s.Claim.Expiry) }

// Lane converts a state of payer's lane.
func Lane(id channel.ID, payer common.Address, s channel.State) channelsbind.Lane {
	return channelsbind.Lane{Channel: id, Payer: payer, Number: s.Number, Paid: s.Paid.Big(), LocksRoot: s.Root, LastExpiry: s.LastExpiry}
}

func signedLanes(d channel.Dispute) []channelsbind.SignedLane {
	lanes := make([]channelsbind.SignedLane, len(d.Lanes))
	for i, l := range d.Lanes {
		lanes[i] = channelsbind.SignedLane{Lane: Lane(d.Channel, l.Party, l.State), PayerSignature: l.Payer[:], PayeeSignature: l.Payee[:]}
	}
	return lanes
}
