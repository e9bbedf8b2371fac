package keygroup

import (
	"bytes"
	"context"
	"fmt"
	"math/big"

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
	// firstBlock and lastBlock enclose the keys and dealings posted so far.
	firstBlock, lastBlock uint64
}

func readRound(ctx context.Context, client *chain.Client, at chain.Block, number uint64) (round, error) {
	network := client.Network()
	out, err := chain.Read(ctx, client, at, network.KeyGroup, contract.PackRound(number), contract.UnpackRound)
	if err != nil {
		return round{}, fmt.Errorf("reading round %d of the key group: %w", number, err)
	}
	state, progress := out.State, out.State.Progress
	r := round{
		Round:      kmg.Round{ChainID: network.ChainID, Contract: network.KeyGroup, Term: state.Term, Number: number},
		phase:      Phase(out.CurrentPhase),
		ends:       progress.CheckingEnds.Uint64(),
		key:        bytes.Join([][]byte{state.Key[0][:], state.Key[1][:], state.Key[2][:], state.Key[3][:]}, nil),
		firstBlock: state.FirstBlock,
		lastBlock:  state.LastBlock,
	}
	for _, member := range state.Members {
		r.Members = append(r.Members, kmg.HubID(member))
	}
	r.joined, r.qualified, r.approved = r.seated(progress.Joined), r.seated(progress.Qualified), r.seated(progress.Approved)
	if r.phase == Joining {
		r.ends = progress.JoiningEnds.Uint64()
	}
	if r.phase == Dealing {
		r.ends, r.lastBlock = progress.DealingEnds.Uint64(), at.Number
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

func readPosts(ctx context.Context, client *chain.Client, r round) (posts, error) {
	events := contract.GetABI().Events
	joined, dealt := events[keygroupbind.KeyGroupJoinedEventName].ID, events[keygroupbind.KeyGroupDealtEventName].ID
	number := common.BigToHash(new(big.Int).SetUint64(r.Number))
	logs, err := client.Logs(ctx, r.firstBlock, r.lastBlock, []common.Address{r.Contract}, []common.Hash{joined, dealt}, []common.Hash{number})
	if err != nil {
		return posts{}, fmt.Errorf("reading the posts of round %d: %w", r.Number, err)
	}
	p := posts{keys: map[kmg.HubID][]byte{}, dealings: map[kmg.HubID]keygroupbind.Dealing{}}
	for i := range logs {
		if event, err := contract.UnpackJoinedEvent(&logs[i]); err == nil {
			p.keys[kmg.HubID(event.Member)] = event.Key
		} else if event, err := contract.UnpackDealtEvent(&logs[i]); err == nil {
			p.dealings[kmg.HubID(event.Dealer)] = event.Dealing
		}
	}
	if len(p.keys) != len(r.joined) {
		return posts{}, fmt.Errorf("the chain's endpoint gave %d of the %d keys posted in round %d", len(p.keys), len(r.joined), r.Number)
	}
	return p, nil
}

// receive gives a generation the dealings of those that still qualify, and returns its complaints.
func (p posts) receive(generation *kmg.Generation, r round) (map[kmg.HubID]*kmg.Complaint, error) {
	complaints := map[kmg.HubID]*kmg.Complaint{}
	for _, dealer := range r.qualified {
		posted, ok := p.dealings[dealer]
		if !ok {
			return nil, fmt.Errorf("the chain's endpoint left out the dealing of hub %d in round %d", dealer, r.Number)
		}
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
