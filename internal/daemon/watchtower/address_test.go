package watchtower

import (
	"errors"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

func TestATowerPrintsOnlyAddressesThatAWalletCanDial(t *testing.T) {
	h := &home.Home{Config: home.DefaultConfig(), Key: crypto.ToECDSAUnsafe(crypto.Keccak256(nil))}
	if _, err := AddressOf(h, "localhost"); err == nil {
		t.Error("a wallet's home gave the address of a tower")
	}
	h.Config.Role = home.Watchtower
	const refused = ""
	for host, want := range map[string]string{
		"t.example": "t.example:9745", "t.example:80": "t.example:80", " 192.0.2.1\u200b": "192.0.2.1:9745",
		"::1": "[::1]:9745", "[::1]": "[::1]:9745", "[::1]:80": "[::1]:80",
		"": refused, "0.0.0.0": refused, "https://t.example": refused, "t.example/x": refused, "t.example:0": refused,
		"t.example:65536": refused, "a b": refused, "me@t.example": refused, "[t.example]": refused, "192.0.2.256": refused,
	} {
		address, err := AddressOf(h, host)
		if address.Endpoint != want || (err != nil) != (want == refused) {
			t.Errorf("%q gives %q (%v), want %q", host, address.Endpoint, err, want)
		}
		if read, errRead := ParseAddress(address.String()); err == nil && read != address {
			t.Errorf("%s reads as %s (%v)", address, read, errRead)
		}
	}
}

func TestAWalletRefusesAnAddressThatLeadsNowhere(t *testing.T) {
	key := strings.Repeat("1f", 32)
	for _, endpoint := range []string{"[t.example:80]:9745", "[[::1]]:9745", "[https://t.example]:9745", "t.example", "t.example:", "t.example:http", "t/x:1"} {
		if _, err := ParseAddress(key + "@" + endpoint); !errors.Is(err, ErrAddress) {
			t.Errorf("%s gives %v", endpoint, err)
		}
	}
}
