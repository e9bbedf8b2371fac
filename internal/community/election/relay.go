package election

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"math/big"
	"strconv"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/signer/core/apitypes"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

const ballotVersion = 1

// Ballot is a voter's choice in the form that somebody else can submit and pay for.
type Ballot struct {
	Version  int            `json:"version"`
	ChainID  uint64         `json:"chain_id"`
	Contract common.Address `json:"contract"`
	Election Number         `json:"election"`
	Voter    common.Address `json:"voter"`
	// Approvals has bit i set if the ballot approves the i-th candidate on the slate.
	Approvals *hexutil.Big  `json:"approvals"`
	Nonce     uint64        `json:"nonce"`
	Signature hexutil.Bytes `json:"signature"`
}

// NewBallot fills in an unsigned ballot for the open election. It sends no transaction.
func NewBallot(ctx context.Context, client *chain.Client, voter common.Address, ids []roster.ID) (Ballot, error) {
	state, err := openState(ctx, client)
	if err != nil {
		return Ballot{}, err
	}
	nonce, err := nextNonce(ctx, client, state, voter)
	if err != nil {
		return Ballot{}, err
	}
	slate, err := readSlate(ctx, client, state.At)
	if err != nil {
		return Ballot{}, err
	}
	bits, err := approvals(slate, ids)
	network := client.Network()
	return Ballot{
		Version: ballotVersion, ChainID: network.ChainID, Contract: network.Election,
		Election: state.Election, Voter: voter, Approvals: (*hexutil.Big)(bits), Nonce: nonce,
	}, err
}

// ParseBallot reads a ballot's JSON.
func ParseBallot(file *textfile.File) (Ballot, error) {
	var ballot Ballot
	if err := file.JSON(&ballot); err != nil {
		return Ballot{}, err
	}
	switch {
	case ballot.Version > ballotVersion:
		return Ballot{}, file.Errorf(0, "the ballot has version %d, and this program reads up to %d", ballot.Version, ballotVersion)
	case ballot.Version != ballotVersion || ballot.Approvals == nil:
		return Ballot{}, file.Errorf(0, "this is not a ballot as election sign writes it")
	}
	return ballot, nil
}

// ForWallets is TypedData in the JSON that eth_signTypedData_v4 takes. The type's own encoding has
// an empty salt, which wallets refuse, and a chain id in hexadecimal.
func (b Ballot) ForWallets() map[string]any {
	data := b.TypedData()
	domain := data.Domain.Map()
	domain["chainId"] = b.ChainID
	return map[string]any{"types": data.Types, "primaryType": data.PrimaryType, "domain": domain, "message": data.Message}
}

// TypedData is what the voter signs.
func (b Ballot) TypedData() apitypes.TypedData {
	return apitypes.TypedData{
		Types: apitypes.Types{
			"EIP712Domain": {
				{Name: "name", Type: "string"}, {Name: "version", Type: "string"},
				{Name: "chainId", Type: "uint256"}, {Name: "verifyingContract", Type: "address"},
			},
			"Ballot": {
				{Name: "election", Type: "uint32"}, {Name: "voter", Type: "address"},
				{Name: "approvals", Type: "uint256"}, {Name: "nonce", Type: "uint64"},
			},
		},
		PrimaryType: "Ballot",
		Domain: apitypes.TypedDataDomain{
			Name: "Splicer Election", Version: "1",
			ChainId: (*math.HexOrDecimal256)(new(big.Int).SetUint64(b.ChainID)), VerifyingContract: b.Contract.Hex(),
		},
		Message: apitypes.TypedDataMessage{
			"election": fmt.Sprint(b.Election), "voter": b.Voter.Hex(),
			"approvals": b.Approvals.ToInt().String(), "nonce": strconv.FormatUint(b.Nonce, 10),
		},
	}
}

// Sign signs the ballot with the voter's key, or with one that the voter's contract wallet accepts.
func (b *Ballot) Sign(key *ecdsa.PrivateKey) error {
	digest, _, err := apitypes.TypedDataAndHash(b.TypedData())
	if err != nil {
		return err
	}
	b.Signature, err = chain.Sign(digest, key)
	return err
}

// Check returns the candidates that the ballot approves, or why the contract would refuse it now.
func (b Ballot) Check(ctx context.Context, client *chain.Client) (roster.List, error) {
	if network := client.Network(); b.ChainID != network.ChainID || b.Contract != network.Election {
		return nil, fmt.Errorf("the ballot is for another network: contract %s on chain %d, not %s on chain %d", b.Contract, b.ChainID, network.Election, network.ChainID)
	}
	at, err := client.Head(ctx)
	if err != nil {
		return nil, err
	}
	if _, err := client.Simulate(ctx, at, common.Address{}, b.call()); err != nil {
		// A contract wallet may approve a ballot on chain, so an empty signature is tried too.
		if len(b.Signature) == 0 && chain.Reverted(err, "BallotNotSigned") {
			return nil, errors.New("the ballot has no signature")
		}
		return nil, err
	}
	slate, err := readSlate(ctx, client, at)
	if err != nil {
		return nil, err
	}
	var ids []roster.ID
	for position, id := range slate {
		if b.Approvals.ToInt().Bit(position) == 1 {
			ids = append(ids, id)
		}
	}
	return describe(ctx, client, at, ids)
}

// Submit casts the ballot at the sender's expense.
func (b Ballot) Submit(ctx context.Context, sender *chain.Sender) error {
	if _, err := b.Check(ctx, sender.Client()); err != nil {
		return err
	}
	_, err := sender.Send(ctx, b.call())
	return err
}

func (b Ballot) call() chain.Call {
	data := contract.PackVoteBySig(uint32(b.Election), b.Voter, b.Approvals.ToInt(), b.Nonce, b.Signature)
	return chain.Call{To: &b.Contract, Data: data, Label: "relayed vote"}
}
