package errcode

import (
	"context"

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

// table maps causes to codes. An error can have several causes, and the first row that fits decides, so
// a narrow cause stands before the one that it wraps.
var table = []struct {
	cause error
	code  splicerv1.ErrorCode
}{
	// First, whatever else went wrong: a caller must not take money that may still arrive for a refusal.
	{walletd.ErrPending, splicerv1.ErrorCode_ERROR_CODE_PAYMENT_PENDING},

	{walletd.ErrNoPayment, splicerv1.ErrorCode_ERROR_CODE_UNKNOWN_PAYMENT},
	{walletrole.ErrFeeLimit, splicerv1.ErrorCode_ERROR_CODE_FEE_LIMIT},
	{walletd.ErrBalance, splicerv1.ErrorCode_ERROR_CODE_LOW_BALANCE},
	{channel.ErrFunds, splicerv1.ErrorCode_ERROR_CODE_LOW_BALANCE},
	{walletrole.ErrStake, splicerv1.ErrorCode_ERROR_CODE_STAKE_LIMIT},
	{walletd.ErrBusy, splicerv1.ErrorCode_ERROR_CODE_BUSY},
	{channel.ErrFull, splicerv1.ErrorCode_ERROR_CODE_BUSY},

	{invoice.ErrInvalid, splicerv1.ErrorCode_ERROR_CODE_INVALID_INVOICE},
	{invoice.ErrTerms, splicerv1.ErrorCode_ERROR_CODE_OUT_OF_RANGE},
	{invoice.ErrReceipt, splicerv1.ErrorCode_ERROR_CODE_INVALID_RECEIPT},
	{walletd.ErrOtherNetwork, splicerv1.ErrorCode_ERROR_CODE_OTHER_NETWORK},
	{walletrole.ErrUnknownInvoice, splicerv1.ErrorCode_ERROR_CODE_UNKNOWN_INVOICE},
	{walletrole.ErrPaid, splicerv1.ErrorCode_ERROR_CODE_INVOICE_PAID},
	{walletrole.ErrExpired, splicerv1.ErrorCode_ERROR_CODE_INVOICE_EXPIRED},
	{walletd.ErrCancelled, splicerv1.ErrorCode_ERROR_CODE_INVOICE_CANCELLED},

	{walletd.FailedError(channel.Interrupted), splicerv1.ErrorCode_ERROR_CODE_INTERRUPTED},
	{walletd.FailedError(channel.Expired), splicerv1.ErrorCode_ERROR_CODE_LOCK_EXPIRED},
	{walletd.FailedError(channel.Unreadable), splicerv1.ErrorCode_ERROR_CODE_UNREADABLE},
	{walletd.FailedError(channel.UnknownSession), splicerv1.ErrorCode_ERROR_CODE_KEYS_CHANGED},
	{walletd.FailedError(channel.NoCapacity), splicerv1.ErrorCode_ERROR_CODE_NO_CAPACITY},
	{walletd.FailedError(channel.NoRoute), splicerv1.ErrorCode_ERROR_CODE_NO_ROUTE},
	{walletd.FailedError(channel.TimedOut), splicerv1.ErrorCode_ERROR_CODE_ROUTING_TIMED_OUT},
	{walletd.FailedError(channel.Overloaded), splicerv1.ErrorCode_ERROR_CODE_HUB_OVERLOADED},
	{walletd.FailedError(channel.FeeTooLow), splicerv1.ErrorCode_ERROR_CODE_FEE_TOO_LOW},
	{walletd.FailedError(channel.ExpiryTooSoon), splicerv1.ErrorCode_ERROR_CODE_EXPIRY_TOO_SOON},
	{walletd.FailedError(channel.NotServing), splicerv1.ErrorCode_ERROR_CODE_NOT_SERVING},
	{walletd.FailedError(channel.NoGroupKey), splicerv1.ErrorCode_ERROR_CODE_NO_GROUP_KEY},
	{walletd.FailedError(channel.RecipientOffline), splicerv1.ErrorCode_ERROR_CODE_RECIPIENT_OFFLINE},
	{walletd.FailedError(channel.RecipientFull), splicerv1.ErrorCode_ERROR_CODE_RECIPIENT_FULL},
	{walletd.FailedError(channel.UnknownInvoice), splicerv1.ErrorCode_ERROR_CODE_UNKNOWN_INVOICE},
	{walletd.FailedError(channel.InvoicePaid), splicerv1.ErrorCode_ERROR_CODE_INVOICE_PAID},
	{walletd.FailedError(channel.InvoiceExpired), splicerv1.ErrorCode_ERROR_CODE_INVOICE_EXPIRED},
	{walletd.FailedError(channel.WrongAmount), splicerv1.ErrorCode_ERROR_CODE_WRONG_AMOUNT},
	{walletd.FailedError(channel.RecipientFailed), splicerv1.ErrorCode_ERROR_CODE_RECIPIENT_FAILED},
	{walletd.ErrFailed, splicerv1.ErrorCode_ERROR_CODE_PAYMENT_FAILED},

	{walletd.ErrUnguarded, splicerv1.ErrorCode_ERROR_CODE_UNGUARDED},
	{walletd.ErrUnrecovered, splicerv1.ErrorCode_ERROR_CODE_UNRECOVERED},
	{walletd.ErrNoChannel, splicerv1.ErrorCode_ERROR_CODE_NO_CHANNEL},
	{walletd.ErrMoving, splicerv1.ErrorCode_ERROR_CODE_MOVING},
	{walletd.ErrHubOffline, splicerv1.ErrorCode_ERROR_CODE_HUB_OFFLINE},
	{walletd.ErrNoGroupKey, splicerv1.ErrorCode_ERROR_CODE_NO_GROUP_KEY},
	{walletd.ErrChainBehind, splicerv1.ErrorCode_ERROR_CODE_CHAIN_BEHIND},
	{walletrole.ErrNoHub, splicerv1.ErrorCode_ERROR_CODE_HUB_NOT_READY},

	{walletd.ErrNoServingHub, splicerv1.ErrorCode_ERROR_CODE_NO_SERVING_HUB},
	{walletd.ErrUnknownHub, splicerv1.ErrorCode_ERROR_CODE_UNKNOWN_HUB},
	{walletd.ErrTooManyChannels, splicerv1.ErrorCode_ERROR_CODE_TOO_MANY_CHANNELS},
	{node.ErrNoChannel, splicerv1.ErrorCode_ERROR_CODE_UNKNOWN_CHANNEL},
	{node.ErrPeerAway, splicerv1.ErrorCode_ERROR_CODE_PEER_OFFLINE},
	{node.ErrZeroAmount, splicerv1.ErrorCode_ERROR_CODE_OUT_OF_RANGE},
	{node.ErrLapsed, splicerv1.ErrorCode_ERROR_CODE_WITHDRAWAL_LAPSED},
	{node.ErrNotOpen, splicerv1.ErrorCode_ERROR_CODE_CHANNEL_NOT_OPEN},
	{channel.ErrUnusable, splicerv1.ErrorCode_ERROR_CODE_CHANNEL_NOT_OPEN},
	{channel.ErrWithdrawing, splicerv1.ErrorCode_ERROR_CODE_WITHDRAWAL_PENDING},

	{node.ErrStopped, splicerv1.ErrorCode_ERROR_CODE_NODE_STOPPED},
	{chain.ErrUnavailable, splicerv1.ErrorCode_ERROR_CODE_CHAIN_UNAVAILABLE},
	{context.DeadlineExceeded, splicerv1.ErrorCode_ERROR_CODE_CALL_TIMED_OUT},
	{context.Canceled, splicerv1.ErrorCode_ERROR_CODE_CALL_CANCELLED},

	{chain.ErrWrongChain, splicerv1.ErrorCode_ERROR_CODE_WRONG_CHAIN},
	{chain.ErrEventsMissing, splicerv1.ErrorCode_ERROR_CODE_CHAIN_UNAVAILABLE},
	{chain.ErrDeepReorg, splicerv1.ErrorCode_ERROR_CODE_CHAIN_REORGANISED},
	{chain.ErrNoTokens, splicerv1.ErrorCode_ERROR_CODE_NO_TOKENS},
	{chain.ErrNoGasMoney, splicerv1.ErrorCode_ERROR_CODE_NO_GAS_MONEY},

	{home.ErrNoHome, splicerv1.ErrorCode_ERROR_CODE_NO_HOME},
	{home.ErrUnfinished, splicerv1.ErrorCode_ERROR_CODE_NO_HOME},
	{home.ErrNoNetwork, splicerv1.ErrorCode_ERROR_CODE_NO_NETWORK},
	{home.ErrNeedsPassword, splicerv1.ErrorCode_ERROR_CODE_PASSWORD_NEEDED},
	{home.ErrWrongPassword, splicerv1.ErrorCode_ERROR_CODE_WRONG_PASSWORD},
	{home.ErrExists, splicerv1.ErrorCode_ERROR_CODE_HOME_UNFIT},
	{home.ErrTaken, splicerv1.ErrorCode_ERROR_CODE_HOME_UNFIT},
	{home.ErrRestoring, splicerv1.ErrorCode_ERROR_CODE_HOME_UNFIT},
	{home.ErrNoEndpoint, splicerv1.ErrorCode_ERROR_CODE_HOME_UNFIT},
	{home.ErrNoAddress, splicerv1.ErrorCode_ERROR_CODE_HOME_UNFIT},
	{kv.ErrDamaged, splicerv1.ErrorCode_ERROR_CODE_HOME_UNFIT},
	{kv.ErrNewer, splicerv1.ErrorCode_ERROR_CODE_HOME_UNFIT},
	{pebblekv.ErrInUse, splicerv1.ErrorCode_ERROR_CODE_HOME_IN_USE},
	{pebblekv.ErrFull, splicerv1.ErrorCode_ERROR_CODE_DISK_FULL},
}
