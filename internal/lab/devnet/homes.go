package devnet

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net"
	"os"
	"slices"
	"strconv"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/community/costprobe"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

const costsFile = "costs.json"

// HubName is the name of a candidate, and of its home.
func HubName(i int) string { return "hub" + strconv.Itoa(i) }

func clientName(i int) string { return "client" + strconv.Itoa(i) }

func (n *Network) openHomes(context.Context) (err error) {
	if err := n.writeCosts(); err != nil {
		return err
	}
	if n.deployer, err = n.openHome(home.Options{Name: "deployer"}); err != nil {
		return err
	}
	for i := range n.record.Hubs + n.record.Spares {
		if err := n.openCandidate(HubName(i)); err != nil {
			return err
		}
	}
	for i := range n.record.Clients {
		h, err := n.openHome(home.Options{Name: clientName(i)})
		if err != nil {
			return err
		}
		n.Members = append(n.Members, h)
	}
	return nil
}

// writeCosts makes hub i mod Hubs the best for client i. The spares get nominal clients, so that
// they are placed once they are elected.
func (n *Network) writeCosts() error {
	hubs := make([]string, n.record.Hubs+n.record.Spares)
	for i := range hubs {
		hubs[i] = HubName(i)
	}
	var clients []string
	for i := range n.record.Clients {
		for len(clients)%len(hubs) != i%n.record.Hubs {
			clients = append(clients, fmt.Sprintf("nominal client %d", len(clients)))
		}
		clients = append(clients, clientName(i))
	}
	if _, err := os.Stat(n.path(costsFile)); err == nil {
		return nil
	}
	return costprobe.WriteStarCosts(n.path(costsFile), hubs, clients)
}

func (n *Network) openHome(options home.Options) (*home.Home, error) {
	h, err := home.Open(n.path(options.Name), nil)
	if !errors.Is(err, home.ErrNoHome) {
		return h, err
	}
	options.Configure = func(config *home.Config) {
		config.Placement.Source, config.Placement.File = "costs", "../"+costsFile
		if n.options.Configure != nil {
			n.options.Configure(config)
		}
	}
	return home.Create(n.path(options.Name), options)
}

// openCandidate also secures the candidate's port, and picks another if its own is taken.
func (n *Network) openCandidate(name string) error {
	newOwner, err := crypto.GenerateKey()
	if err != nil {
		return err
	}
	h, err := n.openHome(home.Options{Name: name, Role: home.Hub, OwnerKey: newOwner})
	if err != nil {
		return err
	}
	owner, err := h.OwnerKey(nil)
	if err != nil {
		return err
	}
	port, err := reservePort(h.Config.Peer.Listen)
	if err != nil {
		return err
	}
	n.Candidates, n.owners, n.ports = append(n.Candidates, h), append(n.owners, owner), append(n.ports, port)
	if h.Config.Peer.Listen == port.Addr().String() {
		return nil
	}
	h.Config.Peer.Listen = port.Addr().String()
	return h.SaveConfig()
}

// reservePort listens on address if that is a free loopback port, and otherwise on another. That one
// is below the ports that systems hand out by themselves, so it stays free while its hub restarts.
func reservePort(address string) (listener net.Listener, err error) {
	const loopback, first, count, tries = "127.0.0.1", 12_000, 20_000, 100
	for range tries {
		if host, _, _ := net.SplitHostPort(address); host == loopback {
			if listener, err = net.Listen("tcp", address); err == nil {
				return listener, nil
			}
		}
		address = net.JoinHostPort(loopback, strconv.Itoa(first+rand.N(count)))
	}
	return nil, fmt.Errorf("finding a free port for a hub: %w", err)
}

// ReleasePorts lets the candidates' nodes listen.
func (n *Network) ReleasePorts() {
	for _, port := range n.ports {
		_ = port.Close() // nothing was accepted on it
	}
	n.ports = nil
}

func (n *Network) homes() []*home.Home {
	return slices.Concat(n.Candidates, n.Members, []*home.Home{n.deployer})
}

// accounts lists every key that pays for gas.
func (n *Network) accounts() []common.Address {
	all := addresses(n.homes())
	for _, owner := range n.owners {
		all = append(all, crypto.PubkeyToAddress(owner.PublicKey))
	}
	return all
}

func addresses(homes []*home.Home) []common.Address {
	list := make([]common.Address, len(homes))
	for i, h := range homes {
		list[i] = h.Address
	}
	return list
}
