// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package membersbind

import (
	"bytes"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = bytes.Equal
	_ = errors.New
	_ = big.NewInt
	_ = common.Big1
	_ = types.BloomLookup
	_ = abi.ConvertType
)

// MembersMetaData contains all meta data concerning the Members contract.
var MembersMetaData = bind.MetaData{
	ABI: "[{\"type\":\"constructor\",\"inputs\":[{\"name\":\"council\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"founders\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"pending\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"CLOCK_MODE\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"COUNCIL\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"admit\",\"inputs\":[{\"name\":\"accounts\",\"type\":\"address[]\",\"internalType\":\"address[]\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"clock\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint48\",\"internalType\":\"uint48\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"delegate\",\"inputs\":[{\"name\":\"delegatee\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"delegateBySig\",\"inputs\":[{\"name\":\"delegatee\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"nonce\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"expiry\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"v\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"r\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"s\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"delegates\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"eip712Domain\",\"inputs\":[],\"outputs\":[{\"name\":\"fields\",\"type\":\"bytes1\",\"internalType\":\"bytes1\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"version\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"chainId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"verifyingContract\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"extensions\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"expel\",\"inputs\":[{\"name\":\"accounts\",\"type\":\"address[]\",\"internalType\":\"address[]\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"found\",\"inputs\":[{\"name\":\"founders\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"pending\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"getPastTotalSupply\",\"inputs\":[{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getPastVotes\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getVotes\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"isMember\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"nonces\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"pendingFounders\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"totalSupply\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"event\",\"name\":\"Admitted\",\"inputs\":[{\"name\":\"member\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DelegateChanged\",\"inputs\":[{\"name\":\"delegator\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"fromDelegate\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"toDelegate\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DelegateVotesChanged\",\"inputs\":[{\"name\":\"delegate\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"previousVotes\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"newVotes\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"EIP712DomainChanged\",\"inputs\":[],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Expelled\",\"inputs\":[{\"name\":\"member\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"AlreadyMember\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"CheckpointUnorderedInsertion\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignature\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignatureLength\",\"inputs\":[{\"name\":\"length\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignatureS\",\"inputs\":[{\"name\":\"s\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"type\":\"error\",\"name\":\"ERC5805FutureLookup\",\"inputs\":[{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"clock\",\"type\":\"uint48\",\"internalType\":\"uint48\"}]},{\"type\":\"error\",\"name\":\"InvalidAccountNonce\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"currentNonce\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"InvalidShortString\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoMembersLeft\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NotCouncil\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotMember\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotTheFounders\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintDowncast\",\"inputs\":[{\"name\":\"bits\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SettingOutOfBounds\",\"inputs\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"least\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"StringTooLong\",\"inputs\":[{\"name\":\"str\",\"type\":\"string\",\"internalType\":\"string\"}]},{\"type\":\"error\",\"name\":\"VotesExpiredSignature\",\"inputs\":[{\"name\":\"expiry\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"ZeroMember\",\"inputs\":[]}]",
	ID:  "Members",
	Bin: "0x610180604052348015610010575f5ffd5b5060405161238e38038061238e83398101604081905261002f91610814565b604080518082018252600f81526e53706c69636572204d656d6265727360881b602080830191909152825180840190935260018352603160f81b908301526001600160a01b038516608052906100848261015f565b610140526100918161015f565b61016052815160208084019190912061010052815190820120610120524660c05261011f6101005161012051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60a05250503060e05281515f036101495760405163ce91e81f60e01b815260040160405180910390fd5b6007819055610157826101a5565b5050506109cf565b5f5f829050601f81511115610192578260405163305a27a960e01b815260040161018991906108fb565b60405180910390fd5b805161019d82610930565b179392505050565b5f5b81518110156102dc575f8282815181106101c3576101c3610956565b602002602001015190505f6001600160a01b0316816001600160a01b0316036101ff57604051633aa9e55360e11b815260040160405180910390fd5b6001600160a01b0381165f90815260066020526040902054819060ff161561024657604051630268f92960e01b81526001600160a01b039091166004820152602401610189565b506001600160a01b038181165f908152600360205260409020541661026f5761026f81806102e0565b6001600160a01b0381165f908152600660205260408120805460ff191660019081179091556102a091908390610356565b6040516001600160a01b038216907fdfffcc74ce5eaf5909e870d33a7787e833034f6dd17dc1ce5ed71d668f2eee06905f90a2506001016101a7565b5050565b6001600160a01b038281165f8181526003602052604080822080548686166001600160a01b0319821681179092559151919094169392849290917f3134e8a2e6d97e929a7e54011ea5485d7d196dd5f0ba4d4ef95803e8e3fc257f9190a4610351818361034c866103de565b61040f565b505050565b6001600160a01b03831661038457610381600561072261055f60201b1761037c84610573565b6105aa565b50505b6001600160a01b0382166103ad576103aa60056107346105df60201b1761037c84610573565b50505b6001600160a01b038381165f908152600360205260408082205485841683529120546103519291821691168361040f565b6001600160a01b0381165f9081526006602052604081205460ff16610403575f610406565b60015b60ff1692915050565b816001600160a01b0316836001600160a01b03161415801561043057505f81115b15610351576001600160a01b038316156104c8576001600160a01b0383165f9081526004602090815260408220829161047691906105df901b6107341761037c86610573565b6001600160d01b031691506001600160d01b03169150846001600160a01b03165f51602061236e5f395f51905f5283836040516104bd929190918252602082015260400190565b60405180910390a250505b6001600160a01b03821615610351576001600160a01b0382165f90815260046020908152604082208291610509919061055f901b6107221761037c86610573565b6001600160d01b031691506001600160d01b03169150836001600160a01b03165f51602061236e5f395f51905f528383604051610550929190918252602082015260400190565b60405180910390a25050505050565b5f61056a828461097e565b90505b92915050565b5f6001600160d01b038211156105a6576040516306dfcc6560e41b815260d0600482015260248101839052604401610189565b5090565b5f806105d26105b76105ea565b6105ca6105c3886105f8565b868860201c565b879190610640565b915091505b935093915050565b5f61056a828461099d565b5f6105f361064d565b905090565b80545f9080156106375761061e836106116001846109bc565b5f91825260209091200190565b54660100000000000090046001600160d01b0316610639565b5f5b9392505050565b5f806105d2858585610657565b5f6105f3426107b3565b82545f9081908015610756575f610673876106116001856109bc565b805490915065ffffffffffff80821691660100000000000090046001600160d01b03169088168211156106b957604051632520601d60e01b815260040160405180910390fd5b8765ffffffffffff168265ffffffffffff16036106f557825465ffffffffffff1666010000000000006001600160d01b03891602178355610748565b6040805180820190915265ffffffffffff808a1682526001600160d01b03808a1660208085019182528d54600181018f555f8f815291909120945191519092166601000000000000029216919091179101555b94508593506105d792505050565b50506040805180820190915265ffffffffffff80851682526001600160d01b0380851660208085019182528854600181018a555f8a81529182209551925190931666010000000000000291909316179201919091559050816105d7565b5f65ffffffffffff8211156105a6576040516306dfcc6560e41b81526030600482015260248101839052604401610189565b80516001600160a01b03811681146107fb575f5ffd5b919050565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f60608486031215610826575f5ffd5b61082f846107e5565b60208501519093506001600160401b0381111561084a575f5ffd5b8401601f8101861361085a575f5ffd5b80516001600160401b0381111561087357610873610800565b604051600582901b90603f8201601f191681016001600160401b03811182821017156108a1576108a1610800565b6040529182526020818401810192908101898411156108be575f5ffd5b6020850194505b838510156108e4576108d6856107e5565b8152602094850194016108c5565b506040979097015195989697509495945050505050565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b80516020808301519190811015610950575f198160200360031b1b821691505b50919050565b634e487b7160e01b5f52603260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b6001600160d01b03818116838216019081111561056d5761056d61096a565b6001600160d01b03828116828216039081111561056d5761056d61096a565b8181038181111561056d5761056d61096a565b60805160a05160c05160e0516101005161012051610140516101605161193d610a315f395f61092d01525f61090201525f6111cf01525f6111a701525f61110201525f61112c01525f61115601525f818161011e015261095c015261193d5ff3fe608060405234801561000f575f5ffd5b5060043610610115575f3560e01c806384b0196e116100ad57806391ddadf41161007d578063a230c52411610063578063a230c524146102bc578063c3cda520146102ee578063e2fd3bf414610301575f5ffd5b806391ddadf41461028a5780639ab24eb0146102a9575f5ffd5b806384b0196e1461023657806384f9d6ce146102515780638e539e8c146102645780638f09255614610277575f5ffd5b80634bf5d7e9116100e85780634bf5d7e91461018f578063587cde1e146101ce5780635c19a95c146101f95780637ecebe001461020e575f5ffd5b806301a3d6871461011957806318160ddd1461015d5780633a46b1a81461017357806347e00ebc14610186575b5f5ffd5b6101407f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b610165610314565b604051908152602001610154565b6101656101813660046115c2565b610322565b61016560075481565b604080518082018252600e81527f6d6f64653d74696d657374616d70000000000000000000000000000000000000602082015290516101549190611618565b6101406101dc36600461162a565b6001600160a01b039081165f908152600360205260409020541690565b61020c61020736600461162a565b61035e565b005b61016561021c36600461162a565b6001600160a01b03165f9081526002602052604090205490565b61023e61036d565b6040516101549796959493929190611643565b61020c61025f36600461173d565b6103cb565b61016561027236600461177c565b610516565b61020c610285366004611793565b61053a565b6102926105e1565b60405165ffffffffffff9091168152602001610154565b6101656102b736600461162a565b6105ea565b6102de6102ca36600461162a565b60066020525f908152604090205460ff1681565b6040519015158152602001610154565b61020c6102fc3660046117db565b61060a565b61020c61030f36600461173d565b6106df565b5f61031d61073f565b905090565b5f61034c61032f83610758565b6001600160a01b0385165f908152600460205260409020906107bf565b6001600160d01b031690505b92915050565b336103698183610872565b5050565b5f6060805f5f5f606061037e6108fb565b610386610926565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b6103d3610951565b5f5b818110156104d5575f8383838181106103f0576103f0611836565b9050602002016020810190610405919061162a565b6001600160a01b0381165f90815260066020526040902054909150819060ff1661046c576040517f16d6142c0000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024015b60405180910390fd5b506001600160a01b0381165f908152600660205260408120805460ff1916905561049990829060016109c3565b6040516001600160a01b038216907fcffc9be37eb8d730dcaec89a70769d1a5e3f16078b232e382b01334241d7bc5e905f90a2506001016103d5565b506104de61073f565b5f03610369576040517fce91e81f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f61052b61052383610758565b6005906107bf565b6001600160d01b031692915050565b6007548383836040516020016105529392919061184a565b604051602081830303815290604052805190602001201461059f576040517f38477a1300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b600781905560408051602080850282810182019093528482526105dc928691869182918501908490808284375f92019190915250610a3d92505050565b505050565b5f61031d610ba6565b6001600160a01b0381165f90815260046020526040812061052b90610bb0565b83421115610647576040517f4683af0e00000000000000000000000000000000000000000000000000000000815260048101859052602401610463565b604080517fe48329057bfd03d55e49b547132e39cffd9c1820ad7b9d4c5307691425d15adf60208201526001600160a01b0388169181019190915260608101869052608081018590525f906106c0906106b89060a00160405160208183030381529060405280519060200120610bea565b858585610c31565b90506106cc8187610c5d565b6106d68188610872565b50505050505050565b6106e7610951565b6103698282808060200260200160405190810160405280939291908181526020018383602002808284375f92019190915250610a3d92505050565b5f61072d82846118b1565b9392505050565b5f61072d82846118d0565b5f61074a6005610bb0565b6001600160d01b0316905090565b5f5f6107626105e1565b90508065ffffffffffff1683106107b6576040517fecd3f81e0000000000000000000000000000000000000000000000000000000081526004810184905265ffffffffffff82166024820152604401610463565b61072d83610cc8565b81545f908181600581111561081b575f6107d884610cfe565b6107e290856118ef565b5f8881526020902090915081015465ffffffffffff908116908716101561080b57809150610819565b610816816001611902565b92505b505b5f61082887878585610e63565b905080156108655761084c8761083f6001846118ef565b5f91825260209091200190565b54660100000000000090046001600160d01b0316610867565b5f5b979650505050505050565b6001600160a01b038281165f8181526003602052604080822080548686167fffffffffffffffffffffffff0000000000000000000000000000000000000000821681179092559151919094169392849290917f3134e8a2e6d97e929a7e54011ea5485d7d196dd5f0ba4d4ef95803e8e3fc257f9190a46105dc81836108f686610eb9565b610eea565b606061031d7f000000000000000000000000000000000000000000000000000000000000000061104e565b606061031d7f000000000000000000000000000000000000000000000000000000000000000061104e565b336001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001681146109c0576040517f91937cd10000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610463565b50565b6001600160a01b0383166109ea576109e760056107226109e28461108b565b6110be565b50505b6001600160a01b038216610a0c57610a0960056107346109e28461108b565b50505b6001600160a01b038381165f908152600360205260408082205485841683529120546105dc92918216911683610eea565b5f5b8151811015610369575f828281518110610a5b57610a5b611836565b602002602001015190505f6001600160a01b0316816001600160a01b031603610ab0576040517f7553caa600000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6001600160a01b0381165f90815260066020526040902054819060ff1615610b10576040517f0268f9290000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610463565b506001600160a01b038181165f9081526003602052604090205416610b3957610b398182610872565b6001600160a01b0381165f908152600660205260408120805460ff19166001908117909155610b6a919083906109c3565b6040516001600160a01b038216907fdfffcc74ce5eaf5909e870d33a7787e833034f6dd17dc1ce5ed71d668f2eee06905f90a250600101610a3f565b5f61031d42610cc8565b80545f908015610be257610bc98361083f6001846118ef565b54660100000000000090046001600160d01b031661072d565b5f9392505050565b5f610358610bf66110f6565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b5f5f5f5f610c418888888861121f565b925092509250610c5182826112e7565b50909695505050505050565b6001600160a01b0382165f9081526002602052604090208054600181019091558181146105dc576040517f752d88c00000000000000000000000000000000000000000000000000000000081526001600160a01b038416600482015260248101829052604401610463565b5f65ffffffffffff821115610cfa576040516306dfcc6560e41b81526030600482015260248101839052604401610463565b5090565b5f60018211610d0b575090565b8160017001000000000000000000000000000000008210610d315760809190911c9060401b5b680100000000000000008210610d4c5760409190911c9060201b5b6401000000008210610d635760209190911c9060101b5b620100008210610d785760109190911c9060081b5b6101008210610d8c5760089190911c9060041b5b60108210610d9f5760049190911c9060021b5b60048210610dab5760011b5b600302600190811c90818581610dc357610dc3611915565b048201901c90506001818581610ddb57610ddb611915565b048201901c90506001818581610df357610df3611915565b048201901c90506001818581610e0b57610e0b611915565b048201901c90506001818581610e2357610e23611915565b048201901c90506001818581610e3b57610e3b611915565b048201901c9050610e5a818581610e5457610e54611915565b04821190565b90039392505050565b5f5b81831015610eb1575f85815260209020838316600285851804019081015465ffffffffffff86811691161115610e9d57809250610eab565b610ea8816001611902565b93505b50610e65565b509392505050565b6001600160a01b0381165f9081526006602052604081205460ff16610ede575f610ee1565b60015b60ff1692915050565b816001600160a01b0316836001600160a01b031614158015610f0b57505f81115b156105dc576001600160a01b03831615610fad576001600160a01b0383165f9081526004602052604081208190610f48906107346109e28661108b565b6001600160d01b031691506001600160d01b03169150846001600160a01b03167fdec2bacdd2f05b59de34da9b523dff8be42e5e38e818c82fdb0bae774387a7248383604051610fa2929190918252602082015260400190565b60405180910390a250505b6001600160a01b038216156105dc576001600160a01b0382165f9081526004602052604081208190610fe5906107226109e28661108b565b6001600160d01b031691506001600160d01b03169150836001600160a01b03167fdec2bacdd2f05b59de34da9b523dff8be42e5e38e818c82fdb0bae774387a724838360405161103f929190918252602082015260400190565b60405180910390a25050505050565b60605f61105a836113ea565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b5f6001600160d01b03821115610cfa576040516306dfcc6560e41b815260d0600482015260248101839052604401610463565b5f5f6110e96110cb6105e1565b6110e16110d788610bb0565b868863ffffffff16565b87919061142a565b915091505b935093915050565b5f306001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001614801561114e57507f000000000000000000000000000000000000000000000000000000000000000046145b1561117857507f000000000000000000000000000000000000000000000000000000000000000090565b61031d604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a084111561125857505f915060039050826112dd565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa1580156112a9573d5f5f3e3d5ffd5b5050604051601f1901519150506001600160a01b0381166112d457505f9250600191508290506112dd565b92505f91508190505b9450945094915050565b5f8260038111156112fa576112fa611929565b03611303575050565b600182600381111561131757611317611929565b0361134e576040517ff645eedf00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b600282600381111561136257611362611929565b0361139c576040517ffce698f700000000000000000000000000000000000000000000000000000000815260048101829052602401610463565b60038260038111156113b0576113b0611929565b03610369576040517fd78bce0c00000000000000000000000000000000000000000000000000000000815260048101829052602401610463565b5f60ff8216601f811115610358576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f806110e985858582545f908190801561154a575f61144e8761083f6001856118ef565b805490915065ffffffffffff80821691660100000000000090046001600160d01b03169088168211156114ad576040517f2520601d00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b8765ffffffffffff168265ffffffffffff16036114e957825465ffffffffffff1666010000000000006001600160d01b0389160217835561153c565b6040805180820190915265ffffffffffff808a1682526001600160d01b03808a1660208085019182528d54600181018f555f8f815291909120945191519092166601000000000000029216919091179101555b94508593506110ee92505050565b50506040805180820190915265ffffffffffff80851682526001600160d01b0380851660208085019182528854600181018a555f8a81529182209551925190931666010000000000000291909316179201919091559050816110ee565b80356001600160a01b03811681146115bd575f5ffd5b919050565b5f5f604083850312156115d3575f5ffd5b6115dc836115a7565b946020939093013593505050565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f61072d60208301846115ea565b5f6020828403121561163a575f5ffd5b61072d826115a7565b7fff000000000000000000000000000000000000000000000000000000000000008816815260e060208201525f61167d60e08301896115ea565b828103604084015261168f81896115ea565b606084018890526001600160a01b038716608085015260a0840186905283810360c0850152845180825260208087019350909101905f5b818110156116e45783518352602093840193909201916001016116c6565b50909b9a5050505050505050505050565b5f5f83601f840112611705575f5ffd5b50813567ffffffffffffffff81111561171c575f5ffd5b6020830191508360208260051b8501011115611736575f5ffd5b9250929050565b5f5f6020838503121561174e575f5ffd5b823567ffffffffffffffff811115611764575f5ffd5b611770858286016116f5565b90969095509350505050565b5f6020828403121561178c575f5ffd5b5035919050565b5f5f5f604084860312156117a5575f5ffd5b833567ffffffffffffffff8111156117bb575f5ffd5b6117c7868287016116f5565b909790965060209590950135949350505050565b5f5f5f5f5f5f60c087890312156117f0575f5ffd5b6117f9876115a7565b95506020870135945060408701359350606087013560ff8116811461181c575f5ffd5b9598949750929560808101359460a0909101359350915050565b634e487b7160e01b5f52603260045260245ffd5b604080825281018390525f8460608301825b8681101561188a576001600160a01b03611875846115a7565b1682526020928301929091019060010161185c565b5060209390930193909352509392505050565b634e487b7160e01b5f52601160045260245ffd5b6001600160d01b0381811683821601908111156103585761035861189d565b6001600160d01b0382811682821603908111156103585761035861189d565b818103818111156103585761035861189d565b808201808211156103585761035861189d565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52602160045260245ffddec2bacdd2f05b59de34da9b523dff8be42e5e38e818c82fdb0bae774387a724",
}

// Members is an auto generated Go binding around an Ethereum contract.
type Members struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Members) GetABI() abi.ABI {
	return c.abi
}

// NewMembers creates a new instance of Members.
func NewMembers() *Members {
	parsed, err := MembersMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Members{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Members) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address council, address[] founders, bytes32 pending) returns()
func (members *Members) PackConstructor(council common.Address, founders []common.Address, pending [32]byte) []byte {
	enc, err := members.abi.Pack("", council, founders, pending)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackCLOCKMODE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4bf5d7e9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function CLOCK_MODE() pure returns(string)
func (members *Members) PackCLOCKMODE() []byte {
	enc, err := members.abi.Pack("CLOCK_MODE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCLOCKMODE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4bf5d7e9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function CLOCK_MODE() pure returns(string)
func (members *Members) TryPackCLOCKMODE() ([]byte, error) {
	return members.abi.Pack("CLOCK_MODE")
}

// UnpackCLOCKMODE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4bf5d7e9.
//
// Solidity: function CLOCK_MODE() pure returns(string)
func (members *Members) UnpackCLOCKMODE(data []byte) (string, error) {
	out, err := members.abi.Unpack("CLOCK_MODE", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackCOUNCIL is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01a3d687.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function COUNCIL() view returns(address)
func (members *Members) PackCOUNCIL() []byte {
	enc, err := members.abi.Pack("COUNCIL")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCOUNCIL is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01a3d687.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function COUNCIL() view returns(address)
func (members *Members) TryPackCOUNCIL() ([]byte, error) {
	return members.abi.Pack("COUNCIL")
}

// UnpackCOUNCIL is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x01a3d687.
//
// Solidity: function COUNCIL() view returns(address)
func (members *Members) UnpackCOUNCIL(data []byte) (common.Address, error) {
	out, err := members.abi.Unpack("COUNCIL", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackAdmit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe2fd3bf4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function admit(address[] accounts) returns()
func (members *Members) PackAdmit(accounts []common.Address) []byte {
	enc, err := members.abi.Pack("admit", accounts)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAdmit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe2fd3bf4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function admit(address[] accounts) returns()
func (members *Members) TryPackAdmit(accounts []common.Address) ([]byte, error) {
	return members.abi.Pack("admit", accounts)
}

// PackClock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91ddadf4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function clock() view returns(uint48)
func (members *Members) PackClock() []byte {
	enc, err := members.abi.Pack("clock")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91ddadf4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function clock() view returns(uint48)
func (members *Members) TryPackClock() ([]byte, error) {
	return members.abi.Pack("clock")
}

// UnpackClock is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x91ddadf4.
//
// Solidity: function clock() view returns(uint48)
func (members *Members) UnpackClock(data []byte) (*big.Int, error) {
	out, err := members.abi.Unpack("clock", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackDelegate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5c19a95c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function delegate(address delegatee) returns()
func (members *Members) PackDelegate(delegatee common.Address) []byte {
	enc, err := members.abi.Pack("delegate", delegatee)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDelegate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5c19a95c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function delegate(address delegatee) returns()
func (members *Members) TryPackDelegate(delegatee common.Address) ([]byte, error) {
	return members.abi.Pack("delegate", delegatee)
}

// PackDelegateBySig is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc3cda520.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function delegateBySig(address delegatee, uint256 nonce, uint256 expiry, uint8 v, bytes32 r, bytes32 s) returns()
func (members *Members) PackDelegateBySig(delegatee common.Address, nonce *big.Int, expiry *big.Int, v uint8, r [32]byte, s [32]byte) []byte {
	enc, err := members.abi.Pack("delegateBySig", delegatee, nonce, expiry, v, r, s)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDelegateBySig is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc3cda520.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function delegateBySig(address delegatee, uint256 nonce, uint256 expiry, uint8 v, bytes32 r, bytes32 s) returns()
func (members *Members) TryPackDelegateBySig(delegatee common.Address, nonce *big.Int, expiry *big.Int, v uint8, r [32]byte, s [32]byte) ([]byte, error) {
	return members.abi.Pack("delegateBySig", delegatee, nonce, expiry, v, r, s)
}

// PackDelegates is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x587cde1e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function delegates(address account) view returns(address)
func (members *Members) PackDelegates(account common.Address) []byte {
	enc, err := members.abi.Pack("delegates", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDelegates is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x587cde1e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function delegates(address account) view returns(address)
func (members *Members) TryPackDelegates(account common.Address) ([]byte, error) {
	return members.abi.Pack("delegates", account)
}

// UnpackDelegates is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x587cde1e.
//
// Solidity: function delegates(address account) view returns(address)
func (members *Members) UnpackDelegates(data []byte) (common.Address, error) {
	out, err := members.abi.Unpack("delegates", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (members *Members) PackEip712Domain() []byte {
	enc, err := members.abi.Pack("eip712Domain")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (members *Members) TryPackEip712Domain() ([]byte, error) {
	return members.abi.Pack("eip712Domain")
}

// Eip712DomainOutput serves as a container for the return parameters of contract
// method Eip712Domain.
type Eip712DomainOutput struct {
	Fields            [1]byte
	Name              string
	Version           string
	ChainId           *big.Int
	VerifyingContract common.Address
	Salt              [32]byte
	Extensions        []*big.Int
}

// UnpackEip712Domain is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x84b0196e.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (members *Members) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := members.abi.Unpack("eip712Domain", data)
	outstruct := new(Eip712DomainOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Fields = *abi.ConvertType(out[0], new([1]byte)).(*[1]byte)
	outstruct.Name = *abi.ConvertType(out[1], new(string)).(*string)
	outstruct.Version = *abi.ConvertType(out[2], new(string)).(*string)
	outstruct.ChainId = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	outstruct.VerifyingContract = *abi.ConvertType(out[4], new(common.Address)).(*common.Address)
	outstruct.Salt = *abi.ConvertType(out[5], new([32]byte)).(*[32]byte)
	outstruct.Extensions = *abi.ConvertType(out[6], new([]*big.Int)).(*[]*big.Int)
	return *outstruct, nil
}

// PackExpel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84f9d6ce.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function expel(address[] accounts) returns()
func (members *Members) PackExpel(accounts []common.Address) []byte {
	enc, err := members.abi.Pack("expel", accounts)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExpel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84f9d6ce.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function expel(address[] accounts) returns()
func (members *Members) TryPackExpel(accounts []common.Address) ([]byte, error) {
	return members.abi.Pack("expel", accounts)
}

// PackFound is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8f092556.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function found(address[] founders, bytes32 pending) returns()
func (members *Members) PackFound(founders []common.Address, pending [32]byte) []byte {
	enc, err := members.abi.Pack("found", founders, pending)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFound is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8f092556.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function found(address[] founders, bytes32 pending) returns()
func (members *Members) TryPackFound(founders []common.Address, pending [32]byte) ([]byte, error) {
	return members.abi.Pack("found", founders, pending)
}

// PackGetPastTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8e539e8c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getPastTotalSupply(uint256 timepoint) view returns(uint256)
func (members *Members) PackGetPastTotalSupply(timepoint *big.Int) []byte {
	enc, err := members.abi.Pack("getPastTotalSupply", timepoint)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetPastTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8e539e8c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getPastTotalSupply(uint256 timepoint) view returns(uint256)
func (members *Members) TryPackGetPastTotalSupply(timepoint *big.Int) ([]byte, error) {
	return members.abi.Pack("getPastTotalSupply", timepoint)
}

// UnpackGetPastTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8e539e8c.
//
// Solidity: function getPastTotalSupply(uint256 timepoint) view returns(uint256)
func (members *Members) UnpackGetPastTotalSupply(data []byte) (*big.Int, error) {
	out, err := members.abi.Unpack("getPastTotalSupply", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackGetPastVotes is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3a46b1a8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getPastVotes(address account, uint256 timepoint) view returns(uint256)
func (members *Members) PackGetPastVotes(account common.Address, timepoint *big.Int) []byte {
	enc, err := members.abi.Pack("getPastVotes", account, timepoint)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetPastVotes is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3a46b1a8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getPastVotes(address account, uint256 timepoint) view returns(uint256)
func (members *Members) TryPackGetPastVotes(account common.Address, timepoint *big.Int) ([]byte, error) {
	return members.abi.Pack("getPastVotes", account, timepoint)
}

// UnpackGetPastVotes is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3a46b1a8.
//
// Solidity: function getPastVotes(address account, uint256 timepoint) view returns(uint256)
func (members *Members) UnpackGetPastVotes(data []byte) (*big.Int, error) {
	out, err := members.abi.Unpack("getPastVotes", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackGetVotes is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9ab24eb0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getVotes(address account) view returns(uint256)
func (members *Members) PackGetVotes(account common.Address) []byte {
	enc, err := members.abi.Pack("getVotes", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetVotes is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9ab24eb0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getVotes(address account) view returns(uint256)
func (members *Members) TryPackGetVotes(account common.Address) ([]byte, error) {
	return members.abi.Pack("getVotes", account)
}

// UnpackGetVotes is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9ab24eb0.
//
// Solidity: function getVotes(address account) view returns(uint256)
func (members *Members) UnpackGetVotes(data []byte) (*big.Int, error) {
	out, err := members.abi.Unpack("getVotes", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackIsMember is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa230c524.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isMember(address account) view returns(bool)
func (members *Members) PackIsMember(account common.Address) []byte {
	enc, err := members.abi.Pack("isMember", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsMember is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa230c524.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isMember(address account) view returns(bool)
func (members *Members) TryPackIsMember(account common.Address) ([]byte, error) {
	return members.abi.Pack("isMember", account)
}

// UnpackIsMember is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa230c524.
//
// Solidity: function isMember(address account) view returns(bool)
func (members *Members) UnpackIsMember(data []byte) (bool, error) {
	out, err := members.abi.Unpack("isMember", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackNonces is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7ecebe00.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (members *Members) PackNonces(owner common.Address) []byte {
	enc, err := members.abi.Pack("nonces", owner)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNonces is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7ecebe00.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (members *Members) TryPackNonces(owner common.Address) ([]byte, error) {
	return members.abi.Pack("nonces", owner)
}

// UnpackNonces is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7ecebe00.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (members *Members) UnpackNonces(data []byte) (*big.Int, error) {
	out, err := members.abi.Unpack("nonces", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPendingFounders is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x47e00ebc.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pendingFounders() view returns(bytes32)
func (members *Members) PackPendingFounders() []byte {
	enc, err := members.abi.Pack("pendingFounders")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPendingFounders is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x47e00ebc.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pendingFounders() view returns(bytes32)
func (members *Members) TryPackPendingFounders() ([]byte, error) {
	return members.abi.Pack("pendingFounders")
}

// UnpackPendingFounders is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x47e00ebc.
//
// Solidity: function pendingFounders() view returns(bytes32)
func (members *Members) UnpackPendingFounders(data []byte) ([32]byte, error) {
	out, err := members.abi.Unpack("pendingFounders", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x18160ddd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function totalSupply() view returns(uint256)
func (members *Members) PackTotalSupply() []byte {
	enc, err := members.abi.Pack("totalSupply")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x18160ddd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function totalSupply() view returns(uint256)
func (members *Members) TryPackTotalSupply() ([]byte, error) {
	return members.abi.Pack("totalSupply")
}

// UnpackTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x18160ddd.
//
// Solidity: function totalSupply() view returns(uint256)
func (members *Members) UnpackTotalSupply(data []byte) (*big.Int, error) {
	out, err := members.abi.Unpack("totalSupply", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// MembersAdmitted represents a Admitted event raised by the Members contract.
type MembersAdmitted struct {
	Member common.Address
	Raw    *types.Log // Blockchain specific contextual infos
}

const MembersAdmittedEventName = "Admitted"

// ContractEventName returns the user-defined event name.
func (MembersAdmitted) ContractEventName() string {
	return MembersAdmittedEventName
}

// UnpackAdmittedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Admitted(address indexed member)
func (members *Members) UnpackAdmittedEvent(log *types.Log) (*MembersAdmitted, error) {
	event := "Admitted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != members.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(MembersAdmitted)
	if len(log.Data) > 0 {
		if err := members.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range members.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// MembersDelegateChanged represents a DelegateChanged event raised by the Members contract.
type MembersDelegateChanged struct {
	Delegator    common.Address
	FromDelegate common.Address
	ToDelegate   common.Address
	Raw          *types.Log // Blockchain specific contextual infos
}

const MembersDelegateChangedEventName = "DelegateChanged"

// ContractEventName returns the user-defined event name.
func (MembersDelegateChanged) ContractEventName() string {
	return MembersDelegateChangedEventName
}

// UnpackDelegateChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DelegateChanged(address indexed delegator, address indexed fromDelegate, address indexed toDelegate)
func (members *Members) UnpackDelegateChangedEvent(log *types.Log) (*MembersDelegateChanged, error) {
	event := "DelegateChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != members.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(MembersDelegateChanged)
	if len(log.Data) > 0 {
		if err := members.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range members.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// MembersDelegateVotesChanged represents a DelegateVotesChanged event raised by the Members contract.
type MembersDelegateVotesChanged struct {
	Delegate      common.Address
	PreviousVotes *big.Int
	NewVotes      *big.Int
	Raw           *types.Log // Blockchain specific contextual infos
}

const MembersDelegateVotesChangedEventName = "DelegateVotesChanged"

// ContractEventName returns the user-defined event name.
func (MembersDelegateVotesChanged) ContractEventName() string {
	return MembersDelegateVotesChangedEventName
}

// UnpackDelegateVotesChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DelegateVotesChanged(address indexed delegate, uint256 previousVotes, uint256 newVotes)
func (members *Members) UnpackDelegateVotesChangedEvent(log *types.Log) (*MembersDelegateVotesChanged, error) {
	event := "DelegateVotesChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != members.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(MembersDelegateVotesChanged)
	if len(log.Data) > 0 {
		if err := members.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range members.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// MembersEIP712DomainChanged represents a EIP712DomainChanged event raised by the Members contract.
type MembersEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const MembersEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (MembersEIP712DomainChanged) ContractEventName() string {
	return MembersEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (members *Members) UnpackEIP712DomainChangedEvent(log *types.Log) (*MembersEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != members.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(MembersEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := members.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range members.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// MembersExpelled represents a Expelled event raised by the Members contract.
type MembersExpelled struct {
	Member common.Address
	Raw    *types.Log // Blockchain specific contextual infos
}

const MembersExpelledEventName = "Expelled"

// ContractEventName returns the user-defined event name.
func (MembersExpelled) ContractEventName() string {
	return MembersExpelledEventName
}

// UnpackExpelledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Expelled(address indexed member)
func (members *Members) UnpackExpelledEvent(log *types.Log) (*MembersExpelled, error) {
	event := "Expelled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != members.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(MembersExpelled)
	if len(log.Data) > 0 {
		if err := members.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range members.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (members *Members) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], members.abi.Errors["AlreadyMember"].ID.Bytes()[:4]) {
		return members.UnpackAlreadyMemberError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["CheckpointUnorderedInsertion"].ID.Bytes()[:4]) {
		return members.UnpackCheckpointUnorderedInsertionError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["ECDSAInvalidSignature"].ID.Bytes()[:4]) {
		return members.UnpackECDSAInvalidSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["ECDSAInvalidSignatureLength"].ID.Bytes()[:4]) {
		return members.UnpackECDSAInvalidSignatureLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["ECDSAInvalidSignatureS"].ID.Bytes()[:4]) {
		return members.UnpackECDSAInvalidSignatureSError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["ERC5805FutureLookup"].ID.Bytes()[:4]) {
		return members.UnpackERC5805FutureLookupError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["InvalidAccountNonce"].ID.Bytes()[:4]) {
		return members.UnpackInvalidAccountNonceError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return members.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["NoMembersLeft"].ID.Bytes()[:4]) {
		return members.UnpackNoMembersLeftError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["NotCouncil"].ID.Bytes()[:4]) {
		return members.UnpackNotCouncilError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["NotMember"].ID.Bytes()[:4]) {
		return members.UnpackNotMemberError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["NotTheFounders"].ID.Bytes()[:4]) {
		return members.UnpackNotTheFoundersError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["SafeCastOverflowedUintDowncast"].ID.Bytes()[:4]) {
		return members.UnpackSafeCastOverflowedUintDowncastError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["SettingOutOfBounds"].ID.Bytes()[:4]) {
		return members.UnpackSettingOutOfBoundsError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return members.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["VotesExpiredSignature"].ID.Bytes()[:4]) {
		return members.UnpackVotesExpiredSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], members.abi.Errors["ZeroMember"].ID.Bytes()[:4]) {
		return members.UnpackZeroMemberError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// MembersAlreadyMember represents a AlreadyMember error raised by the Members contract.
type MembersAlreadyMember struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyMember(address account)
func MembersAlreadyMemberErrorID() common.Hash {
	return common.HexToHash("0x0268f929b8e50dc801123bfb8b2a006b6c79575dd280e7d47371697a09340962")
}

// UnpackAlreadyMemberError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyMember(address account)
func (members *Members) UnpackAlreadyMemberError(raw []byte) (*MembersAlreadyMember, error) {
	out := new(MembersAlreadyMember)
	if err := members.abi.UnpackIntoInterface(out, "AlreadyMember", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersCheckpointUnorderedInsertion represents a CheckpointUnorderedInsertion error raised by the Members contract.
type MembersCheckpointUnorderedInsertion struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CheckpointUnorderedInsertion()
func MembersCheckpointUnorderedInsertionErrorID() common.Hash {
	return common.HexToHash("0x2520601d9d60b717c34a36ad270857824c5a1ebbfd08ff39aba6930089495cfa")
}

// UnpackCheckpointUnorderedInsertionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CheckpointUnorderedInsertion()
func (members *Members) UnpackCheckpointUnorderedInsertionError(raw []byte) (*MembersCheckpointUnorderedInsertion, error) {
	out := new(MembersCheckpointUnorderedInsertion)
	if err := members.abi.UnpackIntoInterface(out, "CheckpointUnorderedInsertion", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersECDSAInvalidSignature represents a ECDSAInvalidSignature error raised by the Members contract.
type MembersECDSAInvalidSignature struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignature()
func MembersECDSAInvalidSignatureErrorID() common.Hash {
	return common.HexToHash("0xf645eedf0193584640b6b90cb9477e4c95b98636c148a891d4c0a146dc46e75a")
}

// UnpackECDSAInvalidSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignature()
func (members *Members) UnpackECDSAInvalidSignatureError(raw []byte) (*MembersECDSAInvalidSignature, error) {
	out := new(MembersECDSAInvalidSignature)
	if err := members.abi.UnpackIntoInterface(out, "ECDSAInvalidSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersECDSAInvalidSignatureLength represents a ECDSAInvalidSignatureLength error raised by the Members contract.
type MembersECDSAInvalidSignatureLength struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func MembersECDSAInvalidSignatureLengthErrorID() common.Hash {
	return common.HexToHash("0xfce698f7e8e5342cd615f641317bc45fe7e1e4a8b0a14dd1383ff8dc9c41917f")
}

// UnpackECDSAInvalidSignatureLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func (members *Members) UnpackECDSAInvalidSignatureLengthError(raw []byte) (*MembersECDSAInvalidSignatureLength, error) {
	out := new(MembersECDSAInvalidSignatureLength)
	if err := members.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersECDSAInvalidSignatureS represents a ECDSAInvalidSignatureS error raised by the Members contract.
type MembersECDSAInvalidSignatureS struct {
	S [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func MembersECDSAInvalidSignatureSErrorID() common.Hash {
	return common.HexToHash("0xd78bce0cccb935155ed6428d1c13e50b7f3550fd2b66b9fe266006fea4a5e1eb")
}

// UnpackECDSAInvalidSignatureSError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func (members *Members) UnpackECDSAInvalidSignatureSError(raw []byte) (*MembersECDSAInvalidSignatureS, error) {
	out := new(MembersECDSAInvalidSignatureS)
	if err := members.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureS", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersERC5805FutureLookup represents a ERC5805FutureLookup error raised by the Members contract.
type MembersERC5805FutureLookup struct {
	Timepoint *big.Int
	Clock     *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC5805FutureLookup(uint256 timepoint, uint48 clock)
func MembersERC5805FutureLookupErrorID() common.Hash {
	return common.HexToHash("0xecd3f81ef0a2e77b4e11bb288f0a162344834f778af7e47bdbee611607f14457")
}

// UnpackERC5805FutureLookupError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC5805FutureLookup(uint256 timepoint, uint48 clock)
func (members *Members) UnpackERC5805FutureLookupError(raw []byte) (*MembersERC5805FutureLookup, error) {
	out := new(MembersERC5805FutureLookup)
	if err := members.abi.UnpackIntoInterface(out, "ERC5805FutureLookup", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersInvalidAccountNonce represents a InvalidAccountNonce error raised by the Members contract.
type MembersInvalidAccountNonce struct {
	Account      common.Address
	CurrentNonce *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidAccountNonce(address account, uint256 currentNonce)
func MembersInvalidAccountNonceErrorID() common.Hash {
	return common.HexToHash("0x752d88c0de02638abf10e8e31861e4c68dc1f3a1e7d840e580683f2c282bfc7a")
}

// UnpackInvalidAccountNonceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidAccountNonce(address account, uint256 currentNonce)
func (members *Members) UnpackInvalidAccountNonceError(raw []byte) (*MembersInvalidAccountNonce, error) {
	out := new(MembersInvalidAccountNonce)
	if err := members.abi.UnpackIntoInterface(out, "InvalidAccountNonce", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersInvalidShortString represents a InvalidShortString error raised by the Members contract.
type MembersInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func MembersInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (members *Members) UnpackInvalidShortStringError(raw []byte) (*MembersInvalidShortString, error) {
	out := new(MembersInvalidShortString)
	if err := members.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersNoMembersLeft represents a NoMembersLeft error raised by the Members contract.
type MembersNoMembersLeft struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoMembersLeft()
func MembersNoMembersLeftErrorID() common.Hash {
	return common.HexToHash("0xce91e81fca23a9baad1236bc09f77b6b5efbab1a8b21d0df34c9ebc1a2783435")
}

// UnpackNoMembersLeftError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoMembersLeft()
func (members *Members) UnpackNoMembersLeftError(raw []byte) (*MembersNoMembersLeft, error) {
	out := new(MembersNoMembersLeft)
	if err := members.abi.UnpackIntoInterface(out, "NoMembersLeft", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersNotCouncil represents a NotCouncil error raised by the Members contract.
type MembersNotCouncil struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotCouncil(address caller)
func MembersNotCouncilErrorID() common.Hash {
	return common.HexToHash("0x91937cd1bccf834845c9160151610be29ae86a729cd4fbc506d8f9202704c672")
}

// UnpackNotCouncilError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotCouncil(address caller)
func (members *Members) UnpackNotCouncilError(raw []byte) (*MembersNotCouncil, error) {
	out := new(MembersNotCouncil)
	if err := members.abi.UnpackIntoInterface(out, "NotCouncil", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersNotMember represents a NotMember error raised by the Members contract.
type MembersNotMember struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotMember(address account)
func MembersNotMemberErrorID() common.Hash {
	return common.HexToHash("0x16d6142c051fd31eaf080eccdc319a6d11b659baa2266c1e4d7e444bd19c4a32")
}

// UnpackNotMemberError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotMember(address account)
func (members *Members) UnpackNotMemberError(raw []byte) (*MembersNotMember, error) {
	out := new(MembersNotMember)
	if err := members.abi.UnpackIntoInterface(out, "NotMember", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersNotTheFounders represents a NotTheFounders error raised by the Members contract.
type MembersNotTheFounders struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheFounders()
func MembersNotTheFoundersErrorID() common.Hash {
	return common.HexToHash("0x38477a1304cdb6b236d2da1dce73f27622bd80b97ef35148fae289720a97a01f")
}

// UnpackNotTheFoundersError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheFounders()
func (members *Members) UnpackNotTheFoundersError(raw []byte) (*MembersNotTheFounders, error) {
	out := new(MembersNotTheFounders)
	if err := members.abi.UnpackIntoInterface(out, "NotTheFounders", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersSafeCastOverflowedUintDowncast represents a SafeCastOverflowedUintDowncast error raised by the Members contract.
type MembersSafeCastOverflowedUintDowncast struct {
	Bits  uint8
	Value *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func MembersSafeCastOverflowedUintDowncastErrorID() common.Hash {
	return common.HexToHash("0x6dfcc6503a32754ce7a89698e18201fc5294fd4aad43edefee786f88423b1a12")
}

// UnpackSafeCastOverflowedUintDowncastError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func (members *Members) UnpackSafeCastOverflowedUintDowncastError(raw []byte) (*MembersSafeCastOverflowedUintDowncast, error) {
	out := new(MembersSafeCastOverflowedUintDowncast)
	if err := members.abi.UnpackIntoInterface(out, "SafeCastOverflowedUintDowncast", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersSettingOutOfBounds represents a SettingOutOfBounds error raised by the Members contract.
type MembersSettingOutOfBounds struct {
	Name  string
	Value *big.Int
	Least *big.Int
	Most  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SettingOutOfBounds(string name, uint256 value, uint256 least, uint256 most)
func MembersSettingOutOfBoundsErrorID() common.Hash {
	return common.HexToHash("0xed3851b8c41d15d439cd698241ca5f22757c51d4ca9a7debd3378feb16598e0c")
}

// UnpackSettingOutOfBoundsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SettingOutOfBounds(string name, uint256 value, uint256 least, uint256 most)
func (members *Members) UnpackSettingOutOfBoundsError(raw []byte) (*MembersSettingOutOfBounds, error) {
	out := new(MembersSettingOutOfBounds)
	if err := members.abi.UnpackIntoInterface(out, "SettingOutOfBounds", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersStringTooLong represents a StringTooLong error raised by the Members contract.
type MembersStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func MembersStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (members *Members) UnpackStringTooLongError(raw []byte) (*MembersStringTooLong, error) {
	out := new(MembersStringTooLong)
	if err := members.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersVotesExpiredSignature represents a VotesExpiredSignature error raised by the Members contract.
type MembersVotesExpiredSignature struct {
	Expiry *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error VotesExpiredSignature(uint256 expiry)
func MembersVotesExpiredSignatureErrorID() common.Hash {
	return common.HexToHash("0x4683af0ecae671986a1b991272ba6e7bcb633f179b33ccfb3beb636962b1efde")
}

// UnpackVotesExpiredSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error VotesExpiredSignature(uint256 expiry)
func (members *Members) UnpackVotesExpiredSignatureError(raw []byte) (*MembersVotesExpiredSignature, error) {
	out := new(MembersVotesExpiredSignature)
	if err := members.abi.UnpackIntoInterface(out, "VotesExpiredSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MembersZeroMember represents a ZeroMember error raised by the Members contract.
type MembersZeroMember struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ZeroMember()
func MembersZeroMemberErrorID() common.Hash {
	return common.HexToHash("0x7553caa6a7b0ddb1dba7e7fe0e24456b98ff20955606dbf7fd658e4702c19fee")
}

// UnpackZeroMemberError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ZeroMember()
func (members *Members) UnpackZeroMemberError(raw []byte) (*MembersZeroMember, error) {
	out := new(MembersZeroMember)
	if err := members.abi.UnpackIntoInterface(out, "ZeroMember", raw); err != nil {
		return nil, err
	}
	return out, nil
}
