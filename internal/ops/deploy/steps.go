package deploy

import (
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/councilbind"
	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/bindings/keygroupbind"
	"github.com/splicer-pcn/splicer/bindings/membersbind"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
)

const (
	// foundersPerBatch fits in a transaction even at the prices of geth --dev, where storage is dearer.
	foundersPerBatch = 24
	// gasPerFounder is for the forecast of the cost, made before the contract exists.
	gasPerFounder = 110_000
)

var (
	members      = membersbind.NewMembers()
	settingsCall = registrybind.NewRegistry().PackSettings() // the same for all governed contracts
)

// step is one transaction. Each has its own nonce, from which a new contract's address follows.
type step struct {
	chain.Call
	// creates is the new contract's address, and wired those that its code must then hold.
	creates common.Address
	wired   []common.Address
	// governed is the contract's name in its parameters' names, if it has any. Its constructor's last
	// argument is then what settings() returns.
	governed string
	// safeguards is how many bytes follow that argument, and set them.
	safeguards int
}

// layOut returns the network that results if deployer sends the steps, in order, from nonce on.
func (p Plan) layOut(deployer common.Address, nonce uint64) (chain.Network, []step) {
	n := chain.Network{
		Version: chain.NetworkVersion, Token: p.Token.Address, Decimals: p.Token.Decimals, Symbol: p.Token.Symbol, Votes: p.Votes,
		SafetyGap: p.SafetyGap, DisputeWindow: p.DisputeWindow, PollMillis: p.PollMillis,
	}
	reserve := func(address *common.Address, transactions int) {
		*address = crypto.CreateAddress(deployer, nonce)
		nonce += uint64(transactions)
	}
	batches := slices.Collect(slices.Chunk(p.Members, foundersPerBatch))
	if p.Token.Address == (common.Address{}) {
		reserve(&n.Token, 1)
	}
	// All the founders are in before the council exists, so that the first cannot outvote the rest.
	if len(batches) > 0 {
		reserve(&n.Votes, len(batches))
	}
	if p.Existing == nil {
		reserve(&n.Channels, 1)
	} else {
		n.Channels = p.Existing.Channels
	}
	for _, address := range []*common.Address{&n.Council, &n.Registry, &n.Election, &n.Placement, &n.KeyGroup} {
		reserve(address, 1)
	}

	var steps []step
	if p.Token.Address == (common.Address{}) {
		steps = append(steps, create(&testtokenbind.TestTokenMetaData, n.Token, nil))
	}
	steps = append(steps, founding(n, batches)...)
	if p.Existing == nil {
		steps = append(steps, create(&channelsbind.ChannelsMetaData, n.Channels, channelsABI.PackConstructor(n.Token), n.Token))
	}
	return n, append(steps, p.governedContracts(n)...)
}

func (p Plan) governedContracts(n chain.Network) []step {
	peers := registrybind.RegistryPeers{Channels: n.Channels, Election: n.Election, Placement: n.Placement, KeyGroup: n.KeyGroup}
	steps := []step{
		create(&councilbind.CouncilMetaData, n.Council,
			councilbind.NewCouncil().PackConstructor(n.Votes, n.Registry, p.LeastVotingPeriod, p.Council), n.Votes, n.Registry),
		create(&registrybind.RegistryMetaData, n.Registry,
			registrybind.NewRegistry().PackConstructor(n.Token, n.Council, peers, uint32(p.leastUnbonding()), p.Registry), n.Token, n.Council),
		create(&electionbind.ElectionMetaData, n.Election,
			electionbind.NewElection().PackConstructor(n.Council, n.Registry, n.Votes, n.Channels, p.Election), n.Council, n.Registry),
		create(&placementbind.PlacementMetaData, n.Placement,
			placementbind.NewPlacement().PackConstructor(n.Council, n.Registry, n.Election, p.Placement), n.Council, n.Registry),
		create(&keygroupbind.KeyGroupMetaData, n.KeyGroup,
			keygroupbind.NewKeyGroup().PackConstructor(n.Council, n.Registry, n.Election, n.Placement, p.KeyGroup), n.Council, n.Registry),
	}
	for i, name := range []string{"council", "registry", "election", "placement", "key-group"} {
		words := p.Safeguards.Words(name)
		steps[i].governed = name
		steps[i].safeguards = len(words)
		steps[i].Data = append(steps[i].Data, words...)
	}
	return steps
}

// founding deploys Members with the first batch, and adds the others. Each names the next by hash.
func founding(n chain.Network, batches [][]common.Address) []step {
	steps := make([]step, len(batches))
	var next common.Hash
	for i, batch := range slices.Backward(batches) {
		if i == 0 {
			steps[0] = create(&membersbind.MembersMetaData, n.Votes, members.PackConstructor(n.Council, batch, next), n.Council)
			break
		}
		data := members.PackFound(batch, next)
		steps[i].Call = chain.Call{To: &n.Votes, Data: data, Label: "add founders", Gas: gasPerFounder * uint64(len(batch))}
		next = crypto.Keccak256Hash(data[4:])
	}
	return steps
}

func create(contract *bind.MetaData, address common.Address, arguments []byte, wired ...common.Address) step {
	return step{
		Call:    chain.Call{Data: append(common.FromHex(contract.Bin), arguments...), Label: "deploy " + contract.ID},
		creates: address,
		wired:   wired,
	}
}

func totalGas(steps []step) *big.Int {
	var gas uint64
	for _, s := range steps {
		gas += s.Gas
	}
	return new(big.Int).SetUint64(gas)
}
