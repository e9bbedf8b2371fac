// Package costprobe finds the costs that a placement is made from: a candidate's own, the least that it
// believes of the others, and a client's, from which the client chooses its hub.
package costprobe

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// Survey is what one candidate knows of the costs of all.
type Survey struct {
	// Clients are named alike, and are in the same order, for all who use the same source.
	Clients []string
	// Columns has an entry for each candidate: for the one that probed, its costs, and for the
	// others, the least that they can truthfully claim.
	Columns []costtable.Column
	// Early says that the source is a live network with too few clients to learn from.
	Early bool
	// EventsMissing says that the chain's endpoint left out channels, which the survey therefore lacks.
	EventsMissing bool
	// Unknown names the candidates that the source's file lacks. They get prohibitive costs.
	Unknown []string
}

// source is one way to find costs.
type source interface {
	survey(ctx context.Context, elected roster.List, block uint64) (Survey, error)
	// reach returns this party's cost, as a client, at each hub.
	reach(ctx context.Context, hubs roster.List) ([]placement.Cost, error)
}

// Config is where a candidate's placement costs, and a client's choice of hub, come from.
type Config struct {
	Source string            `toml:"source" comment:"Where the costs of reaching candidates come from: chain, round-trips, topology or costs."`
	File   string            `toml:"file" comment:"The file of the sources topology and costs. Relative paths start at this folder."`
	Node   string            `toml:"node" comment:"This party's name in that file. If empty, its own name is used."`
	Nodes  map[string]string `toml:"nodes,omitempty" comment:"Each candidate's name in that file, where it is not the candidate's own."`
}

// Settings are one party's Config, with the whole path in File, and who that party is.
type Settings struct {
	Config
	Name    string
	Address common.Address
	// Peers are those that a client has channels with.
	Peers []common.Address
	// Store, if it is set, keeps a candidate's channel graph.
	Store kv.Store
}

// Prober finds costs as its settings say. It is not safe for concurrent use.
type Prober struct {
	source source
}

// New returns a party's prober.
func New(client *chain.Client, s Settings) (*Prober, error) {
	names := naming{self: cmp.Or(s.Node, s.Name), stated: s.Node != "", nodes: s.Nodes}
	graph := &chainSource{client: client, self: s.Address, peers: s.Peers, store: s.Store}
	switch strings.ToLower(s.Source) {
	case "", "chain":
		return &Prober{graph}, nil
	case "round-trips":
		return &Prober{&roundTripSource{graph: graph, measure: roundTrip}}, nil
	case "topology":
		return &Prober{newTopologySource(s.File, names)}, nil
	case "costs":
		return &Prober{newCostsSource(s.File, names)}, nil
	}
	return nil, fmt.Errorf("placement.source is %q, which is no source of costs", s.Source)
}

// Survey probes the costs of the elected, in their order. The channel graph is taken at a confirmed block.
func (p *Prober) Survey(ctx context.Context, elected roster.List, block uint64) (Survey, error) {
	if len(elected) == 0 {
		return Survey{}, errors.New("nobody is elected")
	}
	s, err := p.source.survey(ctx, elected, block)
	if err != nil {
		return Survey{}, err
	}
	s.sample(costtable.MaxClients(len(elected)))
	return s, nil
}

// ChooseHub is the paper's Lemma 1: it returns the serving hub at which this party's own cost plus
// the hub's offset is least. Ties fall differently for each client, and so spread them out.
func ChooseHub(ctx context.Context, client *chain.Client, s Settings, serving roster.List) (roster.Candidate, error) {
	if len(serving) == 0 {
		return roster.Candidate{}, errors.New("no hub serves yet")
	}
	p, err := New(client, s)
	if err != nil {
		return roster.Candidate{}, err
	}
	lot := func(hub roster.Candidate) []byte {
		return crypto.Keccak256(binary.BigEndian.AppendUint32(s.Address.Bytes(), uint32(hub.ID)))
	}
	hubs := slices.SortedFunc(slices.Values(serving), func(a, b roster.Candidate) int { return bytes.Compare(lot(a), lot(b)) })
	costs, err := p.source.reach(ctx, hubs)
	if err != nil {
		return roster.Candidate{}, fmt.Errorf("choosing a hub: %w", err)
	}
	offsets := make([]placement.Cost, len(hubs))
	for i, hub := range hubs {
		offsets[i] = placement.Cost(hub.Offset)
	}
	return hubs[placement.Choose(costs, offsets)], nil
}

// ClientsHash lets candidates check that they speak of the same clients.
func (s Survey) ClientsHash() common.Hash {
	var data []byte
	for _, name := range s.Clients {
		data = append(binary.AppendUvarint(data, uint64(len(name))), name...)
	}
	return crypto.Keccak256Hash(data)
}

// Understates reports whether a claim, of the survey's shape, is anywhere below what is believable
// of the candidate at a position.
func (s Survey) Understates(position int, claim costtable.Column) bool {
	reaches := func(claimed, least uint32) bool { return claimed >= least }
	least := s.Columns[position]
	return !slices.EqualFunc(claim.Management, least.Management, reaches) ||
		!slices.EqualFunc(claim.Sync, least.Sync, reaches) ||
		!slices.EqualFunc(claim.SyncFixed, least.SyncFixed, reaches)
}

// sample keeps the clients whose names hash lowest, so that all candidates keep the same ones.
func (s *Survey) sample(most int) {
	if len(s.Clients) <= most {
		return
	}
	order, hashes := make([]int, len(s.Clients)), make([]common.Hash, len(s.Clients))
	for i, name := range s.Clients {
		order[i], hashes[i] = i, crypto.Keccak256Hash([]byte(name))
	}
	slices.SortFunc(order, func(a, b int) int { return hashes[a].Cmp(hashes[b]) })
	s.Clients = pick(s.Clients, order[:most])
	for n := range s.Columns {
		s.Columns[n].Management = pick(s.Columns[n].Management, order[:most])
	}
}

func pick[T any](all []T, positions []int) []T {
	picked := make([]T, len(positions))
	for i, position := range positions {
		picked[i] = all[position]
	}
	return picked
}

// distance is a number of hops, in thousandths.
type distance int64

const hop distance = 1000

func (d distance) cost(perHop placement.Cost) uint32 {
	return uint32(min(int64(d)*int64(perHop)/int64(hop), math.MaxUint32))
}

// column prices a candidate's distances as the paper does.
func column(toCandidates, toClients []distance) costtable.Column {
	c := costtable.Column{Management: make([]uint32, len(toClients))}
	for _, d := range toCandidates {
		c.Sync, c.SyncFixed = append(c.Sync, d.cost(placement.SyncPerHop)), append(c.SyncFixed, d.cost(placement.SyncFixedPerHop))
	}
	for i, d := range toClients {
		c.Management[i] = d.cost(placement.ManagementPerHop)
	}
	return c
}
