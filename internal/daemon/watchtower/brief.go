// Package watchtower guards the channels of clients that are offline. A tower holds no key of theirs:
// the contract lets anyone bring a newer state to a dispute, show a scalar, claim locks and settle.
//
// A client briefs its tower whenever a channel changes. A brief's states prove themselves, and its
// signature vouches for its scalars. The tower learns the channel's totals, and cannot start a dispute or
// move any money.
package watchtower

import (
	"bytes"
	"context"
	"encoding/hex"
	"fmt"
	"io"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

const (
	// briefPath has the version of the brief's format in it.
	briefPath = "/splicer/watchtower/1/brief"
	// signatureHeader holds the sender's signature of the body, in hexadecimal. Older towers ignore it.
	signatureHeader = "Splicer-Signature"
	maxBrief        = 256 << 10
	maxAnswer       = 1 << 10
)

// Brief is what a tower needs of one channel.
type Brief struct {
	Channel channel.ID
	// Lanes are the newest states with both signatures.
	Lanes []channel.Lane
	// Slots are the locks of the lane that pays the client, and Shows the scalars that it has revealed.
	Slots []channel.Slot
	Shows []channel.Show
}

// BriefOf describes a channel, just after a Flush.
func BriefOf(ch *channel.Channel) Brief {
	b := Brief{Channel: ch.ID, Lanes: ch.Evidence(), Slots: ch.IncomingSlots()}
	for l := range ch.Incoming {
		if l.Opened() && !l.Refused() {
			b.Shows = append(b.Shows, channel.Show{Scalar: l.Scalar, Claim: l.Claim()})
		}
	}
	return b
}

var briefType = crypto.Keccak256([]byte("Brief(bytes content)"))

func briefDigest(domain channel.Domain, encoded []byte) common.Hash {
	return domain.Digest(crypto.Keccak256Hash(briefType, crypto.Keccak256(encoded)))
}

// readBrief also gives the brief's author, which is zero if it is not signed.
func readBrief(domain channel.Domain, signature string, body io.Reader) (b *Brief, author common.Address, err error) {
	encoded, err := io.ReadAll(body)
	if err != nil {
		return nil, author, err
	}
	if raw := common.FromHex(signature); len(raw) == len(channel.Signature{}) {
		author, _ = channel.Signature(raw).Signer(briefDigest(domain, encoded))
	}
	b = new(Brief)
	return b, author, rlp.DecodeBytes(encoded, b)
}

// Remote is a client's connection to its tower.
type Remote struct {
	url    string
	http   *http.Client
	keys   channel.Keys
	domain channel.Domain
}

// NewRemote connects when it is first used.
func NewRemote(a Address, keys channel.Keys, domain channel.Domain) *Remote {
	return &Remote{"https://" + a.Endpoint + briefPath, peertls.HTTPClient(a.Key, nil), keys, domain}
}

// Send returns nil once the tower has the brief on its disk.
func (r *Remote) Send(ctx context.Context, b Brief) error {
	encoded, err := rlp.EncodeToBytes(&b)
	if err != nil {
		return err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, r.url, bytes.NewReader(encoded))
	if err != nil {
		return err
	}
	signature := r.keys.Sign(briefDigest(r.domain, encoded))
	request.Header.Set(signatureHeader, hex.EncodeToString(signature[:]))
	response, err := r.http.Do(request)
	if err != nil {
		return fmt.Errorf("the watchtower cannot be reached: %w", err)
	}
	defer response.Body.Close()
	if answer, _ := io.ReadAll(io.LimitReader(response.Body, maxAnswer)); response.StatusCode != http.StatusNoContent {
		return fmt.Errorf("the watchtower refused: %q", bytes.TrimSpace(answer))
	}
	return nil
}

// Ping returns nil if the tower answers at all, under its key.
func (r *Remote) Ping(ctx context.Context) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodHead, r.url, nil)
	if err != nil {
		return err
	}
	response, err := r.http.Do(request)
	if err != nil {
		return fmt.Errorf("the watchtower cannot be reached: %w", err)
	}
	return response.Body.Close()
}

// Close drops the connection.
func (r *Remote) Close() { r.http.CloseIdleConnections() }
