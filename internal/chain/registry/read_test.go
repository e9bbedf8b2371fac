package registry

import (
	"math/big"
	"slices"
	"testing"

	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

func TestAWinnerDisplacedFromTheListStillServes(t *testing.T) {
	raw := registrybind.RegistryRoster{Elected: []uint32{1, 3}, Serving: []uint32{1}, Offsets: []uint64{70}, Ids: []uint32{3, 2, 1, 3}}
	for _, id := range raw.Ids {
		raw.Records = append(raw.Records, registrybind.IRegistryCandidate{Status: uint8(roster.Active), Stake: big.NewInt(int64(id)), RunningCost: new(big.Int), Region: [32]byte{'e', 'u'}})
	}
	r, err := decode(raw)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(r.Candidates.IDs(), []roster.ID{1, 2, 3}) || !slices.Equal(r.Elected.IDs(), []roster.ID{1, 3}) || !r.Elected[1].Listed {
		t.Errorf("candidates %+v, elected %+v", r.Candidates, r.Elected)
	}
	if hub := r.Serving[0]; len(r.Serving) != 1 || hub.Listed || hub.Offset != 70 || hub.Region != "eu" || hub.Stake.String() != "1" {
		t.Errorf("serving %+v", r.Serving)
	}

	raw.Offsets = nil
	if _, err := decode(raw); err == nil {
		t.Error("a roster without offsets was accepted")
	}
}
