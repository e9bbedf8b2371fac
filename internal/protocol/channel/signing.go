package channel

import (
	"crypto/ecdsa"
	"encoding/binary"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/money"
)

// ID names a channel in the contract.
type ID = common.Hash

// Signature is r, s and v.
type Signature [65]byte

// Keys signs for one party, and checks the signatures of others.
type Keys interface {
	Address() common.Address
	Sign(digest common.Hash) Signature
	Verify(digest common.Hash, signature Signature, signer common.Address) bool
}

// NewKeys signs with an Ethereum key.
func NewKeys(key *ecdsa.PrivateKey) Keys {
	return ecdsaKeys{key, crypto.PubkeyToAddress(key.PublicKey)}
}

type ecdsaKeys struct {
	key     *ecdsa.PrivateKey
	address common.Address
}

func (k ecdsaKeys) Address() common.Address { return k.address }

func (k ecdsaKeys) Sign(digest common.Hash) Signature {
	signature, err := crypto.Sign(digest[:], k.key)
	if err != nil {
		panic(err) // only a malformed key fails
	}
	return Signature(signature)
}

func (ecdsaKeys) Verify(digest common.Hash, signature Signature, signer common.Address) bool {
	recovered, ok := signature.Signer(digest)
	return ok && recovered == signer
}

// Signer recovers who signed digest. It takes only what the ecrecover precompile also takes.
func (s Signature) Signer(digest common.Hash) (common.Address, bool) {
	if s[64] > 1 {
		return common.Address{}, false
	}
	key, err := crypto.Ecrecover(digest[:], s[:])
	if err != nil {
		return common.Address{}, false
	}
	return common.BytesToAddress(crypto.Keccak256(key[1:])), true
}

// IsZero reports whether s is absent.
func (s Signature) IsZero() bool { return s == Signature{} }

// Domain is the EIP-712 domain separator of one Channels contract on one chain.
type Domain common.Hash

var (
	domainType     = typeHash("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)")
	laneType       = typeHash("Lane(bytes32 channel,address payer,uint64 number,uint128 paid,bytes32 locksRoot,uint64 lastExpiry)")
	withdrawalType = typeHash("Withdrawal(bytes32 channel,address party,uint128 total,uint64 expiry)")
	closeType      = typeHash("Close(bytes32 channel,uint128 paidA,uint128 paidB)")
)

// NewDomain returns the domain of the Channels contract at that address.
func NewDomain(chainID uint64, contract common.Address) Domain {
	return Domain(hashWords(domainType, typeHash("Splicer Channels"), typeHash("1"), numberWord(chainID), addressWord(contract)))
}

// Lane is what both ends sign for a state of payer's lane.
func (d Domain) Lane(id ID, payer common.Address, s State) common.Hash {
	return d.Digest(hashWords(laneType, id, addressWord(payer), numberWord(s.Number), amountWord(s.Paid), s.Root, numberWord(uint64(s.LastExpiry))))
}

// Withdrawal is what both ends sign to let party withdraw.
func (d Domain) Withdrawal(id ID, party common.Address, w Withdrawal) common.Hash {
	return d.Digest(hashWords(withdrawalType, id, addressWord(party), amountWord(w.Total), numberWord(uint64(w.Expiry))))
}

// Close is what both ends sign to close, given what the opener and its peer have paid.
func (d Domain) Close(id ID, paidA, paidB money.Amount) common.Hash {
	return d.Digest(hashWords(closeType, id, amountWord(paidA), amountWord(paidB)))
}

// Digest binds the hash of an EIP-712 struct to the domain. go-ethereum's encoder gives the same
// result, but goes through maps and reflection, which a hub cannot afford for each state.
func (d Domain) Digest(structHash common.Hash) common.Hash {
	return crypto.Keccak256Hash([]byte{0x19, 0x01}, d[:], structHash[:])
}

func typeHash(text string) common.Hash { return crypto.Keccak256Hash([]byte(text)) }

func hashWords(words ...common.Hash) common.Hash {
	packed := make([]byte, 0, 7*common.HashLength)
	for i := range words {
		packed = append(packed, words[i][:]...)
	}
	return crypto.Keccak256Hash(packed)
}

func numberWord(n uint64) (word common.Hash) {
	binary.BigEndian.PutUint64(word[24:], n)
	return word
}

func addressWord(a common.Address) (word common.Hash) {
	copy(word[12:], a[:])
	return word
}

func amountWord(a money.Amount) (word common.Hash) {
	*(*[16]byte)(word[16:]) = a.Bytes()
	return word
}
