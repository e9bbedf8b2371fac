package main

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// batchView has the fields of a batch file of Safe's Transaction Builder, in its spelling, and some of its own.
type batchView struct {
	Version   string `json:"version"`
	ChainID   string `json:"chainId"`
	CreatedAt int64  `json:"createdAt"`
	Meta      struct {
		Name string `json:"name"`
	} `json:"meta"`
	Transactions []transactionView `json:"transactions"`

	From common.Address `json:"from"`
	// Repeat says that the command may have more to print once these are mined.
	Repeat bool `json:"repeat"`
}

type transactionView struct {
	To       string        `json:"to"`
	Value    string        `json:"value"`
	Data     hexutil.Bytes `json:"data"`
	Label    string        `json:"label"`
	Deadline uint64        `json:"deadline,omitempty"`
}

// showUnsent prints the transactions that a command would have sent.
func showUnsent(c *cli.Context, network chain.Network, unsent *chain.UnsentError) error {
	v := batchView{Version: "1.0", ChainID: strconv.FormatUint(network.ChainID, 10), CreatedAt: time.Now().UnixMilli(), From: unsent.From}
	v.Meta.Name = c.Command.HelpName
	for _, call := range unsent.Calls {
		value := "0"
		if call.Value != nil {
			value = call.Value.String()
		}
		v.Transactions = append(v.Transactions, transactionView{call.To.Hex(), value, call.Data, call.Label, call.Deadline})
	}
	// What follows these depends on how they turn out: a ballot's bits on the slate, and a count on its progress.
	last := unsent.Calls[len(unsent.Calls)-1].Label
	v.Repeat = slices.Contains([]string{"enter candidate", "count"}, last) || last == "open election" && c.Command.Name != "open"
	return show(c, v, func(w io.Writer) {
		fmt.Fprintf(w, "Nothing was sent. Send from %s on chain %s, in this order:\n", v.From, v.ChainID)
		for i, t := range v.Transactions {
			fmt.Fprintf(w, "\n%d. %s%s\n", i+1, t.Label, either(t.Deadline == 0, "", ", by "+chain.Date(t.Deadline)))
			fmt.Fprintf(w, "To\t%s\nValue\t%s\nData\t%s\n", t.To, t.Value, t.Data)
		}
		if v.Repeat {
			fmt.Fprintln(w, "\nOnce that is confirmed, repeat this command for whatever is left.")
		}
	})
}
