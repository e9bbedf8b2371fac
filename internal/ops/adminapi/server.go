package adminapi

import (
	"crypto/subtle"
	"net/http"
	"time"

	"connectrpc.com/connect"
)

const maxRequest = 64 << 10

// handlerOptions are those of every method, whether it streams or not.
var handlerOptions = connect.WithHandlerOptions(
	connect.WithReadMaxBytes(maxRequest), connect.WithInterceptors(translate(toWire)),
	connect.WithCodec(strictJSON("json")), connect.WithCodec(strictJSON("json; charset=utf-8")),
)

// token is the secret that a caller must show.
type token string

func (t token) header() string { return "Bearer " + string(t) }

func (t token) authorizes(r *http.Request) bool {
	return subtle.ConstantTimeCompare([]byte(r.Header.Get("Authorization")), []byte(t.header())) == 1
}

// route serves api under path to those who have the token, and leaves all else to others. The token is
// checked before any of a request's body is read.
func route(t token, path string, api, others http.Handler) http.Handler {
	refusal := connect.NewErrorWriter()
	mux := http.NewServeMux()
	mux.Handle("/", others)
	mux.HandleFunc(path, func(w http.ResponseWriter, r *http.Request) {
		if !t.authorizes(r) {
			_ = refusal.Write(w, r, toWire(errNoToken))
			return
		}
		api.ServeHTTP(w, r)
	})
	return mux
}

// newServer serves api under path to those who have the token, and pages elsewhere. Nothing limits how long
// an answer takes, as a stream may not end.
func newServer(t token, path string, api, pages http.Handler) *http.Server {
	server := &http.Server{Handler: route(t, path, api, pages), ReadHeaderTimeout: 10 * time.Second, Protocols: new(http.Protocols)}
	server.Protocols.SetHTTP1(true)
	server.Protocols.SetUnencryptedHTTP2(true) // for gRPC
	return server
}
