package main

import (
	"fmt"
	"io"
	"math"
	"strings"
	"time"

	"github.com/skip2/go-qrcode"
	"github.com/urfave/cli/v2"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/pasted"
	"github.com/splicer-pcn/splicer/wallet"
)

func invoiceCommand() *cli.Command {
	qr := &cli.BoolFlag{Name: "qr", Usage: "also draw it as a QR code"}
	return &cli.Command{Name: "invoice", Usage: "ask for payments", Subcommands: []*cli.Command{
		{
			Name: "create", Usage: "make an invoice for one payer", ArgsUsage: "AMOUNT",
			Description: "It works while the hub is away, but the wallet must be running to be paid. Never give one invoice\n" +
				"to two payers: a hub that has seen it paid could take the second payer's money.\n\n" +
				"Example:\n   splicerctl invoice create 12.5 --memo coffee --qr",
			Flags: []cli.Flag{
				&cli.StringFlag{Name: "memo", Usage: "`TEXT` for the payer"},
				&cli.StringFlag{Name: "expiry", Usage: "the `TIME` for which it can be paid, such as 30m or 7d", Value: governance.FormatDuration(uint64(walletd.DefaultExpiry / time.Second))},
				&cli.BoolFlag{Name: "link", Usage: "print it as a splicer: link, for mail or a web page"},
				qr,
			},
			Action: onNode(1, 1, createInvoice),
		},
		{
			Name: "decode", Usage: "check anybody's invoice, and show what it asks", ArgsUsage: "INVOICE",
			Description: "Example:\n   splicerctl invoice decode splicer1...",
			Flags:       []cli.Flag{qr},
			Action:      decodeInvoice,
		},
		{
			Name: "status", Usage: "show whether an invoice of yours is paid", ArgsUsage: "INVOICE|ID",
			Description: "Example:\n   splicerctl invoice status --wait splicer1...",
			Flags:       []cli.Flag{&cli.BoolFlag{Name: "wait", Usage: "run the wallet until it is paid, and fail once it cannot be"}},
			Action: func(c *cli.Context) error {
				if c.Bool("wait") { // only a wallet that runs in full can be paid
					return onNode(1, 1, invoiceStatus)(c)
				}
				return readNode(1, 1, invoiceStatus)(c)
			},
		},
		{
			Name: "list", Usage: "list your invoices, the newest first",
			Description: "Example:\n   splicerctl invoice list --limit 20",
			Flags:       []cli.Flag{limitFlag()},
			Action: readNode(0, 0, func(c *cli.Context, n running) error {
				list, err := n.ListInvoices(c.Context, &splicerv1.ListInvoicesRequest{Limit: count(c, "limit")})
				if err != nil {
					return err
				}
				return showMessage(c, list, func(w io.Writer) { writeInvoices(w, list.GetInvoices()...) })
			}),
		},
		{
			Name: "cancel", Usage: "make an unpaid invoice unpayable", ArgsUsage: "INVOICE|ID",
			Description: "Example:\n   splicerctl invoice cancel splicer1...",
			Action: onNode(1, 1, func(c *cli.Context, n running) error {
				found, err := n.CancelInvoice(c.Context, &splicerv1.CancelInvoiceRequest{Invoice: c.Args().First()})
				return showInvoice(c, found.GetInvoice(), err)
			}),
		},
	}}
}

func invoiceStatus(c *cli.Context, n running) error {
	found, err := n.GetInvoice(c.Context, &splicerv1.GetInvoiceRequest{Invoice: c.Args().First(), Wait: c.Bool("wait")})
	return showInvoice(c, found.GetInvoice(), err)
}

func limitFlag() cli.Flag { return &cli.UintFlag{Name: "limit", Usage: "show at most `N`", Value: 100} }

// count reads a flag for a field of the API.
func count(c *cli.Context, flag string) uint32 { return uint32(min(c.Uint(flag), math.MaxUint32)) }

// wholeSeconds reads a duration flag for a field of the API.
func wholeSeconds(c *cli.Context, flag string) (uint32, error) {
	seconds, err := governance.ParseDuration(c.String(flag))
	if err != nil {
		return 0, fmt.Errorf("--%s: %w", flag, err)
	}
	if seconds == 0 {
		return 0, fmt.Errorf("--%s must be at least 1s", flag)
	}
	return uint32(seconds), nil
}

func createInvoice(c *cli.Context, n running) error {
	expiry, err := wholeSeconds(c, "expiry")
	if err != nil {
		return err
	}
	made, err := n.CreateInvoice(c.Context, &splicerv1.CreateInvoiceRequest{Amount: c.Args().First(), Memo: c.String("memo"), ExpirySeconds: expiry})
	if err != nil {
		return err
	}
	text := made.GetInvoice().GetInvoice()
	if c.Bool("link") {
		text = pasted.Link(text)
	}
	if err := drawQR(c, text); err != nil {
		return err
	}
	return showMessage(c, made.GetInvoice(), func(w io.Writer) { fmt.Fprintln(w, text) })
}

// drawQR draws on standard error, so that standard output stays the invoice alone.
func drawQR(c *cli.Context, text string) error {
	if !c.Bool("qr") {
		return nil
	}
	code, err := qrcode.New(strings.ToUpper(text), qrcode.Low)
	if err == nil {
		progress(c, "%s", code.ToSmallString(false))
	}
	return err
}

func decodeInvoice(c *cli.Context) error {
	if err := arguments(c, 1); err != nil {
		return err
	}
	inv, err := wallet.DecodeInvoice(c.Args().First())
	if err == nil {
		err = drawQR(c, invoice.Bare(c.Args().First()))
	}
	if err != nil {
		return err
	}
	return showDecoded(c, inv, "")
}

// showDecoded needs no home. Without one on the invoice's network, it cannot know the token's decimals.
func showDecoded(c *cli.Context, inv wallet.Invoice, heading string) error {
	view := struct {
		Payee    string    `json:"payee"`
		Amount   string    `json:"amount,omitempty"`
		Smallest string    `json:"amount_in_smallest_unit"`
		Memo     string    `json:"memo"`
		Expires  time.Time `json:"expires"`
		ChainID  uint64    `json:"chain_id"`
		Channels string    `json:"channels"`
	}{inv.Payee.Hex(), "", inv.Amount.String(), inv.Memo, inv.Expiry, inv.ChainID, inv.Channels.Hex()}
	amount := view.Smallest + " of the token's smallest unit"
	if h, err := loadHome(c); err == nil && h.Network.ChainID == inv.ChainID && h.Network.Channels == inv.Channels {
		view.Amount, amount = inv.Amount.Format(h.Network.Decimals), plain(h.Network.Format(inv.Amount))
	}
	return show(c, view, func(w io.Writer) {
		fmt.Fprintf(w, "%spayee\t%s\namount\t%s\nmemo\t%s\nexpires\t%s\nnetwork\tchain %d, channels at %s\n",
			heading, view.Payee, amount, plain(inv.Memo), chain.FormatTime(inv.Expiry), inv.ChainID, view.Channels)
	})
}

func showInvoice(c *cli.Context, i *splicerv1.Invoice, err error) error {
	if err != nil {
		return err
	}
	return showMessage(c, i, func(w io.Writer) { writeInvoices(w, i) })
}

func writeInvoices(w io.Writer, invoices ...*splicerv1.Invoice) {
	fmt.Fprintln(w, "ID\tCREATED\tAMOUNT\tSTATE\tMEMO")
	for _, i := range invoices {
		fmt.Fprintf(w, "%s\t%s\t%s\t%s\t%s\n", i.GetId(), when(i.GetCreated()), i.GetAmount(), i.GetState(), plain(i.GetMemo()))
	}
}
