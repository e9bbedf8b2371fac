package chain_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
)

const apiKey = "k3yOfTheProvider"

func TestANetworkFileHoldsOnlyAnEndpointWithoutAKey(t *testing.T) {
	for endpoint, kept := range map[string]bool{
		"http://127.0.0.1:8545":                   true,
		"wss://rpc.example/":                      true,
		"https://rpc.example/ext/bc/C/rpc":        true,
		"https://rpc.example/v2/" + apiKey:        false,
		"https://rpc.example/?key=" + apiKey:      false,
		"https://rpc.example?" + apiKey:           false,
		"https://" + apiKey + "@rpc.example":      false,
		"wss://me:" + apiKey + "@rpc.example/rpc": false,
	} {
		path := filepath.Join(t.TempDir(), "network.json")
		if err := (chain.Network{ChainID: 1, RPC: endpoint}).Write(path); err != nil {
			t.Fatal(err)
		}
		if text, _ := os.ReadFile(path); strings.Contains(string(text), apiKey) {
			t.Errorf("the key of %s is in the file", endpoint)
		}
		want := ""
		if kept {
			want = endpoint
		}
		if read, err := chain.ReadNetwork(path); err != nil || read.RPC != want {
			t.Errorf("%s is read back as %q, %v", endpoint, read.RPC, err)
		}
	}
}

func TestARefusalThatRepeatsTheKeyIsShownWithoutIt(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, password, _ := r.BasicAuth()
		http.Error(w, fmt.Sprintf("cannot POST %s %s", r.URL, password), http.StatusUnauthorized)
	}))
	defer server.Close()
	host := server.Listener.Addr().String()
	for _, endpoint := range []string{
		"http://" + host + "/v2/" + apiKey,
		"http://" + host + "?key=" + apiKey,
		"http://me:" + apiKey + "@" + host,
		"ws://" + host + "/" + apiKey,
	} {
		_, err := chain.Dial(t.Context(), chain.Network{RPC: endpoint}, zerolog.Nop())
		if err == nil || strings.Contains(err.Error(), apiKey) {
			t.Errorf("%s: got %v", endpoint, err)
		}
	}
}
