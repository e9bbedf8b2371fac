// Package costtable is a placement instance as the Placement contract sees it: cut into chunks,
// hashed and signed. It is the Go twin of contracts/src/placement/CostTable.sol, which gives the layout.
package costtable

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/coordinator/placement"
)

const (
	cellBytes     = 4
	chunkCells    = 8192
	maxCandidates = 256
	maxChunks     = 256
	maxClients    = 16_384

	// MaxBytes is the size of the largest table.
	MaxBytes = maxChunks * chunkCells * cellBytes
)

// Column is all the costs of one candidate, in millionths.
type Column struct {
	// Management (ζ) has a cost for each client.
	Management []uint32
	// Sync (δ) and SyncFixed (ε) have a cost for each candidate.
	Sync, SyncFixed []uint32
}

// Among keeps only the costs towards the candidates at positions.
func (c Column) Among(positions []int) Column {
	kept := Column{Management: c.Management}
	for _, n := range positions {
		kept.Sync, kept.SyncFixed = append(kept.Sync, c.Sync[n]), append(kept.SyncFixed, c.SyncFixed[n])
	}
	return kept
}

// Table is the costs of an instance.
type Table struct {
	Candidates, Clients int
	Chunks              [][]byte
}

// MaxClients is how many clients fit in a table of so many candidates.
func MaxClients(candidates int) int {
	return min(maxClients, (maxChunks-SyncChunks(candidates))*(chunkCells/candidates))
}

// SyncChunks is how many chunks hold δ and ε. They come first.
func SyncChunks(candidates int) int { return len(chunkLengths(candidates, 2*candidates)) }

// Lengths gives the length in bytes that each chunk must have.
func (t Table) Lengths() []int {
	return append(chunkLengths(t.Candidates, 2*t.Candidates), chunkLengths(t.Clients, t.Candidates)...)
}

func chunkLengths(rows, width int) (lengths []int) {
	for perChunk := chunkCells / width; rows > 0; rows -= perChunk {
		lengths = append(lengths, min(rows, perChunk)*width*cellBytes)
	}
	return lengths
}

// Build lays out one or more columns of the same shape.
func Build(columns []Column) Table {
	t := Table{Candidates: len(columns), Clients: len(columns[0].Management)}
	data := make([]byte, 0, (2*t.Candidates+t.Clients)*t.Candidates*cellBytes)
	for _, column := range columns {
		for _, cost := range slices.Concat(column.Sync, column.SyncFixed) {
			data = binary.BigEndian.AppendUint32(data, cost)
		}
	}
	for client := range t.Clients {
		for _, column := range columns {
			data = binary.BigEndian.AppendUint32(data, column.Management[client])
		}
	}
	for _, length := range t.Lengths() {
		t.Chunks, data = append(t.Chunks, data[:length:length]), data[length:]
	}
	return t
}

// Hashes returns the hash of each chunk.
func (t Table) Hashes() [][32]byte {
	hashes := make([][32]byte, len(t.Chunks))
	for i, chunk := range t.Chunks {
		hashes[i] = crypto.Keccak256Hash(chunk)
	}
	return hashes
}

// Root names a table by the hashes of its chunks.
func Root(hashes [][32]byte) common.Hash {
	parts := make([][]byte, len(hashes))
	for i := range hashes {
		parts[i] = hashes[i][:]
	}
	return crypto.Keccak256Hash(parts...)
}

// Instance returns the problem that the contract prices, in which no cost between two different
// nodes is below floor. Candidates and clients are named by their position.
func (t Table) Instance(omega, floor uint32) (*placement.Instance, error) {
	if t.Candidates < 1 || t.Candidates > maxCandidates || t.Clients < 0 || t.Clients > MaxClients(t.Candidates) {
		return nil, fmt.Errorf("no cost table has %d candidates and %d clients", t.Candidates, t.Clients)
	}
	if !slices.EqualFunc(t.Chunks, t.Lengths(), func(chunk []byte, length int) bool { return len(chunk) == length }) {
		return nil, fmt.Errorf("the chunks do not make a table of %d candidates and %d clients", t.Candidates, t.Clients)
	}
	data := slices.Concat(t.Chunks...)
	row := func(diagonal int) []placement.Cost {
		costs := make([]placement.Cost, t.Candidates)
		for n := range costs {
			cost := binary.BigEndian.Uint32(data)
			if n != diagonal {
				cost = max(cost, floor)
			}
			costs[n], data = placement.Cost(cost), data[cellBytes:]
		}
		return costs
	}
	in := &placement.Instance{Omega: placement.Cost(omega)}
	for n := range t.Candidates {
		in.Candidates = append(in.Candidates, strconv.Itoa(n))
		in.Sync = append(in.Sync, row(n))
		in.SyncFixed = append(in.SyncFixed, row(n))
	}
	for client := range t.Clients {
		in.Clients = append(in.Clients, strconv.Itoa(client))
		in.Management = append(in.Management, row(-1))
	}
	return in, in.Validate()
}
