package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/rs/zerolog"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// answer is what a script reads of a command under --json: standard output, and the last line of standard error.
type answer struct {
	Invoice     string `json:"invoice"`
	Status      string `json:"status"`
	StatusCode  string `json:"status_code"`
	StateCode   string `json:"state_code"`
	PhaseCode   string `json:"phase_code"`
	ReasonCode  string `json:"reason_code"`
	ProblemCode string `json:"problem_code"`
	Error       string `json:"error"`
	ErrorCode   string `json:"error_code"`
}

func ask(t *testing.T, ctx context.Context, dir string, args ...string) (a answer) {
	t.Helper()
	var out, log bytes.Buffer
	failure := runLine(ctx, append([]string{"splicerctl", "--json", "--home", dir}, args...), strings.NewReader(""), &out, &log)
	if out.Len() > 0 {
		noError(t, json.Unmarshal(out.Bytes(), &a))
	}
	if failure != nil {
		lines := strings.Split(strings.TrimSpace(log.String()), "\n")
		noError(t, json.Unmarshal([]byte(lines[len(lines)-1]), &a))
	}
	return a
}

func noError(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func contains(t *testing.T, got, want string) {
	t.Helper()
	if !strings.Contains(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALocalFailureHasItsCodeAndAdvice(t *testing.T) {
	a := ask(t, t.Context(), t.TempDir(), "balance")
	contains(t, a.ErrorCode, "ERROR_CODE_NO_HOME")
	contains(t, a.Error, "`splicerctl init`")
	a = ask(t, t.Context(), t.TempDir(), "balance", "--bogus")
	contains(t, a.ErrorCode, "ERROR_CODE_BAD_REQUEST")
}

func TestAReleasedNodesSentenceGetsNoSecondAdvice(t *testing.T) {
	const sentence = "the wallet has no open channel (see `channel open`)"
	if got := advise(refusal(sentence, splicerv1.ErrorCode_ERROR_CODE_UNSPECIFIED)); got.Error() != sentence {
		t.Errorf("got %q", got)
	}
}

func TestCodesAndAdviceComeFromANode(t *testing.T) {
	ctx := t.Context()
	n, err := devnet.StartLive(ctx, devnet.Options{Dir: t.TempDir(), Shape: devnet.Shape{Hubs: 1, Clients: 1}}, zerolog.Nop())
	noError(t, err)
	defer func() { noError(t, n.Close()) }()
	homes, err := n.NewHomes(ctx, 2, devnet.Tokens(100))
	noError(t, err)
	// Alice's commands go through a daemon, and each of Bob's runs a node of its own.
	alice, bob := homes[0], homes[1]
	daemon, err := adminapi.Start(ctx, alice, zerolog.Nop())
	noError(t, err)
	defer func() { noError(t, daemon.Close()) }()

	for _, h := range []*home.Home{alice, bob} {
		a := ask(t, ctx, h.Dir, "invoice", "create", "1")
		contains(t, a.ErrorCode, "ERROR_CODE_NO_CHANNEL")
		contains(t, a.Error, "`splicerctl channel open`")
		a = ask(t, ctx, h.Dir, "info")
		contains(t, a.ProblemCode, "ERROR_CODE_NO_CHANNEL")
		text, err := invoke(t, "--home", h.Dir, "info")
		noError(t, err)
		contains(t, text, "`splicerctl channel open`")
		a = ask(t, ctx, h.Dir, "channel", "open", "10")
		contains(t, a.PhaseCode, "CHANNEL_PHASE_OPEN")
	}

	bill := ask(t, ctx, bob.Dir, "invoice", "create", "1")
	contains(t, bill.StateCode, "INVOICE_STATE_OPEN")
	noError(t, devnet.Await(ctx, "the hub to miss Bob", func(context.Context) error {
		status, err := n.Hubs[0].Status()
		if err == nil && status.Clients != 1 {
			return errors.New("he is connected")
		}
		return err
	}))
	a := ask(t, ctx, alice.Dir, "pay", bill.Invoice, "--max-fee", "0")
	contains(t, a.ErrorCode, "ERROR_CODE_FEE_LIMIT")
	contains(t, a.ReasonCode, "ERROR_CODE_FEE_LIMIT")
	a = ask(t, ctx, alice.Dir, "pay", bill.Invoice)
	contains(t, a.ErrorCode, "ERROR_CODE_RECIPIENT_OFFLINE")
	a = ask(t, ctx, alice.Dir, "payment", "status", bill.Invoice)
	contains(t, a.StatusCode, "PAYMENT_STATUS_FAILED")
	contains(t, a.ReasonCode, "ERROR_CODE_RECIPIENT_OFFLINE")

	t.Run("an interrupted payment is shown as pending", func(t *testing.T) {
		bill := ask(t, ctx, alice.Dir, "invoice", "create", "1")
		interruptible, interrupt := context.WithCancel(ctx)
		defer interrupt()
		api, done, err := adminapi.Attach(interruptible, bob, nil, zerolog.Nop())
		noError(t, err)
		defer func() { noError(t, done()) }()
		_, err = api.QuoteFee(ctx, &splicerv1.QuoteFeeRequest{Amount: "1"}) // waits for the link
		noError(t, err)

		// With the hub's loop held, the payment cannot end.
		held, release := make(chan struct{}), make(chan struct{})
		defer close(release)
		go func() {
			_ = n.Hubs[0].Await(ctx, func(*turn.Turn) (bool, error) { close(held); <-release; return true, nil })
		}()
		<-held
		go func() {
			defer interrupt()
			_ = devnet.Await(interruptible, "the payment", func(ctx context.Context) error {
				_, err := api.GetPayment(ctx, &splicerv1.GetPaymentRequest{Invoice: bill.Invoice})
				return err
			})
		}()
		response, err := api.Pay(interruptible, &splicerv1.PayRequest{Invoice: bill.Invoice, TimeoutSeconds: 600})
		noError(t, err)
		if response.GetErrorCode() != splicerv1.ErrorCode_ERROR_CODE_PAYMENT_PENDING || !errors.Is(interruptible.Err(), context.Canceled) {
			t.Errorf("got %v", response)
		}
	})
}
