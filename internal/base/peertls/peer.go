// Package peertls carries traffic between nodes over TLS 1.3.
//
// A node is known by an ed25519 key, which the registry publishes, and by nothing else: there are no
// certificate authorities, names or expiry dates. One port serves both long-lived links and HTTP.
package peertls

import (
	"context"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"math/big"
	"net"
	"net/http"
	"time"
)

const (
	linkProtocol     = "splicer-link/1"
	handshakeTimeout = 10 * time.Second
	idleTimeout      = 2 * time.Minute
)

// ErrWrongKey reports a node that holds another key than the one expected of it.
var ErrWrongKey = errors.New("the node there does not hold the expected link key")

var errPlaintext = errors.New("peers are reached over https only")

// LinkKey returns the key that a secret stands for.
func LinkKey(secret [32]byte) ed25519.PrivateKey { return ed25519.NewKeyFromSeed(secret[:]) }

// Public returns the public half of a link key, which others pin.
func Public(key ed25519.PrivateKey) [32]byte { return [32]byte(key[ed25519.SeedSize:]) }

// Dial opens a link to the node at endpoint (host:port), which must hold the pinned key. With a nil
// key, the caller stays anonymous.
func Dial(ctx context.Context, endpoint string, pinned [32]byte, key ed25519.PrivateKey) (*tls.Conn, error) {
	dialer := tls.Dialer{NetDialer: &net.Dialer{Timeout: handshakeTimeout}, Config: clientConfig(pinned, key, linkProtocol)}
	conn, err := dialer.DialContext(ctx, "tcp", endpoint)
	if err != nil {
		return nil, fmt.Errorf("connecting to %q: %w", endpoint, err)
	}
	link, _ := conn.(*tls.Conn) // tls.Dialer promises the type
	if link.ConnectionState().NegotiatedProtocol != linkProtocol {
		_ = link.Close()
		return nil, fmt.Errorf("connecting to %q: it does not speak %s", endpoint, linkProtocol)
	}
	return link, nil
}

// HTTPClient returns a client for https://host:port that talks only to the holder of the pinned key.
func HTTPClient(pinned [32]byte, key ed25519.PrivateKey) *http.Client {
	return &http.Client{
		// A peer has no business sending a node elsewhere.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: httpsOnly{&http.Transport{
			TLSClientConfig:        clientConfig(pinned, key),
			DialContext:            (&net.Dialer{Timeout: handshakeTimeout}).DialContext,
			TLSHandshakeTimeout:    handshakeTimeout,
			ForceAttemptHTTP2:      true,
			HTTP2:                  &http.HTTP2Config{SendPingTimeout: handshakeTimeout},
			IdleConnTimeout:        idleTimeout / 2,
			MaxResponseHeaderBytes: maxHeaderBytes,
			DisableCompression:     true,
		}},
	}
}

// httpsOnly keeps a wrong scheme from skipping TLS, and the pin with it.
type httpsOnly struct{ *http.Transport }

func (t httpsOnly) RoundTrip(r *http.Request) (*http.Response, error) {
	if r.URL.Scheme != "https" {
		if r.Body != nil {
			_ = r.Body.Close()
		}
		return nil, errPlaintext
	}
	return t.Transport.RoundTrip(r)
}

// Remote returns the key that the other end of a link proved to hold, if it showed one.
func Remote(conn *tls.Conn) ([32]byte, bool) { return remoteKey(conn.ConnectionState()) }

type callerKey struct{}

// Caller returns the key that the sender of an HTTP request proved to hold, if it showed one. It
// takes the request's context.
func Caller(ctx context.Context) ([32]byte, bool) {
	key, ok := ctx.Value(callerKey{}).([32]byte)
	return key, ok
}

func remoteKey(state tls.ConnectionState) ([32]byte, bool) {
	if len(state.PeerCertificates) == 0 {
		return [32]byte{}, false
	}
	key, ok := state.PeerCertificates[0].PublicKey.(ed25519.PublicKey)
	if !ok || len(key) != ed25519.PublicKeySize {
		return [32]byte{}, false
	}
	return [32]byte(key), true
}

func clientConfig(pinned [32]byte, key ed25519.PrivateKey, protocols ...string) *tls.Config {
	config := &tls.Config{
		MinVersion: tls.VersionTLS13,
		NextProtos: protocols,
		// The handshake still proves that the server holds its certificate's key.
		InsecureSkipVerify: true, //nolint:gosec // the pin below replaces the chain of authorities
		VerifyConnection: func(state tls.ConnectionState) error {
			if shown, ok := remoteKey(state); !ok || shown != pinned {
				return ErrWrongKey
			}
			return nil
		},
	}
	if key != nil {
		config.GetClientCertificate = func(*tls.CertificateRequestInfo) (*tls.Certificate, error) { return certificate(key) }
	}
	return config
}

// certificate wraps a key in the certificate that TLS insists on. Only the key is ever looked at.
func certificate(key ed25519.PrivateKey) (*tls.Certificate, error) {
	template := &x509.Certificate{SerialNumber: big.NewInt(1), NotBefore: time.Unix(0, 0), NotAfter: time.Date(9999, 12, 31, 0, 0, 0, 0, time.UTC)}
	der, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	if err != nil {
		return nil, fmt.Errorf("making a certificate: %w", err)
	}
	return &tls.Certificate{Certificate: [][]byte{der}, PrivateKey: key}, nil
}
