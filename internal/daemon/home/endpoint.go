package home

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/chain"
)

// endpointFile holds the endpoint that the home joined with, if network.json must not.
const endpointFile = "endpoint"

// ErrNoEndpoint reports a home whose network file or backup came without an endpoint, and that has none of its own.
var ErrNoEndpoint = errors.New("this home has no endpoint for its chain, as one that may hold an API key is left out of network files and backups")

// CheckEndpoint returns ErrNoEndpoint if the home has joined a network that it has no way to reach.
func (h *Home) CheckEndpoint() error {
	if h.Network.Version != 0 && h.Network.RPC == "" {
		return fmt.Errorf("%s: %w", h.Dir, ErrNoEndpoint)
	}
	return nil
}

// SetEndpoint gives the home another endpoint. It rewrites config.toml only if that has the one in use,
// or if there is no network yet.
func (h *Home) SetEndpoint(endpoint string) error {
	if err := chain.CheckEndpoint(endpoint); err != nil {
		return err
	}
	h.Network.RPC = endpoint
	if h.Config.Chain.RPC == "" && h.Network.Version != 0 {
		return h.Join(h.Network)
	}
	h.Config.Chain.RPC = endpoint
	return h.SaveConfig()
}

// readNetwork gives the network with the endpoint that the home joined with, or zero if it has joined none.
func (h *Home) readNetwork() (chain.Network, error) {
	network, err := chain.ReadNetwork(h.NetworkFile())
	if err == nil && network.RPC == "" {
		network.RPC, err = h.readEndpoint()
	}
	if errors.Is(err, fs.ErrNotExist) {
		return network, nil
	}
	return network, err
}

func (h *Home) readEndpoint() (string, error) {
	file, err := textfile.Read(h.Path(endpointFile))
	if err != nil {
		return "", err
	}
	endpoint := strings.TrimSpace(string(file.Text))
	if err := chain.CheckEndpoint(endpoint); err != nil {
		return "", fmt.Errorf("%s: %w", h.Path(endpointFile), err)
	}
	return endpoint, nil
}

// writeNetwork saves the network, and its endpoint apart if that is secret. A network without an endpoint
// leaves the home the one that it has.
func (h *Home) writeNetwork(network chain.Network) error {
	old, _ := h.readNetwork() // files that cannot be read are being replaced
	network.RPC = cmp.Or(network.Endpoint(), old.RPC)
	if chain.SecretEndpoint(network.RPC) {
		if err := atomicfile.Write(h.Path(endpointFile), []byte(network.RPC+"\n"), 0o600); err != nil {
			return err
		}
		return network.Write(h.NetworkFile())
	}
	if err := network.Write(h.NetworkFile()); err != nil {
		return err
	}
	if err := os.Remove(h.Path(endpointFile)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// loadNetwork sets Network from the home's files, with the endpoint that Config chose, if any.
func (h *Home) loadNetwork() error {
	network, err := h.readNetwork()
	if err != nil {
		return err
	}
	network.RPC = cmp.Or(h.Config.Chain.RPC, network.RPC)
	h.Network = network
	return nil
}

// hideEndpoints keeps other users from the files that hold an API key: a config.toml that a person wrote,
// and a network.json of the first release. That one keeps its key, so that the release can still run here.
func (h *Home) hideEndpoints() error {
	var errs []error
	if chain.SecretEndpoint(h.Config.Chain.RPC) || slices.ContainsFunc(h.Config.Chain.SpareRPCs, chain.SecretEndpoint) {
		errs = append(errs, makePrivate(h.Path(configFile)))
	}
	if network, err := chain.ReadNetwork(h.NetworkFile()); err == nil && chain.SecretEndpoint(network.RPC) {
		errs = append(errs, makePrivate(h.NetworkFile()))
	}
	return errors.Join(errs...)
}

func makePrivate(path string) error {
	info, err := os.Stat(path)
	if err != nil || info.Mode().Perm()&0o077 == 0 {
		return err
	}
	return os.Chmod(path, 0o600)
}
