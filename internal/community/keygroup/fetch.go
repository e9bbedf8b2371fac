package keygroup

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/kmg"
)

// epochsAhead is how many epochs beyond the present one a hub holds keys for.
const epochsAhead = 1

// ErrUnavailable means that fewer members than the threshold gave a valid partial key.
var ErrUnavailable = errors.New("the key group is unavailable")

// fetchAhead gets the newest group's keys for this epoch and the next, if the hub lacks them.
func (d *Duty) fetchAhead(ctx context.Context, o overview) error {
	var err error
	if o.formed != 0 {
		err = d.fetchEpochs(ctx, o)
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	d.trouble = err
	if o.formed == 0 {
		d.trouble = errors.New("no group has formed yet")
	}
	return err
}

func (d *Duty) fetchEpochs(ctx context.Context, o overview) error {
	present := d.client.Now() / o.epochLength
	for epoch := present; epoch <= present+epochsAhead; epoch++ {
		id := kmg.Identity{Round: o.formed, Hub: d.hub, Epoch: (epoch + 1) * o.epochLength}
		if d.vault.read()[id.Round].EpochKeys[id.Epoch] != nil {
			continue
		}
		key, group, err := d.fetch(ctx, id)
		if err != nil {
			return err
		}
		if err := d.ring.Install(group.Key(), id.Epoch, key); err != nil {
			return err
		}
		d.refreshCard()
		if err := d.vault.update(func(rs records) bool { return rs.addEpochKey(id, key) }); err != nil {
			return err
		}
	}
	return nil
}

func (rs records) addEpochKey(id kmg.Identity, key kmg.IdentityKey) bool {
	r, kept := rs[id.Round]
	if !kept {
		return false
	}
	if r.EpochKeys == nil {
		r.EpochKeys = map[uint64][]byte{}
	}
	r.EpochKeys[id.Epoch] = key.Bytes()
	rs[id.Round] = r
	return true
}

// Unlock gets the key for one demand or unit from the group, and decrypts its payload.
func (d *Duty) Unlock(ctx context.Context, locked *kmg.Locked) ([]byte, error) {
	key, _, err := d.fetch(ctx, locked.Identity())
	if err != nil {
		return nil, err
	}
	return locked.Unlock(key)
}

// fetch asks all who hold a share, and returns as soon as enough have answered correctly.
func (d *Duty) fetch(ctx context.Context, id kmg.Identity) (kmg.IdentityKey, *kmg.Group, error) {
	r := d.vault.read()[id.Round]
	if r.Group == nil {
		return kmg.IdentityKey{}, nil, fmt.Errorf("%w: the hub has no record of round %d", ErrUnavailable, id.Round)
	}
	group, err := d.group(r)
	if err != nil {
		return kmg.IdentityKey{}, nil, err
	}
	answers := make(chan answer, len(r.Holders))
	for _, holder := range r.Holders {
		go func() { answers <- d.ask(ctx, holder, id) }()
	}
	assembly := group.Assemble(id)
	var failures []string
	for range r.Holders {
		a := <-answers
		if a.err == nil {
			if a.err = assembly.Add(a.member, a.partial); a.err != nil {
				d.log.Warn().Str("member", a.name).Uint64("round", id.Round).Msg("a member of the key group sent a wrong partial key")
			}
		}
		if a.err != nil {
			failures = append(failures, fmt.Sprintf("%s: %q", a.name, a.err))
		}
		if assembly.Missing() == 0 {
			key, err := assembly.Key()
			return key, group, err
		}
	}
	slices.Sort(failures)
	threshold := r.Round.Threshold()
	return kmg.IdentityKey{}, nil, fmt.Errorf("%w: %d of the %d members needed gave a valid partial key (%s)",
		ErrUnavailable, threshold-assembly.Missing(), threshold, strings.Join(failures, "; "))
}

type answer struct {
	member  kmg.HubID
	name    string
	partial []byte
	err     error
}

func (d *Duty) ask(ctx context.Context, member kmg.HubID, id kmg.Identity) answer {
	ctx, cancel := context.WithTimeout(ctx, requestTimeout)
	defer cancel()
	a := answer{member: member, name: "this hub"}
	if member == d.hub {
		a.partial, a.err = d.issue(ctx, id)
		return a
	}
	o, _ := d.overview()
	m, err := d.peers.member(ctx, o.block, roster.ID(member))
	if err != nil {
		return answer{member: member, name: fmt.Sprint("candidate ", member), err: err}
	}
	a.name = m.Name
	a.partial, a.err = m.ask(ctx, id)
	return a
}
