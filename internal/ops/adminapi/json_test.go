//go:build unix

package adminapi

import (
	"context"
	"encoding/json"
	"net/http"
	"strings"
	"testing"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
)

// feeEcho answers a payment with the limit that it was given.
type feeEcho struct {
	splicerv1connect.UnimplementedNodeServiceHandler
}

func (feeEcho) Pay(_ context.Context, r *splicerv1.PayRequest) (*splicerv1.PayResponse, error) {
	return &splicerv1.PayResponse{Payment: &splicerv1.Payment{Fee: r.GetMaxFee()}}, nil
}

func TestAnUnknownFieldIsRefusedByName(t *testing.T) {
	path, api := splicerv1connect.NewNodeServiceHandler(feeEcho{}, handlerOptions)
	node := serveAPI(t, path, api)
	pay := func(kind, body string) (status int, fee, message string) {
		request, _ := http.NewRequestWithContext(t.Context(), http.MethodPost, node.access.URL+splicerv1connect.NodeServicePayProcedure, strings.NewReader(body))
		request.Header.Set("Content-Type", kind)
		response, err := bearer{http.DefaultClient, node.access.Token}.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		defer response.Body.Close()
		var answer struct {
			Payment struct{ Fee string }
			Message string
		}
		if err := json.NewDecoder(response.Body).Decode(&answer); err != nil {
			t.Fatal(err)
		}
		return response.StatusCode, answer.Payment.Fee, answer.Message
	}
	for _, kind := range []string{"application/json", "application/json; charset=utf-8", "application/json;charset=UTF-8"} {
		for _, body := range []string{`{"max_fee": "1"}`, `{"maxFee": "1", "timeout_seconds": "5", "invoice": null}`} {
			if status, fee, message := pay(kind, body); status != http.StatusOK || fee != "1" {
				t.Errorf("%s as %s: %d, with the limit %q: %s", body, kind, status, fee, message)
			}
		}
		status, _, message := pay(kind, `{"maxfee": "1"}`)
		if status != http.StatusBadRequest || !strings.Contains(message, `"maxfee"`) || !strings.Contains(message, "max_fee") {
			t.Errorf("a misspelt limit as %s: %d, %s", kind, status, message)
		}
	}
}
