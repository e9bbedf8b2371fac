package home

import (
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

// Amounts converts several settings, and keeps an error of any.
type Amounts struct {
	Decimals uint8
	Err      error
}

// Of converts one setting.
func (a *Amounts) Of(t Tokens) money.Amount {
	amount, err := t.Amount(a.Decimals)
	if err != nil {
		a.Err = fmt.Errorf("an amount in config.toml: %w", err)
	}
	return amount
}

// Dust gives the settings dust_below and dust_limit of the home's role.
func (h *Home) Dust() (channel.Dust, error) {
	read, c := Amounts{Decimals: h.Network.Decimals}, &h.Config
	dust := channel.Dust{Below: read.Of(c.Wallet.DustBelow), Limit: read.Of(c.Wallet.DustLimit)}
	switch c.Role {
	case Hub:
		dust = channel.Dust{Below: read.Of(c.Hub.DustBelow), Limit: read.Of(c.Hub.DustLimit)}
	case Watchtower:
		dust.Below = read.Of(c.Watchtower.DustBelow)
	}
	return dust, read.Err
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
