package channels

import (
	"encoding/binary"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/packedclaimbind"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// maxPlainSlots is how many locks an ordinary call claims. They take 64 KiB, half of what geth relays.
const maxPlainSlots = 512

// packClaim gives a transaction that nodes relay however full the lane is. It creates a contract if to is nil.
func packClaim(contract common.Address, c channel.ClaimLocks) (to *common.Address, data []byte) {
	if len(c.Slots) <= maxPlainSlots {
		return &contract, Contract.PackClaim(c.Channel, c.Payer, plainSlots(c.Slots))
	}
	arguments := packedclaimbind.NewPackedClaim().PackConstructor(contract, c.Channel, c.Payer, packedSlots(c.Slots))
	return nil, append(common.FromHex(packedclaimbind.PackedClaimMetaData.Bin), arguments...)
}

func plainSlots(slots []channel.Slot) []channelsbind.Slot {
	converted := make([]channelsbind.Slot, len(slots))
	for i, s := range slots {
		converted[i] = channelsbind.Slot{Index: s.Index, Point: s.Claim.Point, Amount: s.Amount.Big(), Expiry: uint64(s.Claim.Expiry)}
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
		packed = binary.BigEndian.AppendUint64(packed, uint64(s.Claim.Expiry))
	}
	return packed
}
