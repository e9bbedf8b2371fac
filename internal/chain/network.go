package chain

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"os"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/atomicfile"
	"github.com/splicer-pcn/splicer/money"
)

// NetworkVersion is the version of the network file.
const NetworkVersion = 1

// Network is the file that a community's members join with: where its chain and contracts are.
type Network struct {
	Version int    `json:"version"`
	ChainID uint64 `json:"chain_id"`
	RPC     string `json:"rpc"`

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
	SafetyGap     uint64 `json:"safety_gap_seconds"`
	DisputeWindow uint64 `json:"dispute_window_seconds"`
	// PollMillis is how often to ask for a new block. Zero means once a second.
	PollMillis uint64 `json:"poll_millis"`
}

// ReadNetwork reads a network file.
func ReadNetwork(path string) (Network, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return Network{}, fmt.Errorf("reading the network file: %w", err)
	}
	n, err := parseNetwork(text)
	if err != nil {
		return Network{}, fmt.Errorf("network file %s: %w", path, err)
	}
	return n, nil
}

func parseNetwork(text []byte) (Network, error) {
	var n Network
	if err := json.Unmarshal(text, &n); err != nil {
		return n, err
	}
	switch {
	case n.Version > NetworkVersion:
		return n, fmt.Errorf("it has version %d, and this splicerctl reads up to %d: upgrade", n.Version, NetworkVersion)
	case n.Version < 1:
		return n, errors.New(`"version" is missing`)
	case n.ChainID == 0:
		return n, errors.New(`"chain_id" is missing`)
	}
	return n, CheckEndpoint(n.RPC)
}

// Write saves the network file, whole or not at all.
func (n Network) Write(path string) error {
	n.Version = NetworkVersion
	text, err := json.MarshalIndent(n, "", "  ")
	if err != nil {
		return err
	}
	return atomicfile.Write(path, append(text, '\n'), 0o644)
}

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
