package chain

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
	"sync"
	"unicode"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
)

// RevertError is a contract's refusal. Its message is a sentence.
type RevertError struct {
	// Name is that of the Solidity error: "Error" for a reason string or a panic, and "" if unknown.
	Name string
	Args []any
	Data []byte

	sentence string
}

func (e *RevertError) Error() string { return e.sentence }

// Reverted reports whether err is a revert with one of the names, or any revert if none is given.
func Reverted(err error, names ...string) bool {
	revert, ok := errors.AsType[*RevertError](err)
	if !ok {
		return false
	}
	for _, name := range names {
		if revert.Name == name {
			return true
		}
	}
	return len(names) == 0
}

var knownErrors = sync.OnceValue(func() map[[4]byte]abi.Error {
	known := make(map[[4]byte]abi.Error)
	for _, contract := range contracts {
		parsed, err := contract.ParseABI()
		if err != nil {
			panic(err) // the bindings are generated
		}
		for _, e := range parsed.Errors {
			known[[4]byte(e.ID[:4])] = e
		}
	}
	return known
})

func reverted(err error) bool {
	code := errorCode(err)
	return code == 3 || code != 0 && (mentions(err, "revert") || strings.HasPrefix(strings.ToLower(dataOf(err)), "revert"))
}

func dataOf(err error) string {
	if carrier, ok := errors.AsType[rpc.DataError](err); ok {
		text, _ := carrier.ErrorData().(string)
		return text
	}
	return ""
}

// explain turns a node's report of a revert into a *RevertError, and leaves other errors alone.
func (c *Client) explain(err error) error {
	if !reverted(err) {
		return err
	}
	data, _ := hexutil.Decode(strings.TrimPrefix(dataOf(err), "Reverted ")) // as older Nethermind puts it
	return c.network.decodeRevert(data)
}

func (n Network) decodeRevert(data []byte) *RevertError {
	if len(data) < 4 {
		return &RevertError{Data: data, sentence: "the contract refused, and gave no reason"}
	}
	if reason, err := abi.UnpackRevert(data); err == nil {
		return &RevertError{Name: "Error", Args: []any{reason}, Data: data, sentence: "the contract refused: " + printable(reason)}
	}
	if known, ok := knownErrors()[[4]byte(data)]; ok {
		if args, err := known.Inputs.Unpack(data[4:]); err == nil {
			name, _, _ := strings.Cut(known.Sig, "(")
			return &RevertError{Name: name, Args: args, Data: data, sentence: n.sentence(name, known, args)}
		}
	}
	return &RevertError{Data: data, sentence: fmt.Sprintf("the contract refused with an unknown error, %#x", data[:4])}
}

// sentence fills in the error's entry in sentences, or else spells out its name and values.
func (n Network) sentence(name string, known abi.Error, args []any) string {
	var replacements, values []string
	for i, input := range known.Inputs {
		value := plainValue(args[i])
		values = append(values, input.Name+" "+value)
		number, _ := new(big.Int).SetString(value, 10)
		replacements = append(replacements,
			"{"+input.Name+"}", value,
			"{"+input.Name+":tokens}", n.tokensValue(number),
			"{"+input.Name+":time}", timeValue(number))
	}
	if template, ok := sentences[known.Sig]; ok {
		return strings.NewReplacer(replacements...).Replace(template)
	}
	if len(values) == 0 {
		return "the contract refused: " + words(name)
	}
	return fmt.Sprintf("the contract refused: %s (%s)", words(name), strings.Join(values, ", "))
}

// words turns "ERC20InvalidSender" into "erc20 invalid sender".
func words(name string) string {
	var text strings.Builder
	for i, r := range name {
		if i > 0 && unicode.IsUpper(r) && !unicode.IsUpper(rune(name[i-1])) {
			text.WriteByte(' ')
		}
		text.WriteRune(unicode.ToLower(r))
	}
	return text.String()
}
