package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/signer/core/apitypes"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/testkit/electiontest"
)

// voterCLI runs election commands in one home.
type voterCLI struct {
	t   *testing.T
	dir string
}

func (v voterCLI) run(args string) (string, error) {
	return invoke(v.t, append([]string{"--home", v.dir, "--yes"}, strings.Fields(args)...)...)
}

// prints runs a command that must succeed and print each of wants, however it is spaced.
func (v voterCLI) prints(args string, wants ...string) string {
	v.t.Helper()
	out, err := v.run(args)
	if err != nil {
		v.t.Fatalf("%s: %v", args, err)
	}
	for _, want := range wants {
		if !strings.Contains(strings.Join(strings.Fields(out), " "), want) {
			v.t.Errorf("%s does not print %q:\n%s", args, want, out)
		}
	}
	return out
}

func (v voterCLI) refuses(args, cause string) {
	v.t.Helper()
	if _, err := v.run(args); err == nil || !strings.Contains(err.Error(), cause) {
		v.t.Errorf("%s: got %v, want an error that says %q", args, err, cause)
	}
}

func TestAnElectionFromTheCommandLine(t *testing.T) {
	community := electiontest.New(t, 0)
	var homes []voterCLI
	for _, key := range community.Keys {
		homes = append(homes, voterCLI{t, t.TempDir()})
		if _, err := home.Create(homes[len(homes)-1].dir, home.Options{Network: community.Client.Network(), Key: key}); err != nil {
			t.Fatal(err)
		}
	}
	ann, bob, cy, relayer := homes[0], homes[1], homes[2], homes[3]
	address := func(account int) string { return community.Senders[account].Address().Hex() }

	ann.prints("--json election candidates", `"name": "hub1", "address": "`+strings.ToLower(address(1)), `"region": "eu", "stake": "1000", "excellence": 0`)
	ann.prints("election candidates", "0.00 0.000000000000000007 ")
	ann.prints("election standing", "anyone can open one (founding)")
	ann.refuses("election recount", "no election has been counted yet")
	ann.refuses("election vote", "name the candidates")
	ann.refuses("election vote hub0 nobody", `"nobody"`)
	ann.refuses("election delegate 0x12", "not an address")
	cy.prints("election delegate " + address(3))
	cy.refuses("election vote hub0", "has no votes")

	ann.prints("election vote --blank", "approves nobody")
	ann.prints("election vote HUB0 "+address(2)+" hub0", "approves hub0, hub2.")
	relayer.prints("election submit "+saveText(t, bob.prints("election sign hub2")), "approves hub2", "has its quorum")
	ann.prints("election standing", "If the count ran now", "1 hub2 eu 2 0.00% 2 hub0 eu 1 0.00% - hub1")

	// The third vote is now the relayer's, which signs as an outside wallet would.
	unsigned := ann.prints("election sign hub1 --unsigned --voter " + address(3))
	var file struct {
		TypedData apitypes.TypedData `json:"typed_data"`
	}
	if err := json.Unmarshal([]byte(unsigned), &file); err != nil {
		t.Fatal(err)
	}
	var keys struct {
		TypedData struct{ Domain map[string]any } `json:"typed_data"`
	}
	if err := json.Unmarshal([]byte(unsigned), &keys); err != nil || len(keys.TypedData.Domain) != len(file.TypedData.Types["EIP712Domain"]) {
		t.Errorf("the domain has fields that its type lacks: %v (%v)", keys.TypedData.Domain, err)
	}
	digest, _, err := apitypes.TypedDataAndHash(file.TypedData)
	if err != nil {
		t.Fatal(err)
	}
	signature, _ := crypto.Sign(digest, community.Keys[3])
	signature[crypto.RecoveryIDOffset] += 27
	ann.refuses("election sign hub1 --voter "+address(3), "the signature is not that of")
	ann.prints(fmt.Sprint("election submit ", saveText(t, unsigned), " --signature ", hexutil.Encode(signature)), "every member has voted")

	cy.prints("--json election finish", `"final": true, "winners": [ "hub2", "hub1", "hub0" ]`)
	cy.prints("election recount", "agrees with the contract")
	cy.refuses("election recount --election 2", "there has been no election 2")
	ann.prints("election ballot", "hub2 with 33.3% of its weight hub0 with 66.7%")
	cy.refuses("election ballot", "never cast a ballot")
	ann.prints("--json election candidates", `"role": "hub", "record": { "terms": 1`)
	ann.prints("election open", "election 2 is open")
}

func TestCountingAFileGivesTheSameWinnersOnChain(t *testing.T) {
	file := saveText(t, "voter,weight,approves\nann,65,a b c\nbob,35,d e\ncy,1,\n")
	for _, flags := range [][]string{{"--seats", "3"}, {"--seats", "3", "--on-chain"}} {
		out, err := invoke(t, append([]string{"--json", "election", "count", file}, flags...)...)
		var got struct {
			Winners []string
			Gas     map[string]uint64
		}
		if err != nil || json.Unmarshal([]byte(out), &got) != nil || !slices.Equal(got.Winners, []string{"a", "d", "b"}) {
			t.Fatalf("%v gives %s, %v", flags, out, err)
		}
		if measured := got.Gas["ballot"] > 0 && got.Gas["count"] > 0 && got.Gas["largest_transaction"] > 0; measured != slices.Contains(flags, "--on-chain") {
			t.Errorf("%v reports the gas %v", flags, got.Gas)
		}
	}
	voterCLI{t, t.TempDir()}.refuses("election count "+file, "--seats")
}

func TestLeastBackingLeavesSeatsEmpty(t *testing.T) {
	count := "--json election count " + saveText(t, "voter,weight,approves\nann,90,a b c d\nbob,10,x y z\n") + " --seats 16 "
	cli := voterCLI{t, t.TempDir()}
	cli.prints(count, `"d", "x", "y", "z" ]`)
	cli.prints(count+"--least-backing 33%", `"d", "x" ]`)
	cli.prints(count+"--least-backing 33% --on-chain", `"d", "x" ]`)
	cli.refuses(count+"--least-backing 33", "not a percentage")
	cli.refuses(count+"--least-backing 100.01%", "more than 100%")
}
