package engine_test

import (
	"os"
	"testing"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/money"
)

// The stores in testdata/format1 are those of a wallet and its hub on a development network. The wallet
// paid 12.5, was paid 3, made an invoice for 7, and was paying 10 when both were killed. Every later
// version must read them, so they are never written again.
func openFormat1(t *testing.T, party string) (kv.Store, *engine.Engine) {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata/format1/"+party)); err != nil {
		t.Fatal(err)
	}
	st, err := pebblekv.Open(dir, zerolog.Nop())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = st.Close() })
	e, err := engine.Load(engine.Config{}, st)
	if err != nil {
		t.Fatal(err)
	}
	return st, e
}

func TestAWalletsStoreOfFormat1OpensWhole(t *testing.T) {
	st, e := openFormat1(t, "wallet")
	if ch := e.Channels()[0]; e.Count() != 1 || e.Circuits() != 1 || ch.Balance().Format(18) != "990.4325" || ch.Offering().Format(18) != "10.03" {
		t.Errorf("%d channels, with %s and %s locked", e.Count(), ch.Balance(), ch.Offering())
	}
	payments, invoices := map[string]walletrole.Status{}, map[string]walletrole.InvoiceState{}
	err := walletrole.Payments(st, func(p *walletrole.Payment) {
		if _, err := invoice.VerifyReceipt(p.Invoice, p.ReceiptText()); (err == nil) != (p.Status == walletrole.Settled) {
			t.Errorf("the receipt of a %s payment: %v", p.Status, err)
		}
		payments[p.Amount.Format(18)] = p.Status
	})
	if err != nil || payments["12.5"] != walletrole.Settled || payments["10"] != walletrole.Pending {
		t.Error(payments, err)
	}
	err = walletrole.Invoices(st, func(i *walletrole.Invoice) { invoices[i.Amount.Format(18)] = i.State })
	if err != nil || invoices["3"] != walletrole.Paid || invoices["7"] != walletrole.Open {
		t.Error(invoices, err)
	}
}

func TestAHubsStoreOfFormat1OpensWhole(t *testing.T) {
	st, e := openFormat1(t, "hub")
	var offering, fees money.Amount
	for _, ch := range e.Channels() {
		offering = offering.Add(ch.Offering())
	}
	err := kv.Each(st, "fw/", func(day *hubrole.Day) { fees = fees.Add(day.Roles[hubrole.Ingress].Fees) })
	if err != nil || e.Count() != 2 || offering.Format(18) != "10" || fees.Format(18) != "0.0375" {
		t.Errorf("%d channels, %s locked, %s in fees: %v", e.Count(), offering, fees, err)
	}
	if c := e.Circuit(3); c == nil || len(c.Ins) != 1 || len(c.Outs) != 3 {
		t.Errorf("the payment in flight is %+v", c)
	}
}
