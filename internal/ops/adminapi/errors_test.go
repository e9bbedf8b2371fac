//go:build unix

package adminapi

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/errcode"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
)

type refuser struct {
	splicerv1connect.UnimplementedNodeServiceHandler
	err error
}

func (r refuser) GetInfo(context.Context, *splicerv1.GetInfoRequest) (*splicerv1.GetInfoResponse, error) {
	return nil, r.err
}

func serveRefusal(t *testing.T, err error, options ...connect.HandlerOption) served {
	t.Helper()
	path, api := splicerv1connect.NewNodeServiceHandler(refuser{err: err}, options...)
	return serveAPI(t, path, api)
}

func (s served) refusal(t *testing.T) error {
	_, err := newClient(s.home, s.access, splicerv1connect.NewNodeServiceClient).GetInfo(t.Context(), &splicerv1.GetInfoRequest{})
	return err
}

func TestAnErrorKeepsItsCodeItsSentenceAndItsReleasedClass(t *testing.T) {
	for class, causes := range map[connect.Code][]error{
		connect.CodeInvalidArgument: {errRequest, errAmbiguous, invoice.ErrInvalid, walletd.ErrOtherNetwork},
		connect.CodeNotFound:        {node.ErrNoChannel, walletrole.ErrUnknownInvoice, walletd.ErrNoPayment},
		connect.CodeUnavailable: {
			node.ErrPeerAway, node.ErrStopped, chain.ErrUnavailable, walletrole.ErrNoHub, walletd.ErrNoChannel,
			walletd.ErrMoving, walletd.ErrHubOffline, walletd.ErrNoGroupKey, walletd.ErrChainBehind,
		},
		connect.CodeResourceExhausted:  {walletd.ErrBusy},
		connect.CodeDeadlineExceeded:   {context.DeadlineExceeded},
		connect.CodeFailedPrecondition: {errNotHub, errNotWallet, walletrole.ErrPaid, chain.ErrNoTokens, errors.New("anything else")},
	} {
		for _, cause := range causes {
			sent := fmt.Errorf("%w: details", cause)
			got := serveRefusal(t, sent, handlerOptions).refusal(t)
			wantCode(t, got, errcode.Of(cause))
			if connect.CodeOf(got) != class || got.Error() != sent.Error() {
				t.Errorf("%q arrived as %q, of class %s and not %s", sent, got, connect.CodeOf(got), class)
			}
		}
	}
}

func TestAReleasedNodesErrorHasNoCode(t *testing.T) {
	sent := errors.New("the node's own sentence")
	got := serveRefusal(t, connect.NewError(connect.CodeNotFound, sent)).refusal(t)
	wantCode(t, got, splicerv1.ErrorCode_ERROR_CODE_UNSPECIFIED)
	if got.Error() != sent.Error() {
		t.Errorf("%q arrived as %q", sent, got)
	}
}

func TestPlainJSONShowsTheCode(t *testing.T) {
	s := serveRefusal(t, walletd.ErrBusy, handlerOptions)
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, s.access.URL+splicerv1connect.NodeServiceGetInfoProcedure, strings.NewReader("{}"))
	must(t, err)
	request.Header.Set("Content-Type", "application/json")
	response, err := bearer{new(http.Client), s.access.Token}.Do(request)
	must(t, err)
	defer response.Body.Close()
	var body struct {
		Code    string
		Details []struct{ Debug struct{ Code string } }
	}
	must(t, json.NewDecoder(response.Body).Decode(&body))
	if body.Code != "resource_exhausted" || len(body.Details) != 1 || body.Details[0].Debug.Code != "ERROR_CODE_BUSY" {
		t.Errorf("the body is %+v", body)
	}
}

func TestAPhasesCodeIsNamedAfterIt(t *testing.T) {
	for phase := range channel.PaidOut {
		if want := "CHANNEL_PHASE_" + strings.ToUpper(phase.String()); phases[phase].String() != want {
			t.Errorf("got %s, want %s", phases[phase], want)
		}
	}
}

func TestAHubsProblemHasACode(t *testing.T) {
	for want, status := range map[splicerv1.ErrorCode]hubd.Status{
		splicerv1.ErrorCode_ERROR_CODE_CHAIN_BEHIND: {},
		splicerv1.ErrorCode_ERROR_CODE_NOT_SERVING:  {Current: true},
		splicerv1.ErrorCode_ERROR_CODE_NO_GROUP_KEY: {Current: true, Serving: true},
		splicerv1.ErrorCode_ERROR_CODE_HUB_UNLINKED: {Current: true, Serving: true, HasKey: true},
	} {
		if got := hubProblem(&status); got != want {
			t.Errorf("%q has the code %s, want %s", status.Problem(), got, want)
		}
	}
}
