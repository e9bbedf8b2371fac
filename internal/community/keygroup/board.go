package keygroup

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/keygroupbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/kmg"
)

var contract = keygroupbind.NewKeyGroup()

// Phase is where a round is, as the contract numbers it.
type Phase uint8

// The phases. A round that has not been opened has none.
const (
	Joining Phase = iota + 1
	Dealing
	Checking
	Formed
	Failed
)

func (p Phase) String() string {
	if p < Joining || p > Failed {
		return "not open"
	}
	return [...]string{"joining", "dealing", "checking", "formed", "failed"}[p-Joining]
}

// MarshalText gives the phase by name.
func (p Phase) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

func (p Phase) running() bool { return Joining <= p && p < Formed }

// overview is the contract at one block, as it concerns one hub.
type overview struct {
	block chain.Block
	// latest is the last round opened, and formed the last that formed a group. Either may be 0.
	latest, formed    uint64
	phase             Phase // of latest
	outdated, mayOpen bool
	epochLength       uint64
}

func readOverview(ctx context.Context, client *chain.Client, at chain.Block, hub kmg.HubID) (overview, error) {
	out, err := chain.Read(ctx, client, at, client.Network().KeyGroup, contract.PackOverview(uint32(hub)), contract.UnpackOverview)
	if err != nil {
		return overview{}, fmt.Errorf("reading the key group: %w", err)
	}
	return overview{
		block: at, latest: out.Number, formed: out.Formed, phase: Phase(out.LatestPhase),
		outdated: out.GroupOutdated, mayOpen: out.HubMayOpen, epochLength: uint64(out.EpochLength),
	}, nil
}

// round is a round's record in the contract, at one block.
type round struct {
	kmg.Round
	phase                       Phase
	joined, qualified, approved []kmg.HubID
	// ends is when the phase ends at the latest, or when the group formed.
	ends uint64
	key  []byte
	// postsFrom and postsUntil are times that enclose the keys and dealings. The contract also stores
	// block numbers for that, but on Arbitrum its first revision's are Ethereum's, not the endpoint's.
	postsFrom, postsUntil uint64
	// at is the block at which the record was read.
	at chain.Block
}

func readRound(ctx context.Context, client *chain.Client, at chain.Block, number uint64) (round, error) {
	network := client.Network()
	out, err := chain.Read(ctx, client, at, network.KeyGroup, contract.PackRound(number), contract.UnpackRound)
	if err != nil {
		return round{}, fmt.Errorf("reading round %d of the key group: %w", number, err)
	}
	state, progress := out.State, out.State.Progress
	r := round{
		Round: kmg.Round{ChainID: network.ChainID, Contract: network.KeyGroup, Term: state.Term, Number: number},
		phase: Phase(out.CurrentPhase),
		ends:  progress.CheckingEnds.Uint64(),
		key:   bytes.Join([][]byte{state.Key[0][:], state.Key[1][:], state.Key[2][:], state.Key[3][:]}, nil),
		// Joining lasts one phase at most, and begins with the first key.
		postsFrom:  progress.JoiningEnds.Uint64() - uint64(progress.PhaseLength),
		postsUntil: progress.DealingEnds.Uint64(),
		at:         at,
	}
	for _, member := range state.Members {
		r.Members = append(r.Members, kmg.HubID(member))
	}
	r.joined, r.qualified, r.approved = r.seated(progress.Joined), r.seated(progress.Qualified), r.seated(progress.Approved)
	if r.phase == Joining {
		r.ends = progress.JoiningEnds.Uint64()
	}
	if r.phase == Dealing {
		r.ends = progress.DealingEnds.Uint64()
	}
	return r, nil
}

func (r round) seated(seats uint32) (members []kmg.HubID) {
	for seat, member := range r.Members {
		if seats>>seat&1 == 1 {
			members = append(members, member)
		}
	}
	return members
}

// posts are what a round's members have put on the bulletin board.
type posts struct {
	keys     map[kmg.HubID][]byte
	dealings map[kmg.HubID]keygroupbind.Dealing
}

// firstSpan is how many blocks the search for a round's posts reads first.
const firstSpan = 8

// readPosts returns a key for each member that joined, and a dealing for each that qualifies. It
// reads back from the end of the dealing, and stops once it has them: a round usually takes a small
// part of the time that it may.
func readPosts(ctx context.Context, client *chain.Client, r round) (posts, error) {
	first, firstErr := client.FirstBlockSince(ctx, r.postsFrom, r.at)
	end, endErr := client.FirstBlockSince(ctx, r.postsUntil+1, r.at)
	if err := cmp.Or(firstErr, endErr); err != nil {
		return posts{}, fmt.Errorf("finding the blocks of round %d: %w", r.Number, err)
	}
	p := posts{keys: map[kmg.HubID][]byte{}, dealings: map[kmg.HubID]keygroupbind.Dealing{}}
	for span := uint64(firstSpan); !p.complete(r); span *= 2 {
		if end <= first {
			return posts{}, fmt.Errorf("%w: it gave %d of the %d keys and %d of the %d dealings posted in round %d",
				chain.ErrEventsMissing, len(p.keys), len(r.joined), len(p.dealings), len(r.qualified), r.Number)
		}
		start := end - min(span, end-first)
		if err := p.read(ctx, client, r, start, end-1); err != nil {
			return posts{}, fmt.Errorf("reading the posts of round %d: %w", r.Number, err)
		}
		end = start
	}
	return p, nil
}

// read adds the posts of some blocks, but no dealing that has been proved wrong.
func (p posts) read(ctx context.Context, client *chain.Client, r round, from, to uint64) error {
	events := contract.GetABI().Events
	joined, dealt := events[keygroupbind.KeyGroupJoinedEventName].ID, events[keygroupbind.KeyGroupDealtEventName].ID
	number := common.BigToHash(new(big.Int).SetUint64(r.Number))
	logs, err := client.Logs(ctx, from, to, []common.Address{r.Contract}, []common.Hash{joined, dealt}, []common.Hash{number})
	for i := range logs {
		if event, err := contract.UnpackJoinedEvent(&logs[i]); err == nil {
			p.keys[kmg.HubID(event.Member)] = event.Key
		} else if event, err := contract.UnpackDealtEvent(&logs[i]); err == nil && slices.Contains(r.qualified, kmg.HubID(event.Dealer)) {
			p.dealings[kmg.HubID(event.Dealer)] = event.Dealing
		}
	}
	return err
}

func (p posts) complete(r round) bool {
	return len(p.keys) == len(r.joined) && len(p.dealings) == len(r.qualified)
}

// receive gives a generation the dealings of those that still qualify, and returns its complaints.
func (p posts) receive(generation *kmg.Generation, r round) (map[kmg.HubID]*kmg.Complaint, error) {
	complaints := map[kmg.HubID]*kmg.Complaint{}
	for _, dealer := range r.qualified {
		posted := p.dealings[dealer]
		verified, err := generation.Verify(dealer, kmg.Dealing{
			Commitments: posted.Commitments, Ephemeral: posted.Ephemeral, Shares: posted.Shares,
			SecretProof: readProof(posted.SecretProof), EphemeralProof: readProof(posted.EphemeralProof),
		})
		if err != nil {
			return nil, err
		}
		if complaint := generation.Receive(verified); complaint != nil {
			complaints[dealer] = complaint
		}
	}
	return complaints, nil
}

func packDealing(d kmg.Dealing) keygroupbind.Dealing {
	return keygroupbind.Dealing{
		Commitments: d.Commitments, Ephemeral: d.Ephemeral, Shares: d.Shares,
		SecretProof: packProof(d.SecretProof), EphemeralProof: packProof(d.EphemeralProof),
	}
}

func packProof(p kmg.Proof) keygroupbind.Proof {
	return keygroupbind.Proof{Challenge: common.Hash(p.Challenge).Big(), Response: common.Hash(p.Response).Big()}
}

func readProof(p keygroupbind.Proof) kmg.Proof {
	return kmg.Proof{Challenge: common.BigToHash(p.Challenge), Response: common.BigToHash(p.Response)}
}
