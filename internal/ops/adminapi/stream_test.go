//go:build unix

package adminapi

import (
	"context"
	"errors"
	"net"
	"net/http"
	"testing"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/errcode"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
)

// The schema has no stream yet, so these tests add one, as the generated code would.
const watchProcedure = "/splicer.v1.NodeService/Watch"

type (
	watchRequest = splicerv1.GetInfoRequest
	watchEvent   = splicerv1.GetInfoResponse
	watchClient  = *connect.Client[watchRequest, watchEvent]
)

func newWatchClient(client connect.HTTPClient, url string, options ...connect.ClientOption) watchClient {
	return connect.NewClient[watchRequest, watchEvent](client, url+watchProcedure, options...)
}

// served is a handler that listens as a daemon's would.
type served struct {
	home   *home.Home
	access access
	server *http.Server
}

func serveAPI(t *testing.T, path string, api http.Handler) served {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	s := served{home: &home.Home{Dir: t.TempDir()}, access: newAccess("http://"+listener.Addr().String(), false)}
	published, err := s.access.publish(s.home)
	must(t, err)
	s.server = newServer(s.access.Token, path, api, http.NotFoundHandler())
	go func() { _ = s.server.Serve(listener) }()
	t.Cleanup(func() { must(t, errors.Join(s.server.Close(), published.Close())) })
	return s
}

func serveWatch(t *testing.T, watch func(context.Context, *connect.ServerStream[watchEvent]) error) served {
	t.Helper()
	handle := func(ctx context.Context, _ *watchRequest, stream *connect.ServerStream[watchEvent]) error {
		return watch(ctx, stream)
	}
	return serveAPI(t, watchProcedure, connect.NewServerStreamHandlerSimple(watchProcedure, handle, handlerOptions))
}

// watch opens the stream with the client that Attach makes.
func (s served) watch(ctx context.Context) (*connect.ServerStreamForClient[watchEvent], error) {
	client := newClient(s.home, s.access, newWatchClient, connect.UnaryInterceptorFunc(linger))
	return client.CallServerStream(ctx, connect.NewRequest(&watchRequest{}))
}

// drain gives the error that a stream ends with.
func drain(stream *connect.ServerStreamForClient[watchEvent], err error) error {
	if err != nil {
		return err
	}
	defer stream.Close()
	for stream.Receive() {
	}
	return stream.Err()
}

func wantCode(t *testing.T, err error, want splicerv1.ErrorCode) {
	t.Helper()
	if got := errcode.Of(err); got != want {
		t.Errorf("got %s (%v), want %s", got, err, want)
	}
}

func TestAStreamDeliversEachMessageAsItIsSent(t *testing.T) {
	blocks := make(chan uint64, 1)
	s := serveWatch(t, func(_ context.Context, stream *connect.ServerStream[watchEvent]) error {
		for block := range blocks {
			if err := stream.Send(&watchEvent{Block: block}); err != nil {
				return err
			}
		}
		return nil
	})
	blocks <- 1
	stream, err := s.watch(t.Context())
	must(t, err)
	for block := uint64(1); block <= 3; block++ {
		if !stream.Receive() || stream.Msg().GetBlock() != block {
			t.Fatalf("for block %d, got %v and %v", block, stream.Msg(), stream.Err())
		}
		blocks <- block + 1
	}
	close(blocks)
	must(t, drain(stream, nil))
}

func TestAStreamEndsWithTheCodeOfItsError(t *testing.T) {
	s := serveWatch(t, func(_ context.Context, stream *connect.ServerStream[watchEvent]) error {
		return errors.Join(stream.Send(&watchEvent{}), node.ErrStopped)
	})
	err := drain(s.watch(t.Context()))
	wantCode(t, err, splicerv1.ErrorCode_ERROR_CODE_NODE_STOPPED)
	if connect.CodeOf(err) != connect.CodeUnavailable || err.Error() != node.ErrStopped.Error() {
		t.Errorf("got the class %s and the sentence %q", connect.CodeOf(err), err)
	}
}

func TestAStreamNeedsTheToken(t *testing.T) {
	s := serveWatch(t, func(context.Context, *connect.ServerStream[watchEvent]) error {
		t.Error("the method ran")
		return nil
	})
	client := newWatchClient(bearer{new(http.Client), "wrong"}, s.access.URL, connect.WithInterceptors(translate(fromWire)))
	err := drain(client.CallServerStream(t.Context(), connect.NewRequest(&watchRequest{})))
	wantCode(t, err, splicerv1.ErrorCode_ERROR_CODE_UNAUTHENTICATED)
}

func TestAStreamEndsAtTheNodeWhenItsCallerLeaves(t *testing.T) {
	ended := make(chan struct{})
	s := serveWatch(t, func(ctx context.Context, stream *connect.ServerStream[watchEvent]) error {
		defer close(ended)
		err := stream.Send(&watchEvent{})
		<-ctx.Done()
		return err
	})
	ctx, leave := context.WithCancel(t.Context())
	defer leave()
	stream, err := s.watch(ctx)
	must(t, err)
	stream.Receive()
	leave()
	<-ended
}

func TestAStreamThatLosesItsNodeSaysSo(t *testing.T) {
	s := serveWatch(t, func(ctx context.Context, stream *connect.ServerStream[watchEvent]) error {
		err := stream.Send(&watchEvent{})
		<-ctx.Done()
		return err
	})
	stream, err := s.watch(t.Context())
	must(t, err)
	stream.Receive()
	must(t, s.server.Close())
	wantCode(t, drain(stream, nil), splicerv1.ErrorCode_ERROR_CODE_NO_ANSWER)
	wantCode(t, drain(s.watch(t.Context())), splicerv1.ErrorCode_ERROR_CODE_NO_ANSWER)
}
