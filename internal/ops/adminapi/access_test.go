//go:build unix

package adminapi

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/rs/zerolog"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

// The parts that a child process plays in a home.
const (
	currentNode  = "a node"
	releasedNode = "a node of the first release"
	// storeHolder serves no API, like a node that is starting, or a program that uses package wallet.
	storeHolder = "a holder of the store"

	partVariable, homeVariable = "SPLICER_TEST_PART", "SPLICER_TEST_HOME"
)

func TestMain(m *testing.M) {
	part := os.Getenv(partVariable)
	if part == "" {
		os.Exit(m.Run())
	}
	if err := play(part, &home.Home{Dir: os.Getenv(homeVariable)}); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// play prints its address, and runs until it is killed or its input ends.
func play(part string, h *home.Home) error {
	st, err := h.OpenStore(zerolog.Nop())
	if err != nil {
		return err
	}
	defer st.Close()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	url := "http://" + listener.Addr().String()
	switch part {
	case currentNode:
		a := newAccess(url, false)
		a.Token = "secret"
		published, err := a.publish(h)
		if err != nil {
			return err
		}
		defer published.Close()
	case releasedNode:
		if err := os.WriteFile(h.Path(accessFile), fmt.Appendf(nil, `{"version": 1, "url": %q, "token": "secret"}`, url), 0o600); err != nil {
			return err
		}
	}
	go func() { _ = agreeable().Serve(listener) }()
	fmt.Println(listener.Addr())
	_, err = io.Copy(io.Discard, os.Stdin)
	return err
}

type yesMan struct {
	splicerv1connect.UnimplementedNodeServiceHandler
}

func (yesMan) GetInfo(context.Context, *splicerv1.GetInfoRequest) (*splicerv1.GetInfoResponse, error) {
	return &splicerv1.GetInfoResponse{Ready: true}, nil
}

// agreeable tells anyone that the node is ready, and makes each request take a new connection.
func agreeable() *http.Server {
	_, handler := splicerv1connect.NewNodeServiceHandler(yesMan{})
	server := &http.Server{Handler: handler}
	server.SetKeepAlivesEnabled(false)
	return server
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func spawn(t *testing.T, part string, h *home.Home) (address string, crash func()) {
	t.Helper()
	child := exec.Command(os.Args[0])
	child.Env = append(os.Environ(), partVariable+"="+part, homeVariable+"="+h.Dir)
	child.Stderr = os.Stderr
	_, err := child.StdinPipe()
	must(t, err)
	out, err := child.StdoutPipe()
	must(t, err)
	must(t, child.Start())
	crash = func() {
		_ = child.Process.Kill()
		_ = child.Wait()
	}
	t.Cleanup(crash)
	address, err = bufio.NewReader(out).ReadString('\n')
	must(t, err)
	return strings.TrimSpace(address), crash
}

// squat takes the port of a node that has died, and counts the requests that reach it.
func squat(t *testing.T, address string) *atomic.Int32 {
	t.Helper()
	listener, err := net.Listen("tcp", address)
	must(t, err)
	requests := new(atomic.Int32)
	server := agreeable()
	server.ConnState = func(_ net.Conn, state http.ConnState) {
		if state == http.StateActive {
			requests.Add(1)
		}
	}
	go func() { _ = server.Serve(listener) }()
	t.Cleanup(func() { _ = server.Close() })
	return requests
}

func TestWhoeverTakesADeadNodesPortHearsNothing(t *testing.T) {
	for _, part := range []string{currentNode, releasedNode} {
		t.Run(part, func(t *testing.T) {
			h := &home.Home{Dir: t.TempDir()}
			address, crash := spawn(t, part, h)
			api, err := Dial(t.Context(), h)
			must(t, err)
			crash()
			requests := squat(t, address)
			refused := func(when string) {
				if _, err := api.GetInfo(t.Context(), &splicerv1.GetInfoRequest{}); !errors.Is(err, ErrNotRunning) {
					t.Errorf("%s, a command's next request gave %v", when, err)
				}
				if _, err := Dial(t.Context(), h); !errors.Is(err, ErrNotRunning) {
					t.Errorf("%s, a new command got %v", when, err)
				}
			}
			refused("after the crash")

			// File times can be as coarse as a second.
			earlier := time.Now().Add(-time.Minute)
			must(t, os.Chtimes(h.Path(accessFile), earlier, earlier))
			_, crash = spawn(t, storeHolder, h)
			refused("while another process holds the store")
			crash()

			spawn(t, part, h)
			if _, err := api.GetInfo(t.Context(), &splicerv1.GetInfoRequest{}); !errors.Is(err, ErrNotRunning) {
				t.Errorf("after a restart, a request for the old port gave %v", err)
			}
			if _, err := Dial(t.Context(), h); err != nil {
				t.Errorf("the restarted node is not reached: %v", err)
			}
			if n := requests.Load(); n != 0 {
				t.Errorf("the squatter got %d requests", n)
			}
		})
	}
}

func TestAStartDropsOnlyADeadNodesFile(t *testing.T) {
	h := &home.Home{Dir: t.TempDir()}
	_, crash := spawn(t, releasedNode, h)
	dropStale(h)
	if _, err := Dial(t.Context(), h); err != nil {
		t.Errorf("a running node is no longer reached: %v", err)
	}
	crash()
	dropStale(h)
	if _, err := os.Stat(h.Path(accessFile)); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("a dead node's file is left: %v", err)
	}
}

func TestLookingAtTheStoresLockDoesNotGiveItUp(t *testing.T) {
	h := &home.Home{Dir: t.TempDir()}
	_, crash := spawn(t, releasedNode, h)
	crash()
	st, err := h.OpenStore(zerolog.Nop())
	must(t, err)
	defer st.Close()
	if _, err := Dial(t.Context(), h); !errors.Is(err, ErrNotRunning) {
		t.Errorf("dialling gave %v", err)
	}
	rival := exec.Command(os.Args[0])
	rival.Env = append(os.Environ(), partVariable+"="+storeHolder, homeVariable+"="+h.Dir)
	if rival.Run() == nil {
		t.Error("a second process opened the store")
	}
}

func TestReleasedReadersFindTheirFields(t *testing.T) {
	h := &home.Home{Dir: t.TempDir()}
	address, _ := spawn(t, currentNode, h)
	encoded, err := os.ReadFile(h.Path(accessFile))
	must(t, err)
	var fields map[string]any
	must(t, json.Unmarshal(encoded, &fields))
	if fields["version"] != 1.0 || fields["url"] != "http://"+address || fields["token"] != "secret" {
		t.Errorf("admin.json holds %s", encoded)
	}
}
