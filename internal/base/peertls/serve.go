package peertls

import (
	"context"
	"crypto/ed25519"
	"crypto/tls"
	"errors"
	"io"
	"log"
	"net"
	"net/http"
	"sync"
	"time"
)

const (
	maxHandshakes  = 512
	maxHTTPConns   = 2048
	maxHeaderBytes = 16 << 10
	acceptPause    = 50 * time.Millisecond
	// maxStreams bounds the requests of one HTTP/2 connection. Clients assume this many until they are told.
	maxStreams = 100
	// maxHTTPFrame is the least that HTTP/2 allows. Each connection keeps a buffer of that size.
	maxHTTPFrame = 16 << 10
	// maxCertificate is four times the size of a node's.
	maxCertificate = 1024
)

var errCertificate = errors.New("a caller may show one small certificate")

// Serve answers on the listener, which it takes over, until ctx ends, and then returns nil.
//
// Each link is given to link in a goroutine of its own. Link may return at once or keep running;
// either way the connection is then its to close. HTTP requests go to handler. Either may be nil.
func Serve(ctx context.Context, listener net.Listener, key ed25519.PrivateKey, link func(*tls.Conn), handler http.Handler) error {
	defer listener.Close()
	own, err := certificate(key)
	if err != nil {
		return err
	}
	s := &server{
		link: link,
		web:  handover{conns: make(chan net.Conn), closed: make(chan struct{}), addr: listener.Addr()},
		config: &tls.Config{
			MinVersion:             tls.VersionTLS13,
			Certificates:           []tls.Certificate{*own},
			ClientAuth:             tls.RequestClientCert,
			NextProtos:             []string{"h2", "http/1.1"},
			SessionTicketsDisabled: true,
			VerifyConnection:       checkCertificates,
		},
	}
	if link != nil {
		s.config.NextProtos = append(s.config.NextProtos, linkProtocol)
	}
	if handler == nil {
		handler = http.NotFoundHandler()
	}
	web := httpServer(ctx, handler, maxHTTPConns)
	var serving sync.WaitGroup
	defer serving.Wait()
	defer web.Close()
	serving.Go(func() { _ = web.Serve(&s.web) }) // it ends when web is closed
	defer context.AfterFunc(ctx, func() { _ = listener.Close() })()

	for {
		conn, err := listener.Accept()
		switch {
		case err == nil:
			go s.greet(ctx, conn, s.greeting.Enter(maxHandshakes, func() { _ = conn.Close() }))
		case ctx.Err() != nil:
			return nil
		case errors.Is(err, net.ErrClosed):
			return err
		default:
			time.Sleep(acceptPause) // out of file descriptors, most likely, and that passes
		}
	}
}

type server struct {
	config *tls.Config
	link   func(*tls.Conn)
	web    handover
	// greeting has the connections that are in their handshake.
	greeting Lobby
}

// checkCertificates refuses what a connection would otherwise keep in memory for as long as it lasts.
func checkCertificates(state tls.ConnectionState) error {
	if shown := state.PeerCertificates; len(shown) > 1 || len(shown) == 1 && len(shown[0].Raw) > maxCertificate {
		return errCertificate
	}
	return nil
}

func (s *server) greet(ctx context.Context, raw net.Conn, leave func()) {
	conn := tls.Server(raw, s.config)
	limited, cancel := context.WithTimeout(ctx, handshakeTimeout)
	err := conn.HandshakeContext(limited)
	cancel()
	leave()
	switch {
	case err != nil:
		_ = raw.Close()
	case conn.ConnectionState().NegotiatedProtocol == linkProtocol:
		s.link(conn)
	default:
		select {
		case s.web.conns <- conn:
		case <-s.web.closed:
			_ = raw.Close()
		}
	}
}

func httpServer(ctx context.Context, handler http.Handler, maxConns int) *http.Server {
	var open Lobby
	var leaves sync.Map // by connection
	return &http.Server{
		Handler:           readClaims(handler),
		ReadHeaderTimeout: handshakeTimeout,
		ReadTimeout:       idleTimeout,
		IdleTimeout:       idleTimeout,
		MaxHeaderBytes:    maxHeaderBytes,
		HTTP2:             &http.HTTP2Config{WriteByteTimeout: idleTimeout, MaxConcurrentStreams: maxStreams, MaxReadFrameSize: maxHTTPFrame},
		ErrorLog:          log.New(io.Discard, "", 0), // strangers must not be able to fill the log
		BaseContext:       func(net.Listener) context.Context { return ctx },
		ConnContext: func(ctx context.Context, conn net.Conn) context.Context {
			if secure, ok := conn.(*tls.Conn); ok {
				if key, ok := Remote(secure); ok {
					return context.WithValue(ctx, callerKey{}, key)
				}
			}
			return ctx
		},
		ConnState: func(conn net.Conn, state http.ConnState) {
			switch state {
			case http.StateNew:
				leaves.Store(conn, open.Enter(maxConns, func() { closeBelowTLS(conn) }))
			case http.StateClosed, http.StateHijacked:
				stored, _ := leaves.LoadAndDelete(conn)
				if leave, ok := stored.(func()); ok {
					leave()
				}
			}
		},
	}
}

// closeBelowTLS cannot block on a peer that does not read.
func closeBelowTLS(conn net.Conn) {
	if secure, ok := conn.(*tls.Conn); ok {
		conn = secure.NetConn()
	}
	_ = conn.Close()
}

// handover is the listener from which the HTTP server gets connections after their handshake.
type handover struct {
	conns  chan net.Conn
	closed chan struct{}
	once   sync.Once
	addr   net.Addr
}

func (h *handover) Accept() (net.Conn, error) {
	select {
	case conn := <-h.conns:
		return conn, nil
	case <-h.closed:
		return nil, net.ErrClosed
	}
}

func (h *handover) Close() error {
	h.once.Do(func() { close(h.closed) })
	return nil
}

func (h *handover) Addr() net.Addr { return h.addr }
