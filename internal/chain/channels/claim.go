package channels

import (
	"encoding/binary"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/packedclaimbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// maxPlainSlots is how many locks an ordinary call claims. They take 64 KiB, half of what geth relays.
const maxPlainSlots = 512

// claim proves a lane's locks, in a transaction that nodes relay however full the lane is.
func claim(contract common.Address, p channel.Prove) chain.Call {
	call := chain.Call{Label: "claim locks", Deadline: p.Deadline}
	if len(p.Slots) <= maxPlainSlots {
		call.To = &contract
		call.Data = Contract.PackClaim(p.Channel, p.Payer, plainSlots(p.Slots))
		return call
	}
	arguments := packedclaimbind.NewPackedClaim().PackConstructor(contract, p.Channel, p.Payer, packedSlots(p.Slots))
	call.Data = append(common.FromHex(packedclaimbind.PackedClaimMetaData.Bin), arguments...)
	return call
}

func plainSlots(slots []channel.Slot) []channelsbind.Slot {
	converted := make([]channelsbind.Slot, len(slots))
	for i, s := range slots {
		converted[i] = channelsbind.Slot{Index: s.Index, Point: s.Claim.Point, Amount: s.Amount.Big(), Expiry: s.Claim.Expiry}
	}
	return converted
}

// packedSlots lays locks out as PackedClaim reads them. No lock exceeds a channel's funds, so none is cut short.
func packedSlots(slots []channel.Slot) (packed []byte) {
	for _, s := range slots {
		amount := s.Amount.Bytes()
		packed = binary.BigEndian.AppendUint16(packed, s.Index)
		packed = append(packed, s.Claim.Point[:]...)
		packed = append(packed, amount[len(amount)-maxDepositBits/8:]...)
		packed = binary.BigEndian.AppendUint64(packed, s.Claim.Expiry)
	}
	return packed
}
