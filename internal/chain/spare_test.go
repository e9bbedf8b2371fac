package chain_test

import (
	"context"
	"errors"
	"net/http"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/core/types"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
)

// withSpares gives the rig's client more endpoints, after its faulty one.
func (r *rig) withSpares(spares ...string) {
	r.client = must(chain.Dial(r.t.Context(), r.network, zerolog.New(&r.logged), spares...))
	r.t.Cleanup(r.client.Close)
}

func down(w http.ResponseWriter, _ bool) bool {
	http.Error(w, "no plan for secret-key or spare-key", http.StatusPaymentRequired)
	return true
}

func TestAClientMovesOnFromAnEndpointThatFails(t *testing.T) {
	r := newRig(t, 0)
	otherChain := providertest.New(t, r.Chain.URL, providertest.Habits{ChainID: 5})
	r.withSpares(otherChain.URL+"/spare-key", r.Chain.URL)
	r.setGate(down)
	must(r.sender(nil).Send(t.Context(), r.minting(1)))
	r.wantMinted(1)
	r.untilLogged(chain.ErrWrongChain.Error())
	if log := r.logged.String(); strings.Contains(log, "-key") {
		t.Errorf("the log holds a key:\n%s", log)
	}
}

func TestAClientStartsWithASpare(t *testing.T) {
	r := newRig(t, 0)
	r.setGate(func(w http.ResponseWriter, _ bool) bool {
		http.Error(w, "down", http.StatusBadGateway)
		return true
	})
	if _, err := chain.Dial(t.Context(), r.network, zerolog.Nop(), r.network.RPC); !errors.Is(err, chain.ErrUnavailable) {
		t.Fatalf("with every endpoint down, got %v", err)
	}
	r.withSpares(r.Chain.URL)
	r.mint(1)
	r.follow(chain.Block{}).wantSeen(1)
}

func TestAClientMovesOnFromAnEndpointThatIsFrozen(t *testing.T) {
	r := newRig(t, 0)
	var frozen any
	must(0, r.Client.Request(t.Context(), &frozen, "eth_getBlockByNumber", "latest", false))
	r.setFault(func(c *call, node func() (any, error)) (any, error) {
		if c.Method == "eth_getBlockByNumber" && c.Params[0] == "latest" {
			return frozen, nil
		}
		return node()
	})
	r.withSpares(r.Chain.URL)
	r.mint(1)
	r.follow(chain.Block{}).wantSeen(1)
}

func TestATransactionWithADeadlineGoesToEveryEndpoint(t *testing.T) {
	r := newRig(t, 0)
	r.network.PollMillis = 60_000 // so that the client stays with its first endpoint
	r.withSpares(r.Chain.URL)
	r.ignoreBroadcasts(func(*types.Transaction) bool { return true })
	pressing := r.minting(1)
	pressing.Deadline = r.client.Now() + 1000
	before := r.nonce()
	r.background(func(ctx context.Context) error {
		_, err := r.sender(nil).Send(ctx, pressing)
		return err
	})
	r.untilPooled(before + 1)
}
