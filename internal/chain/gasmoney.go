package chain

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum/params"
)

// disputeGas is about what it takes to dispute a channel without locks, and to settle it.
const disputeGas = 500_000

// Defenceless gives ErrNoGasMoney if the account, as it was last seen, could not pay for a single dispute.
func (s *Sender) Defenceless() error {
	has, price := s.GasMoney(), s.GasPrice()
	if has == nil || price == nil {
		return nil
	}
	if needs := cost(disputeGas, price); has.Cmp(needs) < 0 {
		return fmt.Errorf("%w to defend a channel: %s has %s, and one dispute takes about %s", ErrNoGasMoney, s.address, FormatGasMoney(has), FormatGasMoney(needs))
	}
	return nil
}

// FormatCoins writes an amount of wei exactly, as a number of whole units of the chain's currency.
func FormatCoins(wei *big.Int) string {
	text := new(big.Rat).SetFrac(wei, big.NewInt(params.Ether)).FloatString(18)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}
