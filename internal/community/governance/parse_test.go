package governance

import (
	"bytes"
	"math/big"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
)

var testNetwork = chain.Network{ChainID: 5, Decimals: 6, Council: common.Address{1}, Registry: common.Address{2}, Election: common.Address{3}}

func TestEveryParameterHasAMeaning(t *testing.T) {
	for _, p := range parameters() {
		if p.about == "" {
			t.Errorf("%s is missing from catalogue.go", p.name)
		}
	}
	if len(meanings) != len(parameters()) {
		t.Errorf("catalogue.go has %d meanings for %d parameters", len(meanings), len(parameters()))
	}
}

func TestAssignmentsAreReadInTheirOwnUnits(t *testing.T) {
	for text, want := range map[string]int64{
		"registry.min-stake=12.5":     12_500_000,
		"Council.Quorum = 12.5%":      1250,
		"council.voting_period=1d12h": 129_600,
		"election.term=0":             0,
		"election.seats=65535":        65535,
		"placement.omega=0.04":        40_000,
	} {
		if a, err := ParseAssignment(text, 6); err != nil || a.value.Int64() != want {
			t.Errorf("%q gives %v, %v; want %d", text, a.value, err, want)
		}
	}
	for text, cause := range map[string]string{
		"council.quorum":               "not NAME=VALUE",
		"council.majority=50%":         "no parameter",
		"council.quorum=30":            "a percentage",
		"council.quorum=0.001%":        "a percentage",
		"election.seats=5%":            "a whole number",
		"election.seats=1.5":           "a whole number",
		"election.seats=-1":            "a whole number",
		"election.seats=65536":         "too large",
		"council.voting-period=7":      "not a time",
		"election.term=6M":             "months or minutes",
		"election.term=1d6M":           "months or minutes",
		"council.voting-period=":       "not a time",
		"council.voting-period=99999d": "too long",
		"registry.min-stake=0.0000001": "up to 6 decimals",
	} {
		if _, err := ParseAssignment(text, 6); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q gives %v, want %q", text, err, cause)
		}
	}
}

func TestAnActionIsDescribedOnlyAsWhatItIs(t *testing.T) {
	n := testNetwork
	configure := [4]byte(registryABI.GetABI().Methods["configure"].ID)
	amend := func(selector [4]byte, field int64) []byte {
		return council.PackAmend(n.Registry, selector, big.NewInt(field), big.NewInt(2500))
	}
	if got := newAction(n.Council, amend(configure, 2)).Describe(n); got != "set registry.reporter-share to 25%" {
		t.Errorf("an amendment reads %q", got)
	}
	for name, disguised := range map[string]Action{
		"another function": newAction(n.Council, amend([4]byte{9}, 2)),
		"no such field":    newAction(n.Council, amend(configure, 3)),
		"another contract": newAction(common.Address{9}, amend(configure, 2)),
		"with ether":       {n.Council, big.NewInt(1), amend(configure, 2)},
	} {
		if got := disguised.Describe(n); !strings.HasPrefix(got, "UNRECOGNISED") {
			t.Errorf("%s reads %q", name, got)
		}
	}
}

func TestAMistypedAddressIsRefused(t *testing.T) {
	good := "0x70997970C51812dc3A010C7d01b50e0d17dc79C8"
	for text, ok := range map[string]bool{
		good: true, strings.ToLower(good): true, good[2:]: false, good[:41] + "9": false, common.Address{}.Hex(): false,
	} {
		if _, err := ParseAddress(text); (err == nil) != ok {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func FuzzParseAssignment(f *testing.F) {
	f.Add("council.quorum=12.5%")
	f.Add("election.term=1d2h3m4s")
	f.Fuzz(func(t *testing.T, text string) {
		a, err := ParseAssignment(text, 6)
		if err != nil {
			return
		}
		written := a.name + "=" + a.unit.format(a.value, 6)
		if again, err := ParseAssignment(written, 6); err != nil || again.value.Cmp(a.value) != 0 {
			t.Fatalf("%q is written as %q, which reads as %v, %v", text, written, again.value, err)
		}
	})
}

func FuzzParseKeys(f *testing.F) {
	owner := common.Address{7}
	keys, err := Prove(testNetwork, crypto.ToECDSAUnsafe(bytes.Repeat([]byte{1}, 32)), owner, [32]byte{1})
	if err != nil {
		f.Fatal(err)
	}
	f.Add(keys.String())
	f.Fuzz(func(t *testing.T, text string) {
		got, err := ParseKeys(text, testNetwork, owner)
		if text == keys.String() && got != keys || err == nil && got.LinkKey != keys.LinkKey {
			t.Fatalf("%q reads as %v, %v", text, got, err)
		}
	})
}

func FuzzParseEvidence(f *testing.F) {
	state := `{"number": 1, "paid": "5", "signature": "0x` + strings.Repeat("11", 65) + `"}`
	f.Add([]byte(`{"version": 1, "states": [` + state + `,` + state + `]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := textfile.Decode("evidence", data)
		if err != nil {
			return
		}
		if e, err := registry.ParseEvidence(file); err == nil && len(registry.DoubleSignCall(testNetwork, e.Channel, e.Payer, e.States[0], e.States[1]).Data) == 0 {
			t.Fatal("evidence that was accepted makes no call")
		}
	})
}

func FuzzDescribe(f *testing.F) {
	f.Add(registryABI.PackGrant(common.Address{4}, new(big.Int).Lsh(big.NewInt(1), 127)))
	f.Add(members.PackAdmit([]common.Address{{4}}))
	f.Add(council.PackAmend(testNetwork.Council, [4]byte(council.GetABI().Methods["configure"].ID), new(big.Int), new(big.Int).Lsh(big.NewInt(1), 255)))
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, target := range []common.Address{testNetwork.Council, testNetwork.Registry, testNetwork.Election, testNetwork.Votes} {
			if newAction(target, data).Describe(testNetwork) == "" {
				t.Fatal("an action has no description")
			}
		}
	})
}
