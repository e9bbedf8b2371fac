package keygroup

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/kmg"
)

// generate does what the running round wants of this hub now, or opens one that is needed. It
// decides from the board and the round key alone, so it resumes by itself after a crash.
func (d *Duty) generate(ctx context.Context, o overview) error {
	if !o.phase.running() {
		if o.mayOpen && (o.outdated || d.vault.read()[o.formed].Share == nil) {
			return d.join(ctx, o.latest+1, 0)
		}
		return nil
	}
	// The view may be from before this hub's last transaction.
	block, err := d.client.Confirmed(ctx)
	if err != nil {
		return err
	}
	r, err := readRound(ctx, d.client, block, o.latest)
	if err != nil {
		return err
	}
	pending := func(may, done []kmg.HubID) bool { return slices.Contains(may, d.hub) && !slices.Contains(done, d.hub) }
	switch {
	case r.phase == Joining && pending(r.Members, r.joined):
		return d.join(ctx, r.Number, r.ends)
	case r.phase == Dealing && pending(r.joined, r.qualified):
		return d.deal(ctx, r)
	case r.phase == Checking && pending(r.qualified, r.approved):
		return d.check(ctx, r)
	}
	return nil
}

func (d *Duty) join(ctx context.Context, number, deadline uint64) error {
	var key *kmg.RoundKey
	err := d.vault.update(func(rs records) bool {
		key = rs[number].RoundKey
		if key != nil || rs[number].Group != nil {
			return false
		}
		key = new(kmg.NewRoundKey())
		rs[number] = record{RoundKey: key}
		return true
	})
	if err != nil || key == nil {
		return err
	}
	return overtaken(d.send(ctx, "key group join", deadline, contract.PackJoin(number, key.Public())))
}

func (d *Duty) deal(ctx context.Context, r round) error {
	generation, _, err := d.participate(ctx, r)
	if err != nil {
		return err
	}
	dealing, err := generation.Deal()
	if err != nil {
		return err
	}
	return overtaken(d.send(ctx, "key group deal", r.ends, contract.PackDeal(r.Number, packDealing(dealing))))
}

// check proves each wrong share, and only then approves.
func (d *Duty) check(ctx context.Context, r round) error {
	generation, p, err := d.participate(ctx, r)
	if err != nil {
		return err
	}
	complaints, err := p.receive(generation, r)
	if err != nil {
		return err
	}
	var sending sync.WaitGroup
	failures := make([]error, len(r.qualified))
	for i, dealer := range r.qualified {
		if c := complaints[dealer]; c != nil {
			d.log.Warn().Uint64("round", r.Number).Uint32("dealer", uint32(dealer)).Msg("proving a wrong key share on chain")
			data := contract.PackComplain(r.Number, uint32(dealer), p.dealings[dealer], p.keys[d.hub], c.SharedKey, packProof(c.Proof))
			sending.Go(func() {
				// NotQualified means that another member was first.
				if err := d.send(ctx, "key group complaint", r.ends, data); !chain.Reverted(err, "NotQualified") {
					failures[i] = err
				}
			})
		}
	}
	sending.Wait()
	if err := errors.Join(failures...); err != nil {
		return err
	}
	return overtaken(d.send(ctx, "key group approval", r.ends, contract.PackApprove(r.Number)))
}

func (d *Duty) participate(ctx context.Context, r round) (*kmg.Generation, posts, error) {
	key := d.vault.read()[r.Number].RoundKey
	if key == nil {
		return nil, posts{}, errors.New("the key with which the hub joined this round is lost")
	}
	p, err := readPosts(ctx, d.client, r)
	if err != nil {
		return nil, posts{}, err
	}
	generation, err := kmg.Participate(r.Round, p.keys, d.hub, *key)
	return generation, p, err
}

func (d *Duty) send(ctx context.Context, label string, deadline uint64, data []byte) error {
	_, err := d.sender.Send(ctx, chain.Call{To: new(d.client.Network().KeyGroup), Data: data, Label: label, Deadline: deadline})
	return err
}

// overtaken drops the refusals that only mean that the chain is ahead of its confirmed block.
func overtaken(err error) error {
	if chain.Reverted(err, "AlreadyActed", "NotInPhase", "RoundNotDue", "NotInRound") {
		return nil
	}
	return err
}

// adopt stores the group that has formed, with this hub's share if it has one, in place of its round key.
func (d *Duty) adopt(ctx context.Context, o overview) error {
	r, err := readRound(ctx, d.client, o.block, o.formed)
	if err != nil {
		return err
	}
	p, err := readPosts(ctx, d.client, r)
	if err != nil {
		return err
	}
	generation, err := kmg.Observe(r.Round, p.keys)
	if err != nil {
		return err
	}
	if key := d.vault.read()[r.Number].RoundKey; key != nil {
		if member, err := kmg.Participate(r.Round, p.keys, d.hub, *key); err == nil {
			generation = member
		}
	}
	if _, err := p.receive(generation, r); err != nil {
		return err
	}
	group, err := generation.Group(r.qualified)
	if err != nil {
		return err
	}
	kept := record{Round: r.Round, Holders: r.qualified, FormedAt: r.ends, Group: group.Bytes()}
	if slices.Contains(r.qualified, d.hub) {
		if share, err := generation.Share(r.qualified); err == nil {
			kept.Share = share.Bytes()
		} else {
			d.log.Warn().Err(err).Uint64("round", r.Number).Msg("the hub has no share in the key group")
		}
	}
	if err := d.vault.update(func(rs records) bool { rs[r.Number] = kept; return true }); err != nil {
		return err
	}
	d.log.Info().Uint64("round", r.Number).Int("holders", len(r.qualified)).Int("threshold", r.Threshold()).
		Bool("share", kept.Share != nil).Msg("the key group has formed")
	return nil
}
