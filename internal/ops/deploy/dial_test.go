package deploy

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
)

// asMainnet serves the embedded chain under chain id 1.
func asMainnet(t *testing.T, env *chaintest.Env) string {
	t.Helper()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		response, err := http.Post(env.Chain.URL, "application/json", r.Body)
		if err != nil {
			http.Error(w, err.Error(), http.StatusBadGateway)
			return
		}
		defer response.Body.Close()
		answer, _ := io.ReadAll(response.Body)
		_, _ = w.Write(bytes.ReplaceAll(answer, []byte(`"result":"0x539"`), []byte(`"result":"0x1"`)))
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func TestARealChainNeedsConfirmations(t *testing.T) {
	t.Parallel()
	env := chaintest.New(t, 1)
	url := asMainnet(t, env)
	dial := func(confirmations *uint64) *chain.Client {
		client, err := Dial(t.Context(), url, 1, confirmations, zerolog.Nop())
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(client.Close)
		return client
	}
	if got := dial(nil).Network(); got.Confirmations != defaultConfirmations || CheckConfirmations(got) != nil {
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
