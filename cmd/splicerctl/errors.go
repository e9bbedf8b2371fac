package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/daemon/errcode"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/watchtower"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/internal/ops/succession"
)

// adviceByCode is for what a node refuses, of which a command learns only the code and the sentence.
var adviceByCode = map[splicerv1.ErrorCode]string{
	splicerv1.ErrorCode_ERROR_CODE_NO_CHANNEL:        "`splicerctl channel open` makes one",
	splicerv1.ErrorCode_ERROR_CODE_UNRECOVERED:       "use the key's other home if it has one, and otherwise `splicerctl channel close --all` recovers the money",
	splicerv1.ErrorCode_ERROR_CODE_UNGUARDED:         "start the tower, or correct `watchtower` in config.toml",
	splicerv1.ErrorCode_ERROR_CODE_AMBIGUOUS_CHANNEL: "`splicerctl channel list` shows them",
	splicerv1.ErrorCode_ERROR_CODE_NO_SERVING_HUB:    "`splicerctl status` says what the network waits for",
}

const endpointAdvice = "give it one with `splicerctl init --rpc URL`, in the same home"

// adviceByCause is for errors of the command's own process. The first that fits is given.
var adviceByCause = []struct {
	cause  error
	advice string
}{
	{home.ErrUnfinished, "run the `splicerctl init` or `backup restore` that was cut short again, which keeps the key"},
	{home.ErrNoHome, "make one with `splicerctl init`, or name another with --home"},
	{home.ErrNoNetwork, "join one with `splicerctl init --network FILE`, in the same home"},
	{home.ErrNoEndpoint, endpointAdvice},
	{home.ErrRestoring, "run `splicerctl backup restore` again"},
	{home.ErrTaken, "name an empty folder with --home"},
	{home.ErrNoAddress, "bring it in with `splicerctl init --import`"},
	{kv.ErrDamaged, "run `splicerctl backup restore FILE` in this home, or with no backup move its folder `store` away; " +
		"then run `splicerctl channel close --all --force` at once. Never put an old copy of the store in its place"},
	{kv.ErrNewer, "upgrade splicerctl"},
	{watchtower.ErrAddress, "`splicerctl watchtower info` prints it"},
	{hubd.ErrUnregistered, "see `splicerctl hub register`"},
	{chain.ErrEventsMissing, "use an endpoint that keeps all events since the network was deployed"},
	{registry.ErrUnknown, "`splicerctl election candidates` lists them"},
	{governance.ErrNoParameter, "`splicerctl proposal parameters` lists them"},
	{deploy.ErrNoConfirmations, "give --confirmations a number above 0, or leave it out"},
	{deploy.ErrNoStartBlock, "deploy from a home that has joined the present network, whose file says it"},
	{succession.ErrNoneNamed, "if this home has moved already there is nothing to do, and otherwise give the new network's file"},
	{succession.ErrUnregistered, "register it first, with `splicerctl --governance FILE hub register`"},
	{devnet.ErrOtherShape, "leave out that flag, or name another folder with --dir"},
}

// advise adds to an error what to type next. Libraries leave that out, as they may have no command line.
func advise(err error) error {
	if advice, ok := adviceByCode[errcode.Of(err)]; ok {
		return fmt.Errorf("%w; %s", err, advice)
	}
	for _, row := range adviceByCause {
		if errors.Is(err, row.cause) {
			return fmt.Errorf("%w; %s", err, row.advice)
		}
	}
	return err
}

// mistake reports a command line that cannot be read.
func mistake(format string, args ...any) error {
	return errcode.With(splicerv1.ErrorCode_ERROR_CODE_BAD_REQUEST, fmt.Errorf(format, args...))
}

// refusal makes an error of a sentence and its code in a node's answer.
func refusal(sentence string, code splicerv1.ErrorCode) error {
	return errcode.With(code, errors.New(plain(sentence)))
}

// showFailure writes to standard error, under --json too: a script must not take a failure for a result.
func showFailure(w io.Writer, err error, asJSON bool) {
	fmt.Fprintln(w, "splicerctl:", err)
	if asJSON {
		_ = json.NewEncoder(w).Encode(map[string]string{"error": err.Error(), "error_code": errcode.Of(err).String()})
	}
}
