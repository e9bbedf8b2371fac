package coordinator

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/costprobe"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
)

// survey is this candidate's knowledge of the costs for the next round, by which it judges claims.
// It does not change once made.
type survey struct {
	costprobe.Survey
	view    view
	domain  costtable.Domain
	subject *splicerv1.CostSurvey
	id      common.Hash
	own     *splicerv1.CostClaim
}

// survey probes the costs at a block. The caller has checked that this candidate is elected.
func (c *Coordinator) survey(ctx context.Context, v view, block uint64) (*survey, error) {
	c.surveyMu.Lock()
	defer c.surveyMu.Unlock()
	round := v.Round.Number + 1
	if last := c.lastSurvey; last != nil && last.subject.GetRound() == round && last.subject.GetBlock() == block && slices.Equal(last.view.Elected, v.Elected) {
		again := *last
		again.view = v
		return &again, nil
	}
	found, err := c.prober.Survey(ctx, v.elected, block)
	if err != nil {
		return nil, fmt.Errorf("probing costs: %w", err)
	}
	if len(found.Unknown) != 0 && (c.lastSurvey == nil || !slices.Equal(c.lastSurvey.Unknown, found.Unknown)) {
		c.log.Warn().Strs("candidates", found.Unknown).Msg("placement.file lacks some candidates, so they get prohibitive costs")
	}
	if found.EventsMissing && (c.lastSurvey == nil || !c.lastSurvey.EventsMissing) {
		c.log.Warn().Err(chain.ErrEventsMissing).Msg("the costs leave out old channels, so other candidates may refuse them; use an endpoint that keeps all events")
	}
	clients := found.ClientsHash()
	s := &survey{
		Survey: found, view: v, domain: c.domain,
		subject: &splicerv1.CostSurvey{Round: round, Block: block, Elected: v.Elected, Clients: clients[:]},
		id:      costtable.SurveyID(round, block, v.Elected, clients),
	}
	own := found.Columns[slices.Index(v.Elected, v.self)]
	s.own = &splicerv1.CostClaim{Candidate: v.self, Management: own.Management, Sync: own.Sync, SyncFixed: own.SyncFixed}
	if s.own.Signature, err = c.sign(c.domain.Claim(s.id, v.self, own)); err != nil {
		return nil, err
	}
	c.lastSurvey = s
	return s, nil
}

func costsOf(claim *splicerv1.CostClaim) costtable.Column {
	return costtable.Column{Management: claim.GetManagement(), Sync: claim.GetSync(), SyncFixed: claim.GetSyncFixed()}
}

// genuine reports whether an elected candidate made this claim for this survey.
func (s *survey) genuine(claim *splicerv1.CostClaim) bool {
	costs, elected := costsOf(claim), s.view.Elected
	return slices.Contains(elected, claim.GetCandidate()) &&
		len(costs.Management) == len(s.Clients) && len(costs.Sync) == len(elected) && len(costs.SyncFixed) == len(elected) &&
		signedBy(s.view.operator(claim.GetCandidate()), s.domain.Claim(s.id, claim.GetCandidate(), costs), claim.GetSignature())
}

// understated judges a genuine claim.
func (s *survey) understated(claim *splicerv1.CostClaim) bool {
	return claim.GetCandidate() != s.view.self && s.Understates(slices.Index(s.view.Elected, claim.GetCandidate()), costsOf(claim))
}

// grounds are the genuine objections, by the candidate that they are against and then by signer.
type grounds map[uint32]map[uint32]*splicerv1.CostObjection

func (g grounds) add(s *survey, objections []*splicerv1.CostObjection) {
	elected := s.view.Elected
	for _, o := range objections[:min(len(objections), len(elected)*len(elected))] {
		against, signer := o.GetCandidate(), o.GetSigner()
		if !slices.Contains(elected, against) || !slices.Contains(elected, signer) || g.exclude(s, against) ||
			!signedBy(s.view.operator(signer), s.domain.Objection(s.id, against), o.GetSignature()) {
			continue
		}
		if g[against] == nil {
			g[against] = map[uint32]*splicerv1.CostObjection{}
		}
		g[against][signer] = o
	}
}

// exclude reports whether so many object to a candidate that no instance with it can be signed.
// While less than a third are dishonest, one of them is honest.
func (g grounds) exclude(s *survey, candidate uint32) bool {
	return len(g[candidate]) > len(s.view.Elected)-s.view.quorum()
}

// draft is an instance that is ready to be signed.
type draft struct {
	header   placementbind.Instance
	table    costtable.Table
	instance *placement.Instance
}

func (d draft) pledge(author uint32) pledge {
	return pledge{Author: author, Round: d.header.Round, Expiry: d.header.Expiry}
}

// assemble makes the instance of some genuine claims, which are by ascending candidate.
func (s *survey) assemble(claims []*splicerv1.CostClaim, expiry uint64) (draft, error) {
	if len(claims) == 0 {
		return draft{}, errors.New("no candidate's costs are believed")
	}
	v := s.view
	d := draft{header: placementbind.Instance{
		Round: s.subject.GetRound(), Lineup: v.Lineup, Expiry: expiry, Omega: v.Settings.Omega, CostFloor: v.Settings.CostFloor,
		Baseline: math.MaxUint64, Clients: uint32(len(s.Clients)),
	}}
	var positions []int
	for _, claim := range claims {
		d.header.Candidates = append(d.header.Candidates, claim.GetCandidate())
		positions = append(positions, slices.Index(v.Elected, claim.GetCandidate()))
	}
	columns := make([]costtable.Column, len(claims))
	for n, claim := range claims {
		columns[n] = costsOf(claim).Among(positions)
	}
	d.table = costtable.Build(columns)
	d.header.Chunks = d.table.Hashes()
	var err error
	if d.instance, err = d.table.Instance(d.header.Omega, d.header.CostFloor); err != nil || v.Due {
		return d, err
	}
	serving := make([]int, len(v.Outcome.Hubs))
	for i, hub := range v.Outcome.Hubs {
		serving[i] = slices.Index(d.header.Candidates, hub)
		if serving[i] < 0 {
			return d, nil
		}
	}
	plan, err := d.instance.Evaluate(serving)
	d.header.Baseline = uint64(plan.Cost)
	return d, err
}

func (c *Coordinator) sign(digest common.Hash) ([]byte, error) {
	return chain.Sign(digest[:], c.home.Key)
}

// signedBy accepts only what the contract does, so that one signer cannot spoil a whole quorum.
func signedBy(signer common.Address, digest common.Hash, signature []byte) bool {
	if len(signature) != crypto.SignatureLength {
		return false
	}
	compact, recovery := signature[:crypto.RecoveryIDOffset], signature[crypto.RecoveryIDOffset]-27
	if recovery > 1 {
		return false
	}
	key, err := crypto.SigToPub(digest[:], append(slices.Clone(compact), recovery))
	// VerifySignature refuses the twin signature with a high s, which recovery lets through.
	return err == nil && crypto.PubkeyToAddress(*key) == signer && crypto.VerifySignature(crypto.FromECDSAPub(key), digest[:], compact)
}
