package anviltests

import (
	"math/big"
	"net"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/bindings/membersbind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/money"
)

func TestAHubThatSignsTwiceIsSlashedAndSucceeded(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, "--hubs", "4", "--clients", "4", "--rpc", startAnvil(t))
	cheat, witness, stranded, other := n.hub(3), n.hub(0), n.client(3), n.client(0)
	stranded.pay(t, other, "100")
	other.pay(t, stranded, "30")
	owned, witnessed := stranded.atRest(t), witness.atRest(t)

	cheat.kill(t)
	signTwice(t, cheat, witness)
	slashing := awaitSlashing(t, other)
	equal(t, "the slashed hub", slashing.Hub, cheat.name)
	equal(t, "the offence", slashing.Offence, "double signing")
	equal(t, "the reporter", slashing.Reporter, witnessed.Address)
	equal(t, "the reward", slashing.Reward.Amount, money.Amount{})
	equal(t, "the pool", readStatus(t, other).Pool, slashing.Stake)

	// The cheat stays away, so its client has to take its money out by force.
	awaitSuccession(t, other, "hub0", "hub1", "hub2")
	awaitMove(t, stranded, owned, "hub0", "hub1", "hub2")
	payBothWays(t, stranded, n.client(1))
}

func TestMembersRemoveAWithholderAndThenReplaceAllHubs(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, "--hubs", "2", "--spares", "2", "--clients", "3", "--set", "council.voting-period=2m", "--rpc", startAnvil(t))
	of66, of1, of33 := n.client(0), n.client(1), n.client(2)
	growTo100Members(t, n)
	of66.pay(t, of1, "100")
	before := of1.atRest(t)

	withholder := n.hub(1)
	withholder.kill(t)
	rejected := makeProposal(t, of1, "report", "file", "hub0")
	upheld := makeProposal(t, of1, "report", "file", withholder.name)
	voteOn(t, rejected, "for", of66)
	voteOn(t, rejected, "against", of1, of33)
	voteOn(t, upheld, "for", of66, of1)
	voteOn(t, upheld, "against", of33)
	endVoting(t, n)

	of33.run(t, "proposal", "execute", rejected).failsWith(t, "66% of the votes cast")
	bond := amount(t, "10")
	equal(t, "the pool", readStatus(t, of33).Pool, bond)
	of33.run(t, "proposal", "execute", upheld).succeeds(t)
	slashing := awaitSlashing(t, of33)
	equal(t, "the slashed hub", slashing.Hub, withholder.name)

	// The withholder returns, and has only to close its channels. The reporter was its client, and is
	// out by one bond and up by the reward.
	withholder.start(t)
	before.OnChain = sum(before.OnChain, slashing.Reward).minus(bond)
	awaitSuccession(t, of33, "hub0")
	awaitMove(t, of1, before, "hub0")
	payBothWays(t, of1, of33)

	members := []party{of66, of1, of33}
	var owned []balance
	for _, member := range members {
		owned = append(owned, member.atRest(t))
	}
	for _, member := range members {
		member.run(t, "election", "vote", "hub2", "hub3").succeeds(t)
	}
	awaitSuccession(t, of33, "hub2", "hub3")
	for i, member := range members {
		awaitMove(t, member, owned[i], "hub2", "hub3")
	}
	payBothWays(t, of66, of1)
}

// One member still runs the first release, whose ballots the present contracts must take.
func TestARunnerUpTakesAVacantSeatUnaided(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, "--hubs", "2", "--spares", "1", "--clients", "2", "--set", "election.seats=2", "--rpc", startAnvil(t))
	stays, moves := n.client(0), n.client(1)
	owned := moves.atRest(t)
	// The first release refuses the settings that were added since.
	check(t, os.WriteFile(filepath.Join(stays.home, "config.toml"), []byte("version = 1\nrole = \"wallet\"\n"), 0o600))
	runBinary(t, released(t), "--home", stays.home, "--yes", "election", "vote", "hub0", "hub1").succeeds(t)
	moves.run(t, "election", "vote", "hub0", "hub1", "hub2").succeeds(t)
	callChain(t, n.RPC, nil, "evm_increaseTime", 10)
	moves.run(t, "election", "finish").succeeds(t)
	runBinary(t, released(t), "--home", stays.home, "election", "recount").succeeds(t)

	n.hub(1).run(t, "hub", "unbond").succeeds(t)
	awaitSuccession(t, stays, "hub0", "hub2")
	awaitMove(t, moves, owned, "hub0", "hub2")
	payBothWays(t, moves, stays)
}

// Both hubs are needed for any key from the group, so the new operator key must get a share too.
func TestAHubGoesOnUnderANewOperatorKey(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, "--hubs", "2", "--clients", "2", "--rpc", startAnvil(t))
	old, client := n.hub(1), n.client(1)
	owned := client.atRest(t)
	oldHome, err := home.Open(old.home, nil)
	check(t, err)
	ownerKey, err := oldHome.OwnerKey(nil)
	check(t, err)
	free, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	check(t, free.Close())

	successor := party{network: n, name: "the new hub1", home: filepath.Join(n.dir, "successor"), daemon: "hub"}
	h, err := home.Create(successor.home, home.Options{Network: n.Network, Configure: func(c *home.Config) {
		*c = oldHome.Config
		c.Peer.Listen = free.Addr().String()
	}})
	check(t, err)
	callChain(t, n.RPC, nil, "anvil_setBalance", h.Address, hexutil.Uint64(1e19))
	mint := testtokenbind.NewTestToken().PackMint(h.Address, amount(t, "100000").Big())
	_, err = successor.sender(t).Send(t.Context(), chain.Call{To: &n.Token, Data: mint})
	check(t, err)

	var made struct{ Keys string }
	check(t, successor.run(t, "hub", "keys", crypto.PubkeyToAddress(ownerKey.PublicKey).Hex()).decode(&made))
	old.run(t, "hub", "rotate", made.Keys).succeeds(t)
	successor.run(t, "hub", "update", "--endpoint", h.Config.Peer.Listen).succeeds(t)
	successor.start(t)

	eventually(t, "the old key has no channel", func() error {
		b := old.balance(t)
		return expect(b.total() == b.OnChain, "its balance is %+v", b)
	})
	awaitMove(t, client, owned, "hub1")
	payBothWays(t, client, n.client(0))
}

// signTwice connects as a hub whose daemon is down, and shows the witness another state of its lane
// under the number of the latest.
func signTwice(t *testing.T, cheat, witness party) {
	t.Helper()
	h, err := home.Open(cheat.home, nil)
	check(t, err)
	target, err := home.Open(witness.home, nil)
	check(t, err)
	conn, err := peertls.Dial(t.Context(), target.Config.Peer.Listen, peertls.Public(target.LinkKey()), h.LinkKey())
	check(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	check(t, conn.SetDeadline(time.Now().Add(patience)))
	keys, domain := channel.NewKeys(h.Key), channel.NewDomain(h.Network.ChainID, h.Network.Channels)
	_, err = node.Handshake(conn, true, keys, domain, 0)
	check(t, err)
	for {
		var frame wire.Frame
		check(t, wire.Read(conn, wire.MaxHubFrame, &frame))
		for _, m := range frame.Channels {
			if m.Sync == nil {
				continue
			}
			second := m.Sync.In.State
			check(t, expect(second.Number > 0, "%s has not paid %s", cheat.name, witness.name))
			second.Paid = second.Paid.Add(money.New(1))
			signed := channel.Signed{State: second, Payer: keys.Sign(domain.Lane(m.Channel, h.Address, second))}
			reply := channel.Message{Channel: m.Channel, Sync: &channel.Sync{Reply: true, Out: signed, In: m.Sync.Out}}
			check(t, wire.Write(conn, &wire.Frame{Channels: []channel.Message{reply}}))
			return
		}
	}
}

type networkStatus struct {
	Phase    string
	Hubs     []string
	KeyGroup []string `json:"key_group"`
	Pool     tokens
}

func readStatus(t *testing.T, p party) (s networkStatus) {
	t.Helper()
	check(t, p.run(t, "status").decode(&s))
	return s
}

// awaitSuccession waits until a final placement names just these hubs, and they have formed the key group.
func awaitSuccession(t *testing.T, observer party, hubs ...string) {
	t.Helper()
	eventually(t, "the successors serve", func() error {
		var placement struct{ Placed, Due bool }
		check(t, observer.run(t, "placement", "show").decode(&placement))
		s := readStatus(t, observer)
		slices.Sort(s.KeyGroup) // it is by id, and candidates register side by side
		return expect(placement.Placed && !placement.Due && s.Phase == "running" && slices.Equal(s.Hubs, hubs) && slices.Equal(s.KeyGroup, hubs),
			"the status is %+v, and the placement %+v", s, placement)
	})
}

// awaitMove waits until a client's only channel is with one of the hubs, and holds all that the old one did.
func awaitMove(t *testing.T, client party, before balance, hubs ...string) {
	t.Helper()
	eventually(t, client.name+" has moved", func() error {
		var list struct {
			Channels []struct {
				PeerName string `json:"peer_name"`
			}
		}
		check(t, client.run(t, "channel", "list").decode(&list))
		b := client.balance(t)
		return expect(len(list.Channels) == 1 && slices.Contains(hubs, list.Channels[0].PeerName) && b == before,
			"its channels are %+v, and its balance is %+v, not %+v", list.Channels, b, before)
	})
}

// payBothWays retries, as a hub funds its side of a new channel only after the client has.
func payBothWays(t *testing.T, a, b party) {
	t.Helper()
	for _, pair := range [][2]party{{a, b}, {b, a}} {
		invoice := pair[1].invoice(t, "5")
		eventually(t, pair[0].name+" pays "+pair[1].name, func() error { return pair[0].run(t, "pay", invoice).err })
	}
}

type slashingRecord struct {
	Hub, Offence  string
	Reporter      common.Address
	Stake, Reward tokens
}

func awaitSlashing(t *testing.T, observer party) slashingRecord {
	t.Helper()
	var list struct{ Slashings []slashingRecord }
	eventually(t, "one hub is slashed", func() error {
		check(t, observer.run(t, "report", "list").decode(&list))
		return expect(len(list.Slashings) == 1, "the slashings are %+v", list.Slashings)
	})
	return list.Slashings[0]
}

func makeProposal(t *testing.T, p party, args ...string) string {
	t.Helper()
	var made struct{ Proposal string }
	check(t, p.run(t, append(args, "--reason", "a test")...).decode(&made))
	return made.Proposal
}

func voteOn(t *testing.T, proposal, side string, voters ...party) {
	t.Helper()
	for _, voter := range voters {
		voter.run(t, "proposal", "vote", proposal, side).succeeds(t)
	}
}

// endVoting moves anvil's clock past a voting period, which is long so that a slow machine misses no vote.
func endVoting(t *testing.T, n *network) {
	t.Helper()
	callChain(t, n.RPC, nil, "evm_increaseTime", 121)
	callChain(t, n.RPC, nil, "evm_mine")
}

// growTo100Members admits 97 more, who delegate so that the three clients weigh 66, 1 and 33.
func growTo100Members(t *testing.T, n *network) {
	t.Helper()
	admit := []string{"proposal", "admit"}
	for i := range int64(97) {
		admit = append(admit, common.BigToAddress(big.NewInt(1<<32+i)).Hex())
	}
	founder := n.client(0)
	id := makeProposal(t, founder, admit...)
	voteOn(t, id, "for", founder)
	endVoting(t, n)
	founder.run(t, "proposal", "execute", id).succeeds(t)

	delegates := slices.Concat(slices.Repeat([]common.Address{founder.balance(t).Address}, 65), slices.Repeat([]common.Address{n.client(2).balance(t).Address}, 32))
	contract := membersbind.NewMembers()
	callChain(t, n.RPC, nil, "anvil_autoImpersonateAccount", true)
	for i, member := range admit[2:] {
		callChain(t, n.RPC, nil, "anvil_setBalance", member, hexutil.Uint64(1e18))
		callChain(t, n.RPC, nil, "eth_sendTransaction", map[string]any{
			"from": member, "to": n.Votes, "gas": hexutil.Uint64(200_000), "data": hexutil.Bytes(contract.PackDelegate(delegates[i])),
		})
	}
	callChain(t, n.RPC, nil, "evm_mine")
}
