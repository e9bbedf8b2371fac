package home

import (
	"crypto/ecdsa"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/chain"
)

// Files is a home without its store. The keystore keeps its own password.
type Files struct{ Keystore, Network, Config []byte }

// Files reads the home's files. They are as on disk, but for one that may hold an API key, which is
// written anew without it.
func (h *Home) Files() (f Files, err error) {
	if h.Network.Version == 0 {
		return f, fmt.Errorf("%s: %w", h.Dir, ErrNoNetwork)
	}
	var errs [3]error
	f.Keystore, errs[0] = os.ReadFile(h.KeyFile())
	f.Network, errs[1] = os.ReadFile(h.NetworkFile())
	f.Config, errs[2] = os.ReadFile(h.Path(configFile))
	if err := errors.Join(errs[:]...); err != nil {
		return f, err
	}
	if f.Network, err = networkWithoutKey(f.Network); err != nil {
		return f, err
	}
	f.Config, err = configWithoutKey(f.Config)
	return f, err
}

func networkWithoutKey(data []byte) ([]byte, error) {
	file, err := textfile.Decode(networkFile, data)
	if err != nil {
		return nil, err
	}
	var network chain.Network
	if err := file.JSON(&network); err != nil || !chain.SecretEndpoint(network.RPC) {
		return data, err
	}
	return json.MarshalIndent(network, "", "  ")
}

var urlPattern = regexp.MustCompile(`(?i)\b(http|ws)s?://[^\s"']+`)

// configWithoutKey looks in comments too, where people keep the endpoint that they had before.
func configWithoutKey(data []byte) ([]byte, error) {
	file, err := textfile.Decode(configFile, data)
	if err != nil {
		return nil, err
	}
	config, err := parseConfig(file)
	if err != nil {
		return nil, err
	}
	config.Chain.SpareRPCs = slices.DeleteFunc(config.Chain.SpareRPCs, chain.SecretEndpoint)
	if chain.SecretEndpoint(config.Chain.RPC) {
		config.Chain.RPC = ""
	} else if !slices.ContainsFunc(urlPattern.FindAllString(string(file.Text), -1), chain.SecretEndpoint) {
		return data, nil
	}
	return config.render()
}

// Key opens the keystore. Password may be nil.
func (f Files) Key(password Password) (*ecdsa.PrivateKey, error) {
	file, err := textfile.Decode("in the backup", f.Keystore)
	if err != nil {
		return nil, err
	}
	return openKeystore(file, password)
}

// Joined reads the network file, or gives the zero network.
func (f Files) Joined() (network chain.Network) {
	_ = json.Unmarshal(f.Network, &network)
	network.RPC = network.Endpoint()
	return network
}

// Install makes dir a home of these files, unless it is one for the same key and network already.
func (f Files) Install(dir string) (*Home, error) {
	h, err := Load(dir)
	if errors.Is(err, ErrNoHome) {
		return f.write(dir)
	} else if err != nil {
		return nil, err
	}
	var owner struct{ Address string }
	if err := json.Unmarshal(f.Keystore, &owner); err != nil || common.HexToAddress(owner.Address) != h.Address {
		return nil, fmt.Errorf("%w: %s is the home of another key, %s", ErrTaken, dir, h.Address)
	}
	if h.Network.ChainID == 0 {
		return h, h.Join(f.Joined())
	}
	if joined := f.Joined(); h.Network.ChainID != joined.ChainID || h.Network.Channels != joined.Channels {
		return nil, fmt.Errorf("%w: %s has joined another network", ErrTaken, dir)
	}
	return h, nil
}

func (f Files) write(dir string) (*Home, error) {
	h := &Home{Dir: dir}
	if err := os.MkdirAll(filepath.Dir(h.KeyFile()), 0o700); err != nil {
		return nil, err
	}
	// The configuration last: with it, the folder is a home.
	for _, file := range []struct {
		path string
		data []byte
	}{{h.KeyFile(), f.Keystore}, {h.NetworkFile(), f.Network}, {h.Path(configFile), f.Config}} {
		err := atomicfile.Create(file.path, file.data, 0o600)
		if present, _ := os.ReadFile(file.path); errors.Is(err, fs.ErrExist) && string(present) == string(file.data) {
			continue // an earlier attempt came this far
		} else if err != nil {
			return nil, err
		}
	}
	return Load(dir)
}
