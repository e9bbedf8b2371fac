// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package testvotesbind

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

// CheckpointsCheckpoint208 is an auto generated low-level Go binding around an user-defined struct.
type CheckpointsCheckpoint208 struct {
	Key   *big.Int
	Value *big.Int
}

// TestVotesMetaData contains all meta data concerning the TestVotes contract.
var TestVotesMetaData = bind.MetaData{
	ABI: "[{\"type\":\"constructor\",\"inputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"CLOCK_MODE\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"allowance\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"spender\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"approve\",\"inputs\":[{\"name\":\"spender\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"balanceOf\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"checkpoints\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"pos\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structCheckpoints.Checkpoint208\",\"components\":[{\"name\":\"_key\",\"type\":\"uint48\",\"internalType\":\"uint48\"},{\"name\":\"_value\",\"type\":\"uint208\",\"internalType\":\"uint208\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"clock\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint48\",\"internalType\":\"uint48\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"decimals\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint8\",\"internalType\":\"uint8\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"delegate\",\"inputs\":[{\"name\":\"delegatee\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"delegateBySig\",\"inputs\":[{\"name\":\"delegatee\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"nonce\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"expiry\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"v\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"r\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"s\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"delegates\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"eip712Domain\",\"inputs\":[],\"outputs\":[{\"name\":\"fields\",\"type\":\"bytes1\",\"internalType\":\"bytes1\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"version\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"chainId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"verifyingContract\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"extensions\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getPastTotalSupply\",\"inputs\":[{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getPastVotes\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getVotes\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"mint\",\"inputs\":[{\"name\":\"voters\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"weights\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"name\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"nonces\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"numCheckpoints\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"symbol\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"totalSupply\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"transfer\",\"inputs\":[{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"transferFrom\",\"inputs\":[{\"name\":\"from\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"event\",\"name\":\"Approval\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"spender\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"value\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DelegateChanged\",\"inputs\":[{\"name\":\"delegator\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"fromDelegate\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"toDelegate\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DelegateVotesChanged\",\"inputs\":[{\"name\":\"delegate\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"previousVotes\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"newVotes\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"EIP712DomainChanged\",\"inputs\":[],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Transfer\",\"inputs\":[{\"name\":\"from\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"to\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"value\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"CheckpointUnorderedInsertion\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignature\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignatureLength\",\"inputs\":[{\"name\":\"length\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignatureS\",\"inputs\":[{\"name\":\"s\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"type\":\"error\",\"name\":\"ERC20ExceededSafeSupply\",\"inputs\":[{\"name\":\"increasedSupply\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"cap\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"ERC20InsufficientAllowance\",\"inputs\":[{\"name\":\"spender\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"allowance\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"ERC20InsufficientBalance\",\"inputs\":[{\"name\":\"sender\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"balance\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"ERC20InvalidApprover\",\"inputs\":[{\"name\":\"approver\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"ERC20InvalidReceiver\",\"inputs\":[{\"name\":\"receiver\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"ERC20InvalidSender\",\"inputs\":[{\"name\":\"sender\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"ERC20InvalidSpender\",\"inputs\":[{\"name\":\"spender\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"ERC5805FutureLookup\",\"inputs\":[{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"clock\",\"type\":\"uint48\",\"internalType\":\"uint48\"}]},{\"type\":\"error\",\"name\":\"ERC6372InconsistentClock\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"InvalidAccountNonce\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"currentNonce\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"InvalidShortString\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintDowncast\",\"inputs\":[{\"name\":\"bits\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"StringTooLong\",\"inputs\":[{\"name\":\"str\",\"type\":\"string\",\"internalType\":\"string\"}]},{\"type\":\"error\",\"name\":\"VotesExpiredSignature\",\"inputs\":[{\"name\":\"expiry\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]}]",
	ID:  "TestVotes",
	Bin: "0x610160604052348015610010575f5ffd5b506040518060400160405280601281526020017153706c69636572205465737420566f74657360701b815250604051806040016040528060018152602001603160f81b8152506040518060400160405280601281526020017153706c69636572205465737420566f74657360701b8152506040518060400160405280600381526020016229a82b60e91b81525081600390816100ac919061025b565b5060046100b9828261025b565b5050506100cb8261017260201b60201c565b610120526100d881610172565b61014052815160208084019190912060e052815190820120610100524660a05261016460e05161010051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60805250503060c052610371565b5f5f829050601f815111156101a5578260405163305a27a960e01b815260040161019c9190610319565b60405180910390fd5b80516101b08261034e565b179392505050565b634e487b7160e01b5f52604160045260245ffd5b600181811c908216806101e057607f821691505b6020821081036101fe57634e487b7160e01b5f52602260045260245ffd5b50919050565b601f821115610256578282111561025657805f5260205f20601f840160051c602085101561022f57505f5b90810190601f840160051c035f5b81811015610252575f8382015560010161023d565b5050505b505050565b81516001600160401b03811115610274576102746101b8565b6102888161028284546101cc565b84610204565b6020601f8211600181146102ba575f83156102a35750848201515b5f19600385901b1c1916600184901b178455610312565b5f84815260208120601f198516915b828110156102e957878501518255602094850194600190920191016102c9565b508482101561030657868401515f19600387901b60f8161c191681555b505060018360011b0184555b5050505050565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b805160208083015191908110156101fe575f1960209190910360031b1b16919050565b60805160a05160c05160e051610100516101205161014051611dc96103c25f395f610acb01525f610aa001525f61134401525f61131c01525f61127701525f6112a101525f6112cb0152611dc95ff3fe608060405234801561000f575f5ffd5b5060043610610179575f3560e01c80637ecebe00116100d25780639ab24eb011610088578063dd62ed3e11610063578063dd62ed3e1461036b578063e467f7e0146103a3578063f1127ed8146103b6575f5ffd5b80639ab24eb014610332578063a9059cbb14610345578063c3cda52014610358575f5ffd5b80638e539e8c116100b85780638e539e8c146102f857806391ddadf41461030b57806395d89b411461032a575f5ffd5b80637ecebe00146102b557806384b0196e146102dd575f5ffd5b80633a46b1a8116101325780635c19a95c1161010d5780635c19a95c146102505780636fcfff451461026557806370a082311461028d575f5ffd5b80633a46b1a8146101f25780634bf5d7e914610205578063587cde1e1461020d575f5ffd5b806318160ddd1161016257806318160ddd146101be57806323b872dd146101d0578063313ce567146101e3575f5ffd5b806306fdde031461017d578063095ea7b31461019b575b5f5ffd5b6101856103f5565b60405161019291906119ef565b60405180910390f35b6101ae6101a9366004611a1c565b610485565b6040519015158152602001610192565b6002545b604051908152602001610192565b6101ae6101de366004611a44565b61049e565b60405160128152602001610192565b6101c2610200366004611a1c565b6104c1565b6101856104fb565b61023861021b366004611a7e565b6001600160a01b039081165f908152600860205260409020541690565b6040516001600160a01b039091168152602001610192565b61026361025e366004611a7e565b61050d565b005b610278610273366004611a7e565b61051c565b60405163ffffffff9091168152602001610192565b6101c261029b366004611a7e565b6001600160a01b03165f9081526020819052604090205490565b6101c26102c3366004611a7e565b6001600160a01b03165f9081526007602052604090205490565b6102e5610526565b6040516101929796959493929190611a97565b6101c2610306366004611b49565b610584565b6103136105a8565b60405165ffffffffffff9091168152602001610192565b6101856105b1565b6101c2610340366004611a7e565b6105c0565b6101ae610353366004611a1c565b6105e0565b610263610366366004611b60565b6105ed565b6101c2610379366004611bbb565b6001600160a01b039182165f90815260016020908152604080832093909416825291909152205490565b6102636103b1366004611c34565b6106c7565b6103c96103c4366004611ca0565b61077e565b60408051825165ffffffffffff1681526020928301516001600160d01b03169281019290925201610192565b60606003805461040490611cdd565b80601f016020809104026020016040519081016040528092919081815260200182805461043090611cdd565b801561047b5780601f106104525761010080835404028352916020019161047b565b820191905f5260205f20905b81548152906001019060200180831161045e57829003601f168201915b5050505050905090565b5f336104928185856107a2565b60019150505b92915050565b5f336104ab8582856107b4565b6104b6858585610849565b506001949350505050565b5f6104eb6104ce836108bf565b6001600160a01b0385165f90815260096020526040902090610926565b6001600160d01b03169392505050565b60606105086105a86109d9565b905090565b3361051881836109ef565b5050565b5f61049882610a78565b5f6060805f5f5f6060610537610a99565b61053f610ac4565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b5f610599610591836108bf565b600a90610926565b6001600160d01b031692915050565b5f610508610aef565b60606004805461040490611cdd565b6001600160a01b0381165f90815260096020526040812061059990610af9565b5f33610492818585610849565b8342111561062f576040517f4683af0e000000000000000000000000000000000000000000000000000000008152600481018590526024015b60405180910390fd5b604080517fe48329057bfd03d55e49b547132e39cffd9c1820ad7b9d4c5307691425d15adf60208201526001600160a01b0388169181019190915260608101869052608081018590525f906106a8906106a09060a00160405160208183030381529060405280519060200120610b33565b858585610b7a565b90506106b48187610ba6565b6106be81886109ef565b50505050505050565b5f5b83811015610777576107198585838181106106e6576106e6611d15565b90506020020160208101906106fb9190611a7e565b84848481811061070d5761070d611d15565b90506020020135610c11565b61076f85858381811061072e5761072e611d15565b90506020020160208101906107439190611a7e565b86868481811061075557610755611d15565b905060200201602081019061076a9190611a7e565b6109ef565b6001016106c9565b5050505050565b604080518082019091525f808252602082015261079b8383610c45565b9392505050565b6107af8383836001610c79565b505050565b6001600160a01b038381165f908152600160209081526040808320938616835292905220545f198110156108435781811015610835576040517ffb8f41b20000000000000000000000000000000000000000000000000000000081526001600160a01b03841660048201526024810182905260448101839052606401610626565b61084384848484035f610c79565b50505050565b6001600160a01b03831661088b576040517f96c6fd1e0000000000000000000000000000000000000000000000000000000081525f6004820152602401610626565b6001600160a01b0382166108b45760405163ec442f0560e01b81525f6004820152602401610626565b6107af838383610d7d565b5f5f6108c96105a8565b90508065ffffffffffff16831061091d576040517fecd3f81e0000000000000000000000000000000000000000000000000000000081526004810184905265ffffffffffff82166024820152604401610626565b61079b83610dfc565b81545f9081816005811115610982575f61093f84610e32565b6109499085611d3d565b5f8881526020902090915081015465ffffffffffff908116908716101561097257809150610980565b61097d816001611d50565b92505b505b5f61098f87878585610f97565b905080156109cc576109b3876109a6600184611d3d565b5f91825260209091200190565b54660100000000000090046001600160d01b03166109ce565b5f5b979650505050505050565b60606104986109ea8363ffffffff16565b610fed565b6001600160a01b038281165f8181526008602052604080822080548686167fffffffffffffffffffffffff0000000000000000000000000000000000000000821681179092559151919094169392849290917f3134e8a2e6d97e929a7e54011ea5485d7d196dd5f0ba4d4ef95803e8e3fc257f9190a46107af8183610a7386611078565b611095565b6001600160a01b0381165f90815260096020526040812054610498906111fe565b60606105087f000000000000000000000000000000000000000000000000000000000000000061122e565b60606105087f000000000000000000000000000000000000000000000000000000000000000061122e565b5f61050843610dfc565b80545f908015610b2b57610b12836109a6600184611d3d565b54660100000000000090046001600160d01b031661079b565b5f9392505050565b5f610498610b3f61126b565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b5f5f5f5f610b8a88888888611394565b925092509250610b9a828261145c565b50909695505050505050565b6001600160a01b0382165f9081526007602052604090208054600181019091558181146107af576040517f752d88c00000000000000000000000000000000000000000000000000000000081526001600160a01b038416600482015260248101829052604401610626565b6001600160a01b038216610c3a5760405163ec442f0560e01b81525f6004820152602401610626565b6105185f8383610d7d565b604080518082019091525f80825260208201526001600160a01b0383165f90815260096020526040902061079b908361155f565b6001600160a01b038416610cbb576040517fe602df050000000000000000000000000000000000000000000000000000000081525f6004820152602401610626565b6001600160a01b038316610cfd576040517f94280d620000000000000000000000000000000000000000000000000000000081525f6004820152602401610626565b6001600160a01b038085165f908152600160209081526040808320938716835292905220829055801561084357826001600160a01b0316846001600160a01b03167f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92584604051610d6f91815260200190565b60405180910390a350505050565b610d888383836115cf565b6001600160a01b038316610df1575f610da060025490565b90506001600160d01b0380821115610dee576040517f1cb15d260000000000000000000000000000000000000000000000000000000081526004810183905260248101829052604401610626565b50505b6107af83838361170e565b5f65ffffffffffff821115610e2e576040516306dfcc6560e41b81526030600482015260248101839052604401610626565b5090565b5f60018211610e3f575090565b8160017001000000000000000000000000000000008210610e655760809190911c9060401b5b680100000000000000008210610e805760409190911c9060201b5b6401000000008210610e975760209190911c9060101b5b620100008210610eac5760109190911c9060081b5b6101008210610ec05760089190911c9060041b5b60108210610ed35760049190911c9060021b5b60048210610edf5760011b5b600302600190811c90818581610ef757610ef7611d63565b048201901c90506001818581610f0f57610f0f611d63565b048201901c90506001818581610f2757610f27611d63565b048201901c90506001818581610f3f57610f3f611d63565b048201901c90506001818581610f5757610f57611d63565b048201901c90506001818581610f6f57610f6f611d63565b048201901c9050610f8e818581610f8857610f88611d63565b04821190565b90039392505050565b5f5b81831015610fe5575f85815260209020838316600285851804019081015465ffffffffffff86811691161115610fd157809250610fdf565b610fdc816001611d50565b93505b50610f99565b509392505050565b6060610ff7610aef565b65ffffffffffff168265ffffffffffff161461103f576040517f6ff0714000000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b505060408051808201909152601d81527f6d6f64653d626c6f636b6e756d6265722666726f6d3d64656661756c74000000602082015290565b6001600160a01b0381165f90815260208190526040812054610498565b816001600160a01b0316836001600160a01b0316141580156110b657505f81115b156107af576001600160a01b0383161561115d576001600160a01b0383165f90815260096020526040812081906110f8906117836110f38661178e565b6117c1565b6001600160d01b031691506001600160d01b03169150846001600160a01b03167fdec2bacdd2f05b59de34da9b523dff8be42e5e38e818c82fdb0bae774387a7248383604051611152929190918252602082015260400190565b60405180910390a250505b6001600160a01b038216156107af576001600160a01b0382165f9081526009602052604081208190611195906117f96110f38661178e565b6001600160d01b031691506001600160d01b03169150836001600160a01b03167fdec2bacdd2f05b59de34da9b523dff8be42e5e38e818c82fdb0bae774387a72483836040516111ef929190918252602082015260400190565b60405180910390a25050505050565b5f63ffffffff821115610e2e576040516306dfcc6560e41b81526020600482015260248101839052604401610626565b60605f61123a83611804565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b5f306001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000161480156112c357507f000000000000000000000000000000000000000000000000000000000000000046145b156112ed57507f000000000000000000000000000000000000000000000000000000000000000090565b610508604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411156113cd57505f91506003905082611452565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa15801561141e573d5f5f3e3d5ffd5b5050604051601f1901519150506001600160a01b03811661144957505f925060019150829050611452565b92505f91508190505b9450945094915050565b5f82600381111561146f5761146f611d77565b03611478575050565b600182600381111561148c5761148c611d77565b036114c3576040517ff645eedf00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60028260038111156114d7576114d7611d77565b03611511576040517ffce698f700000000000000000000000000000000000000000000000000000000815260048101829052602401610626565b600382600381111561152557611525611d77565b03610518576040517fd78bce0c00000000000000000000000000000000000000000000000000000000815260048101829052602401610626565b604080518082019091525f8082526020820152825f018263ffffffff168154811061158c5761158c611d15565b5f9182526020918290206040805180820190915291015465ffffffffffff81168252660100000000000090046001600160d01b0316918101919091529392505050565b6001600160a01b0383166115f9578060025f8282546115ee9190611d50565b909155506116829050565b6001600160a01b0383165f9081526020819052604090205481811015611664576040517fe450d38c0000000000000000000000000000000000000000000000000000000081526001600160a01b03851660048201526024810182905260448101839052606401610626565b6001600160a01b0384165f9081526020819052604090209082900390555b6001600160a01b03821661169e576002805482900390556116bc565b6001600160a01b0382165f9081526020819052604090208054820190555b816001600160a01b0316836001600160a01b03167fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef8360405161170191815260200190565b60405180910390a3505050565b6001600160a01b0383166117305761172d600a6117f96110f38461178e565b50505b6001600160a01b0382166117525761174f600a6117836110f38461178e565b50505b6001600160a01b038381165f908152600860205260408082205485841683529120546107af92918216911683611095565b5f61079b8284611d8b565b5f6001600160d01b03821115610e2e576040516306dfcc6560e41b815260d0600482015260248101839052604401610626565b5f5f6117ec6117ce6105a8565b6117e46117da88610af9565b868863ffffffff16565b879190611844565b915091505b935093915050565b5f61079b8284611daa565b5f60ff8216601f811115610498576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f806117ec85858582545f9081908015611964575f611868876109a6600185611d3d565b805490915065ffffffffffff80821691660100000000000090046001600160d01b03169088168211156118c7576040517f2520601d00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b8765ffffffffffff168265ffffffffffff160361190357825465ffffffffffff1666010000000000006001600160d01b03891602178355611956565b6040805180820190915265ffffffffffff808a1682526001600160d01b03808a1660208085019182528d54600181018f555f8f815291909120945191519092166601000000000000029216919091179101555b94508593506117f192505050565b50506040805180820190915265ffffffffffff80851682526001600160d01b0380851660208085019182528854600181018a555f8a81529182209551925190931666010000000000000291909316179201919091559050816117f1565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f61079b60208301846119c1565b80356001600160a01b0381168114611a17575f5ffd5b919050565b5f5f60408385031215611a2d575f5ffd5b611a3683611a01565b946020939093013593505050565b5f5f5f60608486031215611a56575f5ffd5b611a5f84611a01565b9250611a6d60208501611a01565b929592945050506040919091013590565b5f60208284031215611a8e575f5ffd5b61079b82611a01565b7fff000000000000000000000000000000000000000000000000000000000000008816815260e060208201525f611ad160e08301896119c1565b8281036040840152611ae381896119c1565b606084018890526001600160a01b038716608085015260a0840186905283810360c0850152845180825260208087019350909101905f5b81811015611b38578351835260209384019390920191600101611b1a565b50909b9a5050505050505050505050565b5f60208284031215611b59575f5ffd5b5035919050565b5f5f5f5f5f5f60c08789031215611b75575f5ffd5b611b7e87611a01565b95506020870135945060408701359350606087013560ff81168114611ba1575f5ffd5b9598949750929560808101359460a0909101359350915050565b5f5f60408385031215611bcc575f5ffd5b611bd583611a01565b9150611be360208401611a01565b90509250929050565b5f5f83601f840112611bfc575f5ffd5b50813567ffffffffffffffff811115611c13575f5ffd5b6020830191508360208260051b8501011115611c2d575f5ffd5b9250929050565b5f5f5f5f60408587031215611c47575f5ffd5b843567ffffffffffffffff811115611c5d575f5ffd5b611c6987828801611bec565b909550935050602085013567ffffffffffffffff811115611c88575f5ffd5b611c9487828801611bec565b95989497509550505050565b5f5f60408385031215611cb1575f5ffd5b611cba83611a01565b9150602083013563ffffffff81168114611cd2575f5ffd5b809150509250929050565b600181811c90821680611cf157607f821691505b602082108103611d0f57634e487b7160e01b5f52602260045260245ffd5b50919050565b634e487b7160e01b5f52603260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b8181038181111561049857610498611d29565b8082018082111561049857610498611d29565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52602160045260245ffd5b6001600160d01b03828116828216039081111561049857610498611d29565b6001600160d01b03818116838216019081111561049857610498611d2956",
}

// TestVotes is an auto generated Go binding around an Ethereum contract.
type TestVotes struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *TestVotes) GetABI() abi.ABI {
	return c.abi
}

// NewTestVotes creates a new instance of TestVotes.
func NewTestVotes() *TestVotes {
	parsed, err := TestVotesMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &TestVotes{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *TestVotes) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackCLOCKMODE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4bf5d7e9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function CLOCK_MODE() view returns(string)
func (testVotes *TestVotes) PackCLOCKMODE() []byte {
	enc, err := testVotes.abi.Pack("CLOCK_MODE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCLOCKMODE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4bf5d7e9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function CLOCK_MODE() view returns(string)
func (testVotes *TestVotes) TryPackCLOCKMODE() ([]byte, error) {
	return testVotes.abi.Pack("CLOCK_MODE")
}

// UnpackCLOCKMODE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4bf5d7e9.
//
// Solidity: function CLOCK_MODE() view returns(string)
func (testVotes *TestVotes) UnpackCLOCKMODE(data []byte) (string, error) {
	out, err := testVotes.abi.Unpack("CLOCK_MODE", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd62ed3e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (testVotes *TestVotes) PackAllowance(owner common.Address, spender common.Address) []byte {
	enc, err := testVotes.abi.Pack("allowance", owner, spender)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd62ed3e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (testVotes *TestVotes) TryPackAllowance(owner common.Address, spender common.Address) ([]byte, error) {
	return testVotes.abi.Pack("allowance", owner, spender)
}

// UnpackAllowance is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdd62ed3e.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (testVotes *TestVotes) UnpackAllowance(data []byte) (*big.Int, error) {
	out, err := testVotes.abi.Unpack("allowance", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackApprove is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x095ea7b3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (testVotes *TestVotes) PackApprove(spender common.Address, value *big.Int) []byte {
	enc, err := testVotes.abi.Pack("approve", spender, value)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackApprove is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x095ea7b3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (testVotes *TestVotes) TryPackApprove(spender common.Address, value *big.Int) ([]byte, error) {
	return testVotes.abi.Pack("approve", spender, value)
}

// UnpackApprove is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (testVotes *TestVotes) UnpackApprove(data []byte) (bool, error) {
	out, err := testVotes.abi.Unpack("approve", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackBalanceOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70a08231.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (testVotes *TestVotes) PackBalanceOf(account common.Address) []byte {
	enc, err := testVotes.abi.Pack("balanceOf", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBalanceOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70a08231.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (testVotes *TestVotes) TryPackBalanceOf(account common.Address) ([]byte, error) {
	return testVotes.abi.Pack("balanceOf", account)
}

// UnpackBalanceOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (testVotes *TestVotes) UnpackBalanceOf(data []byte) (*big.Int, error) {
	out, err := testVotes.abi.Unpack("balanceOf", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCheckpoints is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf1127ed8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function checkpoints(address account, uint32 pos) view returns((uint48,uint208))
func (testVotes *TestVotes) PackCheckpoints(account common.Address, pos uint32) []byte {
	enc, err := testVotes.abi.Pack("checkpoints", account, pos)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCheckpoints is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf1127ed8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function checkpoints(address account, uint32 pos) view returns((uint48,uint208))
func (testVotes *TestVotes) TryPackCheckpoints(account common.Address, pos uint32) ([]byte, error) {
	return testVotes.abi.Pack("checkpoints", account, pos)
}

// UnpackCheckpoints is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf1127ed8.
//
// Solidity: function checkpoints(address account, uint32 pos) view returns((uint48,uint208))
func (testVotes *TestVotes) UnpackCheckpoints(data []byte) (CheckpointsCheckpoint208, error) {
	out, err := testVotes.abi.Unpack("checkpoints", data)
	if err != nil {
		return *new(CheckpointsCheckpoint208), err
	}
	out0 := *abi.ConvertType(out[0], new(CheckpointsCheckpoint208)).(*CheckpointsCheckpoint208)
	return out0, nil
}

// PackClock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91ddadf4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function clock() view returns(uint48)
func (testVotes *TestVotes) PackClock() []byte {
	enc, err := testVotes.abi.Pack("clock")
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
func (testVotes *TestVotes) TryPackClock() ([]byte, error) {
	return testVotes.abi.Pack("clock")
}

// UnpackClock is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x91ddadf4.
//
// Solidity: function clock() view returns(uint48)
func (testVotes *TestVotes) UnpackClock(data []byte) (*big.Int, error) {
	out, err := testVotes.abi.Unpack("clock", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function decimals() view returns(uint8)
func (testVotes *TestVotes) PackDecimals() []byte {
	enc, err := testVotes.abi.Pack("decimals")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function decimals() view returns(uint8)
func (testVotes *TestVotes) TryPackDecimals() ([]byte, error) {
	return testVotes.abi.Pack("decimals")
}

// UnpackDecimals is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x313ce567.
//
// Solidity: function decimals() view returns(uint8)
func (testVotes *TestVotes) UnpackDecimals(data []byte) (uint8, error) {
	out, err := testVotes.abi.Unpack("decimals", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// PackDelegate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5c19a95c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function delegate(address delegatee) returns()
func (testVotes *TestVotes) PackDelegate(delegatee common.Address) []byte {
	enc, err := testVotes.abi.Pack("delegate", delegatee)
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
func (testVotes *TestVotes) TryPackDelegate(delegatee common.Address) ([]byte, error) {
	return testVotes.abi.Pack("delegate", delegatee)
}

// PackDelegateBySig is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc3cda520.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function delegateBySig(address delegatee, uint256 nonce, uint256 expiry, uint8 v, bytes32 r, bytes32 s) returns()
func (testVotes *TestVotes) PackDelegateBySig(delegatee common.Address, nonce *big.Int, expiry *big.Int, v uint8, r [32]byte, s [32]byte) []byte {
	enc, err := testVotes.abi.Pack("delegateBySig", delegatee, nonce, expiry, v, r, s)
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
func (testVotes *TestVotes) TryPackDelegateBySig(delegatee common.Address, nonce *big.Int, expiry *big.Int, v uint8, r [32]byte, s [32]byte) ([]byte, error) {
	return testVotes.abi.Pack("delegateBySig", delegatee, nonce, expiry, v, r, s)
}

// PackDelegates is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x587cde1e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function delegates(address account) view returns(address)
func (testVotes *TestVotes) PackDelegates(account common.Address) []byte {
	enc, err := testVotes.abi.Pack("delegates", account)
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
func (testVotes *TestVotes) TryPackDelegates(account common.Address) ([]byte, error) {
	return testVotes.abi.Pack("delegates", account)
}

// UnpackDelegates is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x587cde1e.
//
// Solidity: function delegates(address account) view returns(address)
func (testVotes *TestVotes) UnpackDelegates(data []byte) (common.Address, error) {
	out, err := testVotes.abi.Unpack("delegates", data)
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
func (testVotes *TestVotes) PackEip712Domain() []byte {
	enc, err := testVotes.abi.Pack("eip712Domain")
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
func (testVotes *TestVotes) TryPackEip712Domain() ([]byte, error) {
	return testVotes.abi.Pack("eip712Domain")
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
func (testVotes *TestVotes) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := testVotes.abi.Unpack("eip712Domain", data)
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

// PackGetPastTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8e539e8c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getPastTotalSupply(uint256 timepoint) view returns(uint256)
func (testVotes *TestVotes) PackGetPastTotalSupply(timepoint *big.Int) []byte {
	enc, err := testVotes.abi.Pack("getPastTotalSupply", timepoint)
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
func (testVotes *TestVotes) TryPackGetPastTotalSupply(timepoint *big.Int) ([]byte, error) {
	return testVotes.abi.Pack("getPastTotalSupply", timepoint)
}

// UnpackGetPastTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8e539e8c.
//
// Solidity: function getPastTotalSupply(uint256 timepoint) view returns(uint256)
func (testVotes *TestVotes) UnpackGetPastTotalSupply(data []byte) (*big.Int, error) {
	out, err := testVotes.abi.Unpack("getPastTotalSupply", data)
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
func (testVotes *TestVotes) PackGetPastVotes(account common.Address, timepoint *big.Int) []byte {
	enc, err := testVotes.abi.Pack("getPastVotes", account, timepoint)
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
func (testVotes *TestVotes) TryPackGetPastVotes(account common.Address, timepoint *big.Int) ([]byte, error) {
	return testVotes.abi.Pack("getPastVotes", account, timepoint)
}

// UnpackGetPastVotes is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3a46b1a8.
//
// Solidity: function getPastVotes(address account, uint256 timepoint) view returns(uint256)
func (testVotes *TestVotes) UnpackGetPastVotes(data []byte) (*big.Int, error) {
	out, err := testVotes.abi.Unpack("getPastVotes", data)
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
func (testVotes *TestVotes) PackGetVotes(account common.Address) []byte {
	enc, err := testVotes.abi.Pack("getVotes", account)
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
func (testVotes *TestVotes) TryPackGetVotes(account common.Address) ([]byte, error) {
	return testVotes.abi.Pack("getVotes", account)
}

// UnpackGetVotes is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9ab24eb0.
//
// Solidity: function getVotes(address account) view returns(uint256)
func (testVotes *TestVotes) UnpackGetVotes(data []byte) (*big.Int, error) {
	out, err := testVotes.abi.Unpack("getVotes", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe467f7e0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mint(address[] voters, uint256[] weights) returns()
func (testVotes *TestVotes) PackMint(voters []common.Address, weights []*big.Int) []byte {
	enc, err := testVotes.abi.Pack("mint", voters, weights)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe467f7e0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function mint(address[] voters, uint256[] weights) returns()
func (testVotes *TestVotes) TryPackMint(voters []common.Address, weights []*big.Int) ([]byte, error) {
	return testVotes.abi.Pack("mint", voters, weights)
}

// PackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function name() view returns(string)
func (testVotes *TestVotes) PackName() []byte {
	enc, err := testVotes.abi.Pack("name")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function name() view returns(string)
func (testVotes *TestVotes) TryPackName() ([]byte, error) {
	return testVotes.abi.Pack("name")
}

// UnpackName is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06fdde03.
//
// Solidity: function name() view returns(string)
func (testVotes *TestVotes) UnpackName(data []byte) (string, error) {
	out, err := testVotes.abi.Unpack("name", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackNonces is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7ecebe00.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (testVotes *TestVotes) PackNonces(owner common.Address) []byte {
	enc, err := testVotes.abi.Pack("nonces", owner)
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
func (testVotes *TestVotes) TryPackNonces(owner common.Address) ([]byte, error) {
	return testVotes.abi.Pack("nonces", owner)
}

// UnpackNonces is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7ecebe00.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (testVotes *TestVotes) UnpackNonces(data []byte) (*big.Int, error) {
	out, err := testVotes.abi.Unpack("nonces", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackNumCheckpoints is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6fcfff45.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function numCheckpoints(address account) view returns(uint32)
func (testVotes *TestVotes) PackNumCheckpoints(account common.Address) []byte {
	enc, err := testVotes.abi.Pack("numCheckpoints", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNumCheckpoints is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6fcfff45.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function numCheckpoints(address account) view returns(uint32)
func (testVotes *TestVotes) TryPackNumCheckpoints(account common.Address) ([]byte, error) {
	return testVotes.abi.Pack("numCheckpoints", account)
}

// UnpackNumCheckpoints is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6fcfff45.
//
// Solidity: function numCheckpoints(address account) view returns(uint32)
func (testVotes *TestVotes) UnpackNumCheckpoints(data []byte) (uint32, error) {
	out, err := testVotes.abi.Unpack("numCheckpoints", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackSymbol is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95d89b41.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function symbol() view returns(string)
func (testVotes *TestVotes) PackSymbol() []byte {
	enc, err := testVotes.abi.Pack("symbol")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSymbol is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95d89b41.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function symbol() view returns(string)
func (testVotes *TestVotes) TryPackSymbol() ([]byte, error) {
	return testVotes.abi.Pack("symbol")
}

// UnpackSymbol is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (testVotes *TestVotes) UnpackSymbol(data []byte) (string, error) {
	out, err := testVotes.abi.Unpack("symbol", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x18160ddd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function totalSupply() view returns(uint256)
func (testVotes *TestVotes) PackTotalSupply() []byte {
	enc, err := testVotes.abi.Pack("totalSupply")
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
func (testVotes *TestVotes) TryPackTotalSupply() ([]byte, error) {
	return testVotes.abi.Pack("totalSupply")
}

// UnpackTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x18160ddd.
//
// Solidity: function totalSupply() view returns(uint256)
func (testVotes *TestVotes) UnpackTotalSupply(data []byte) (*big.Int, error) {
	out, err := testVotes.abi.Unpack("totalSupply", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackTransfer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa9059cbb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (testVotes *TestVotes) PackTransfer(to common.Address, value *big.Int) []byte {
	enc, err := testVotes.abi.Pack("transfer", to, value)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTransfer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa9059cbb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (testVotes *TestVotes) TryPackTransfer(to common.Address, value *big.Int) ([]byte, error) {
	return testVotes.abi.Pack("transfer", to, value)
}

// UnpackTransfer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (testVotes *TestVotes) UnpackTransfer(data []byte) (bool, error) {
	out, err := testVotes.abi.Unpack("transfer", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackTransferFrom is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x23b872dd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (testVotes *TestVotes) PackTransferFrom(from common.Address, to common.Address, value *big.Int) []byte {
	enc, err := testVotes.abi.Pack("transferFrom", from, to, value)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTransferFrom is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x23b872dd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (testVotes *TestVotes) TryPackTransferFrom(from common.Address, to common.Address, value *big.Int) ([]byte, error) {
	return testVotes.abi.Pack("transferFrom", from, to, value)
}

// UnpackTransferFrom is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (testVotes *TestVotes) UnpackTransferFrom(data []byte) (bool, error) {
	out, err := testVotes.abi.Unpack("transferFrom", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// TestVotesApproval represents a Approval event raised by the TestVotes contract.
type TestVotesApproval struct {
	Owner   common.Address
	Spender common.Address
	Value   *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const TestVotesApprovalEventName = "Approval"

// ContractEventName returns the user-defined event name.
func (TestVotesApproval) ContractEventName() string {
	return TestVotesApprovalEventName
}

// UnpackApprovalEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Approval(address indexed owner, address indexed spender, uint256 value)
func (testVotes *TestVotes) UnpackApprovalEvent(log *types.Log) (*TestVotesApproval, error) {
	event := "Approval"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != testVotes.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TestVotesApproval)
	if len(log.Data) > 0 {
		if err := testVotes.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range testVotes.abi.Events[event].Inputs {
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

// TestVotesDelegateChanged represents a DelegateChanged event raised by the TestVotes contract.
type TestVotesDelegateChanged struct {
	Delegator    common.Address
	FromDelegate common.Address
	ToDelegate   common.Address
	Raw          *types.Log // Blockchain specific contextual infos
}

const TestVotesDelegateChangedEventName = "DelegateChanged"

// ContractEventName returns the user-defined event name.
func (TestVotesDelegateChanged) ContractEventName() string {
	return TestVotesDelegateChangedEventName
}

// UnpackDelegateChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DelegateChanged(address indexed delegator, address indexed fromDelegate, address indexed toDelegate)
func (testVotes *TestVotes) UnpackDelegateChangedEvent(log *types.Log) (*TestVotesDelegateChanged, error) {
	event := "DelegateChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != testVotes.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TestVotesDelegateChanged)
	if len(log.Data) > 0 {
		if err := testVotes.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range testVotes.abi.Events[event].Inputs {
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

// TestVotesDelegateVotesChanged represents a DelegateVotesChanged event raised by the TestVotes contract.
type TestVotesDelegateVotesChanged struct {
	Delegate      common.Address
	PreviousVotes *big.Int
	NewVotes      *big.Int
	Raw           *types.Log // Blockchain specific contextual infos
}

const TestVotesDelegateVotesChangedEventName = "DelegateVotesChanged"

// ContractEventName returns the user-defined event name.
func (TestVotesDelegateVotesChanged) ContractEventName() string {
	return TestVotesDelegateVotesChangedEventName
}

// UnpackDelegateVotesChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DelegateVotesChanged(address indexed delegate, uint256 previousVotes, uint256 newVotes)
func (testVotes *TestVotes) UnpackDelegateVotesChangedEvent(log *types.Log) (*TestVotesDelegateVotesChanged, error) {
	event := "DelegateVotesChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != testVotes.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TestVotesDelegateVotesChanged)
	if len(log.Data) > 0 {
		if err := testVotes.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range testVotes.abi.Events[event].Inputs {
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

// TestVotesEIP712DomainChanged represents a EIP712DomainChanged event raised by the TestVotes contract.
type TestVotesEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const TestVotesEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (TestVotesEIP712DomainChanged) ContractEventName() string {
	return TestVotesEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (testVotes *TestVotes) UnpackEIP712DomainChangedEvent(log *types.Log) (*TestVotesEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != testVotes.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TestVotesEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := testVotes.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range testVotes.abi.Events[event].Inputs {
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

// TestVotesTransfer represents a Transfer event raised by the TestVotes contract.
type TestVotesTransfer struct {
	From  common.Address
	To    common.Address
	Value *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const TestVotesTransferEventName = "Transfer"

// ContractEventName returns the user-defined event name.
func (TestVotesTransfer) ContractEventName() string {
	return TestVotesTransferEventName
}

// UnpackTransferEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 value)
func (testVotes *TestVotes) UnpackTransferEvent(log *types.Log) (*TestVotesTransfer, error) {
	event := "Transfer"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != testVotes.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TestVotesTransfer)
	if len(log.Data) > 0 {
		if err := testVotes.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range testVotes.abi.Events[event].Inputs {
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
func (testVotes *TestVotes) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], testVotes.abi.Errors["CheckpointUnorderedInsertion"].ID.Bytes()[:4]) {
		return testVotes.UnpackCheckpointUnorderedInsertionError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ECDSAInvalidSignature"].ID.Bytes()[:4]) {
		return testVotes.UnpackECDSAInvalidSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ECDSAInvalidSignatureLength"].ID.Bytes()[:4]) {
		return testVotes.UnpackECDSAInvalidSignatureLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ECDSAInvalidSignatureS"].ID.Bytes()[:4]) {
		return testVotes.UnpackECDSAInvalidSignatureSError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ERC20ExceededSafeSupply"].ID.Bytes()[:4]) {
		return testVotes.UnpackERC20ExceededSafeSupplyError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ERC20InsufficientAllowance"].ID.Bytes()[:4]) {
		return testVotes.UnpackERC20InsufficientAllowanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ERC20InsufficientBalance"].ID.Bytes()[:4]) {
		return testVotes.UnpackERC20InsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ERC20InvalidApprover"].ID.Bytes()[:4]) {
		return testVotes.UnpackERC20InvalidApproverError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ERC20InvalidReceiver"].ID.Bytes()[:4]) {
		return testVotes.UnpackERC20InvalidReceiverError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ERC20InvalidSender"].ID.Bytes()[:4]) {
		return testVotes.UnpackERC20InvalidSenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ERC20InvalidSpender"].ID.Bytes()[:4]) {
		return testVotes.UnpackERC20InvalidSpenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ERC5805FutureLookup"].ID.Bytes()[:4]) {
		return testVotes.UnpackERC5805FutureLookupError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["ERC6372InconsistentClock"].ID.Bytes()[:4]) {
		return testVotes.UnpackERC6372InconsistentClockError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["InvalidAccountNonce"].ID.Bytes()[:4]) {
		return testVotes.UnpackInvalidAccountNonceError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return testVotes.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["SafeCastOverflowedUintDowncast"].ID.Bytes()[:4]) {
		return testVotes.UnpackSafeCastOverflowedUintDowncastError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return testVotes.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], testVotes.abi.Errors["VotesExpiredSignature"].ID.Bytes()[:4]) {
		return testVotes.UnpackVotesExpiredSignatureError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// TestVotesCheckpointUnorderedInsertion represents a CheckpointUnorderedInsertion error raised by the TestVotes contract.
type TestVotesCheckpointUnorderedInsertion struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CheckpointUnorderedInsertion()
func TestVotesCheckpointUnorderedInsertionErrorID() common.Hash {
	return common.HexToHash("0x2520601d9d60b717c34a36ad270857824c5a1ebbfd08ff39aba6930089495cfa")
}

// UnpackCheckpointUnorderedInsertionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CheckpointUnorderedInsertion()
func (testVotes *TestVotes) UnpackCheckpointUnorderedInsertionError(raw []byte) (*TestVotesCheckpointUnorderedInsertion, error) {
	out := new(TestVotesCheckpointUnorderedInsertion)
	if err := testVotes.abi.UnpackIntoInterface(out, "CheckpointUnorderedInsertion", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesECDSAInvalidSignature represents a ECDSAInvalidSignature error raised by the TestVotes contract.
type TestVotesECDSAInvalidSignature struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignature()
func TestVotesECDSAInvalidSignatureErrorID() common.Hash {
	return common.HexToHash("0xf645eedf0193584640b6b90cb9477e4c95b98636c148a891d4c0a146dc46e75a")
}

// UnpackECDSAInvalidSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignature()
func (testVotes *TestVotes) UnpackECDSAInvalidSignatureError(raw []byte) (*TestVotesECDSAInvalidSignature, error) {
	out := new(TestVotesECDSAInvalidSignature)
	if err := testVotes.abi.UnpackIntoInterface(out, "ECDSAInvalidSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesECDSAInvalidSignatureLength represents a ECDSAInvalidSignatureLength error raised by the TestVotes contract.
type TestVotesECDSAInvalidSignatureLength struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func TestVotesECDSAInvalidSignatureLengthErrorID() common.Hash {
	return common.HexToHash("0xfce698f7e8e5342cd615f641317bc45fe7e1e4a8b0a14dd1383ff8dc9c41917f")
}

// UnpackECDSAInvalidSignatureLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func (testVotes *TestVotes) UnpackECDSAInvalidSignatureLengthError(raw []byte) (*TestVotesECDSAInvalidSignatureLength, error) {
	out := new(TestVotesECDSAInvalidSignatureLength)
	if err := testVotes.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesECDSAInvalidSignatureS represents a ECDSAInvalidSignatureS error raised by the TestVotes contract.
type TestVotesECDSAInvalidSignatureS struct {
	S [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func TestVotesECDSAInvalidSignatureSErrorID() common.Hash {
	return common.HexToHash("0xd78bce0cccb935155ed6428d1c13e50b7f3550fd2b66b9fe266006fea4a5e1eb")
}

// UnpackECDSAInvalidSignatureSError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func (testVotes *TestVotes) UnpackECDSAInvalidSignatureSError(raw []byte) (*TestVotesECDSAInvalidSignatureS, error) {
	out := new(TestVotesECDSAInvalidSignatureS)
	if err := testVotes.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureS", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesERC20ExceededSafeSupply represents a ERC20ExceededSafeSupply error raised by the TestVotes contract.
type TestVotesERC20ExceededSafeSupply struct {
	IncreasedSupply *big.Int
	Cap             *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20ExceededSafeSupply(uint256 increasedSupply, uint256 cap)
func TestVotesERC20ExceededSafeSupplyErrorID() common.Hash {
	return common.HexToHash("0x1cb15d26dea6ae78228522d00b5965f950275bea9a67abeec04cb99806defd4c")
}

// UnpackERC20ExceededSafeSupplyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20ExceededSafeSupply(uint256 increasedSupply, uint256 cap)
func (testVotes *TestVotes) UnpackERC20ExceededSafeSupplyError(raw []byte) (*TestVotesERC20ExceededSafeSupply, error) {
	out := new(TestVotesERC20ExceededSafeSupply)
	if err := testVotes.abi.UnpackIntoInterface(out, "ERC20ExceededSafeSupply", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesERC20InsufficientAllowance represents a ERC20InsufficientAllowance error raised by the TestVotes contract.
type TestVotesERC20InsufficientAllowance struct {
	Spender   common.Address
	Allowance *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func TestVotesERC20InsufficientAllowanceErrorID() common.Hash {
	return common.HexToHash("0xfb8f41b23e99d2101d86da76cdfa87dd51c82ed07d3cb62cbc473e469dbc75c3")
}

// UnpackERC20InsufficientAllowanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func (testVotes *TestVotes) UnpackERC20InsufficientAllowanceError(raw []byte) (*TestVotesERC20InsufficientAllowance, error) {
	out := new(TestVotesERC20InsufficientAllowance)
	if err := testVotes.abi.UnpackIntoInterface(out, "ERC20InsufficientAllowance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesERC20InsufficientBalance represents a ERC20InsufficientBalance error raised by the TestVotes contract.
type TestVotesERC20InsufficientBalance struct {
	Sender  common.Address
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func TestVotesERC20InsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xe450d38cd8d9f7d95077d567d60ed49c7254716e6ad08fc9872816c97e0ffec6")
}

// UnpackERC20InsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func (testVotes *TestVotes) UnpackERC20InsufficientBalanceError(raw []byte) (*TestVotesERC20InsufficientBalance, error) {
	out := new(TestVotesERC20InsufficientBalance)
	if err := testVotes.abi.UnpackIntoInterface(out, "ERC20InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesERC20InvalidApprover represents a ERC20InvalidApprover error raised by the TestVotes contract.
type TestVotesERC20InvalidApprover struct {
	Approver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidApprover(address approver)
func TestVotesERC20InvalidApproverErrorID() common.Hash {
	return common.HexToHash("0xe602df05cc75712490294c6c104ab7c17f4030363910a7a2626411c6d3118847")
}

// UnpackERC20InvalidApproverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidApprover(address approver)
func (testVotes *TestVotes) UnpackERC20InvalidApproverError(raw []byte) (*TestVotesERC20InvalidApprover, error) {
	out := new(TestVotesERC20InvalidApprover)
	if err := testVotes.abi.UnpackIntoInterface(out, "ERC20InvalidApprover", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesERC20InvalidReceiver represents a ERC20InvalidReceiver error raised by the TestVotes contract.
type TestVotesERC20InvalidReceiver struct {
	Receiver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func TestVotesERC20InvalidReceiverErrorID() common.Hash {
	return common.HexToHash("0xec442f055133b72f3b2f9f0bb351c406b178527de2040a7d1feb4e058771f613")
}

// UnpackERC20InvalidReceiverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func (testVotes *TestVotes) UnpackERC20InvalidReceiverError(raw []byte) (*TestVotesERC20InvalidReceiver, error) {
	out := new(TestVotesERC20InvalidReceiver)
	if err := testVotes.abi.UnpackIntoInterface(out, "ERC20InvalidReceiver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesERC20InvalidSender represents a ERC20InvalidSender error raised by the TestVotes contract.
type TestVotesERC20InvalidSender struct {
	Sender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSender(address sender)
func TestVotesERC20InvalidSenderErrorID() common.Hash {
	return common.HexToHash("0x96c6fd1edd0cd6ef7ff0ecc0facdf53148dc0048b57fe58af65755250a7a96bd")
}

// UnpackERC20InvalidSenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSender(address sender)
func (testVotes *TestVotes) UnpackERC20InvalidSenderError(raw []byte) (*TestVotesERC20InvalidSender, error) {
	out := new(TestVotesERC20InvalidSender)
	if err := testVotes.abi.UnpackIntoInterface(out, "ERC20InvalidSender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesERC20InvalidSpender represents a ERC20InvalidSpender error raised by the TestVotes contract.
type TestVotesERC20InvalidSpender struct {
	Spender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSpender(address spender)
func TestVotesERC20InvalidSpenderErrorID() common.Hash {
	return common.HexToHash("0x94280d62c347d8d9f4d59a76ea321452406db88df38e0c9da304f58b57b373a2")
}

// UnpackERC20InvalidSpenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSpender(address spender)
func (testVotes *TestVotes) UnpackERC20InvalidSpenderError(raw []byte) (*TestVotesERC20InvalidSpender, error) {
	out := new(TestVotesERC20InvalidSpender)
	if err := testVotes.abi.UnpackIntoInterface(out, "ERC20InvalidSpender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesERC5805FutureLookup represents a ERC5805FutureLookup error raised by the TestVotes contract.
type TestVotesERC5805FutureLookup struct {
	Timepoint *big.Int
	Clock     *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC5805FutureLookup(uint256 timepoint, uint48 clock)
func TestVotesERC5805FutureLookupErrorID() common.Hash {
	return common.HexToHash("0xecd3f81ef0a2e77b4e11bb288f0a162344834f778af7e47bdbee611607f14457")
}

// UnpackERC5805FutureLookupError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC5805FutureLookup(uint256 timepoint, uint48 clock)
func (testVotes *TestVotes) UnpackERC5805FutureLookupError(raw []byte) (*TestVotesERC5805FutureLookup, error) {
	out := new(TestVotesERC5805FutureLookup)
	if err := testVotes.abi.UnpackIntoInterface(out, "ERC5805FutureLookup", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesERC6372InconsistentClock represents a ERC6372InconsistentClock error raised by the TestVotes contract.
type TestVotesERC6372InconsistentClock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC6372InconsistentClock()
func TestVotesERC6372InconsistentClockErrorID() common.Hash {
	return common.HexToHash("0x6ff07140ae905cb0f8e72fb38f5dd8e756c387b0065be0e1bf85bd0621a43dc7")
}

// UnpackERC6372InconsistentClockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC6372InconsistentClock()
func (testVotes *TestVotes) UnpackERC6372InconsistentClockError(raw []byte) (*TestVotesERC6372InconsistentClock, error) {
	out := new(TestVotesERC6372InconsistentClock)
	if err := testVotes.abi.UnpackIntoInterface(out, "ERC6372InconsistentClock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesInvalidAccountNonce represents a InvalidAccountNonce error raised by the TestVotes contract.
type TestVotesInvalidAccountNonce struct {
	Account      common.Address
	CurrentNonce *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidAccountNonce(address account, uint256 currentNonce)
func TestVotesInvalidAccountNonceErrorID() common.Hash {
	return common.HexToHash("0x752d88c0de02638abf10e8e31861e4c68dc1f3a1e7d840e580683f2c282bfc7a")
}

// UnpackInvalidAccountNonceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidAccountNonce(address account, uint256 currentNonce)
func (testVotes *TestVotes) UnpackInvalidAccountNonceError(raw []byte) (*TestVotesInvalidAccountNonce, error) {
	out := new(TestVotesInvalidAccountNonce)
	if err := testVotes.abi.UnpackIntoInterface(out, "InvalidAccountNonce", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesInvalidShortString represents a InvalidShortString error raised by the TestVotes contract.
type TestVotesInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func TestVotesInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (testVotes *TestVotes) UnpackInvalidShortStringError(raw []byte) (*TestVotesInvalidShortString, error) {
	out := new(TestVotesInvalidShortString)
	if err := testVotes.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesSafeCastOverflowedUintDowncast represents a SafeCastOverflowedUintDowncast error raised by the TestVotes contract.
type TestVotesSafeCastOverflowedUintDowncast struct {
	Bits  uint8
	Value *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func TestVotesSafeCastOverflowedUintDowncastErrorID() common.Hash {
	return common.HexToHash("0x6dfcc6503a32754ce7a89698e18201fc5294fd4aad43edefee786f88423b1a12")
}

// UnpackSafeCastOverflowedUintDowncastError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func (testVotes *TestVotes) UnpackSafeCastOverflowedUintDowncastError(raw []byte) (*TestVotesSafeCastOverflowedUintDowncast, error) {
	out := new(TestVotesSafeCastOverflowedUintDowncast)
	if err := testVotes.abi.UnpackIntoInterface(out, "SafeCastOverflowedUintDowncast", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesStringTooLong represents a StringTooLong error raised by the TestVotes contract.
type TestVotesStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func TestVotesStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (testVotes *TestVotes) UnpackStringTooLongError(raw []byte) (*TestVotesStringTooLong, error) {
	out := new(TestVotesStringTooLong)
	if err := testVotes.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TestVotesVotesExpiredSignature represents a VotesExpiredSignature error raised by the TestVotes contract.
type TestVotesVotesExpiredSignature struct {
	Expiry *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error VotesExpiredSignature(uint256 expiry)
func TestVotesVotesExpiredSignatureErrorID() common.Hash {
	return common.HexToHash("0x4683af0ecae671986a1b991272ba6e7bcb633f179b33ccfb3beb636962b1efde")
}

// UnpackVotesExpiredSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error VotesExpiredSignature(uint256 expiry)
func (testVotes *TestVotes) UnpackVotesExpiredSignatureError(raw []byte) (*TestVotesVotesExpiredSignature, error) {
	out := new(TestVotesVotesExpiredSignature)
	if err := testVotes.abi.UnpackIntoInterface(out, "VotesExpiredSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}
