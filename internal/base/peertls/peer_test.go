package peertls

import (
	"context"
	"crypto/ed25519"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"
	"time"
)

var serverKey, clientKey, otherKey = LinkKey([32]byte{1}), LinkKey([32]byte{2}), LinkKey([32]byte{3})

func identity(key [32]byte, shown bool) string { return fmt.Sprintf("%x %v", key, shown) }

// tellIdentity answers a link with who the caller proved to be.
func tellIdentity(conn *tls.Conn) {
	defer conn.Close()
	fmt.Fprint(conn, identity(Remote(conn)))
}

// start serves until the test ends. Its HTTP handler also answers with the caller's identity.
func start(t *testing.T, link func(*tls.Conn)) (endpoint string) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ended := make(chan error)
	go func() {
		ended <- Serve(t.Context(), listener, serverKey, link, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if r.URL.Path == "/moved" {
				http.Redirect(w, r, "/", http.StatusFound)
			}
			fmt.Fprint(w, identity(Caller(r.Context())))
		}))
	}()
	t.Cleanup(func() {
		if err := <-ended; err != nil {
			t.Errorf("Serve ended with %v", err)
		}
	})
	return listener.Addr().String()
}

func askByLink(ctx context.Context, endpoint string, pinned [32]byte, key ed25519.PrivateKey) (string, error) {
	conn, err := Dial(ctx, endpoint, pinned, key)
	if err != nil {
		return "", err
	}
	defer conn.Close()
	answer, err := io.ReadAll(conn)
	return string(answer), err
}

func askByHTTP(_ context.Context, endpoint string, pinned [32]byte, key ed25519.PrivateKey) (string, error) {
	client := HTTPClient(pinned, key)
	defer client.CloseIdleConnections()
	response, err := client.Get("https://" + endpoint)
	if err != nil {
		return "", err
	}
	defer response.Body.Close()
	if response.ProtoMajor != 2 {
		return "", errors.New("not HTTP/2, which gRPC needs")
	}
	answer, err := io.ReadAll(response.Body)
	return string(answer), err
}

func TestBothEndsAreKnownByTheirKeys(t *testing.T) {
	endpoint := start(t, tellIdentity)
	for name, ask := range map[string]func(context.Context, string, [32]byte, ed25519.PrivateKey) (string, error){"link": askByLink, "HTTP": askByHTTP} {
		if got, err := ask(t.Context(), endpoint, Public(serverKey), clientKey); got != identity(Public(clientKey), true) {
			t.Errorf("%s with a key: %q, %v", name, got, err)
		}
		if got, err := ask(t.Context(), endpoint, Public(serverKey), nil); got != identity([32]byte{}, false) {
			t.Errorf("%s without a key: %q, %v", name, got, err)
		}
		if got, err := ask(t.Context(), endpoint, Public(otherKey), clientKey); !errors.Is(err, ErrWrongKey) {
			t.Errorf("%s with another pin: %q, %v", name, got, err)
		}
	}
}

func TestACertificateIsNothingWithoutItsKey(t *testing.T) {
	borrowed, err := certificate(clientKey)
	if err != nil {
		t.Fatal(err)
	}
	borrowed.PrivateKey = otherKey

	config := clientConfig(Public(serverKey), nil, linkProtocol)
	config.Certificates = []tls.Certificate{*borrowed}
	if conn, err := tls.Dial("tcp", start(t, tellIdentity), config); err == nil {
		defer conn.Close()
		if answer, _ := io.ReadAll(conn); len(answer) > 0 {
			t.Errorf("the server took the client for %s", answer)
		}
	}

	listener, err := tls.Listen("tcp", "127.0.0.1:0", &tls.Config{Certificates: []tls.Certificate{*borrowed}, NextProtos: []string{linkProtocol}})
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	go func() {
		if conn, err := listener.Accept(); err == nil {
			tellIdentity(conn.(*tls.Conn))
		}
	}()
	if _, err := Dial(t.Context(), listener.Addr().String(), Public(clientKey), nil); err == nil {
		t.Error("the client believed the server")
	}
}

func TestWhatIsNotOnOfferIsRefused(t *testing.T) {
	endpoint := start(t, nil)
	if _, err := Dial(t.Context(), endpoint, Public(serverKey), nil); err == nil {
		t.Error("a link to a node that takes none")
	}
	old := clientConfig(Public(serverKey), nil)
	old.MinVersion, old.MaxVersion = tls.VersionTLS12, tls.VersionTLS12
	if _, err := tls.Dial("tcp", endpoint, old); err == nil {
		t.Error("TLS 1.2")
	}
	client := HTTPClient(Public(serverKey), nil)
	if _, err := client.Get("http://" + endpoint); !errors.Is(err, errPlaintext) {
		t.Errorf("plain HTTP: %v", err)
	}
	if response, err := client.Get("https://" + endpoint + "/moved"); err != nil || response.StatusCode != http.StatusFound {
		t.Errorf("a redirect: %v, %v", response, err)
	}
}

func TestSilentConnectionsLockNobodyOut(t *testing.T) {
	endpoint := start(t, tellIdentity)
	for range maxHandshakes + 10 {
		conn, err := net.Dial("tcp", endpoint)
		if err != nil {
			t.Fatal(err)
		}
		defer conn.Close()
	}
	if _, err := askByLink(t.Context(), endpoint, Public(serverKey), nil); err != nil {
		t.Fatal(err)
	}
}

func TestALobbyEvictsItsOldest(t *testing.T) {
	var lobby Lobby
	var evicted []int
	enter := func(i int) func() { return lobby.Enter(2, func() { evicted = append(evicted, i) }) }
	leaveFirst := enter(1)
	enter(2)()
	enter(3)
	enter(4)
	leaveFirst()
	enter(5)
	if !slices.Equal(evicted, []int{1, 3}) {
		t.Errorf("evicted %v", evicted)
	}
}

func TestIdleHTTPConnectionsLockNobodyOut(t *testing.T) {
	const most = 4
	web := httptest.NewUnstartedServer(nil)
	web.Config = httpServer(t.Context(), http.NotFoundHandler(), most)
	web.Start()
	defer web.Close()
	var idle []net.Conn
	for range most {
		conn, err := net.Dial("tcp", web.Listener.Addr().String())
		if err != nil {
			t.Fatal(err)
		}
		defer conn.Close()
		idle = append(idle, conn)
	}
	if _, err := web.Client().Get(web.URL); err != nil {
		t.Errorf("a caller is locked out: %v", err)
	}
	_ = idle[0].SetDeadline(time.Now().Add(handshakeTimeout / 2))
	if _, err := idle[0].Read(make([]byte, 1)); !errors.Is(err, io.EOF) {
		t.Errorf("the oldest connection is kept: %v", err)
	}
}

func TestAChainOfCertificatesIsRefused(t *testing.T) {
	chain, err := certificate(clientKey)
	if err != nil {
		t.Fatal(err)
	}
	chain.Certificate = slices.Repeat(chain.Certificate, 100)
	config := clientConfig(Public(serverKey), nil, linkProtocol)
	config.Certificates = []tls.Certificate{*chain}
	if conn, err := tls.Dial("tcp", start(t, tellIdentity), config); err == nil {
		defer conn.Close()
		if answer, _ := io.ReadAll(conn); len(answer) > 0 {
			t.Error("the server kept the connection")
		}
	}
}
