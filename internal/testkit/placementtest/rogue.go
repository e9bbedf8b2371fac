package placementtest

import (
	"math"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/costprobe"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// Draft is the instance of the first round, as a test assembles it from hub0's costs file.
type Draft struct {
	// Request asks for the instance to be endorsed. It holds every elected candidate's true claim.
	Request      *splicerv1.EndorseInstanceRequest
	Table        costtable.Table
	Header       placementbind.Instance
	Endorsements []placementbind.Endorsement

	c        *Community
	survey   common.Hash
	domain   costtable.Domain
	instance *placement.Instance
}

// Draft assembles the next round's instance.
func (c *Community) Draft() *Draft {
	c.t.Helper()
	ctx, network := c.t.Context(), c.Client.Network()
	block, err := c.Client.Confirmed(ctx)
	c.check(err)
	status, err := chain.Read(ctx, c.Client, block, network.Placement, Contract.PackStatus(), Contract.UnpackStatus)
	c.check(err)
	var elected roster.List
	for _, id := range status.Elected {
		elected = append(elected, roster.Candidate{ID: roster.ID(id), Name: c.Candidates[id-1].Config.Name})
	}
	prober, err := costprobe.New(c.Client, c.Candidates[0].Probing())
	c.check(err)
	survey, err := prober.Survey(ctx, elected, block.Number)
	c.check(err)

	round, expiry := status.Round.Number+1, block.Time+Window
	d := &Draft{
		c: c, domain: costtable.NewDomain(network.ChainID, network.Placement), Table: costtable.Build(survey.Columns),
		survey: costtable.SurveyID(round, block.Number, status.Elected, survey.ClientsHash()),
		Request: &splicerv1.EndorseInstanceRequest{
			Survey: &splicerv1.CostSurvey{Round: round, Block: block.Number, Elected: status.Elected, Clients: survey.ClientsHash().Bytes()},
			Expiry: expiry,
		},
	}
	for n, id := range status.Elected {
		d.Request.Claims = append(d.Request.Claims, d.Claim(c.Candidates[id-1], survey.Columns[n]))
	}
	d.Header = placementbind.Instance{
		Round: round, Lineup: status.Lineup, Expiry: expiry, Omega: status.Settings.Omega, CostFloor: status.Settings.CostFloor,
		Baseline: math.MaxUint64, Clients: uint32(d.Table.Clients), Candidates: status.Elected, Chunks: d.Table.Hashes(),
	}
	d.instance, err = d.Table.Instance(d.Header.Omega, d.Header.CostFloor)
	c.check(err)
	return d
}

// Claim signs any costs as a candidate's.
func (d *Draft) Claim(p *Party, costs costtable.Column) *splicerv1.CostClaim {
	return &splicerv1.CostClaim{
		Candidate: uint32(p.ID), Management: costs.Management, Sync: costs.Sync, SyncFixed: costs.SyncFixed,
		Signature: d.sign(p, d.domain.Claim(d.survey, uint32(p.ID), costs)),
	}
}

// Object signs an objection, with or without cause.
func (d *Draft) Object(signer, against *Party) *splicerv1.CostObjection {
	return &splicerv1.CostObjection{
		Signer: uint32(signer.ID), Candidate: uint32(against.ID), Signature: d.sign(signer, d.domain.Objection(d.survey, uint32(against.ID))),
	}
}

// Collude endorses the instance with the keys of candidates that will never serve it. Signers
// must come in ascending order.
func (d *Draft) Collude(signers ...*Party) {
	for _, p := range signers {
		d.Endorsements = append(d.Endorsements, placementbind.Endorsement{Signer: uint32(p.ID), Signature: d.sign(p, d.domain.Instance(d.Header))})
	}
}

// Ask has hub0 get the instance endorsed by running coordinators.
func (d *Draft) Ask(signers ...*Party) {
	d.c.t.Helper()
	for _, p := range signers {
		response, err := d.c.Dial(d.c.Candidates[0], p).EndorseInstance(d.c.t.Context(), d.Request)
		d.c.check(err)
		d.Endorsements = append(d.Endorsements, placementbind.Endorsement{Signer: uint32(p.ID), Signature: response.GetSignature()})
	}
}

// Plan returns the truth about the plan of these hubs.
func (d *Draft) Plan(hubs ...int) placementbind.PlacementProposal {
	proposal, err := costtable.Propose(d.instance, hubs)
	d.c.check(err)
	return proposal
}

// Open has hub0 open the round with a plan.
func (d *Draft) Open(plan placementbind.PlacementProposal) *types.Receipt {
	d.c.t.Helper()
	return d.c.Must(d.c.Candidates[0], Contract.PackOpen(d.Header, d.Endorsements, plan))
}

func (d *Draft) sign(p *Party, digest common.Hash) []byte {
	signature, err := chain.Sign(digest[:], p.Key)
	d.c.check(err)
	return signature
}

// Dial returns one party's client of another's coordinator, once that answers.
func (c *Community) Dial(from, to *Party) splicerv1connect.CoordinatorServiceClient {
	c.t.Helper()
	transport := peertls.HTTPClient(peertls.Public(to.LinkKey()), from.LinkKey())
	c.t.Cleanup(transport.CloseIdleConnections)
	service := splicerv1connect.NewCoordinatorServiceClient(transport, "https://"+to.Config.Peer.Listen)
	ping := func(coordinator.Status) bool {
		_, err := service.Ping(c.t.Context(), &splicerv1.PingRequest{})
		return err == nil
	}
	if !ping(coordinator.Status{}) {
		c.Await(to.Config.Name+" answers", ping)
	}
	return service
}

// Try calls the Placement contract as a party whose coordinator is not running.
func (c *Community) Try(p *Party, data []byte) (*types.Receipt, error) {
	to := c.Client.Network().Placement
	return p.Sender.Send(c.t.Context(), chain.Call{To: &to, Data: data})
}

// Must is Try for a call that has to succeed.
func (c *Community) Must(p *Party, data []byte) *types.Receipt {
	c.t.Helper()
	receipt, err := c.Try(p, data)
	c.check(err)
	return receipt
}
