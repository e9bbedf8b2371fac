package coordinator

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/community/costprobe"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

func refuse(code connect.Code, format string, args ...any) error {
	return connect.NewError(code, fmt.Errorf(format, args...))
}

// validity is for how many seconds a signed instance can open a round.
func (v view) validity() uint64 { return max(uint64(v.Settings.Window), 10*minute) }

func (s service) ClaimCosts(ctx context.Context, request *splicerv1.ClaimCostsRequest) (*splicerv1.ClaimCostsResponse, error) {
	own, err := s.join(ctx, request.GetSurvey())
	if err != nil {
		return nil, err
	}
	return &splicerv1.ClaimCostsResponse{Claim: own.own}, nil
}

// EndorseInstance signs only an instance that has no understated claim, and that leaves out only
// candidates who are silent to this one too, or who are known to understate.
func (s service) EndorseInstance(ctx context.Context, request *splicerv1.EndorseInstanceRequest) (*splicerv1.EndorseInstanceResponse, error) {
	own, err := s.join(ctx, request.GetSurvey())
	if err != nil {
		return nil, err
	}
	v := own.view
	if request.GetExpiry() > v.block.Time+2*v.validity() {
		return nil, refuse(connect.CodeInvalidArgument, "the instance would be valid for too long")
	}
	response, err := s.review(ctx, own, request)
	if err != nil || len(response.GetObjections())+len(response.GetOmitted()) != 0 {
		return response, err
	}
	d, err := own.assemble(request.GetClaims(), request.GetExpiry())
	if err != nil {
		return nil, connect.NewError(connect.CodeInvalidArgument, err)
	}
	// A signer vouches that the instance can be had, so it keeps a copy first.
	caller, _ := ctx.Value(callerKey{}).(uint32)
	if err := s.archive.keep(d.table, d.pledge(caller), v.block.Time); errors.Is(err, errTooManyTables) {
		return nil, connect.NewError(connect.CodeResourceExhausted, err)
	} else if err != nil {
		s.log.Error().Err(err).Msg("cannot store an instance, so it is not signed")
		return nil, refuse(connect.CodeUnavailable, "this coordinator cannot store the instance")
	}
	response.Signature, err = s.sign(s.domain.Instance(d.header))
	return response, err
}

// review finds what is wrong with a set of claims.
func (c *Coordinator) review(ctx context.Context, s *survey, request *splicerv1.EndorseInstanceRequest) (*splicerv1.EndorseInstanceResponse, error) {
	response := &splicerv1.EndorseInstanceResponse{}
	var included []uint32
	for i, claim := range request.GetClaims() {
		candidate := claim.GetCandidate()
		if i > 0 && candidate <= included[i-1] || !s.genuine(claim) {
			return nil, refuse(connect.CodeInvalidArgument, "claim %d is out of order, misshapen or not signed by its candidate", i)
		}
		included = append(included, candidate)
		if s.understated(claim) {
			signature, err := c.sign(c.domain.Objection(s.id, candidate))
			if err != nil {
				return nil, err
			}
			response.Objections = append(response.Objections, &splicerv1.CostObjection{Signer: s.view.self, Candidate: candidate, Signature: signature})
		}
	}
	against := grounds{}
	against.add(s, request.GetObjections())
	omitted := slices.DeleteFunc(slices.Clone(s.view.elected), func(candidate roster.Candidate) bool {
		return slices.Contains(included, uint32(candidate.ID)) || against.exclude(s, uint32(candidate.ID))
	})
	for _, answer := range c.askCosts(ctx, s, omitted) {
		if answer.err == nil && !s.understated(answer.claim) {
			response.Omitted = append(response.Omitted, answer.claim)
		}
	}
	// A caller that cuts the time short must not make the others seem silent.
	return response, ctx.Err()
}

// join makes this candidate's side of the survey that another has begun.
func (c *Coordinator) join(ctx context.Context, subject *splicerv1.CostSurvey) (*survey, error) {
	v, err := c.view(ctx)
	for err == nil && v.block.Number < subject.GetBlock() && subject.GetBlock()-v.block.Number <= costprobe.MaxAge {
		if _, err = c.client.Await(ctx, v.block); err == nil {
			v, err = c.view(ctx)
		}
	}
	var warm bool
	if err == nil {
		warm, err = c.warm(v)
	}
	switch {
	case err != nil:
		c.log.Debug().Err(err).Msg("cannot join a survey")
		return nil, refuse(connect.CodeUnavailable, "this coordinator cannot read the chain or its store")
	case !slices.Contains(v.Elected, v.self):
		return nil, refuse(connect.CodeFailedPrecondition, "this coordinator is not elected")
	case v.Round.Open || subject.GetRound() != v.Round.Number+1:
		return nil, refuse(connect.CodeFailedPrecondition, "round %d cannot open next", subject.GetRound())
	case !slices.Equal(subject.GetElected(), v.Elected):
		return nil, refuse(connect.CodeFailedPrecondition, "the survey is of other candidates than the elected")
	case v.block.Number < subject.GetBlock() || v.block.Number-subject.GetBlock() > costprobe.MaxAge:
		return nil, refuse(connect.CodeFailedPrecondition, "block %d is too far from the confirmed block, %d", subject.GetBlock(), v.block.Number)
	case !warm:
		return nil, refuse(connect.CodeFailedPrecondition, "the elected are still in their warm-up")
	}
	s, err := c.survey(ctx, v, subject.GetBlock())
	switch {
	case err != nil:
		c.log.Warn().Err(err).Msg("cannot claim costs")
		return nil, refuse(connect.CodeUnavailable, "this coordinator cannot probe its costs")
	case !bytes.Equal(s.subject.GetClients(), subject.GetClients()):
		return nil, refuse(connect.CodeFailedPrecondition, "this coordinator knows other clients: all must use the same placement.source and file")
	case s.Early && !v.Placed:
		return nil, refuse(connect.CodeFailedPrecondition, "the network has too few clients to place hubs by")
	}
	return s, nil
}

// answer is a candidate's genuine claim, or why there is none.
type answer struct {
	claim *splicerv1.CostClaim
	err   error
}

func (c *Coordinator) askCosts(ctx context.Context, s *survey, candidates roster.List) []answer {
	return each(candidates, func(candidate roster.Candidate) answer {
		if uint32(candidate.ID) == s.view.self {
			return answer{claim: s.own}
		}
		response, err := call(ctx, c, candidate, s.view.askTime(),
			func(ctx context.Context, other splicerv1connect.CoordinatorServiceClient) (*splicerv1.ClaimCostsResponse, error) {
				return other.ClaimCosts(ctx, &splicerv1.ClaimCostsRequest{Survey: s.subject})
			})
		claim := response.GetClaim()
		if err == nil && (claim.GetCandidate() != uint32(candidate.ID) || !s.genuine(claim)) {
			err = errForgedClaim
		}
		return answer{claim, err}
	})
}
