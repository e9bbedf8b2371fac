package home

import (
	"crypto/ecdsa"
	"encoding/json"
	"errors"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

// foreignKeystore seals secret as another program might, and opens it with the typed password.
func foreignKeystore(t *testing.T, secret []byte, password, typed string, change func(map[string]any, *keystore.CryptoJSON)) (*ecdsa.PrivateKey, error) {
	t.Helper()
	sealed, err := keystore.EncryptDataV3(secret, []byte(password), 4, 1)
	if err != nil {
		t.Fatal(err)
	}
	fields := map[string]any{"version": 3, "Crypto": &sealed}
	if change != nil {
		change(fields, &sealed)
	}
	text, _ := json.Marshal(fields)
	return openKeystore(&textfile.File{Name: "foreign", Text: text}, func() (string, error) { return typed, nil })
}

var (
	shortSecret = crypto.Keccak256([]byte("a key with a leading zero"))[1:]
	wholeSecret = common.LeftPadBytes(shortSecret, 32)
	foreignKey  = crypto.ToECDSAUnsafe(wholeSecret)
)

func TestAPasswordOpensAKeystoreHoweverItsWriterSpeltIt(t *testing.T) {
	for typed, used := range map[string]string{
		"ﬁve ½": "five 1⁄2", "cafe\u0301²": "café²", "café²": "cafe\u0301²", "sesame ": "sesame", "as is² ": "as is² ",
	} {
		if key, err := foreignKeystore(t, wholeSecret, used, typed, nil); err != nil || !key.Equal(foreignKey) {
			t.Errorf("%q for %q: %v", typed, used, err)
		}
	}
	if _, err := foreignKeystore(t, wholeSecret, "cafe", "café", nil); !errors.Is(err, ErrWrongPassword) {
		t.Errorf("another password gave %v", err)
	}
}

func TestAWholeKeyOpensWhateverSurroundsIt(t *testing.T) {
	for form, change := range map[string]func(map[string]any, *keystore.CryptoJSON){
		"no id":             nil,
		"an id of its own":  func(f map[string]any, _ *keystore.CryptoJSON) { f["id"] = 7 },
		"no version":        func(f map[string]any, _ *keystore.CryptoJSON) { delete(f, "version") },
		"a version as text": func(f map[string]any, _ *keystore.CryptoJSON) { f["version"] = "3" },
		"0x and capitals":   func(_ map[string]any, c *keystore.CryptoJSON) { c.MAC, c.Cipher = "0x"+c.MAC, "AES-128-CTR" },
	} {
		for _, secret := range [][]byte{wholeSecret, shortSecret} {
			if key, err := foreignKeystore(t, secret, "pw", "pw", change); err != nil || !key.Equal(foreignKey) {
				t.Errorf("%s, with a key of %d bytes: %v", form, len(secret), err)
			}
		}
	}
}

func TestDamageNeverPassesForAnotherKeyOrTakesAllMemory(t *testing.T) {
	for damage, change := range map[string]func(map[string]any, *keystore.CryptoJSON){
		"another iv": func(f map[string]any, c *keystore.CryptoJSON) {
			f["address"] = crypto.PubkeyToAddress(foreignKey.PublicKey)
			c.CipherParams.IV = c.MAC[:32]
		},
		"a cost of 2 GiB": func(_ map[string]any, c *keystore.CryptoJSON) { c.KDFParams["n"] = 1 << 21 },
	} {
		if _, err := foreignKeystore(t, wholeSecret, "pw", "pw", change); err == nil || errors.Is(err, ErrWrongPassword) {
			t.Errorf("%s gave %v", damage, err)
		}
	}
}
