package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"

	"github.com/rs/zerolog"
	"github.com/urfave/cli/v2"
	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/types/known/timestamppb"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
)

// running is a home's node, as a command sees it.
type running struct {
	adminapi.API
	network chain.Network
}

// tokens adds the token's symbol to an amount from the API.
func (n running) tokens(amount string) string {
	return amount + " " + cmp.Or(plain(n.network.Symbol), "tokens")
}

// onNode makes the action of a command that takes from least to most arguments and needs the home's
// node. If none is running, one runs for as long as the command does.
func onNode(least, most int, action func(*cli.Context, running) error) cli.ActionFunc {
	return func(c *cli.Context) error {
		if err := arguments(c, min(max(c.NArg(), least), most)); err != nil {
			return err
		}
		h, err := loadHome(c)
		if err != nil {
			return err
		}
		api, done, err := adminapi.Attach(c.Context, h, password(c), logger(c, zerolog.WarnLevel))
		if err != nil {
			return err
		}
		return errors.Join(action(c, running{api, h.Network}), done())
	}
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
