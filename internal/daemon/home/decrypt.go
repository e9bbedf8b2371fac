package home

import (
	"crypto/ecdsa"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/google/uuid"
	"golang.org/x/text/unicode/norm"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

// decryptAnySpelling tries a password as typed, and then as other programs take it: ethers normalizes it
// to NFKC, systems compose accents differently, and cast drops the spaces at the end of a password file.
func decryptAnySpelling(text []byte, password string) (*ecdsa.PrivateKey, error) {
	var tried []string
	for _, typed := range []string{password, strings.TrimRight(password, " \t")} {
		for _, spelling := range []string{typed, norm.NFKC.String(typed), norm.NFC.String(typed), norm.NFD.String(typed), norm.NFKD.String(typed)} {
			if slices.Contains(tried, spelling) {
				continue
			}
			tried = append(tried, spelling)
			if key, err := decrypt(text, spelling); !errors.Is(err, ErrWrongPassword) {
				return key, err
			}
		}
	}
	return nil, ErrWrongPassword
}

// sealedKey is all of a keystore that its key depends on. go-ethereum's reader also demands an id, which
// some programs leave out.
type sealedKey struct {
	Version textfile.Scalar
	Crypto  keystore.CryptoJSON
}

func decrypt(text []byte, password string) (*ecdsa.PrivateKey, error) {
	var sealed sealedKey
	if err := json.Unmarshal(text, &sealed); err != nil {
		return nil, fmt.Errorf("it is damaged: %w", err)
	}
	if !slices.Contains([]textfile.Scalar{"", "1", "3"}, sealed.Version) {
		return nil, fmt.Errorf("it has version %.10s, and the keystores of Ethereum accounts have version 3", sealed.Version)
	}
	key, err := sealed.open(password)
	if errors.Is(err, keystore.ErrDecrypt) {
		return nil, ErrWrongPassword
	} else if err != nil {
		return nil, fmt.Errorf("it is damaged: %w", err)
	}
	return key, nil
}

func (s sealedKey) open(password string) (_ *ecdsa.PrivateKey, err error) {
	// go-ethereum panics on missing or mistyped parameters.
	defer func() {
		if recover() != nil {
			err = errors.New("a parameter is missing or malformed")
		}
	}()
	c := s.Crypto
	c.Cipher = strings.ToLower(c.Cipher)
	c.KDF = strings.ToLower(c.KDF)
	salt, _ := c.KDFParams["salt"].(string)
	for _, digits := range []*string{&c.CipherText, &c.CipherParams.IV, &c.MAC, &salt} {
		*digits = strings.TrimPrefix(*digits, "0x")
	}
	if salt != "" {
		c.KDFParams["salt"] = salt
	}
	if s.Version == "1" {
		return openVersion1(c, password)
	}
	secret, err := keystore.DecryptDataV3(c, password)
	if err != nil {
		return nil, err
	}
	return crypto.ToECDSA(common.LeftPadBytes(secret, 32)) // early programs dropped leading zeros
}

func openVersion1(c keystore.CryptoJSON, password string) (*ecdsa.PrivateKey, error) {
	text, err := json.Marshal(map[string]any{"version": "1", "id": uuid.Nil, "crypto": c})
	if err != nil {
		return nil, err
	}
	key, err := keystore.DecryptKey(text, password)
	if err != nil {
		return nil, err
	}
	return key.PrivateKey, nil
}
