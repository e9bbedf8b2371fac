package coordinator_test

import (
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
	"github.com/splicer-pcn/splicer/internal/testkit/placementtest"
)

func TestWhatASignerEndorses(t *testing.T) {
	type request = splicerv1.EndorseInstanceRequest
	c := found(t, placementtest.Options{Elected: 4, Spare: 1})
	c.SetCosts(c.Costs(0, 1, 2))
	asker, signer, present, silent, spare := c.Candidates[0], c.Candidates[1], c.Candidates[2], c.Candidates[3], c.Candidates[4]
	run(t, c, signer, present)
	d := c.Draft()
	costs := func(r *request, n int) costtable.Column {
		claim := r.GetClaims()[n]
		return costtable.Column{Management: claim.GetManagement(), Sync: claim.GetSync(), SyncFixed: claim.GetSyncFixed()}
	}
	without := func(n int, objectors ...*placementtest.Party) func(*request) {
		return func(r *request) {
			r.Claims = slices.Delete(r.Claims, n, n+1)
			for _, objector := range objectors {
				r.Objections = append(r.Objections, d.Object(objector, c.Candidates[n]))
			}
		}
	}

	for name, tc := range map[string]struct {
		change func(*request)
		want   string
	}{
		"true claims":           {func(*request) {}, "signed"},
		"an overstated cost":    {func(r *request) { r.Claims[0].Sync[1]++; r.Claims[0] = d.Claim(asker, costs(r, 0)) }, "signed"},
		"an understated ζ":      {func(r *request) { r.Claims[0].Management[1]--; r.Claims[0] = d.Claim(asker, costs(r, 0)) }, "objected"},
		"an understated δ":      {func(r *request) { r.Claims[0].Sync[1]--; r.Claims[0] = d.Claim(asker, costs(r, 0)) }, "objected"},
		"an understated ε":      {func(r *request) { r.Claims[0].SyncFixed[1]--; r.Claims[0] = d.Claim(asker, costs(r, 0)) }, "objected"},
		"the silent left out":   {without(3), "signed"},
		"the signer left out":   {without(1), "missed"},
		"a rival left out":      {without(2), "missed"},
		"one objector, twice":   {without(2, asker, asker), "missed"},
		"an unelected objector": {without(2, asker, spare), "missed"},
		"enough objectors":      {without(2, asker, silent), "signed"},
		"a rival's cost raised": {func(r *request) { r.Claims[2].Management[0]++ }, "not signed by its candidate"},
		"a short claim":         {func(r *request) { r.Claims[0].Sync = nil; r.Claims[0] = d.Claim(asker, costs(r, 0)) }, "misshapen"},
		"a claim twice":         {func(r *request) { r.Claims[1] = r.Claims[0] }, "out of order"},
		"an unelected claimant": {func(r *request) { r.Claims = append(r.Claims, d.Claim(spare, costs(r, 0))) }, "claim 4"},
		"no end to it":          {func(r *request) { r.Expiry += 2 * placementtest.Window }, "too long"},
		"a later round":         {func(r *request) { r.Survey.Round++ }, "cannot open next"},
		"no survey":             {func(r *request) { r.Survey = nil }, "cannot open next"},
		"other candidates":      {func(r *request) { r.Survey.Elected = r.Survey.Elected[1:] }, "other candidates"},
		"other clients":         {func(r *request) { r.Survey.Clients[0]++ }, "other clients"},
		"a far block":           {func(r *request) { r.Survey.Block += 1 << 40 }, "too far"},
	} {
		r := proto.CloneOf(d.Request)
		tc.change(r)
		response, err := c.Dial(asker, signer).EndorseInstance(t.Context(), r)
		var got string
		switch {
		case err != nil:
			got = err.Error()
		case response.GetSignature() != nil:
			got = "signed"
		case len(response.GetObjections()) == 1 && len(response.GetOmitted()) == 0:
			got = "objected"
		case len(response.GetObjections()) == 0 && len(response.GetOmitted()) == 1:
			got = "missed"
		}
		if got != tc.want && (err == nil || tc.want == "signed" || !strings.Contains(got, tc.want)) {
			t.Errorf("%s: got %q, want %q", name, got, tc.want)
		}
	}

	stranger := c.Dial(spare, signer)
	if _, err := stranger.EndorseInstance(t.Context(), d.Request); err == nil || !strings.Contains(err.Error(), "only an elected candidate") {
		t.Errorf("an unelected caller got %v", err)
	}
	d.Ask(signer)
	table, err := stranger.GetCostTable(t.Context(), &splicerv1.GetCostTableRequest{Root: costtable.Root(d.Header.Chunks).Bytes()})
	if err != nil || !slices.EqualFunc(table.GetChunks(), d.Table.Chunks, slices.Equal) {
		t.Errorf("anyone must be served a signed instance, but got %d chunks and %v", len(table.GetChunks()), err)
	}
}
