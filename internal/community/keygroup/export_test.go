package keygroup

import (
	"context"

	"github.com/splicer-pcn/splicer/kmg"
)

// MaxIssuing is how many requests a member works on at once for one hub.
const MaxIssuing = maxIssuing

// Secrets lists what the vault holds of a round.
func (d *Duty) Secrets(number uint64) (roundKey, share []byte, epochKeys int) {
	r := d.vault.read()[number]
	if r.RoundKey != nil {
		roundKey = r.RoundKey[:]
	}
	return roundKey, r.Share, len(r.EpochKeys)
}

// Step does what Run would do for key generation at the latest block, and no more.
func (d *Duty) Step(ctx context.Context) error {
	if err := d.watch(ctx, overview{}); err != nil {
		return err
	}
	o, _ := d.overview()
	return d.generate(ctx, o)
}

// SpoilShare makes the member issue wrong partial keys.
func (d *Duty) SpoilShare(number uint64) error {
	return d.vault.update(func(rs records) bool {
		r := rs[number]
		r.Share = append([]byte(nil), r.Share...)
		r.Share[len(r.Share)-1]++
		rs[number] = r
		return true
	})
}

// Fetch asks the group for a key.
func (d *Duty) Fetch(ctx context.Context, id kmg.Identity) (kmg.IdentityKey, error) {
	key, _, err := d.fetch(ctx, id)
	return key, err
}
