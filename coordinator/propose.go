package coordinator

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/bits"
	"slices"
	"time"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

var errForgedClaim = errors.New("its claim is misshapen, or not signed by its operator key")

// attempt is this coordinator's try at opening the round after a given one.
type attempt struct {
	after uint64
	due   bool
	// since is the chain time from which the wait for its turn, or for the next review, counts.
	since uint64
	// asking is when it first asked for claims, and retry is when it may ask again.
	asking, retry time.Time
}

// askTime is how long a candidate has to answer one request for its costs.
func (v view) askTime() time.Duration { return share(v.Settings.Patience, 3) }

// propose opens a round if one is due, or if a review finds that it would gain enough.
func (c *Coordinator) propose(ctx context.Context, v view) error {
	if ready, err := c.readyToPropose(v); !ready {
		return err
	}
	defer func() { c.attempt.retry = time.Now().Add(time.Duration(v.Settings.Patience) * time.Second / 30) }()
	v, err := c.withRoster(ctx, v)
	if err != nil || !slices.Contains(v.Elected, v.self) {
		return err
	}
	s, err := c.survey(ctx, v, v.block.Number)
	if err != nil || s.Early && !v.Placed {
		return err
	}
	claims := c.gather(ctx, s)
	if claims == nil {
		return nil
	}
	if err := c.negotiate(ctx, s, claims); err != nil {
		if now, _ := c.view(ctx); now.Round.Number > v.Round.Number {
			return nil // the signers refused because another coordinator was quicker
		}
		return err
	}
	c.attempt.since, c.attempt.asking = v.block.Time, time.Time{}
	return nil
}

func (c *Coordinator) readyToPropose(v view) (bool, error) {
	if !slices.Contains(v.Elected, v.self) {
		return false, nil
	}
	if warm, err := c.warm(v); !warm {
		return false, err
	}
	a := &c.attempt
	if a.since == 0 || a.after != v.Round.Number || a.due != v.Due {
		// A restart must not put a review off, but a void round does.
		*a = (attempt{after: v.Round.Number, due: v.Due, since: v.block.Time})
		if !v.Due && v.Outcome.Round == v.Round.Number {
			a.since = v.Outcome.Time
		}
	}
	const gatherAndOpen = 4 // seconds, on the quickest chain
	at := a.since + v.turn(v.Settings.Window, gatherAndOpen)
	if !v.Due {
		at += uint64(v.Settings.Interval)
	}
	return v.block.Time >= at && !time.Now().Before(a.retry), nil
}

// gather returns the believable claims, or nil while it still has patience for the silent.
func (c *Coordinator) gather(ctx context.Context, s *survey) map[uint32]*splicerv1.CostClaim {
	if c.attempt.asking.IsZero() {
		c.attempt.asking = time.Now()
	}
	patient := time.Since(c.attempt.asking) < time.Duration(s.view.Settings.Patience)*time.Second
	claims := map[uint32]*splicerv1.CostClaim{}
	for n, answer := range c.askCosts(ctx, s, s.view.elected) {
		name := s.view.elected[n].Name
		switch {
		case answer.err != nil && patient:
			c.log.Debug().Err(answer.err).Str("candidate", name).Msg("waiting for a candidate's costs")
			return nil
		case answer.err != nil:
			c.log.Warn().Err(answer.err).Str("candidate", name).Msg("leaving out a silent candidate")
		case s.understated(answer.claim):
			c.log.Warn().Str("candidate", name).Msg("leaving out a candidate that understates its costs")
		default:
			claims[answer.claim.GetCandidate()] = answer.claim
		}
	}
	return claims
}

// negotiate gets an instance signed, adding the claims that signers miss and removing those that
// enough of them object to. Then it opens the round, unless that would gain too little. Each
// candidate comes in at most once and goes out at most once, so it ends.
func (c *Coordinator) negotiate(ctx context.Context, s *survey, claims map[uint32]*splicerv1.CostClaim) error {
	v, against := s.view, grounds{}
	for {
		request := &splicerv1.EndorseInstanceRequest{Survey: s.subject, Expiry: v.block.Time + v.validity()}
		for _, id := range v.Elected {
			if against.exclude(s, id) {
				request.Objections = slices.AppendSeq(request.Objections, maps.Values(against[id]))
			} else if claims[id] != nil {
				request.Claims = append(request.Claims, claims[id])
			}
		}
		d, err := s.assemble(request.GetClaims(), request.GetExpiry())
		if err != nil {
			return err
		}
		best, err := solve(ctx, d.instance, placement.Limits{MinHubs: min(int(v.Settings.MinHubs), len(v.Elected))}, v.Settings.Window)
		if err != nil {
			return fmt.Errorf("placing %d of the %d elected: %w", len(request.GetClaims()), len(v.Elected), err)
		}
		if !v.Due && best.Cost >= ceiling(d.header.Baseline, v.Settings.MinGain) {
			c.log.Debug().Msg("the serving hubs are still good enough")
			return nil
		}

		endorsements, responses, refusal := c.askEndorsements(ctx, s, request, d.header)
		if len(endorsements) >= v.quorum() {
			return c.open(ctx, v, d, endorsements, best)
		}
		for _, response := range responses {
			against.add(s, response.GetObjections())
			for _, claim := range response.GetOmitted()[:min(len(response.GetOmitted()), len(v.Elected))] {
				if claims[claim.GetCandidate()] == nil && s.genuine(claim) {
					claims[claim.GetCandidate()] = claim
				}
			}
		}
		next := slices.DeleteFunc(slices.Clone(v.Elected), func(id uint32) bool { return claims[id] == nil || against.exclude(s, id) })
		if slices.Equal(next, d.header.Candidates) {
			return errors.Join(fmt.Errorf("%d candidates signed the instance, but it needs %d", len(endorsements), v.quorum()), refusal)
		}
	}
}

func (c *Coordinator) open(ctx context.Context, v view, d draft, endorsements []placementbind.Endorsement, best placementbind.PlacementProposal) error {
	// Spare signatures stand in for those of signers that rotate their keys, but the first
	// revision refuses all for one that is void.
	if c.revision == registry.FirstRevision {
		endorsements = endorsements[:v.quorum()]
	}
	// The opener answers for the instance, whether or not it signed.
	if err := c.archive.keep(d.table, d.pledge(v.self), v.block.Time); err != nil {
		return err
	}
	if err := c.allowBonds(ctx, v.Settings.ChunkBond, len(d.table.Chunks)); err != nil {
		return err
	}
	c.log.Info().Uint64("round", d.header.Round).Int("candidates", d.table.Candidates).Int("clients", d.table.Clients).
		Stringer("cost", placement.Cost(best.Cost)).Msg("opening a placement round")
	return c.send(ctx, "placement open", 0, contract.PackOpen(d.header, endorsements, best))
}

// askEndorsements returns the good signatures, all the responses, and one candidate's reason to refuse.
func (c *Coordinator) askEndorsements(ctx context.Context, s *survey, request *splicerv1.EndorseInstanceRequest, header placementbind.Instance) (
	endorsements []placementbind.Endorsement, responses []*splicerv1.EndorseInstanceResponse, refusal error,
) {
	type result struct {
		response *splicerv1.EndorseInstanceResponse
		err      error
	}
	// A signer may itself have to wait for those who are left out.
	results := each(s.view.elected, func(signer roster.Candidate) (r result) {
		r.response, r.err = call(ctx, c, signer, 3*s.view.askTime(),
			func(ctx context.Context, other splicerv1connect.CoordinatorServiceClient) (*splicerv1.EndorseInstanceResponse, error) {
				return other.EndorseInstance(ctx, request)
			})
		return r
	})
	digest := c.domain.Instance(header)
	for n, r := range results {
		signer := s.view.elected[n]
		switch signature := r.response.GetSignature(); {
		case r.err != nil:
			refusal = fmt.Errorf("%s: %w", signer.Name, r.err)
		case signedBy(signer.Operator, digest, signature):
			endorsements = append(endorsements, placementbind.Endorsement{Signer: uint32(signer.ID), Signature: signature})
		default:
			responses = append(responses, r.response)
		}
	}
	return endorsements, responses, refusal
}

// solve finds the best plan that a part of the window allows, on one core: a hub has payments to carry.
func solve(ctx context.Context, in *placement.Instance, limits placement.Limits, window uint32) (placementbind.PlacementProposal, error) {
	ctx, cancel := context.WithTimeout(ctx, share(window, 8))
	defer cancel()
	result, err := placement.Solve(ctx, in, placement.Options{Limits: limits, Workers: 1})
	if err != nil {
		return placementbind.PlacementProposal{}, err
	}
	return costtable.Propose(in, result.Hubs)
}

// ceiling is the cost that a plan must stay below to replace one that is whole.
func ceiling(baseline uint64, minGain uint16) uint64 {
	const basis = 10_000
	hi, lo := bits.Mul64(baseline, basis-uint64(minGain))
	quotient, _ := bits.Div64(hi, lo, basis)
	return quotient
}
