// Package errcode gives each error of a node the stable code by which programs know it. The admin API,
// the command line and package wallet share it, so that a cause has one code in all three.
package errcode

import (
	"errors"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/chain"
)

type codedError struct {
	error
	code splicerv1.ErrorCode
}

func (e codedError) Unwrap() error { return e.error }

// With attaches a code to an error that the table cannot name: one of a package that imports this one,
// or one that came from another process.
func With(code splicerv1.ErrorCode, err error) error { return codedError{err, code} }

// Of gives an error's code: OTHER if it has none of its own, and UNSPECIFIED for nil.
func Of(err error) splicerv1.ErrorCode {
	if err == nil {
		return splicerv1.ErrorCode_ERROR_CODE_UNSPECIFIED
	}
	if coded, ok := errors.AsType[codedError](err); ok {
		return coded.code
	}
	for _, row := range table {
		if errors.Is(err, row.cause) {
			return row.code
		}
	}
	if chain.Reverted(err) {
		return splicerv1.ErrorCode_ERROR_CODE_REVERTED
	}
	return splicerv1.ErrorCode_ERROR_CODE_OTHER
}
