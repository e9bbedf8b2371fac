package deploy

import (
	"errors"
	"testing"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
)

func TestARealChainNeedsConfirmations(t *testing.T) {
	t.Parallel()
	env := chaintest.New(t, 1)
	url := env.Through(providertest.Habits{ChainID: 1}, 0).RPC
	dial := func(confirmations *uint64) *chain.Client {
		client, err := Dial(t.Context(), url, 1, confirmations, "", zerolog.Nop())
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(client.Close)
		return client
	}
	if got := dial(nil).Network(); got.Confirmations != 64 || CheckConfirmations(got) != nil {
		t.Errorf("the default is %d confirmations", got.Confirmations)
	}
	sender, err := chain.NewSender(dial(new(uint64(0))), env.Keys[0], nil, zerolog.Nop())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := Run(t.Context(), sender, DevPlan(TestToken, founders(1)), Options{}); !errors.Is(err, ErrNoConfirmations) {
		t.Errorf("deploying with none gave %v", err)
	}
}
