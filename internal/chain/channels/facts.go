// Package channels translates between the Channels contract and the pure cores: its events into facts,
// and chores into its calls.
package channels

import (
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/money"
)

// Contract packs and unpacks the calls of the Channels contract.
var Contract = channelsbind.NewChannels()

// Facts decodes logs of the Channels contract, and leaves out those that change no channel.
func Facts(logs []types.Log) ([]engine.Fact, error) {
	var facts []engine.Fact
	events := Contract.GetABI()
	for i := range logs {
		log := &logs[i]
		if len(log.Topics) == 0 {
			continue
		}
		event, err := events.EventByID(log.Topics[0])
		if err != nil || decoders[event.Name] == nil {
			continue
		}
		fact, err := decoders[event.Name](log)
		if err != nil {
			return nil, fmt.Errorf("event %s in block %d: %w", event.Name, log.BlockNumber, err)
		}
		fact.Block = log.BlockNumber
		fact.Time = chaintime.Time(log.BlockTimestamp)
		facts = append(facts, fact)
	}
	return facts, nil
}

var decoders = map[string]func(*types.Log) (engine.Fact, error){
	channelsbind.ChannelsOpenedEventName: decoder(Contract.UnpackOpenedEvent, func(e *channelsbind.ChannelsOpened) engine.Fact {
		return engine.Fact{Kind: engine.Opened, Channel: e.Id, Party: e.A, Peer: e.B, DisputeWindow: chaintime.Seconds(e.DisputeWindow)}
	}),
	channelsbind.ChannelsDepositedEventName: decoder(Contract.UnpackDepositedEvent, func(e *channelsbind.ChannelsDeposited) engine.Fact {
		return engine.Fact{Kind: engine.Deposited, Channel: e.Id, Party: e.Party, Amount: Amount(e.Total)}
	}),
	channelsbind.ChannelsWithdrawnEventName: decoder(Contract.UnpackWithdrawnEvent, func(e *channelsbind.ChannelsWithdrawn) engine.Fact {
		return engine.Fact{Kind: engine.Withdrawn, Channel: e.Id, Party: e.Party, Amount: Amount(e.Total)}
	}),
	channelsbind.ChannelsDisputedEventName: decoder(Contract.UnpackDisputedEvent, func(e *channelsbind.ChannelsDisputed) engine.Fact {
		return engine.Fact{Kind: engine.Disputed, Channel: e.Id, Party: e.Party, WindowEnd: chaintime.Time(e.WindowEnd)}
	}),
	channelsbind.ChannelsLaneRecordedEventName: decoder(Contract.UnpackLaneRecordedEvent, func(e *channelsbind.ChannelsLaneRecorded) engine.Fact {
		state := channel.State{Number: e.Number, Paid: Amount(e.Paid), Root: e.LocksRoot, LastExpiry: chaintime.Time(e.LastExpiry)}
		return engine.Fact{Kind: engine.Recorded, Channel: e.Id, Party: e.Payer, State: state}
	}),
	channelsbind.ChannelsClaimedEventName: decoder(Contract.UnpackClaimedEvent, func(e *channelsbind.ChannelsClaimed) engine.Fact {
		return engine.Fact{Kind: engine.LocksClaimed, Channel: e.Id, Party: e.Payer, Amount: Amount(e.Claimed), Pending: e.Pending}
	}),
	channelsbind.ChannelsSettledEventName: decoder(Contract.UnpackSettledEvent, func(e *channelsbind.ChannelsSettled) engine.Fact {
		return engine.Fact{Kind: engine.PaidOut, Channel: e.Id, Amount: Amount(e.ToA), PeerAmount: Amount(e.ToB)}
	}),
	channelsbind.ChannelsScalarShownEventName: decoder(Contract.UnpackScalarShownEvent, func(e *channelsbind.ChannelsScalarShown) engine.Fact {
		fact := engine.Fact{Kind: engine.Shown, Claim: channel.Claim{Point: e.Point, Expiry: chaintime.Time(e.Expiry)}}
		e.Scalar.FillBytes(fact.Scalar[:])
		return fact
	}),
}

func decoder[E any](unpack func(*types.Log) (*E, error), convert func(*E) engine.Fact) func(*types.Log) (engine.Fact, error) {
	return func(log *types.Log) (engine.Fact, error) {
		event, err := unpack(log)
		if err != nil {
			return engine.Fact{}, err
		}
		return convert(event), nil
	}
}

// Amount converts a number from the contract. Two strangers can sign totals in their own channel that
// no amount can hold, and their event must not stop a follower, so such a number becomes zero.
func Amount(n *big.Int) money.Amount {
	a, _ := money.FromBig(n)
	return a
}

// Cursor converts a confirmed block.
func Cursor(b chain.Block) engine.Cursor {
	return engine.Cursor{Number: b.Number, Time: chaintime.Time(b.Time), Hash: b.Hash}
}

// Block converts a cursor.
func Block(c engine.Cursor) chain.Block {
	return chain.Block{Number: c.Number, Time: uint64(c.Time), Hash: c.Hash}
}
