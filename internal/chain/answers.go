package chain

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/rpc"
)

// Nodes and providers agree on almost no error codes, so their messages have to tell what went wrong.
var (
	rateLimitPhrases = []string{"rate limit", "rate-limit", "ratelimit", "rate exceeded", "too many requests", "request limit", "request count", "per second", "capacity", "quota"}
	laggingPhrases   = []string{
		"header not found", "header for hash not found", "unknown block", "block not found", "blockoutofrange", "block is out of range",
		"beyond current head", "unsupported block number", "indexing is in progress", "syncing",
	}
	passingPhrases = []string{"try again", "temporarily", "unavailable", "timeout", "timed out", "txpool is full", "queue full", "in-flight transaction limit"}
	prunedPhrases  = []string{"pruned", "missing trie node", "historical state", "archive request"}

	// These are answers to a broadcast.
	nonceBusyPhrases  = []string{"replacement", "could not replace"}
	offerAgainPhrases = []string{"already", "known transaction", "nonce", "underpriced", "base fee", "fee too low", "feetoolow", "below minimum"}
	noGasMoneyPhrases = []string{"insufficient funds", "insufficientfunds", "upfront cost exceeds"}
)

// internalError is JSON-RPC's code for a fault of the server's own.
const internalError = -32603

// answered reports whether the endpoint refused a request, as opposed to not being reached.
func answered(err error) bool {
	_, byNode := errors.AsType[rpc.Error](err)
	return byNode || httpStatus(err) != 0
}

// httpStatus is 0 for an error that has none.
func httpStatus(err error) int {
	answer, _ := errors.AsType[rpc.HTTPError](err)
	return answer.StatusCode
}

// errorCode is 0 for an error that has none.
func errorCode(err error) int {
	if answer, ok := errors.AsType[rpc.Error](err); ok {
		return answer.ErrorCode()
	}
	return 0
}

// transient reports whether the same request may succeed later. Whatever is not a considered
// answer from the node may.
func transient(err error) bool {
	switch status := httpStatus(err); {
	case !answered(err):
		return !errors.Is(err, rpc.ErrClientQuit)
	case reverted(err) || pruned(err):
		return false
	case status >= http.StatusInternalServerError || status == http.StatusRequestTimeout || errorCode(err) == internalError:
		return true
	}
	return rateLimited(err) || mentions(err, laggingPhrases...) || mentions(err, passingPhrases...)
}

// rateLimited includes a plan whose credits for the day or the month are used up.
func rateLimited(err error) bool {
	status := httpStatus(err)
	return status == http.StatusTooManyRequests || status == http.StatusPaymentRequired ||
		errorCode(err) == http.StatusTooManyRequests || mentions(err, rateLimitPhrases...)
}

// pruned reports whether the endpoint says that it no longer has a block's state or events.
func pruned(err error) bool {
	return answered(err) && !reverted(err) && mentions(err, prunedPhrases...)
}

// tooMuch reports whether a smaller log query may succeed. Providers word their limits in too many ways
// to list, so most refusals count, and so does a range that times out.
func tooMuch(err error, isRange bool) bool {
	if rateLimited(err) || pruned(err) {
		return false
	}
	switch httpStatus(err) {
	case 0:
		_, wholeBatchRefused := errors.AsType[*json.UnmarshalTypeError](err)
		return answered(err) || wholeBatchRefused || isRange && errors.Is(err, context.DeadlineExceeded)
	case http.StatusBadRequest, http.StatusRequestEntityTooLarge:
		return !mentions(err, laggingPhrases...)
	case http.StatusRequestTimeout, http.StatusGatewayTimeout:
		return isRange
	}
	return mentions(err, "too large")
}

func mentions(err error, phrases ...string) bool {
	message := strings.ToLower(err.Error())
	return slices.ContainsFunc(phrases, func(phrase string) bool { return strings.Contains(message, phrase) })
}
