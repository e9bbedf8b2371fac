package main

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
)

func TestDeployPicksTheChainsSettingsAndWarnsBeforeItAsks(t *testing.T) {
	env := chaintest.New(t, 1)
	env.Mine(50) // so that the account's funding is confirmed
	arbitrum := env.Through(providertest.Habits{ChainID: 42161}, 0)
	h, err := home.Create(t.TempDir(), home.Options{Key: env.Keys[0]})
	if err != nil {
		t.Fatal(err)
	}
	// beforeAsking returns what deploy says up to its question, which gets no answer.
	beforeAsking := func(flags ...string) string {
		var said bytes.Buffer
		args := []string{"splicerctl", "--home", h.Dir, "deploy", "--rpc", arbitrum.RPC, "--test-token", "--member", h.Address.Hex(), "--out", h.Dir + "/out.json"}
		err := runLine(t.Context(), append(args, flags...), strings.NewReader(""), io.Discard, &said)
		before, _, asked := strings.Cut(said.String(), "[y/N]")
		if !asked {
			t.Fatalf("deploy did not ask: %v\n%s", err, &said)
		}
		return before
	}
	if said := beforeAsking(); !strings.Contains(said, "40 confirmations, a safety gap of 1d6h") || strings.Contains(said, "Warning") {
		t.Errorf("without flags, deploy says:\n%s", said)
	}
	if said := strings.Join(strings.Fields(beforeAsking("--set", "election.term=6m")), " "); !strings.Contains(said, "election.term 6m") || !strings.Contains(said, "council.quorum 30%") {
		t.Errorf("deploy does not show the values: %s", said)
	}
	said := beforeAsking("--safety-gap", "12h", "--confirmations", "5")
	if !strings.Contains(said, "5 confirmations, a safety gap of 12h") || strings.Count(said, "Warning") != 2 {
		t.Errorf("with too low flags, deploy says:\n%s", said)
	}
}
