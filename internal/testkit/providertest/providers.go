package providertest

import "net/http"

// Refusal is a JSON-RPC error. One with a Status refuses the whole HTTP request.
type Refusal struct {
	Status  int    `json:"-"`
	Code    int    `json:"code"`
	Message string `json:"message"`
}

// Habits are one endpoint's limits, and its answers beyond them. A limit of 0 is none.
type Habits struct {
	Name string
	// LogBlocks is the longest range of a log query.
	LogBlocks uint64
	LongRange Refusal
	// BatchSize is the most requests in a batch.
	BatchSize int
	LongBatch Refusal
	// OldState and OldLogs answer for pruned blocks. Without the first, their state is kept. Without
	// the second, their events are left out in silence.
	OldState, OldLogs *Refusal
	// Contagious is whether one request's error goes to every element of its batch.
	Contagious bool
	// Shift is added to every block number that the endpoint shows, while contracts go on seeing the chain's own.
	Shift uint64
	// ChainID, if not 0, is the id that the endpoint claims. Transactions signed for it are refused.
	ChainID uint64
}

// Providers are the endpoints that docs/chain.md lists.
var Providers = []Habits{
	{Name: "Alchemy", LogBlocks: 10, LongRange: Refusal{http.StatusBadRequest, -32600, "you can make eth_getLogs requests with up to a 10 block range"}},
	{Name: "Infura", LogBlocks: 10_000, LongRange: Refusal{0, -32602, "range exceeds limit of 10000"}},
	{Name: "QuickNode", LogBlocks: 5, LongRange: Refusal{0, -32615, "eth_getLogs is limited to a 5 range"}},
	{
		Name: "dRPC", LogBlocks: 10_000, LongRange: Refusal{http.StatusRequestTimeout, 30, "request timeout"},
		BatchSize: 3, LongBatch: Refusal{http.StatusInternalServerError, 31, "batch of more than 3 requests"},
	},
	{
		Name: "Base", LogBlocks: 500, LongRange: Refusal{http.StatusRequestEntityTooLarge, -32614, "eth_getLogs is limited to a 500 range"},
		BatchSize: 10, LongBatch: Refusal{http.StatusOK, -32014, "maximum 10 calls in 1 batch"},
	},
	{Name: "proxyd", LogBlocks: 10_000, LongRange: Refusal{0, -32020, "backend response too large"}, Contagious: true},
	Publicnode, Geth, Reth,
}

// These prune their history.
var (
	Publicnode = Habits{Name: "publicnode", LogBlocks: 50_000, LongRange: Refusal{0, -32701, "exceed maximum block range"}, OldState: &needsToken, OldLogs: &needsToken}
	Geth       = Habits{Name: "geth", OldState: &Refusal{0, -32000, "historical state is not available"}, OldLogs: &Refusal{0, 4444, "pruned history unavailable"}}
	Reth       = Habits{Name: "reth", OldState: &Refusal{0, -32603, "state at block is pruned"}}

	needsToken = Refusal{http.StatusForbidden, -32602, "Archive requests require a personal token"}
)
