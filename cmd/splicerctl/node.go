package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"

	rpc "connectrpc.com/connect"
	"github.com/rs/zerolog"
	"github.com/urfave/cli/v2"
	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/types/known/timestamppb"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
)

// running is a home's node, as a command sees it.
type running struct {
	adminapi.API
	network chain.Network
	// info is as of the command's start.
	info *splicerv1.GetInfoResponse
}

// tokens adds the token's symbol to an amount from the API.
func (n running) tokens(amount string) string {
	return amount + " " + cmp.Or(plain(n.network.Symbol), "tokens")
}

// check asks the node whether it would refuse a call. A daemon of an earlier release cannot tell, and so passes all.
func (n running) check(c *cli.Context, request *splicerv1.CheckRequest) (*splicerv1.CheckResponse, error) {
	response, err := n.Check(c.Context, request)
	if rpc.CodeOf(err) == rpc.CodeUnimplemented {
		return &splicerv1.CheckResponse{}, nil
	}
	return response, err
}

// confirm asks about a call, unless the node would refuse it anyway.
func (n running) confirm(c *cli.Context, call *splicerv1.CheckRequest, format string, args ...any) error {
	if !asks(c) {
		return nil
	}
	if _, err := n.check(c, call); err != nil {
		return err
	}
	return confirm(c, format, args...)
}

type nodeAction func(*cli.Context, running) error

// onNode makes the action of a command that takes from least to most arguments and needs the home's
// node. If none is running, one runs for as long as the command does.
func onNode(least, most int, action nodeAction) cli.ActionFunc {
	return func(c *cli.Context) error { return withNode(c, adminapi.Attach, least, most, action) }
}

// readNode is onNode for a command that only reads. A node that it runs sends nothing, so it says what that leaves undone.
func readNode(least, most int, action nodeAction) cli.ActionFunc {
	return func(c *cli.Context) error {
		return withNode(c, adminapi.Look, least, most, func(c *cli.Context, n running) error {
			if r := n.info.GetRecovery(); r != nil {
				progress(c, "%s", recoveryNotice(n.network, r))
			}
			if due := n.info.GetTransactionsDue(); due > 0 {
				progress(c, "Warning: the channels need %d transaction(s), which a command that reads does not send. "+
					"Run `splicerctl %s run` now: one may have a deadline.", due, n.info.GetRole())
			}
			return action(c, n)
		})
	}
}

type attacher func(context.Context, *home.Home, home.Password, zerolog.Logger) (adminapi.API, func() error, error)

func withNode(c *cli.Context, attach attacher, least, most int, action nodeAction) error {
	if err := arguments(c, min(max(c.NArg(), least), most)); err != nil {
		return err
	}
	h, err := loadHome(c)
	if err != nil {
		return err
	}
	api, done, err := attach(c.Context, h, password(c), logger(c, zerolog.WarnLevel))
	if err != nil {
		return err
	}
	info, err := api.GetInfo(c.Context, &splicerv1.GetInfoRequest{})
	if err == nil {
		err = action(c, running{api, h.Network, info})
	}
	return errors.Join(err, done())
}

// showMessage is show for a message of the API, whose fields keep their names.
func showMessage(c *cli.Context, m proto.Message, text func(w io.Writer)) error {
	encoded, err := protojson.MarshalOptions{UseProtoNames: true, EmitUnpopulated: true}.Marshal(m)
	if err != nil {
		return err
	}
	return show(c, json.RawMessage(bytes.TrimSpace(encoded)), text)
}

func when(t *timestamppb.Timestamp) string {
	if t == nil {
		return "-"
	}
	return chain.FormatTime(t.AsTime())
}
