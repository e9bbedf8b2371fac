package adminapi

import (
	"errors"
	"io"
	"net"
	"net/http"
	"testing"
	"time"
)

func TestSilentVisitorsCannotTakeAllFileDescriptors(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	server := publicServer(http.NotFoundHandler())
	go func() { _ = server.Serve(listener) }()
	defer server.Close()
	var last net.Conn
	for range maxVisitors + 1 {
		if last, err = net.Dial("tcp", listener.Addr().String()); err != nil {
			t.Fatal(err)
		}
		defer last.Close()
	}
	_ = last.SetReadDeadline(time.Now().Add(pageTimeout / 2))
	if _, err := last.Read(make([]byte, 1)); !errors.Is(err, io.EOF) {
		t.Errorf("the connection beyond the limit was kept: %v", err)
	}
}
