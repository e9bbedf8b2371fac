package governance

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
)

// safeguardNames are the parameters that lie outside a contract's settings, in the order of its
// indexes. The first revision has none.
var safeguardNames = map[string][]string{
	"council":  {"vote-extension", "execution-delay", "open-proposals", "expel-quorum", "holding-time"},
	"election": {"least-backing", "runners-up", "holding-time", "ballot-room"},
}

// safeguardTag starts a word that gives a safeguard its first value: see Safeguarded.sol.
const safeguardTag = "splicer/safeguard/1"

// briefHolding is the longest holding time, in seconds, that a command waits out.
const briefHolding = 30

// ErrNoSafeguards reports a safeguard on a network of the first revision.
var ErrNoSafeguards = errors.New("this network's contracts are of the first revision, which lacks that parameter")

// Safeguards are first values by the parameters' names. The contracts choose those that are left out.
type Safeguards map[string]uint32

// Completed adds the values that the constructors choose, given the two voting periods and whether the votes
// are a token and not a membership.
func (s Safeguards) Completed(councilVoting, electionVoting uint32, byToken bool) Safeguards {
	seventh := func(period uint32) uint32 { return (period + 6) / 7 }
	all := Safeguards{
		"council.vote-extension": 2 * seventh(councilVoting), "council.execution-delay": seventh(councilVoting),
		"council.open-proposals": 5, "council.expel-quorum": 5100, "election.least-backing": 3300, "election.runners-up": 4,
	}
	if byToken {
		all["council.holding-time"] = seventh(councilVoting)
		all["election.holding-time"] = seventh(electionVoting)
		all["election.ballot-room"] = 10_000
	}
	maps.Copy(all, s)
	return all
}

// Words returns what to append to the named contract's constructor arguments.
func (s Safeguards) Words(contract string) (words []byte) {
	for index, name := range safeguardNames[contract] {
		value, ok := s[contract+"."+name]
		if !ok {
			continue
		}
		word := make([]byte, wordSize)
		copy(word, safeguardTag)
		binary.BigEndian.PutUint32(word[wordSize-8:], uint32(index))
		binary.BigEndian.PutUint32(word[wordSize-4:], value)
		words = append(words, word...)
	}
	return words
}

// setSafeguard returns the action that makes an assignment to a safeguard.
func setSafeguard(ctx context.Context, client *chain.Client, a Assignment) (Action, error) {
	revision, err := registry.ReadRevision(ctx, client)
	if err != nil {
		return Action{}, err
	}
	if revision == registry.FirstRevision {
		return Action{}, fmt.Errorf("%s: %w", a.name, ErrNoSafeguards)
	}
	network := client.Network()
	action := newAction(a.contract.address(network), council.PackSetSafeguard(big.NewInt(int64(a.field)), uint32(a.value.Uint64()))) //nolint:gosec // parsed as 32 bits
	return action, Explain(rehearse(ctx, client, action), a.contract.name, network.Decimals)
}

// AwaitHolding comes before a snapshot is taken. It waits out the named contract's holding time if that
// is brief, so that all who have votes now will count.
func AwaitHolding(ctx context.Context, client *chain.Client, contract string) error {
	holding, err := holdingTime(ctx, client, contract)
	if err != nil || holding == 0 || holding > briefHolding {
		return err
	}
	head, err := client.Head(ctx)
	if err != nil {
		return err
	}
	// A token that counts blocks is read at an estimated pace, which can reach further back.
	_, err = client.AwaitTime(ctx, head.Time+2*holding+1)
	return err
}

// CheckHeld fails if all of an account's votes are too new for a snapshot of the named contract taken
// now, unless AwaitHolding would wait for them.
func CheckHeld(ctx context.Context, client *chain.Client, contract string, account common.Address) error {
	holding, err := holdingTime(ctx, client, contract)
	if err != nil || holding <= briefHolding {
		return err
	}
	held, err := readCouncil(ctx, client, council.PackHeldVotes(account, new(big.Int).SetUint64(holding)), council.UnpackHeldVotes)
	if err != nil || held.Sign() > 0 {
		return err
	}
	return fmt.Errorf("the votes of %s are too new: they count only once they have been held for %s", account, FormatDuration(holding))
}

// ExplainHolding adds the named contract's holding time, if it has one, to a refusal for want of votes.
func ExplainHolding(ctx context.Context, client *chain.Client, contract string, refusal error) error {
	holding, err := holdingTime(ctx, client, contract)
	if err != nil || holding == 0 {
		return errors.Join(refusal, err)
	}
	return fmt.Errorf("%w; votes count only if they were held for %s before the vote opened", refusal, FormatDuration(holding))
}

func holdingTime(ctx context.Context, client *chain.Client, contract string) (uint64, error) {
	if revision, err := registry.ReadRevision(ctx, client); err != nil || revision == registry.FirstRevision {
		return 0, err
	}
	all := parameters()
	word, err := settingsCache{}.word(ctx, client, all[slices.IndexFunc(all, func(p parameter) bool { return p.name == contract+".holding-time" })])
	return new(big.Int).SetBytes(word).Uint64(), err
}
