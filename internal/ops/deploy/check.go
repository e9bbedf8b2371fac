package deploy

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/governance"
)

const (
	// maxDecimals leaves room for useful amounts in the contracts' 96 bits.
	maxDecimals = 24
	// gapsPerPayment is how many safety gaps the longest path of locks spans, with room to spare.
	gapsPerPayment = 10
	// g1Size is that of a BLS12-381 point as the precompiles take it.
	g1Size = 128
	// leastBlockGas leaves room for creating Placement, and for the claim on a lane that is full of locks.
	leastBlockGas = 9_000_000
	// gasMargin divides an estimate to give what is added to it.
	gasMargin = 16
)

var (
	// g1Add is the first of the EIP-2537 precompiles, by which a bad key share is proved.
	g1Add = common.BytesToAddress([]byte{0x0b})
)

// ErrNoConfirmations reports a network that acts on a real chain's newest block.
var ErrNoConfirmations = errors.New("0 confirmations are safe only on a development chain")

// CheckConfirmations gives ErrNoConfirmations for a network that takes none on a chain that can reorganise.
func CheckConfirmations(n chain.Network) error {
	if n.Confirmations > 0 || n.Development() {
		return nil
	}
	return fmt.Errorf("%w, and on chain %d a reorganisation of one block can undo a deposit and stop every node", ErrNoConfirmations, n.ChainID)
}

// ReadToken checks that an ERC-20 is at the address, and asks for its decimals and symbol.
func ReadToken(ctx context.Context, client *chain.Client, address common.Address) (Token, error) {
	if err := checkContract(ctx, client, "token", address); err != nil {
		return Token{}, err
	}
	decimals, symbol, err := client.DescribeToken(ctx, address)
	if err != nil {
		return Token{}, fmt.Errorf("the contract at %s is not an ERC-20 token that states its decimals: %w", address, err)
	}
	if decimals > maxDecimals {
		return Token{}, fmt.Errorf("the token has %d decimals, and at most %d are supported", decimals, maxDecimals)
	}
	return Token{Address: address, Decimals: decimals, Symbol: symbol}, nil
}

func (p Plan) check() error {
	switch {
	case p.Votes == (common.Address{}) && len(p.Members) == 0:
		return errors.New("nobody could vote: name the founding members, or an IVotes token")
	case p.Votes != (common.Address{}) && len(p.Members) > 0:
		return errors.New("name the founding members or an IVotes token, not both")
	case p.DisputeWindow == 0 || p.DisputeWindow > maxDisputeWindow:
		return errors.New("the dispute window must be from 1 second to 30 days")
	case p.SafetyGap == 0 || p.SafetyGap > maxLockTime/gapsPerPayment:
		return fmt.Errorf("the safety gap must be from 1 second to %d hours, so that a path of locks fits in 14 days", maxLockTime/gapsPerPayment/hour)
	case uint64(p.Registry.UnbondingPeriod) < p.leastUnbonding():
		return fmt.Errorf("registry.unbonding-period must be at least %s, to outlast a dispute over a channel", governance.FormatDuration(p.leastUnbonding()))
	}
	seen := make(map[common.Address]bool)
	for _, member := range p.Members {
		if member == (common.Address{}) {
			return errors.New("the zero address cannot be a member")
		}
		if seen[member] {
			return fmt.Errorf("the member %s is named twice", member)
		}
		seen[member] = true
	}
	return nil
}

func (p Plan) checkChain(ctx context.Context, client *chain.Client) error {
	if err := CheckConfirmations(client.Network()); err != nil {
		return fmt.Errorf("%w; the usual number is %d", err, usualConfirmations(client.Network().ChainID))
	}
	// Infinity plus infinity is infinity; where there is no precompile, the answer is empty.
	sum, err := client.Simulate(ctx, chain.Block{}, common.Address{}, chain.Call{To: &g1Add, Data: make([]byte, 2*g1Size)})
	if err != nil {
		return fmt.Errorf("checking for the Prague precompiles: %w", err)
	}
	if !bytes.Equal(sum, make([]byte, g1Size)) {
		return fmt.Errorf("chain %d lacks the BLS12-381 precompiles of the Prague upgrade (EIP-2537), which the key group needs", client.Network().ChainID)
	}
	limit, err := blockGas(ctx, client)
	if err != nil {
		return err
	}
	if limit < leastBlockGas {
		return fmt.Errorf("the blocks of chain %d hold %d gas, and deploying or a dispute can need %d", client.Network().ChainID, limit, leastBlockGas)
	}
	if p.Votes == (common.Address{}) {
		return nil
	}
	if err := checkContract(ctx, client, "votes token", p.Votes); err != nil {
		return err
	}
	_, err = chain.Read(ctx, client, chain.Block{}, p.Votes, members.PackGetPastTotalSupply(new(big.Int)), members.UnpackGetPastTotalSupply)
	if err != nil {
		return fmt.Errorf("the contract at %s is not an IVotes token: %w", p.Votes, err)
	}
	return nil
}

func checkContract(ctx context.Context, client *chain.Client, what string, address common.Address) error {
	code, err := client.Code(ctx, address)
	if err == nil && len(code) == 0 {
		return fmt.Errorf("there is no %s at %s on chain %d", what, address, client.Network().ChainID)
	}
	return err
}

// rehearse tries every constructor, sets its gas, and checks that the sender can pay for them all.
func rehearse(ctx context.Context, sender *chain.Sender, steps []step, decimals uint8) error {
	client := sender.Client()
	for i, s := range steps {
		if s.To != nil {
			continue
		}
		var estimate hexutil.Uint64
		err := client.Request(ctx, &estimate, "eth_estimateGas", map[string]any{"data": hexutil.Bytes(s.Data)}, "latest")
		if err != nil {
			if _, refusal := client.Simulate(ctx, chain.Block{}, sender.Address(), s.Call); chain.Reverted(refusal) {
				err = governance.Explain(refusal, s.governed, decimals)
			} else if i > 0 && strings.Contains(err.Error(), "code storage out of gas") {
				estimate, err = extrapolate(ctx, client, steps[i-1], s)
			}
		}
		if err != nil {
			return fmt.Errorf("%s: %w", s.Label, err)
		}
		steps[i].Gas = uint64(estimate + estimate/gasMargin)
	}
	var price hexutil.Big
	if err := client.Request(ctx, &price, "eth_gasPrice"); err != nil {
		return err
	}
	have, err := client.GasMoney(ctx, sender.Address())
	if err != nil {
		return err
	}
	if need := new(big.Int).Mul(totalGas(steps), price.ToInt()); have.Cmp(need) < 0 {
		return fmt.Errorf("%w: %s has %s, and deploying costs about %s", chain.ErrNoGasMoney, sender.Address(), chain.FormatGasMoney(have), chain.FormatGasMoney(need))
	}
	return nil
}

// extrapolate gives the gas of a contract that is too dear for the endpoint to estimate, as geth stops at 50 million
// and code is dear at Amsterdam's prices. Its constructor has run by then, and nearly all the gas goes by its size.
func extrapolate(ctx context.Context, client *chain.Client, known, s step) (hexutil.Uint64, error) {
	withoutMargin := func(gas uint64) uint64 { return gas / (gasMargin + 1) * gasMargin }
	gas := withoutMargin(known.Gas) * uint64(len(s.Data)) / uint64(len(known.Data))
	limit, err := blockGas(ctx, client)
	if err == nil && gas > limit {
		err = fmt.Errorf("it takes about %d gas, and the blocks of chain %d hold %d", gas, client.Network().ChainID, limit)
	}
	return hexutil.Uint64(min(gas, withoutMargin(limit))), err
}

func blockGas(ctx context.Context, client *chain.Client) (uint64, error) {
	var head struct{ GasLimit hexutil.Uint64 }
	if err := client.Request(ctx, &head, "eth_getBlockByNumber", "latest", false); err != nil {
		return 0, fmt.Errorf("reading the gas limit: %w", err)
	}
	return uint64(head.GasLimit), nil
}

// tookEffect reports whether the step's contract is in place. Immutable values make each
// deployment's code its own, so it is known by the addresses that it holds and by its settings.
func (s step) tookEffect(ctx context.Context, client *chain.Client) (bool, error) {
	if s.To != nil {
		return true, nil // foundersAreIn checks all the batches at once
	}
	code, err := client.Code(ctx, s.creates)
	if err != nil || len(code) == 0 {
		return false, err
	}
	for _, address := range s.wired {
		if !bytes.Contains(code, address[:]) {
			return false, nil
		}
	}
	if s.governed == "" {
		return true, nil
	}
	settings, err := client.Simulate(ctx, chain.Block{}, common.Address{}, chain.Call{To: &s.creates, Data: settingsCall})
	if chain.Reverted(err) {
		return false, nil
	}
	return len(settings) > 0 && bytes.HasSuffix(s.Data[:len(s.Data)-s.safeguards], settings), err
}

func (p Plan) foundersAreIn(ctx context.Context, client *chain.Client, votes common.Address) (bool, error) {
	if len(p.Members) == 0 {
		return true, nil
	}
	count, err := chain.Read(ctx, client, chain.Block{}, votes, members.PackTotalSupply(), members.UnpackTotalSupply)
	return err == nil && count.Cmp(big.NewInt(int64(len(p.Members)))) == 0, err
}
