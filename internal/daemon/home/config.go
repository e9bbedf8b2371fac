package home

import (
	"cmp"
	"fmt"
	"net"
	"slices"
	"strconv"
	"strings"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/costprobe"
)

const configVersion = 1

// Role is what a home is for.
type Role string

// The roles. A wallet's home also serves a voter, and the owner of a hub.
const (
	Wallet      Role = "wallet"
	Hub         Role = "hub"
	Coordinator Role = "coordinator"
	Watchtower  Role = "watchtower"
)

var roles = []Role{Wallet, Hub, Coordinator, Watchtower}

// Config is config.toml. A field's comment tag is its documentation there. A section's roles tag
// lists the homes whose file shows it; without one, all do.
type Config struct {
	Version      int    `toml:"version" comment:"The version of this file's format."`
	Role         Role   `toml:"role" comment:"What this home is for: wallet, hub, coordinator or watchtower."`
	Name         string `toml:"name" comment:"What this party is called. A candidate registers under it."`
	PasswordFile string `toml:"password_file" comment:"A file whose first line is the keystore's password, for a daemon that starts unattended.\nRelative paths start at this folder."`
	LogLevel     string `toml:"log_level" comment:"How much daemons log: debug, info, warn or error."`

	Chain ChainConfig `toml:"chain"`
	Peer  PeerConfig  `toml:"peer" roles:"hub coordinator watchtower"`
	Admin AdminConfig `toml:"admin" roles:"wallet hub"`
	Hub   HubConfig   `toml:"hub" roles:"hub"`

	Wallet     WalletConfig     `toml:"wallet" roles:"wallet"`
	Watchtower WatchtowerConfig `toml:"watchtower" roles:"watchtower"`

	Placement costprobe.Config `toml:"placement" roles:"wallet hub coordinator"`
}

// ChainConfig is how a party uses the chain.
type ChainConfig struct {
	RPC             string   `toml:"rpc" comment:"Your own JSON-RPC endpoint. If empty, the one in network.json is used.\nThe endpoint is trusted to tell the truth about the chain."`
	SpareRPCs       []string `toml:"spare_rpcs" comment:"More endpoints, trusted as much. They are used in turn while the one in use fails or lags,\nand all are sent each transaction that has a deadline."`
	MaxGasPriceGwei uint64   `toml:"max_gas_price_gwei" comment:"The most that is offered for a unit of gas, even to meet a dispute's deadline. At 0, what suits the chain."`
}

// PeerConfig is how other nodes reach this one.
type PeerConfig struct {
	Listen string `toml:"listen" comment:"The host:port on which other nodes connect. The registered endpoint must lead here."`
}

// DefaultConfig returns the settings that apply where config.toml is silent.
func DefaultConfig() Config {
	return Config{
		Version:    configVersion,
		Role:       Wallet,
		LogLevel:   "info",
		Chain:      ChainConfig{SpareRPCs: []string{}},
		Peer:       PeerConfig{Listen: ":9745"},
		Admin:      AdminConfig{Listen: "127.0.0.1:0"},
		Hub:        defaultHubConfig(),
		Wallet:     WalletConfig{DustBelow: defaultDustBelow, DustLimit: defaultDustLimit},
		Watchtower: WatchtowerConfig{MaxChannels: 10_000, DustBelow: defaultDustBelow},
		Placement:  costprobe.Config{Source: "chain"},
	}
}

// Level returns the log level.
func (c Config) Level() zerolog.Level {
	level, _ := zerolog.ParseLevel(c.LogLevel) // check has seen it
	return level
}

// check returns the first setting that cannot be right.
func (c Config) check() error {
	return cmp.Or(
		require(slices.Contains(roles, c.Role), "role", "%q is none of %v", c.Role, roles),
		require(c.Version == configVersion, "version", "must be %d: a later one needs a newer Splicer", configVersion),
		require(slices.Contains([]string{"debug", "info", "warn", "error"}, c.LogLevel), "log_level", "must be debug, info, warn or error"),
		require(c.Chain.RPC == "" || chain.CheckEndpoint(c.Chain.RPC) == nil, "chain.rpc", "must be a URL that starts with http://, https://, ws:// or wss://"),
		require(!slices.ContainsFunc(c.Chain.SpareRPCs, notEndpoint), "chain.spare_rpcs", "must be URLs that start with http://, https://, ws:// or wss://"),
		require(isHostPort(c.Peer.Listen), "peer.listen", "must be host:port, such as 0.0.0.0:9745"),
		c.Admin.check(),
		c.Hub.check(),
		c.Wallet.DustBelow.check("wallet.dust_below"),
		c.Wallet.DustLimit.check("wallet.dust_limit"),
		c.Watchtower.DustBelow.check("watchtower.dust_below"),
		checkPlacement(c.Placement),
		require(c.Watchtower.MaxChannels > 0, "watchtower.max_channels", "must be above 0"),
	)
}

func checkPlacement(c costprobe.Config) error {
	switch strings.ToLower(c.Source) {
	case "", "chain", "round-trips":
		return nil
	case "topology", "costs":
		return require(c.File != "", "placement.source", "is %s, so placement.file must name a file", c.Source)
	}
	return require(false, "placement.source", "is %q, but must be chain, round-trips, topology or costs", c.Source)
}

// Probing is what finding this party's placement costs needs of its home.
func (h *Home) Probing() costprobe.Settings {
	settings := costprobe.Settings{Config: h.Config.Placement, Name: h.Config.Name, Address: h.Address}
	path, _ := h.settingPath(settings.File) // a ~ without a meaning stays, and is reported as a missing file
	settings.File = cmp.Or(path, h.Path(settings.File))
	return settings
}

// settingError is a wrong value. It keeps the key so that the reader can name the line.
type settingError struct{ key, problem string }

func (e *settingError) Error() string { return e.key + " " + e.problem }

func require(ok bool, key, format string, args ...any) error {
	if ok {
		return nil
	}
	return &settingError{key, fmt.Sprintf(format, args...)}
}

func notEndpoint(url string) bool { return chain.CheckEndpoint(url) != nil }

func isHostPort(address string) bool {
	_, port, err := net.SplitHostPort(address)
	_, portErr := strconv.ParseUint(port, 10, 16)
	return err == nil && portErr == nil
}
