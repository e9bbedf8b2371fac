package chain

import (
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/councilbind"
	"github.com/splicer-pcn/splicer/bindings/keygroupbind"
	"github.com/splicer-pcn/splicer/bindings/membersbind"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/bindings/testvotesbind"
)

// contracts are those whose errors can be decoded.
var contracts = []*bind.MetaData{
	&channelsbind.ChannelsMetaData,
	&councilbind.CouncilMetaData,
	&keygroupbind.KeyGroupMetaData,
	&membersbind.MembersMetaData,
	&placementbind.PlacementMetaData,
	&registrybind.RegistryMetaData,
	&testtokenbind.TestTokenMetaData,
	&testvotesbind.TestVotesMetaData,
}

// sentences says what an error means, by its signature. {name} stands for the value of that name,
// {name:tokens} for the same as an amount, and {name:time} as a date.
var sentences = map[string]string{
	"NotAnOperator(address)":                              "{caller} is not the present operator key of a candidate",
	"NotInRound(uint64,uint32)":                           "candidate {hub} is not a member of round {number} of the key group",
	"RoundNotDue(uint64)":                                 "round {number} of the key group cannot be opened now, or not by this hub",
	"NotInPhase(uint64,uint8)":                            "round {number} of the key group is not in the phase for that",
	"AlreadyActed(uint64,uint32)":                         "candidate {member} has done that already in round {number} of the key group",
	"DidNotJoin(uint64,uint32)":                           "candidate {member} did not join round {number} of the key group",
	"NotQualified(uint64,uint32)":                         "candidate {dealer} has no dealing that counts in round {number} of the key group",
	"NotAsPosted(uint64,uint32)":                          "that is not what candidate {member} posted in round {number} of the key group",
	"ERC20InsufficientBalance(address,uint256,uint256)":   "too little money: {sender} has {balance:tokens} on chain and needs {needed:tokens}",
	"ERC20InsufficientAllowance(address,uint256,uint256)": "{spender} may take only {allowance:tokens} from this account and needs {needed:tokens}",
}
