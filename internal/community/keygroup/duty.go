package keygroup

import (
	"bytes"
	"context"
	"crypto/ed25519"
	"crypto/hkdf"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"sync"
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/kmg"
)

// searchPause keeps a hub from searching a pruned endpoint for the same posts at every block.
const searchPause = 30 * time.Second

// Config is what a Duty needs of its hub.
type Config struct {
	Client *chain.Client
	// Sender sends from the hub's operator key.
	Sender  *chain.Sender
	Hub     roster.ID
	LinkKey ed25519.PrivateKey
	// Secret is the same at every start. The key to the files in Dir and the note key derive from it.
	Secret [32]byte
	Dir    string
	Scope  kmg.Scope
	Log    zerolog.Logger
}

// Duty is a hub's part in the key group, as a member or only as a user of its keys.
type Duty struct {
	client *chain.Client
	sender *chain.Sender
	log    zerolog.Logger
	hub    kmg.HubID
	vault  *vault
	ring   *kmg.Keyring
	peers  *peers
	// issuing bounds the partial keys that are being computed or waited for.
	issuing workload
	// searchAgain is when watch may next look for posts that the endpoint lacked.
	searchAgain time.Time
	// phaseLength is the contract's setting, which watch reads each hour.
	phaseLength uint32

	mu   sync.Mutex
	view overview // zero until the chain has been read
	// viewed is closed when view is replaced, and changed when card is.
	viewed, changed chan struct{}
	card            []byte
	// trouble is why the last attempt to get keys failed, or nil.
	trouble error
	groups  map[uint64]*kmg.Group // the vault's, parsed
}

// New opens the hub's secrets, and puts the keys among them in its keyring. It does not use the network.
func New(c Config) (*Duty, error) {
	keys, err := hkdf.Expand(sha256.New, c.Secret[:], "splicer/keygroup/vault-and-note-keys/1", 64)
	if err != nil {
		return nil, err
	}
	d := &Duty{
		client: c.Client, sender: c.Sender, log: c.Log, hub: kmg.HubID(c.Hub),
		ring:    kmg.NewKeyring(kmg.HubID(c.Hub), c.Scope, c.LinkKey, [32]byte(keys[32:])),
		peers:   &peers{client: c.Client, self: c.Hub, linkKey: c.LinkKey, members: map[roster.ID]member{}},
		issuing: workload{byHub: map[kmg.HubID]int{}},
		viewed:  make(chan struct{}), changed: make(chan struct{}),
		groups: map[uint64]*kmg.Group{},
	}
	network := c.Client.Network()
	d.vault, err = openVault(c.Dir, keys[:32], fmt.Appendf(nil, "%d %x %d", network.ChainID, network.KeyGroup, c.Hub))
	if errors.Is(err, errUnreadableVault) {
		// The hub must start all the same: its channels do not depend on the group.
		d.log.Warn().Err(err).Str("file", d.vault.path).Msg("setting the key group's file aside; the hub has no share until the next round")
		err = os.Rename(d.vault.path, d.vault.path+".unreadable")
	}
	if err == nil {
		err = d.installStored()
	}
	if err != nil {
		return nil, fmt.Errorf("opening the key group's secrets: %w", err)
	}
	d.refreshCard()
	return d, nil
}

func (d *Duty) installStored() error {
	for _, r := range d.vault.read() {
		for end, encoded := range r.EpochKeys {
			group, err := d.group(r)
			if err != nil {
				return err
			}
			key, err := kmg.ParseIdentityKey(encoded)
			if err != nil {
				return err
			}
			if err := d.ring.Install(group.Key(), end, key); err != nil {
				return err
			}
		}
	}
	return nil
}

func (d *Duty) group(r record) (*kmg.Group, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if group := d.groups[r.Round.Number]; group != nil {
		return group, nil
	}
	group, err := kmg.ParseGroup(r.Round, r.Group)
	if err == nil {
		remember(d.groups, r.Round.Number, group)
	}
	return group, err
}

// remember adds to a cache of rounds, of which only the last two or three are ever in use.
func remember[T any](cache map[uint64]T, number uint64, value T) {
	if len(cache) >= 8 {
		clear(cache)
	}
	cache[number] = value
}

// Keyring is the hub's keyring, the same for the duty's life.
func (d *Duty) Keyring() *kmg.Keyring { return d.ring }

// Card gives the hub's present card, and a channel that is closed when that changes. Without a
// card, the error wraps kmg.ErrNoKey and says why.
func (d *Duty) Card() (card []byte, changed <-chan struct{}, err error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	switch {
	case d.card != nil:
		return d.card, d.changed, nil
	case d.trouble != nil:
		return nil, d.changed, fmt.Errorf("%w: %w", kmg.ErrNoKey, d.trouble)
	default:
		return nil, d.changed, kmg.ErrNoKey
	}
}

func (d *Duty) refreshCard() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.ring.Advance(d.client.Now())
	if card, _ := d.ring.Card(); !bytes.Equal(card, d.card) {
		d.card = card
		signal(&d.changed)
	}
}

func signal(waiters *chan struct{}) {
	close(*waiters)
	*waiters = make(chan struct{})
}

func (d *Duty) overview() (overview, <-chan struct{}) {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.view, d.viewed
}

// Run does the duty until ctx ends. A step that fails is logged and tried again.
func (d *Duty) Run(ctx context.Context) error {
	defer d.peers.close()
	// Each task has a goroutine, so that a slow transaction or member holds up none of the others.
	var tasks sync.WaitGroup
	tasks.Go(func() { d.repeat(ctx, "cannot take part in key generation", d.generate) })
	tasks.Go(func() { d.repeat(ctx, "cannot get keys from the key group", d.fetchAhead) })
	tasks.Go(func() { d.repeat(ctx, "cannot erase old keys", d.expire) })
	d.repeat(ctx, "cannot follow the key group", d.watch)
	tasks.Wait()
	return ctx.Err()
}

// repeat runs a step at each new view, and each second, since epochs pass without blocks too.
func (d *Duty) repeat(ctx context.Context, failure string, step func(context.Context, overview) error) {
	logged := ""
	for ctx.Err() == nil {
		o, viewed := d.overview()
		if err := step(ctx, o); err == nil {
			logged = ""
		} else if ctx.Err() == nil && err.Error() != logged {
			logged = err.Error()
			d.log.Warn().Err(err).Msg(failure)
		}
		select {
		case <-ctx.Done():
		case <-viewed:
		case <-time.After(time.Second):
		}
	}
}

// watch waits for a later confirmed block and publishes the view at it, once the vault has its group.
func (d *Duty) watch(ctx context.Context, last overview) error {
	const hour = 60 * 60
	pace := chain.Resting
	if last.phase.running() {
		pace = chain.Alert
	}
	block, err := d.client.Rest(ctx, last.block, pace.Within(d.phaseLength))
	if err != nil {
		return err
	}
	if block.Time/hour != last.block.Time/hour {
		settings, err := chain.Read(ctx, d.client, block, d.client.Network().KeyGroup, contract.PackSettings(), contract.UnpackSettings)
		if err != nil {
			return err
		}
		d.phaseLength = settings.PhaseLength
	}
	o, err := readOverview(ctx, d.client, block, d.hub)
	if err != nil {
		return err
	}
	// A group that cannot be read must not keep the hub out of the next round.
	if o.formed != 0 && d.vault.read()[o.formed].Group == nil && time.Now().After(d.searchAgain) {
		err = d.adopt(ctx, o)
	}
	if errors.Is(err, chain.ErrEventsMissing) {
		d.searchAgain = time.Now().Add(searchPause)
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	d.view = o
	signal(&d.viewed)
	return err
}

func (d *Duty) expire(_ context.Context, o overview) error {
	d.refreshCard()
	return d.vault.update(func(rs records) bool { return rs.erase(o, d.client.Now()) })
}
