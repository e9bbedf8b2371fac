package deploy

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/membersbind"
	"github.com/splicer-pcn/splicer/internal/chain"
)

// searchBlocks is how many blocks are searched at a time for the first channels.
const searchBlocks = 2000

// ErrNoStartBlock reports an endpoint that cannot tell when a contract was deployed.
var ErrNoStartBlock = errors.New("the endpoint keeps no old state, and so cannot tell in which block the channels' contract was deployed")

var channelsABI = channelsbind.NewChannels()

// Existing is a Channels contract that new governance is built round.
type Existing struct {
	Channels common.Address
	Token    Token
	// StartBlock is no later than the contract's first event.
	StartBlock uint64
	// Windows are the dispute windows that its channels are known to have, the commonest first.
	Windows []uint64
	// Present is the network that it serves now, or nil if that is not known.
	Present *chain.Network
}

// ReadExisting checks that a Channels contract is at the address. What its state does not say is taken from the
// network that it serves now, if that is known, and otherwise from the chain's past.
func ReadExisting(ctx context.Context, client *chain.Client, address common.Address, present *chain.Network) (Existing, error) {
	e := Existing{Channels: address, Present: present}
	code, err := client.Code(ctx, address)
	if err != nil {
		return e, err
	}
	if _, ok := builtFrom(code, &channelsbind.ChannelsMetaData); !ok {
		return e, fmt.Errorf("there is no Channels contract at %s on chain %d: it is \"channels\" in the network file", address, client.Network().ChainID)
	}
	token, err := chain.Read(ctx, client, chain.Block{}, address, channelsABI.PackTOKEN(), channelsABI.UnpackTOKEN)
	if err != nil {
		return e, err
	}
	if e.Token, err = ReadToken(ctx, client, token); err != nil {
		return e, err
	}
	if present != nil {
		e.StartBlock = present.StartBlock
		e.Windows = []uint64{present.DisputeWindow}
		return e, nil
	}
	head, err := client.Head(ctx)
	if err != nil {
		return e, err
	}
	if e.StartBlock, err = deployedAt(ctx, client, address, head.Number); err != nil {
		return e, err
	}
	e.Windows, err = firstWindows(ctx, client, e, head.Number)
	return e, err
}

// deployedAt finds the first block in which a contract has code, or one before it.
func deployedAt(ctx context.Context, client *chain.Client, address common.Address, head uint64) (uint64, error) {
	low, high := uint64(0), head
	for low < high {
		middle := low + (high-low)/2
		var code hexutil.Bytes
		switch err := client.Request(ctx, &code, "eth_getCode", address, hexutil.Uint64(middle)); {
		case err != nil && client.Network().Development(): // its whole history is short
			return low, ctx.Err()
		case err != nil:
			return 0, fmt.Errorf("%w: %w", ErrNoStartBlock, err)
		case len(code) > 0:
			high = middle
		default:
			low = middle + 1
		}
	}
	return low, nil
}

// firstWindows looks at the first channels that were opened.
func firstWindows(ctx context.Context, client *chain.Client, e Existing, head uint64) ([]uint64, error) {
	opened := []common.Hash{channelsABI.GetABI().Events[channelsbind.ChannelsOpenedEventName].ID}
	channels := map[uint64]int{}
	for from := e.StartBlock; from <= head && len(channels) == 0; from += searchBlocks {
		logs, err := client.Logs(ctx, from, min(head, from+searchBlocks-1), []common.Address{e.Channels}, opened)
		if err != nil {
			return nil, err
		}
		for i := range logs {
			event, err := channelsABI.UnpackOpenedEvent(&logs[i])
			if err != nil {
				return nil, err
			}
			channels[uint64(event.DisputeWindow)]++
		}
	}
	windows := slices.Sorted(maps.Keys(channels))
	slices.SortStableFunc(windows, func(a, b uint64) int { return channels[b] - channels[a] })
	return windows, nil
}

// Surround has the plan leave the channels' contract as it is, and deploy only governance.
func (p *Plan) Surround(e Existing) {
	p.Existing = &e
	if len(e.Windows) > 0 {
		p.DisputeWindow = e.Windows[0]
	}
	if e.Present != nil {
		p.SafetyGap = e.Present.SafetyGap
		p.PollMillis = e.Present.PollMillis
	}
}

// checkExisting keeps hubs from refusing the channels that are open, and stakes from unbonding before their disputes end.
func (p Plan) checkExisting(ctx context.Context, client *chain.Client) error {
	if p.Existing == nil {
		return nil
	}
	if windows := p.Existing.Windows; len(windows) > 0 && !slices.Contains(windows, p.DisputeWindow) {
		return fmt.Errorf("the channels at %s have a dispute window of %d s, and the new network must keep it", p.Existing.Channels, windows[0])
	}
	if present := p.Existing.Present; present != nil && p.SafetyGap != present.SafetyGap {
		return fmt.Errorf("the locks in those channels rely on a safety gap of %d s, and the new network must keep it", present.SafetyGap)
	}
	if p.Votes == (common.Address{}) {
		return nil
	}
	listed, err := isMembers(ctx, client, p.Votes)
	if listed {
		return fmt.Errorf("the former council admits and expels the members at %s, and so would rule the new one: name the founding members instead", p.Votes)
	}
	return err
}

func isMembers(ctx context.Context, client *chain.Client, votes common.Address) (bool, error) {
	answer, err := client.Simulate(ctx, chain.Block{}, common.Address{}, chain.Call{To: &votes, Data: members.PackPendingFounders()})
	if chain.Reverted(err) {
		return false, nil
	}
	return len(answer) == common.HashLength, err
}

// Inherit gives the plan the voters of the present network: its token, or its members as they are now.
func (p *Plan) Inherit(ctx context.Context, client *chain.Client, present chain.Network) error {
	if listed, err := isMembers(ctx, client, present.Votes); err != nil || !listed {
		p.Votes = present.Votes
		return err
	}
	at, err := client.Head(ctx)
	if err != nil {
		return err
	}
	count, err := chain.Read(ctx, client, at, present.Votes, members.PackTotalSupply(), members.UnpackTotalSupply)
	if err != nil {
		return err
	}
	events := members.GetABI().Events
	admitted, expelled := events[membersbind.MembersAdmittedEventName].ID, events[membersbind.MembersExpelledEventName].ID
	logs, err := client.Logs(ctx, present.StartBlock, at.Number, []common.Address{present.Votes}, []common.Hash{admitted, expelled})
	if err != nil {
		return err
	}
	for _, log := range logs {
		member := common.BytesToAddress(log.Topics[1][:])
		p.Members = slices.DeleteFunc(p.Members, func(other common.Address) bool { return other == member })
		if log.Topics[0] == admitted {
			p.Members = append(p.Members, member)
		}
	}
	if int64(len(p.Members)) != count.Int64() {
		return fmt.Errorf("%w: it shows %d of the %s members", chain.ErrEventsMissing, len(p.Members), count)
	}
	return nil
}
