package chain

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/money"
)

// NetworkVersion is the version of the network file. One that names a finality has finalityVersion.
const NetworkVersion, finalityVersion = 1, 2

const maxPollMillis = 60_000

// Network is the file that a community's members join with: where its chain and contracts are.
type Network struct {
	Version int    `json:"version"`
	ChainID uint64 `json:"chain_id"`
	// RPC is empty if the file withholds the endpoint, as it does one that may hold an API key.
	RPC string `json:"rpc"`

	Token    common.Address `json:"token"`
	Decimals uint8          `json:"decimals"`
	Symbol   string         `json:"symbol"`

	Votes     common.Address `json:"votes"`
	Council   common.Address `json:"council"`
	Registry  common.Address `json:"registry"`
	Election  common.Address `json:"election"`
	Placement common.Address `json:"placement"`
	KeyGroup  common.Address `json:"key_group"`
	Channels  common.Address `json:"channels"`

	// StartBlock is the first block that can hold an event of these contracts.
	StartBlock uint64 `json:"start_block"`
	// Confirmations is how many blocks must follow a block before it counts.
	Confirmations uint64 `json:"confirmations"`
	// Finality, if set, is what a block must have reached as well before it moves money.
	Finality      Finality `json:"finality,omitempty"`
	SafetyGap     uint64   `json:"safety_gap_seconds"`
	DisputeWindow uint64   `json:"dispute_window_seconds"`
	// PollMillis is how often to ask for a new block while something is awaited. Zero means once a second.
	PollMillis uint64 `json:"poll_millis"`
}

// ReadNetwork reads a network file.
func ReadNetwork(path string) (Network, error) {
	file, err := textfile.Read(path)
	if err != nil {
		return Network{}, fmt.Errorf("reading the network file: %w", err)
	}
	return parseNetwork(file)
}

func parseNetwork(file *textfile.File) (Network, error) {
	var n Network
	err := file.JSON(&n)
	switch {
	case n.Version > finalityVersion:
		err = file.Errorf(0, "this network file has version %d, and this Splicer reads up to %d: upgrade", n.Version, finalityVersion)
	case err != nil:
	case n.Version < 1 || n.ChainID == 0:
		err = file.Errorf(0, `this is not a network file: "version" or "chain_id" is missing`)
	case CheckEndpoint(n.RPC) != nil:
		err = file.Errorf(file.LineOf("rpc"), "%w", CheckEndpoint(n.RPC))
	case n.PollMillis > maxPollMillis:
		err = file.ErrorAt([]any{"poll_millis"}, "it must be at most %d", maxPollMillis)
	case n.CheckFinality() != nil:
		err = file.ErrorAt([]any{"finality"}, "%w", n.CheckFinality())
	default:
		err = checkFields(file)
	}
	if err != nil {
		return Network{}, err
	}
	n.RPC = n.Endpoint()
	return n, nil
}

// checkFields refuses what would silently read as zero where zero is valid, and costly if wrong.
func checkFields(file *textfile.File) error {
	var given map[string]any
	if err := file.JSON(&given); err != nil {
		return err
	}
	known, valued := map[string]bool{}, map[string]bool{}
	for field := range reflect.TypeFor[Network]().Fields() {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		known[name] = true
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if !known[strings.ToLower(name)] {
			return file.ErrorAt([]any{printable(name)}, "a network file has no such field")
		}
		valued[strings.ToLower(name)] = given[name] != nil
	}
	for _, name := range []string{"confirmations", "decimals"} {
		if !valued[name] {
			return file.ErrorAt([]any{name}, "it needs a value")
		}
	}
	return nil
}

// Write saves the network file, whole or not at all, and without an endpoint that may hold an API key.
func (n Network) Write(path string) error {
	n.Version = NetworkVersion
	if n.Finality != "" {
		n.Version = finalityVersion
	}
	text, err := json.MarshalIndent(n, "", "  ")
	if err != nil {
		return err
	}
	return atomicfile.Write(path, append(text, '\n'), 0o644)
}

// Development reports whether the chain is that of geth --dev or of anvil. They add no block unless there
// is a transaction, so only there is an old head no sign of a frozen endpoint.
func (n Network) Development() bool { return n.ChainID == 1337 || n.ChainID == 31337 }

// Format writes an amount for people, as in "12.5 SPT".
func (n Network) Format(amount money.Amount) string {
	return amount.Format(n.Decimals) + " " + cmp.Or(printable(n.Symbol), "tokens")
}

func (n Network) pollInterval() time.Duration {
	return time.Duration(cmp.Or(n.PollMillis, 1000)) * time.Millisecond
}

// CheckEndpoint checks the form of a JSON-RPC URL. Its error omits the URL, which may hold a secret.
func CheckEndpoint(endpoint string) error {
	u, err := url.Parse(endpoint)
	if err != nil || u.Host == "" || !slices.Contains([]string{"http", "https", "ws", "wss"}, u.Scheme) {
		return errors.New(`"rpc" must be a URL that starts with http://, https://, ws:// or wss://`)
	}
	return nil
}
