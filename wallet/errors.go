package wallet

import (
	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/errcode"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
)

// Errors that the wallet's methods wrap, for errors.Is. After any error but ErrPending, a call to Pay
// has moved no money and will move none.
var (
	ErrPending  = walletd.ErrPending
	ErrFailed   = walletd.ErrFailed
	ErrPaid     = walletrole.ErrPaid
	ErrExpired  = walletrole.ErrExpired
	ErrFeeLimit = walletrole.ErrFeeLimit
	ErrBalance  = walletd.ErrBalance
	ErrBusy     = walletd.ErrBusy
	ErrNoHub    = walletrole.ErrNoHub

	// These match ErrFailed too.
	ErrRecipientOffline error = walletd.FailedError(channel.RecipientOffline)
	ErrRecipientFull    error = walletd.FailedError(channel.RecipientFull)

	ErrOtherNetwork   = walletd.ErrOtherNetwork
	ErrNoPayment      = walletd.ErrNoPayment
	ErrUnknownInvoice = walletrole.ErrUnknownInvoice
	ErrCancelled      = walletd.ErrCancelled
)

// ErrorCode gives the stable code of an error of this package, which is the one that the admin API gives
// for the same cause. Codes tell more causes apart than the errors above. That of nil is UNSPECIFIED.
func ErrorCode(err error) splicerv1.ErrorCode { return errcode.Of(err) }
