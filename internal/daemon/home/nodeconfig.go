package home

import (
	"errors"
	"fmt"
	"net/netip"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// Tokens is an amount in whole tokens, such as "12.5". It stays text until the token's decimals are known.
type Tokens string

// UnmarshalText reads a TOML string or number.
func (t *Tokens) UnmarshalText(text []byte) error {
	*t = Tokens(strings.ReplaceAll(strings.TrimSpace(string(text)), "_", ""))
	return nil
}

// Amount converts t, and drops any digits that the token does not have. t must have passed the check.
func (t Tokens) Amount(decimals uint8) (money.Amount, error) {
	whole, fraction, _ := strings.Cut(string(t), ".")
	return money.Parse("0"+whole+"."+fraction[:min(len(fraction), int(decimals))], decimals)
}

func (t Tokens) check(key string) error {
	whole, fraction, _ := strings.Cut(string(t), ".")
	digits := whole + fraction
	return require(digits != "" && strings.Trim(digits, "0123456789") == "", key, `must be a number of tokens, such as "12.5"`)
}

// What no party defends on chain, unless it is set to.
const (
	defaultDustBelow Tokens = "0.1"
	defaultDustLimit Tokens = "25"
)

// Dust converts the settings dust_below and dust_limit.
func Dust(below, limit Tokens, decimals uint8) (channel.Dust, error) {
	belowAmount, errBelow := below.Amount(decimals)
	limitAmount, errLimit := limit.Amount(decimals)
	if err := errors.Join(errBelow, errLimit); err != nil {
		return channel.Dust{}, fmt.Errorf("dust_below or dust_limit in config.toml: %w", err)
	}
	return channel.Dust{Below: belowAmount, Limit: limitAmount}, nil
}

// AdminConfig is how commands and programs on this machine reach a running node.
type AdminConfig struct {
	Listen string `toml:"listen" comment:"The loopback address of the admin API. Port 0 takes a free one.\nThe running node writes its URL and token to admin.json."`
}

func (c AdminConfig) check() error {
	address, err := netip.ParseAddrPort(strings.Replace(c.Listen, "localhost:", "127.0.0.1:", 1))
	return require(err == nil && address.Addr().IsLoopback(), "admin.listen", "must be a loopback address and a port, such as 127.0.0.1:9746")
}

// WalletConfig is what only a wallet has.
type WalletConfig struct {
	Watchtower string `toml:"watchtower" comment:"A watchtower to guard the channels while the wallet is offline, as KEY@HOST:PORT.\nIt learns the channels' balances, and cannot move any money."`
	DustBelow  Tokens `toml:"dust_below" comment:"A payment below this is not worth the gas of claiming it on chain from a hub that does not settle it.\nIt holds at a gas price of 1 gwei or more, and falls with a lower one. At 0, all are claimed."`
	DustLimit  Tokens `toml:"dust_limit" comment:"The most that such payments may add up to while they wait to be settled."`
}

// WatchtowerConfig says whom a watchtower serves.
type WatchtowerConfig struct {
	Clients     []common.Address `toml:"clients" comment:"The accounts whose channels it guards, at its own cost in gas. If empty, anyone's."`
	MaxChannels int              `toml:"max_channels" comment:"How many channels it guards at once."`
	DustBelow   Tokens           `toml:"dust_below" comment:"A lock below this is not worth the gas of a claim, at a gas price of 1 gwei or more."`
}
