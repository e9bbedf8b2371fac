package demo

import (
	"context"
	"strings"
	"unicode"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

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

type contract struct {
	name string
	*bind.MetaData
}

// readGas returns the mean gas of each operation on the network's contracts, such as "channel_open",
// from the receipts of all the transactions that succeeded.
func readGas(ctx context.Context, client *chain.Client) (map[string]uint64, error) {
	n := client.Network()
	contracts := map[common.Address]contract{
		n.Token:     {"token", &testtokenbind.TestTokenMetaData},
		n.Votes:     {"members", &membersbind.MembersMetaData},
		n.Council:   {"council", &councilbind.CouncilMetaData},
		n.Registry:  {"registry", &registrybind.RegistryMetaData},
		n.Election:  {"election", &electionbind.ElectionMetaData},
		n.Placement: {"placement", &placementbind.PlacementMetaData},
		n.KeyGroup:  {"key_group", &keygroupbind.KeyGroupMetaData},
		n.Channels:  {"channel", &channelsbind.ChannelsMetaData},
	}
	head, err := client.Head(ctx)
	if err != nil {
		return nil, err
	}
	gas, counts := make(map[string]uint64), make(map[string]uint64)
	for number := hexutil.Uint64(n.StartBlock); number <= hexutil.Uint64(head.Number); number++ {
		var block struct {
			Transactions []struct{ Input hexutil.Bytes }
		}
		var receipts []struct {
			To, ContractAddress *common.Address
			Status, GasUsed     hexutil.Uint64
		}
		if err := client.Request(ctx, &block, "eth_getBlockByNumber", number, true); err != nil {
			return nil, err
		}
		if err := client.Request(ctx, &receipts, "eth_getBlockReceipts", number); err != nil {
			return nil, err
		}
		for i, r := range receipts[:min(len(receipts), len(block.Transactions))] {
			if name := operation(contracts, r.To, r.ContractAddress, block.Transactions[i].Input); name != "" && r.Status == 1 {
				gas[name], counts[name] = gas[name]+uint64(r.GasUsed), counts[name]+1
			}
		}
	}
	for name, count := range counts {
		gas[name] /= count
	}
	return gas, nil
}

// operation names a transaction, or returns "" if it is not the network's.
func operation(contracts map[common.Address]contract, to, created *common.Address, input []byte) string {
	if to == nil {
		if created == nil || contracts[*created].name == "" {
			return ""
		}
		return contracts[*created].name + "_deploy"
	}
	c, ok := contracts[*to]
	if !ok {
		return ""
	}
	abi, err := c.ParseABI()
	if err != nil {
		return ""
	}
	method, err := abi.MethodById(input)
	if err != nil {
		return ""
	}
	var name strings.Builder
	name.WriteString(c.name + "_")
	for _, letter := range method.RawName {
		if unicode.IsUpper(letter) {
			name.WriteByte('_')
		}
		name.WriteRune(unicode.ToLower(letter))
	}
	return name.String()
}
