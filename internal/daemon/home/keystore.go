package home

import (
	"crypto/ecdsa"
	"errors"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/google/uuid"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/protocol/pasted"
)

const (
	// openScryptN is scrypt's least cost. Stretching an empty password protects nothing.
	openScryptN = 2
	// A keystore names its own cost, so a damaged one could ask for any memory or time.
	maxScryptWork   = 1 << 24 // n × r × p; geth's standard is 2^21
	maxScryptMemory = 1 << 23 // the greater of n and p, times r, in blocks of 128 bytes: 1 GiB
	maxPBKDF2Count  = 1 << 24
)

var (
	// ErrWrongPassword reports a password that does not open a keystore.
	ErrWrongPassword = errors.New("wrong password")
	// ErrNeedsPassword reports an encrypted keystore for which no password was on offer.
	ErrNeedsPassword = errors.New("a password is needed")
	// ErrNoAddress reports a keystore that another program wrote, and that was copied into the home.
	ErrNoAddress = errors.New("the keystore does not name its address")
)

// Password supplies the password of a keystore when one is needed.
type Password func() (string, error)

// PasswordFile supplies the first line of a file, as geth's --password does.
func PasswordFile(path string) Password {
	return func() (string, error) {
		file, err := textfile.Read(path)
		if err != nil {
			// Not wrapped, so that it is not taken for a missing keystore.
			return "", fmt.Errorf("reading the password file: %s", err.Error())
		}
		line, _, _ := strings.Cut(string(file.Text), "\n")
		return line, nil
	}
}

// envelope is the part of a keystore that can be read without the password.
type envelope struct {
	Address string
	Crypto  struct {
		Ciphertext string
		KDFParams  struct{ N, R, P, C, DKLen float64 }
	}
}

func (e envelope) unprotected() bool { return e.Crypto.KDFParams.N == openScryptN }

func openEnvelope(file *textfile.File) (envelope, error) {
	var e envelope
	if err := file.JSON(&e); err != nil {
		return e, err
	}
	kdf := e.Crypto.KDFParams
	switch {
	case e.Crypto.Ciphertext == "":
		return e, fmt.Errorf("%s is not a keystore: it has no ciphertext", file.Name)
	case kdf.DKLen < 32 || kdf.DKLen > 64 || kdf.C > maxPBKDF2Count || kdf.N*kdf.R*kdf.P > maxScryptWork,
		max(kdf.N, kdf.P)*kdf.R > maxScryptMemory || min(kdf.N, kdf.R, kdf.P, kdf.C) < 0:
		return e, fmt.Errorf("keystore %s is damaged: its kdfparams are out of range", file.Name)
	}
	return e, nil
}

func readEnvelope(path string) (envelope, error) {
	file, err := textfile.Read(path)
	if err != nil {
		return envelope{}, fmt.Errorf("reading the keystore: %w", err)
	}
	return openEnvelope(file)
}

func keystoreAddress(path string) (common.Address, error) {
	e, err := readEnvelope(path)
	if err == nil && !common.IsHexAddress(e.Address) {
		err = fmt.Errorf("%s: %w", path, ErrNoAddress)
	}
	return common.HexToAddress(e.Address), err
}

// Protected reports whether the home's key has a password.
func (h *Home) Protected() (bool, error) {
	e, err := readEnvelope(h.KeyFile())
	return !e.unprotected(), err
}

// ReadKeystore opens a keystore in the standard format. Password may be nil.
func ReadKeystore(path string, password Password) (*ecdsa.PrivateKey, error) {
	file, err := textfile.Read(path)
	if err != nil {
		return nil, fmt.Errorf("reading the keystore: %w", err)
	}
	return openKeystore(file, password)
}

// ImportKey reads a keystore, or a file that holds a bare private key in hexadecimal.
func ImportKey(path string, password Password) (*ecdsa.PrivateKey, error) {
	file, err := textfile.Read(path)
	if err != nil {
		return nil, fmt.Errorf("reading the key to import: %w", err)
	}
	text := strings.TrimSpace(string(file.Text))
	if strings.HasPrefix(text, "{") {
		return openKeystore(file, password)
	}
	key, err := crypto.HexToECDSA(strings.TrimPrefix(strings.ToLower(pasted.Bare(text)), "0x"))
	if err != nil {
		// The library's error would quote part of what may be a secret.
		return nil, fmt.Errorf("%s holds neither a keystore nor a private key of 64 hexadecimal digits", path)
	}
	return key, nil
}

func openKeystore(file *textfile.File, password Password) (*ecdsa.PrivateKey, error) {
	e, err := openEnvelope(file)
	if err != nil {
		return nil, err
	}
	var key *ecdsa.PrivateKey
	err = ErrNeedsPassword
	if e.unprotected() {
		key, err = decrypt(file.Text, "")
	}
	if password != nil && (errors.Is(err, ErrNeedsPassword) || errors.Is(err, ErrWrongPassword)) {
		var secret string
		if secret, err = password(); err == nil {
			key, err = decryptAnySpelling(file.Text, secret)
		}
	}
	if err != nil {
		return nil, fmt.Errorf("keystore %s: %w", file.Name, err)
	}
	// The keystore's own check does not cover its iv, damage to which gives another key.
	if holder := crypto.PubkeyToAddress(key.PublicKey); common.IsHexAddress(e.Address) && common.HexToAddress(e.Address) != holder {
		return nil, fmt.Errorf("keystore %s is labelled %s but holds the key of %s", file.Name, common.HexToAddress(e.Address), holder)
	}
	return key, nil
}

// WriteKeystore saves a key in a new file, with geth's standard encryption if there is a password.
func WriteKeystore(path string, key *ecdsa.PrivateKey, password string) error {
	cost := keystore.StandardScryptN
	if password == "" {
		cost = openScryptN
	}
	entry := &keystore.Key{Id: uuid.New(), Address: crypto.PubkeyToAddress(key.PublicKey), PrivateKey: key}
	text, err := keystore.EncryptKey(entry, password, cost, keystore.StandardScryptP)
	if err != nil {
		return err
	}
	return atomicfile.Create(path, text, 0o600)
}
