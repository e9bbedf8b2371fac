package adminapi

import (
	"cmp"
	"context"
	"errors"

	"connectrpc.com/connect"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/errcode"
)

var (
	errRequest   = errcode.With(splicerv1.ErrorCode_ERROR_CODE_BAD_REQUEST, errors.New("bad request"))
	errAmbiguous = errcode.With(splicerv1.ErrorCode_ERROR_CODE_AMBIGUOUS_CHANNEL, errRequest)
	errNoToken   = errcode.With(splicerv1.ErrorCode_ERROR_CODE_UNAUTHENTICATED, errors.New("the request needs the token in the home's "+accessFile))
	errNotWallet = errcode.With(splicerv1.ErrorCode_ERROR_CODE_WRONG_ROLE, errors.New("this is a hub's home, and only a wallet can do that"))
	errNotHub    = errcode.With(splicerv1.ErrorCode_ERROR_CODE_WRONG_ROLE, errors.New("this is a wallet's home, and only a hub can do that"))
)

// classes gives a code's class in Connect and gRPC, which decides the HTTP status. Any other code is a
// failed precondition.
var classes = map[splicerv1.ErrorCode]connect.Code{
	splicerv1.ErrorCode_ERROR_CODE_UNAUTHENTICATED:   connect.CodeUnauthenticated,
	splicerv1.ErrorCode_ERROR_CODE_BAD_REQUEST:       connect.CodeInvalidArgument,
	splicerv1.ErrorCode_ERROR_CODE_AMBIGUOUS_CHANNEL: connect.CodeInvalidArgument,
	splicerv1.ErrorCode_ERROR_CODE_INVALID_INVOICE:   connect.CodeInvalidArgument,
	splicerv1.ErrorCode_ERROR_CODE_OTHER_NETWORK:     connect.CodeInvalidArgument,
	splicerv1.ErrorCode_ERROR_CODE_UNKNOWN_CHANNEL:   connect.CodeNotFound,
	splicerv1.ErrorCode_ERROR_CODE_UNKNOWN_INVOICE:   connect.CodeNotFound,
	splicerv1.ErrorCode_ERROR_CODE_UNKNOWN_PAYMENT:   connect.CodeNotFound,
	splicerv1.ErrorCode_ERROR_CODE_PEER_OFFLINE:      connect.CodeUnavailable,
	splicerv1.ErrorCode_ERROR_CODE_NODE_STOPPED:      connect.CodeUnavailable,
	splicerv1.ErrorCode_ERROR_CODE_CHAIN_UNAVAILABLE: connect.CodeUnavailable,
	splicerv1.ErrorCode_ERROR_CODE_CHAIN_BEHIND:      connect.CodeUnavailable,
	splicerv1.ErrorCode_ERROR_CODE_NO_CHANNEL:        connect.CodeUnavailable,
	splicerv1.ErrorCode_ERROR_CODE_UNRECOVERED:       connect.CodeUnavailable,
	splicerv1.ErrorCode_ERROR_CODE_MOVING:            connect.CodeUnavailable,
	splicerv1.ErrorCode_ERROR_CODE_HUB_OFFLINE:       connect.CodeUnavailable,
	splicerv1.ErrorCode_ERROR_CODE_HUB_NOT_READY:     connect.CodeUnavailable,
	splicerv1.ErrorCode_ERROR_CODE_NO_GROUP_KEY:      connect.CodeUnavailable,
	splicerv1.ErrorCode_ERROR_CODE_BUSY:              connect.CodeResourceExhausted,
	splicerv1.ErrorCode_ERROR_CODE_CALL_TIMED_OUT:    connect.CodeDeadlineExceeded,
}

// toWire gives an error of the node its class, and its code as a detail.
func toWire(err error) error {
	if err == nil {
		return nil
	}
	code := errcode.Of(err)
	refusal := connect.NewError(cmp.Or(classes[code], connect.CodeFailedPrecondition), err)
	if detail, err := connect.NewErrorDetail(&splicerv1.ErrorDetail{Code: code}); err == nil {
		refusal.AddDetail(detail)
	}
	return refusal
}

// fromWire undoes toWire. A node of the first release sends no detail, so its code is UNSPECIFIED.
func fromWire(err error) error {
	cause, ok := errors.AsType[*connect.Error](err)
	if !ok {
		return err
	}
	if !connect.IsWireError(cause) {
		return errcode.With(splicerv1.ErrorCode_ERROR_CODE_NO_ANSWER, remoteError{cause})
	}
	var code splicerv1.ErrorCode
	for _, detail := range cause.Details() {
		value, _ := detail.Value() // nil for a detail of a later version
		if found, ok := value.(*splicerv1.ErrorDetail); ok {
			code = found.GetCode()
		}
	}
	return errcode.With(code, remoteError{cause})
}

// remoteError reads as the node's own sentence, without the class in front.
type remoteError struct{ cause *connect.Error }

func (e remoteError) Unwrap() error { return e.cause }

func (e remoteError) Error() string {
	if connect.IsWireError(e.cause) {
		return e.cause.Message()
	}
	return "the node did not answer, and what was asked of it may still happen: " + e.cause.Message()
}

// translate passes the errors of every call and stream through toWire on a server, or fromWire on a client.
type translate func(error) error

func (t translate) WrapUnary(next connect.UnaryFunc) connect.UnaryFunc {
	return func(ctx context.Context, request connect.AnyRequest) (connect.AnyResponse, error) {
		response, err := next(ctx, request)
		return response, t(err)
	}
}

func (t translate) WrapStreamingHandler(next connect.StreamingHandlerFunc) connect.StreamingHandlerFunc {
	return func(ctx context.Context, stream connect.StreamingHandlerConn) error {
		err := next(ctx, stream)
		if _, ok := errors.AsType[*connect.Error](err); ok {
			return err // Connect's own, such as for a request that it cannot read
		}
		return t(err)
	}
}

func (t translate) WrapStreamingClient(next connect.StreamingClientFunc) connect.StreamingClientFunc {
	return func(ctx context.Context, spec connect.Spec) connect.StreamingClientConn {
		return translatedStream{next(ctx, spec), t}
	}
}

// translatedStream leaves Send alone: a send that fails gives io.EOF, and Receive then says why.
type translatedStream struct {
	connect.StreamingClientConn
	translate translate
}

func (s translatedStream) Receive(message any) error {
	return s.translate(s.StreamingClientConn.Receive(message))
}
