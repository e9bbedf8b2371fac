package governance

import (
	"errors"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/pasted"
)

// ParseAddress reads an account that is to get money or a vote. One in mixed case must have the
// checksum of EIP-55, and the zero address is refused.
func ParseAddress(text string) (common.Address, error) {
	text = pasted.Bare(text)
	if len(text) != 2+2*common.AddressLength || !common.IsHexAddress(text) {
		return common.Address{}, fmt.Errorf("%.60q is not an address, which is 0x and 40 hexadecimal digits", text)
	}
	address, digits := common.HexToAddress(text), text[2:]
	if digits != strings.ToLower(digits) && digits != strings.ToUpper(digits) && digits != address.Hex()[2:] {
		return common.Address{}, fmt.Errorf("the address %s has a wrong checksum: look for a mistyped character", text)
	}
	if address == (common.Address{}) {
		return address, errors.New("the zero address belongs to nobody")
	}
	return address, nil
}
