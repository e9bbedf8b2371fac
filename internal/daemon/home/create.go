package home

import (
	"cmp"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/chain"
)

// ErrExists reports a folder that already holds a home, or another key.
var ErrExists = errors.New("already holds a home, which is never overwritten")

// Options describes a new home.
type Options struct {
	Role Role // Wallet if empty
	Name string
	// Network may be zero, for a home that is to deploy one or join later.
	Network chain.Network
	// Key is generated if nil.
	Key *ecdsa.PrivateKey
	// OwnerKey is for development only: a real hub's owner key stays off the hub.
	OwnerKey *ecdsa.PrivateKey
	// Password encrypts the keys. Without one they are unprotected, and open at once.
	Password string
	// Configure may change the default configuration before it is written.
	Configure func(*Config)
}

func (o Options) config() Config {
	config := DefaultConfig()
	config.Role = cmp.Or(o.Role, Wallet)
	config.Name = o.Name
	if o.Configure != nil {
		o.Configure(&config)
	}
	return config
}

// Check returns the error that Create would, for bad settings or with ErrExists, and writes nothing.
func (o Options) Check(dir string) error {
	if err := o.config().check(); err != nil {
		return err
	}
	for _, name := range []string{configFile, ownerFile, "store"} {
		if _, err := os.Lstat(filepath.Join(dir, name)); err == nil {
			return fmt.Errorf("%s %w (it has %s)", dir, ErrExists, name)
		} else if !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}

// Create makes a home in dir, and returns it unlocked. It writes the configuration last, and with that
// the folder is a home. If it fails before, the same call finishes the work, with the key that is there.
func Create(dir string, options Options) (*Home, error) {
	if err := options.Check(dir); err != nil {
		return nil, err
	}
	h := &Home{Dir: dir, Config: options.config()}
	text, err := h.Config.render()
	if err != nil {
		return nil, err
	}
	if err := h.placeKey(options); err != nil {
		return nil, err
	}
	// Again, as opening a key takes long enough for another Create to finish.
	if err := options.Check(dir); err != nil {
		return nil, err
	}
	if options.OwnerKey != nil {
		if err := WriteKeystore(h.Path(ownerFile), options.OwnerKey, options.Password); err != nil {
			return nil, err
		}
	}
	if options.Network != (chain.Network{}) {
		if err := h.writeNetwork(options.Network); err != nil {
			return nil, err
		}
	}
	if err := h.loadNetwork(); err != nil {
		return nil, err
	}
	if err := atomicfile.Create(h.Path(configFile), text, 0o600); err != nil {
		return nil, err
	}
	return h, nil
}

// placeKey writes the home's key, or takes up the one that an earlier attempt left. No key is ever removed.
func (h *Home) placeKey(options Options) (err error) {
	if _, err := os.Lstat(h.KeyFile()); err == nil {
		return h.adoptKey(options)
	}
	h.Key = options.Key
	if h.Key == nil {
		if h.Key, err = crypto.GenerateKey(); err != nil {
			return err
		}
	}
	h.Address = crypto.PubkeyToAddress(h.Key.PublicKey)
	if err := os.MkdirAll(filepath.Dir(h.KeyFile()), 0o700); err != nil {
		return err
	}
	return WriteKeystore(h.KeyFile(), h.Key, options.Password)
}

// adoptKey takes the key in the folder only if it is the one asked for, under the password asked for.
func (h *Home) adoptKey(options Options) error {
	refuse := func(why error) error {
		return fmt.Errorf("%s %w: it has a key, but %w. Repeat the init that made it, or move %s away", h.Dir, ErrExists, why, h.KeyFile())
	}
	address, err := keystoreAddress(h.KeyFile())
	if err != nil {
		return refuse(err)
	}
	key, err := ReadKeystore(h.KeyFile(), func() (string, error) { return options.Password, nil })
	if err != nil {
		return refuse(fmt.Errorf("it does not open (%w)", err))
	}
	if protected, err := h.Protected(); err != nil || !protected && options.Password != "" {
		return refuse(cmp.Or(err, errors.New("that has no password")))
	}
	if options.Key != nil && !options.Key.Equal(key) {
		return refuse(fmt.Errorf("it is that of %s", address))
	}
	h.Key = key
	h.Address = address
	return nil
}

// Join makes network the home's. It may bring a new endpoint, but not other contracts: the home's
// channels would be left unwatched.
func (h *Home) Join(network chain.Network) error {
	if old := h.Network; old.Version != 0 && (old.ChainID != network.ChainID || old.Channels != network.Channels) {
		return fmt.Errorf("%s belongs to another network (chain %d, channels at %s): make a new home for this one", h.Dir, old.ChainID, old.Channels)
	}
	if old := h.Network; old.Version != 0 && old.Governance() != network.Governance() {
		return fmt.Errorf("%s is under other governance (the council at %s), and has to be moved", h.Dir, old.Council)
	}
	if err := h.writeNetwork(network); err != nil {
		return err
	}
	return h.loadNetwork()
}

// SaveConfig rewrites config.toml from Config. Comments that a person added are lost.
func (h *Home) SaveConfig() error {
	text, err := h.Config.render()
	if err := cmp.Or(err, h.Config.check()); err != nil {
		return err
	}
	return atomicfile.Write(h.Path(configFile), text, 0o600)
}
