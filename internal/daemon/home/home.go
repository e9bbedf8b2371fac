// Package home is the folder in which one party keeps its key, configuration and state:
//
//	config.toml        settings, with comments
//	network.json       the network that it has joined
//	endpoint           that network's endpoint, if it may hold an API key
//	keystore/key.json  its key, in the encrypted form that geth and cast read
//	store/             its state, once a daemon has run
//	history/           the governance events that it has read, which may be deleted
package home

import (
	"context"
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/hkdf"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/base/userpath"
	"github.com/splicer-pcn/splicer/internal/chain"
)

const (
	configFile  = "config.toml"
	networkFile = "network.json"
	keyFile     = "keystore/key.json"
	ownerFile   = "keystore/owner.json"
)

var (
	// ErrNoHome reports a folder that is not a home.
	ErrNoHome = errors.New("no Splicer home")
	// ErrUnfinished comes with ErrNoHome, where the making of a home was cut short.
	ErrUnfinished = errors.New("it has a key, but no " + configFile)
	// ErrNoNetwork reports a home that has joined no network yet.
	ErrNoNetwork = errors.New("this home has joined no network")
	// ErrNoOwner reports a home that holds no owner key.
	ErrNoOwner = errors.New("this home holds no owner key")
	// ErrRestoring reports a home that holds only a part of a backup.
	ErrRestoring = errors.New("a restore of this home was cut short")
	// ErrTaken reports a home of another key or network than the files that were to go there.
	ErrTaken = errors.New("the folder is taken")
)

// Home is a party's folder, as read when it was opened.
type Home struct {
	Dir    string
	Config Config
	// Network has the endpoint that Config chose, if any. It is zero if none has been joined.
	Network chain.Network
	Address common.Address
	// Key is nil until the home is unlocked. On a hub, it is the operator key.
	Key *ecdsa.PrivateKey
}

// Open reads the home in dir and unlocks its key. Password may be nil, and is asked only if the key
// needs one and the configuration names no password file.
func Open(dir string, password Password) (*Home, error) {
	h, err := Load(dir)
	if err != nil {
		return nil, err
	}
	if err := h.Unlock(password); err != nil {
		return nil, err
	}
	return h, nil
}

// Load reads the home in dir and leaves its key locked, which is enough for looking at things.
func Load(dir string) (*Home, error) {
	h := &Home{Dir: dir}
	var err error
	if h.Config, err = readConfig(h.Path(configFile)); errors.Is(err, fs.ErrNotExist) {
		if _, err := os.Lstat(h.KeyFile()); err == nil {
			return nil, fmt.Errorf("%w in %s: %w", ErrNoHome, dir, ErrUnfinished)
		}
		return nil, fmt.Errorf("%w in %s", ErrNoHome, dir)
	} else if err != nil {
		return nil, err
	}
	if err := h.loadNetwork(); err != nil {
		return nil, err
	}
	if h.Address, err = keystoreAddress(h.KeyFile()); err != nil {
		return nil, err
	}
	return h, nil
}

// Unlock sets Key.
func (h *Home) Unlock(password Password) error {
	if h.Key != nil {
		return nil
	}
	if file := h.Config.PasswordFile; file != "" {
		path, err := h.settingPath(file)
		if err != nil {
			return fmt.Errorf("password_file: %w", err)
		}
		password = PasswordFile(path)
	}
	key, err := ReadKeystore(h.KeyFile(), password)
	if err != nil {
		return err
	}
	if address := crypto.PubkeyToAddress(key.PublicKey); address != h.Address {
		return fmt.Errorf("keystore %s was that of %s a moment ago, and now holds the key of %s", h.KeyFile(), h.Address, address)
	}
	h.Key = key
	return nil
}

// OwnerKey returns the key that owns this hub's stake, which only development homes hold, or
// ErrNoOwner.
func (h *Home) OwnerKey(password Password) (*ecdsa.PrivateKey, error) {
	key, err := ReadKeystore(h.Path(ownerFile), password)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, ErrNoOwner
	}
	return key, err
}

// Secret derives a secret for one purpose from the key, so that the keystore alone restores it.
func (h *Home) Secret(purpose string) [32]byte {
	secret, err := hkdf.Key(sha256.New, crypto.FromECDSA(h.Key), []byte("splicer home secret 1"), purpose, 32)
	if err != nil || h.Key == nil {
		panic("home: no secret without an unlocked key")
	}
	return [32]byte(secret)
}

// LinkKey returns the key by which other nodes know this one.
func (h *Home) LinkKey() ed25519.PrivateKey { return peertls.LinkKey(h.Secret("link")) }

// Path places a relative file name within the home.
func (h *Home) Path(name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(h.Dir, name)
}

// settingPath is Path for a path in config.toml, which may start with ~.
func (h *Home) settingPath(name string) (string, error) {
	if _, err := os.Lstat(h.Path(name)); err == nil || !strings.HasPrefix(name, "~") || !strings.ContainsAny(name, `/\`) {
		return h.Path(name), nil //nolint:nilerr // a file that is missing is reported when it is read
	}
	return userpath.Expand(name)
}

// KeyFile returns the path of the keystore.
func (h *Home) KeyFile() string { return h.Path(keyFile) }

// NetworkFile returns the path of the home's copy of the network file.
func (h *Home) NetworkFile() string { return h.Path(networkFile) }

// StoreDir returns the folder of the store.
func (h *Home) StoreDir() string { return h.Path("store") }

// RestoringDir returns the folder in which a restore builds the store.
func (h *Home) RestoringDir() string { return h.Path("store.restoring") }

// Dial connects to the home's network.
func (h *Home) Dial(ctx context.Context, log zerolog.Logger) (*chain.Client, error) {
	if h.Network.Version == 0 {
		return nil, fmt.Errorf("%s: %w", h.Dir, ErrNoNetwork)
	}
	if err := h.CheckEndpoint(); err != nil {
		return nil, err
	}
	client, err := chain.Dial(ctx, h.Network, log, h.Config.Chain.SpareRPCs...)
	if err == nil {
		client.KeepHistory(h.Path("history"))
	}
	return client, err
}

// NewSender returns a sender for the home's key, within the configured gas price. St may be nil.
func (h *Home) NewSender(client *chain.Client, st kv.Store, log zerolog.Logger) (*chain.Sender, error) {
	return h.NewSenderFor(h.Key, client, st, log)
}

// NewSenderFor is NewSender for another key, such as the owner's.
func (h *Home) NewSenderFor(key *ecdsa.PrivateKey, client *chain.Client, st kv.Store, log zerolog.Logger) (*chain.Sender, error) {
	sender, err := chain.NewSender(client, key, st, log)
	if err != nil {
		return nil, err
	}
	if most := h.Config.Chain.MaxGasPriceGwei; most != 0 {
		sender.MaxGasPrice = chain.Gwei(most)
	}
	return sender, nil
}

// DefaultDir returns where the home is when none is named.
func DefaultDir() (string, error) {
	dir, err := os.UserHomeDir()
	if err != nil {
		return "", fmt.Errorf("%w by default: %w", ErrNoHome, err)
	}
	return filepath.Join(dir, ".splicer"), nil
}
