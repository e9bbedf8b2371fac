package providertest

import "net/http"

// Refusal is a JSON-RPC error. One with a Status refuses the whole HTTP request.
type Refusal struct {
	Status  int    `json:"-"`
	Code    int    `json:"code"`
	Message string `json:"message"`
	Data    any    `json:"data,omitempty"`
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
	// Keeps is for how many blocks it has state and events. OldState and OldLogs answer for older ones. Without
	// the first, their state is kept. Without the second, their events are left out in silence.
	Keeps             uint64
	OldState, OldLogs *Refusal
	// Busy has the answers that it gives in turn to one request in busyEvery.
	Busy []Refusal
	// Contagious is whether one request's error goes to every element of its batch.
	Contagious bool
	// Words has its own message for each of the node's that holds the key, in lower case.
	Words map[string]string
	// OldReverts is whether it words a revert as Nethermind did.
	OldReverts bool
	// CapsFees is whether it refuses a transaction of over 128 KiB, or that could cost over one coin.
	CapsFees bool
	// NoMempool is whether "pending" means "latest".
	NoMempool bool
	// Shift is added to every block number that the endpoint shows, while contracts go on seeing the chain's own.
	Shift uint64
	// ChainID, if not 0, is the id that the endpoint claims. Transactions signed for it are refused.
	ChainID uint64
}

const busyEvery = 50

// Providers are the endpoints that docs/chain.md lists.
var Providers = []Habits{
	Alchemy,
	{
		Name: "Infura", LogBlocks: 10_000, LongRange: Refusal{Code: -32602, Message: "range exceeds limit of 10000"},
		Busy: []Refusal{{Status: http.StatusPaymentRequired}, {Status: http.StatusTooManyRequests}},
	},
	{Name: "QuickNode", LogBlocks: 5, LongRange: Refusal{Code: -32615, Message: "eth_getLogs is limited to a 5 range"}},
	{
		Name: "dRPC", LogBlocks: 10_000, LongRange: Refusal{Status: http.StatusBadRequest, Code: 35, Message: "ranges over 10000 blocks are not supported"},
		BatchSize: 3, LongBatch: Refusal{Status: http.StatusInternalServerError, Code: 31, Message: "batch of more than 3 requests"},
		Busy: []Refusal{{Status: http.StatusRequestTimeout, Code: 30, Message: "request timeout"}},
	},
	{
		Name: "Base", LogBlocks: 500, LongRange: Refusal{Status: http.StatusRequestEntityTooLarge, Code: -32614, Message: "eth_getLogs is limited to a 500 range"},
		BatchSize: 10, LongBatch: Refusal{Status: http.StatusOK, Code: -32014, Message: "maximum 10 calls in 1 batch"},
	},
	{
		Name: "proxyd", LogBlocks: 10_000, Contagious: true,
		LongRange: Refusal{Status: http.StatusInternalServerError, Code: -32020, Message: "backend response too large"},
		Busy: []Refusal{
			{Status: http.StatusTooManyRequests, Code: -32016, Message: "over rate limit"},
			{Status: http.StatusServiceUnavailable, Code: -32011, Message: "no backend is currently healthy to serve traffic"},
			{Status: http.StatusBadRequest, Code: -32019, Message: "block is out of range"},
		},
	},
	{
		// The shift is a whole number of turns of the ring in which the chain's state keeps block hashes.
		Name: "Arbitrum", Shift: 8191 * 50_000, NoMempool: true,
		Busy: []Refusal{{Code: -32000, Message: "unsupported block number"}, {Code: -32000, Message: "queue full"}},
	},
	Publicnode, Geth, Reth,
	{Name: "Erigon", Keeps: 128, Words: map[string]string{"replacement": "could not replace existing tx"}},
	{Name: "Nethermind", OldReverts: true, Words: map[string]string{
		"insufficient funds": "InsufficientFunds", "underpriced": "FeeTooLow", "nonce too low": "OldNonce", "already": "AlreadyKnown",
	}},
	{Name: "Besu", Words: map[string]string{"insufficient funds": "Upfront cost exceeds account balance"}},
}

// The providers that tests of one habit use.
var (
	Alchemy = Habits{
		Name: "Alchemy", LogBlocks: 10,
		LongRange: Refusal{Status: http.StatusBadRequest, Code: -32600, Message: "you can make eth_getLogs requests with up to a 10 block range"},
		Busy:      []Refusal{{Status: http.StatusTooManyRequests, Code: 429, Message: "Monthly capacity limit exceeded"}},
	}
	Publicnode = Habits{
		Name: "publicnode", LogBlocks: 50_000, LongRange: Refusal{Code: -32701, Message: "exceed maximum block range"},
		Keeps: 100, OldState: &needsToken, OldLogs: &needsToken,
	}
	Geth = Habits{
		Name: "geth", Keeps: 128, CapsFees: true,
		OldState: &Refusal{Code: -32000, Message: "historical state is not available"}, OldLogs: &Refusal{Code: 4444, Message: "pruned history unavailable"},
	}
	Reth = Habits{Name: "reth", Keeps: 64, OldState: &Refusal{Code: -32603, Message: "state at block is pruned"}}

	needsToken = Refusal{Status: http.StatusForbidden, Code: -32602, Message: "Archive requests require a personal token"}
)
