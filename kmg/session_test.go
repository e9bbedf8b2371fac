package kmg

import (
	"bytes"
	"crypto/hmac"
	"crypto/sha256"
	"testing"
)

func TestMessageKeysAreThoseOfHKDF(t *testing.T) {
	t.Parallel()
	root := bytes.Repeat([]byte{7}, 32)
	s := secrets{root: hmac.New(sha256.New, root)}
	for _, name := range []string{"a first and longer name", "a second"} {
		if got, want := s.key(labelLayer, []byte(name)), expand(root, labelLayer, []byte(name)); !bytes.Equal(got, want) {
			t.Errorf("the key for %q is %x, and HKDF gives %x", name, got, want)
		}
	}
}
