package errcode

import (
	"context"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
)

const (
	root   = "../../.."
	prefix = "ERROR_CODE_"
)

// fronted are the packages whose errors reach callers of the admin API and of package wallet.
var fronted = []string{
	"base/kv", "base/kv/pebblekv", "chain", "daemon/home", "daemon/node", "daemon/walletd",
	"protocol/channel", "protocol/invoice", "protocol/walletrole",
}

// sentinels pins the code of each error that those packages export.
var sentinels = map[string]struct {
	err  error
	code string
}{
	"chain.ErrDeepReorg":           {chain.ErrDeepReorg, "CHAIN_REORGANISED"},
	"chain.ErrNoGasMoney":          {chain.ErrNoGasMoney, "NO_GAS_MONEY"},
	"chain.ErrNoTokens":            {chain.ErrNoTokens, "NO_TOKENS"},
	"chain.ErrEventsMissing":       {chain.ErrEventsMissing, "CHAIN_UNAVAILABLE"},
	"chain.ErrUnavailable":         {chain.ErrUnavailable, "CHAIN_UNAVAILABLE"},
	"chain.ErrWrongChain":          {chain.ErrWrongChain, "WRONG_CHAIN"},
	"channel.ErrFull":              {channel.ErrFull, "BUSY"},
	"channel.ErrFunds":             {channel.ErrFunds, "LOW_BALANCE"},
	"channel.ErrUnusable":          {channel.ErrUnusable, "CHANNEL_NOT_OPEN"},
	"channel.ErrWithdrawing":       {channel.ErrWithdrawing, "WITHDRAWAL_PENDING"},
	"home.ErrExists":               {home.ErrExists, "HOME_UNFIT"},
	"home.ErrNeedsPassword":        {home.ErrNeedsPassword, "PASSWORD_NEEDED"},
	"home.ErrNoAddress":            {home.ErrNoAddress, "HOME_UNFIT"},
	"home.ErrNoEndpoint":           {home.ErrNoEndpoint, "HOME_UNFIT"},
	"home.ErrNoHome":               {home.ErrNoHome, "NO_HOME"},
	"home.ErrNoNetwork":            {home.ErrNoNetwork, "NO_NETWORK"},
	"home.ErrRestoring":            {home.ErrRestoring, "HOME_UNFIT"},
	"home.ErrTaken":                {home.ErrTaken, "HOME_UNFIT"},
	"home.ErrUnfinished":           {home.ErrUnfinished, "NO_HOME"},
	"home.ErrWrongPassword":        {home.ErrWrongPassword, "WRONG_PASSWORD"},
	"invoice.ErrInvalid":           {invoice.ErrInvalid, "INVALID_INVOICE"},
	"invoice.ErrReceipt":           {invoice.ErrReceipt, "INVALID_RECEIPT"},
	"invoice.ErrTerms":             {invoice.ErrTerms, "OUT_OF_RANGE"},
	"kv.ErrDamaged":                {kv.ErrDamaged, "HOME_UNFIT"},
	"kv.ErrNewer":                  {kv.ErrNewer, "HOME_UNFIT"},
	"node.ErrLapsed":               {node.ErrLapsed, "WITHDRAWAL_LAPSED"},
	"node.ErrNoChannel":            {node.ErrNoChannel, "UNKNOWN_CHANNEL"},
	"node.ErrNotOpen":              {node.ErrNotOpen, "CHANNEL_NOT_OPEN"},
	"node.ErrPeerAway":             {node.ErrPeerAway, "PEER_OFFLINE"},
	"node.ErrStopped":              {node.ErrStopped, "NODE_STOPPED"},
	"node.ErrZeroAmount":           {node.ErrZeroAmount, "OUT_OF_RANGE"},
	"pebblekv.ErrFull":             {pebblekv.ErrFull, "DISK_FULL"},
	"pebblekv.ErrInUse":            {pebblekv.ErrInUse, "HOME_IN_USE"},
	"walletd.ErrBalance":           {walletd.ErrBalance, "LOW_BALANCE"},
	"walletd.ErrBusy":              {walletd.ErrBusy, "BUSY"},
	"walletd.ErrCancelled":         {walletd.ErrCancelled, "INVOICE_CANCELLED"},
	"walletd.ErrChainBehind":       {walletd.ErrChainBehind, "CHAIN_BEHIND"},
	"walletd.ErrFailed":            {walletd.ErrFailed, "PAYMENT_FAILED"},
	"walletd.ErrHubOffline":        {walletd.ErrHubOffline, "HUB_OFFLINE"},
	"walletd.ErrMoving":            {walletd.ErrMoving, "MOVING"},
	"walletd.ErrNoChannel":         {walletd.ErrNoChannel, "NO_CHANNEL"},
	"walletd.ErrNoGroupKey":        {walletd.ErrNoGroupKey, "NO_GROUP_KEY"},
	"walletd.ErrNoPayment":         {walletd.ErrNoPayment, "UNKNOWN_PAYMENT"},
	"walletd.ErrNoServingHub":      {walletd.ErrNoServingHub, "NO_SERVING_HUB"},
	"walletd.ErrOtherNetwork":      {walletd.ErrOtherNetwork, "OTHER_NETWORK"},
	"walletd.ErrPending":           {walletd.ErrPending, "PAYMENT_PENDING"},
	"walletd.ErrTooManyChannels":   {walletd.ErrTooManyChannels, "TOO_MANY_CHANNELS"},
	"walletd.ErrUnguarded":         {walletd.ErrUnguarded, "UNGUARDED"},
	"walletd.ErrUnrecovered":       {walletd.ErrUnrecovered, "UNRECOVERED"},
	"walletd.ErrUnknownHub":        {walletd.ErrUnknownHub, "UNKNOWN_HUB"},
	"walletrole.ErrExpired":        {walletrole.ErrExpired, "INVOICE_EXPIRED"},
	"walletrole.ErrFeeLimit":       {walletrole.ErrFeeLimit, "FEE_LIMIT"},
	"walletrole.ErrNoHub":          {walletrole.ErrNoHub, "HUB_NOT_READY"},
	"walletrole.ErrPaid":           {walletrole.ErrPaid, "INVOICE_PAID"},
	"walletrole.ErrStake":          {walletrole.ErrStake, "STAKE_LIMIT"},
	"walletrole.ErrUnknownInvoice": {walletrole.ErrUnknownInvoice, "UNKNOWN_INVOICE"},
}

// handled are exported errors that a node or a command deals with itself, so that no caller sees them.
var handled = []string{"channel.ErrViolation", "home.ErrNoOwner", "node.ErrOtherNetwork", "pebblekv.ErrClosed"}

var reasons = map[channel.Reason]string{
	channel.Interrupted:      "INTERRUPTED",
	channel.Expired:          "LOCK_EXPIRED",
	channel.Unreadable:       "UNREADABLE",
	channel.UnknownSession:   "KEYS_CHANGED",
	channel.NoCapacity:       "NO_CAPACITY",
	channel.NoRoute:          "NO_ROUTE",
	channel.TimedOut:         "ROUTING_TIMED_OUT",
	channel.Overloaded:       "HUB_OVERLOADED",
	channel.FeeTooLow:        "FEE_TOO_LOW",
	channel.ExpiryTooSoon:    "EXPIRY_TOO_SOON",
	channel.NotServing:       "NOT_SERVING",
	channel.NoGroupKey:       "NO_GROUP_KEY",
	channel.RecipientOffline: "RECIPIENT_OFFLINE",
	channel.RecipientFull:    "RECIPIENT_FULL",
	channel.UnknownInvoice:   "UNKNOWN_INVOICE",
	channel.InvoicePaid:      "INVOICE_PAID",
	channel.InvoiceExpired:   "INVOICE_EXPIRED",
	channel.WrongAmount:      "WRONG_AMOUNT",
	channel.RecipientFailed:  "RECIPIENT_FAILED",
}

func wantCode(t *testing.T, what string, err error, want string) {
	t.Helper()
	if got := Of(err).String(); got != prefix+want {
		t.Errorf("%s has the code %s, want %s", what, got, prefix+want)
	}
}

// declarations gives a package's groups of variables or of constants.
func declarations(t *testing.T, dir string, kind token.Token) (groups [][]ast.Spec) {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(root, "internal", dir, "*.go"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("%s has no Go files: %v", dir, err)
	}
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if group, ok := declaration.(*ast.GenDecl); ok && group.Tok == kind {
				groups = append(groups, group.Specs)
			}
		}
	}
	return groups
}

func TestEveryExportedSentinelHasItsCode(t *testing.T) {
	for _, dir := range fronted {
		for _, spec := range slices.Concat(declarations(t, dir, token.VAR)...) {
			for _, variable := range spec.(*ast.ValueSpec).Names {
				name := filepath.Base(dir) + "." + variable.Name
				if _, pinned := sentinels[name]; strings.HasPrefix(variable.Name, "Err") && !pinned && !slices.Contains(handled, name) {
					t.Errorf("%s has no code: add it to the table, and pin it here", name)
				}
			}
		}
	}
	for name, pin := range sentinels {
		wantCode(t, name, fmt.Errorf("wrapped: %w", pin.err), pin.code)
	}
}

func failedFor(reason channel.Reason) error {
	return walletd.Outcome(&walletrole.Payment{Status: walletrole.Failed, Reason: reason})
}

func TestEveryReasonHasItsCode(t *testing.T) {
	declared := 0
	for _, group := range declarations(t, "protocol/channel", token.CONST) {
		if kind, ok := group[0].(*ast.ValueSpec).Type.(*ast.Ident); ok && kind.Name == "Reason" {
			declared += len(group)
		}
	}
	if declared != len(reasons) {
		t.Errorf("there are %d reasons, and %d have a code: add the new one to the table, and pin it here", declared, len(reasons))
	}
	for reason, code := range reasons {
		wantCode(t, reason.String(), failedFor(reason), code)
	}
	wantCode(t, "a reason of a later version", failedFor(255), "PAYMENT_FAILED")
}

func TestErrorsThatAreNoSentinelsOfOurs(t *testing.T) {
	wantCode(t, "nil", nil, "UNSPECIFIED")
	wantCode(t, "an unknown error", errors.New("anything"), "OTHER")
	wantCode(t, "a revert", fmt.Errorf("wrapped: %w", new(chain.RevertError)), "REVERTED")
	wantCode(t, "a deadline", context.DeadlineExceeded, "CALL_TIMED_OUT")
	wantCode(t, "a cancelled call", context.Canceled, "CALL_CANCELLED")
}

func TestAPaymentThatMayArriveIsPendingWhateverElseWentWrong(t *testing.T) {
	for name, pin := range sentinels {
		wantCode(t, "a pending payment with "+name, errors.Join(pin.err, walletd.ErrPending), "PAYMENT_PENDING")
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// A line of testdata/codes.txt never changes or goes.
func TestCodesKeepTheirNamesAndNumbers(t *testing.T) {
	var codes []string
	for number, name := range splicerv1.ErrorCode_name {
		codes = append(codes, fmt.Sprintf("%03d %s\n", number, name))
	}
	slices.Sort(codes)
	if got := strings.Join(codes, ""); got != read(t, "testdata/codes.txt") {
		t.Errorf("the codes differ from testdata/codes.txt:\n%s", got)
	}
}

func TestEveryCodeIsDocumented(t *testing.T) {
	guide := read(t, filepath.Join(root, "docs", "developers.md"))
	for name := range splicerv1.ErrorCode_value {
		if !strings.Contains(guide, "`"+strings.TrimPrefix(name, prefix)+"`") {
			t.Errorf("docs/developers.md does not explain %s", name)
		}
	}
}
