package coordinator

import (
	"math/big"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"google.golang.org/protobuf/proto"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/community/costprobe"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

var testKey = crypto.ToECDSAUnsafe(crypto.Keccak256([]byte("coordinator")))

func testSignature(t testing.TB, digest common.Hash) []byte {
	signature, err := (&Coordinator{home: &home.Home{Key: testKey}}).sign(digest)
	if err != nil {
		t.Fatal(err)
	}
	return signature
}

func TestASignatureThatTheContractRefusesIsNoEndorsement(t *testing.T) {
	signer, digest := crypto.PubkeyToAddress(testKey.PublicKey), common.Hash{1}
	good := testSignature(t, digest)
	if !signedBy(signer, digest, good) {
		t.Fatal("a good signature is refused")
	}
	highS := new(big.Int).Sub(crypto.S256().Params().N, new(big.Int).SetBytes(good[32:64])).FillBytes(make([]byte, 32))
	for name, bad := range map[string][]byte{
		"the twin with a high s": slices.Concat(good[:32], highS, []byte{27 + 28 - good[64]}),
		"v of 0 or 1":            slices.Concat(good[:64], []byte{good[64] - 27}),
		"no v":                   good[:64],
	} {
		if signedBy(signer, digest, bad) {
			t.Errorf("%s is accepted", name)
		}
	}
}

// Whatever an elected peer sends and signs, the claims that pass as genuine make a sound instance.
func FuzzClaims(f *testing.F) {
	costs := costtable.Column{Management: []uint32{5, 1 << 31}, Sync: []uint32{0, 7}, SyncFixed: []uint32{0, 9}}
	operator := crypto.PubkeyToAddress(testKey.PublicKey)
	s := &survey{Survey: costprobe.Survey{Clients: []string{"a", "b"}, Columns: []costtable.Column{costs, costs}}}
	s.view.Elected, s.view.elected = []uint32{1, 2}, roster.List{{ID: 1, Operator: operator}, {ID: 2, Operator: operator}}
	s.view.Settings.Omega, s.view.Outcome.Hubs = 100_000_000, []uint32{2}
	seed, _ := proto.Marshal(&splicerv1.EndorseInstanceRequest{
		Claims:     []*splicerv1.CostClaim{{Candidate: 2, Management: costs.Management, Sync: costs.Sync, SyncFixed: costs.SyncFixed}, {Candidate: 1}},
		Objections: []*splicerv1.CostObjection{{Signer: 1, Candidate: 2}},
	})
	f.Add(seed)
	f.Fuzz(func(t *testing.T, data []byte) {
		var request splicerv1.EndorseInstanceRequest
		if proto.Unmarshal(data, &request) != nil {
			return
		}
		against := grounds{}
		if against.add(s, request.GetObjections()); len(against) != 0 {
			t.Error("an objection that nobody signed counts")
		}
		for _, claim := range request.GetClaims() {
			claim.Signature = testSignature(t, s.domain.Claim(s.id, claim.GetCandidate(), costsOf(claim)))
			if !s.genuine(claim) || s.understated(claim) {
				continue
			}
			if _, err := s.assemble([]*splicerv1.CostClaim{claim}, request.GetExpiry()); err != nil {
				t.Error(err)
			}
		}
	})
}
