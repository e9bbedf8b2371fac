package governance

import (
	"crypto/ecdsa"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/signer/core/apitypes"

	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/chain"
)

const (
	keysPrefix = "hubkeys1:"
	keysLength = common.AddressLength + 32 + crypto.SignatureLength
	// recoveryOffset turns a signature's recovery id into the v that contracts expect.
	recoveryOffset = 27
)

// Keys are a hub's public keys, with the operator key's consent to serve one owner. They hold no
// secret, and are how the hub's machine tells the owner's what to register.
type Keys struct {
	Operator common.Address
	LinkKey  [32]byte
	proof    [crypto.SignatureLength]byte
}

// Prove signs, with the operator key, that it and linkKey may be registered by owner.
func Prove(network chain.Network, operator *ecdsa.PrivateKey, owner common.Address, linkKey [32]byte) (Keys, error) {
	digest, err := possessionDigest(network, owner, linkKey)
	if err != nil {
		return Keys{}, err
	}
	proof, err := crypto.Sign(digest, operator)
	if err != nil {
		return Keys{}, err
	}
	return Keys{crypto.PubkeyToAddress(operator.PublicKey), linkKey, [crypto.SignatureLength]byte(proof)}, nil
}

// possessionDigest is not asked of the contract: an endpoint could answer with a channel state's.
func possessionDigest(network chain.Network, owner common.Address, linkKey [32]byte) ([]byte, error) {
	digest, _, err := apitypes.TypedDataAndHash(apitypes.TypedData{
		Types: apitypes.Types{
			"EIP712Domain": {
				{Name: "name", Type: "string"},
				{Name: "version", Type: "string"},
				{Name: "chainId", Type: "uint256"},
				{Name: "verifyingContract", Type: "address"},
			},
			"Possession": {{Name: "owner", Type: "address"}, {Name: "linkKey", Type: "bytes32"}},
		},
		PrimaryType: "Possession",
		Domain: apitypes.TypedDataDomain{
			Name:              "Splicer Registry",
			Version:           "1",
			ChainId:           (*math.HexOrDecimal256)(new(big.Int).SetUint64(network.ChainID)),
			VerifyingContract: network.Registry.Hex(),
		},
		Message: apitypes.TypedDataMessage{"owner": owner.Hex(), "linkKey": linkKey[:]},
	})
	return digest, err
}

// String gives the keys as one word, which ParseKeys reads.
func (k Keys) String() string {
	return keysPrefix + hexutil.Encode(slices.Concat(k.Operator[:], k.LinkKey[:], k.proof[:]))
}

// ParseKeys reads what Keys.String wrote, and checks that it is meant for this owner and network.
func ParseKeys(text string, network chain.Network, owner common.Address) (Keys, error) {
	digits, ok := strings.CutPrefix(strings.TrimSpace(text), keysPrefix)
	if !ok {
		return Keys{}, fmt.Errorf("a hub's keys start with %q", keysPrefix)
	}
	raw, err := hexutil.Decode(digits)
	if err != nil || len(raw) != keysLength {
		return Keys{}, errors.New("the hub's keys are cut short or garbled: copy the whole line")
	}
	var k Keys
	raw = raw[copy(k.Operator[:], raw):]
	raw = raw[copy(k.LinkKey[:], raw):]
	copy(k.proof[:], raw)

	digest, err := possessionDigest(network, owner, k.LinkKey)
	if err != nil {
		return Keys{}, err
	}
	if signer, err := crypto.SigToPub(digest, k.proof[:]); err != nil || crypto.PubkeyToAddress(*signer) != k.Operator {
		return Keys{}, errors.New("the hub's keys were not made for this owner on this network")
	}
	return k, nil
}

func (k Keys) binding() registrybind.RegistryKeys {
	k.proof[crypto.RecoveryIDOffset] += recoveryOffset
	return registrybind.RegistryKeys{Operator: k.Operator, LinkKey: k.LinkKey, Proof: k.proof[:]}
}
