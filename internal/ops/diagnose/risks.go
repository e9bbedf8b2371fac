package diagnose

import (
	"context"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
)

// Risk is a known weakness of a network's governance contracts. None reaches the money in channels.
type Risk struct {
	Code string `json:"code"`
	Text string `json:"text"`
}

// Risks lists those of a revision.
func Risks(revision registry.Revision) []Risk {
	if revision != registry.FirstRevision {
		return []Risk{}
	}
	return []Risk{
		{"election_capture", "one member can capture the seats that are left empty, with candidates entered in an election's last second: keep as many candidates standing as there are seats"},
		{"late_votes", "a quorum of members can pass a proposal in the last second and execute it at once, even one that expels the rest: vote against a bad proposal although nobody backs it"},
		{"borrowed_votes", "where votes are a token, a loan for one block buys them"},
		{"expelled_delegates", "an expelled member keeps the votes that were delegated to it"},
		{"retired_keys", "whoever holds an operator key, even a retired one, can have the stake slashed and keep the reward: destroy old keys, and unbond after a theft"},
		{"rotation", "a candidate can rotate its keys without limit, to block a newcomer, force key rounds or void a placement"},
		{"odd_tokens", "a token that burns gas, misreports a transfer or calls back can freeze placement, trap stakes or lose a bond"},
		{"unbound_plans", "a reorganisation deeper than the confirmations can get an honest coordinator slashed, as its plan is not bound to the instance"},
		{"short_unbonding", "a vote can make unbonding shorter than the longest dispute"},
		{"blocked_owners", "an owner that the token blocks can withdraw to another address, which may get the registry blocked too"},
	}
}

// checkGovernance only warns, as payments work under any revision.
func (r *Report) checkGovernance(ctx context.Context, client *chain.Client) {
	const name = "governance"
	switch revision, err := registry.ReadRevision(ctx, client); {
	case r.failed(name, err):
		return
	case revision == registry.FirstRevision:
		r.add(name, Warning, "the contracts are of the first release, and have the risks below; `splicerctl deploy --channels` replaces them, with the channels left open")
		for _, risk := range Risks(revision) {
			r.add("risk: "+risk.Code, Warning, "%s", risk.Text)
		}
	default:
		r.add(name, OK, "the contracts are of revision %d", revision)
	}
	if successor, err := registry.Successor(ctx, client); !r.failed("successor", err) && successor != nil {
		r.add("successor", Warning, "the members have named the council at %s to follow this one: see `splicerctl network check`", successor.Council)
	}
}
