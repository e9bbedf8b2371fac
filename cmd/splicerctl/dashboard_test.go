package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/internal/testkit/browsertest"
)

func (p *person) decodes(t *testing.T, line string, into any) {
	t.Helper()
	noError(t, json.Unmarshal([]byte(p.does(t, "--json "+line)), into))
}

// screenshot keeps a picture of the page in the folder that SPLICER_SCREENSHOTS names, if it names one.
func screenshot(t *testing.T, page *browsertest.Page, name string) {
	t.Helper()
	if dir := os.Getenv("SPLICER_SCREENSHOTS"); dir != "" {
		noError(t, os.WriteFile(filepath.Join(dir, name+".png"), page.Screenshot(), 0o600)) //nolint:gosec // the tester's own folder
	}
}

// asOnPage cuts an amount as the page does.
func asOnPage(amount string) string {
	if point := strings.Index(amount, "."); point >= 0 && len(amount) > point+7 {
		return amount[:point+7] + "…"
	}
	return amount
}

func TestTheDashboardAgreesWithTheCommandLine(t *testing.T) {
	t.Parallel()
	n := startLive(t, 3)
	noError(t, n.Hubs[0].Close())
	hub := &person{Home: n.Candidates[0]}
	hub.start(t)
	defer func() {
		hub.stop()
		noError(t, n.RestartHub(context.WithoutCancel(t.Context()), 0))
	}()
	hub.does(t, "info --wait")
	alice, bob := n.client(t, 0), n.client(t, 1)
	var info struct {
		Dashboard string
		GasMoney  string `json:"gas_money"`
	}
	hub.decodes(t, "info", &info)
	page := browsertest.Open(t, info.Dashboard)
	page.Resize(1100, 800)
	status, figures := browsertest.Text("#status"), browsertest.Text("#figures")+`.replace(/(\d),(?=\d)/g, "$1") + " "`
	page.Await(status, "Carrying payments")

	alice.does(t, "--yes pay "+bob.bills(t, "1"))
	page.Await(figures, "Fees earned, SPT 0.003 ")
	bob.does(t, "--yes pay "+alice.bills(t, "12.5"))
	cancelled := bob.bills(t, "2")
	bob.does(t, "invoice cancel "+cancelled)
	alice.tries(t, "--yes pay "+cancelled, "")
	page.Await(figures, "Payments settled 2 Payments failed 1 ")
	page.Await(figures, "Locked, SPT 0 ")

	var report struct {
		Total struct{ Settled, Failed, Volume, Fees string }
	}
	var balance map[string]string
	hub.decodes(t, "hub report", &report)
	hub.decodes(t, "balance", &balance)
	hub.decodes(t, "info", &info)
	for term, figure := range map[string]string{
		"Payments settled": report.Total.Settled, "Payments failed": report.Total.Failed,
		"Volume, SPT": report.Total.Volume, "Fees earned, SPT": report.Total.Fees,
		"On chain, SPT": balance["on_chain"], "In channels, SPT": balance["in_channels"], "Pending, SPT": balance["pending"],
		"Gas money, ether": info.GasMoney,
	} {
		page.Await(figures, term+" "+asOnPage(figure)+" ")
	}
	screenshot(t, page, "dashboard")

	// The list of clients follows payments, and what is selected in it stays selected.
	var access struct{ Token string }
	encoded, err := os.ReadFile(hub.Path("admin.json"))
	noError(t, err)
	noError(t, json.Unmarshal(encoded, &access))
	page.Eval(fmt.Sprintf(`(token.value = %q, token.form.requestSubmit())`, access.Token))
	clients := browsertest.Text("#clients")
	page.Await(clients, alice.Address.Hex()+" open 988.503 0 111.497")
	page.Eval(`getSelection().selectAllChildren(document.querySelector("#clients td"))`)
	bob.does(t, "--yes pay "+alice.bills(t, "1"))
	page.Await(clients, "112.497")
	contains(t, page.Eval("getSelection()"), alice.Address.Hex())
	page.Eval("getSelection().empty()")

	page.Resize(360, 740)
	const overflowing = `[...document.querySelectorAll("td, dd")].filter((e) => e.getBoundingClientRect().right > innerWidth).length`
	if cut := page.Eval(overflowing); cut != "0" {
		t.Errorf("on a phone, %s figures are off the screen", cut)
	}
	screenshot(t, page, "phone")
	page.Resize(1100, 800)

	release := hang(t, n.Hubs[2].Handle)
	page.Await(status, "hub2 has stopped answering")
	page.Await(browsertest.Text("#advice"), "tell the operator of hub2")
	screenshot(t, page, "peer")
	release()
	page.Await(status, "Carrying payments")

	hub.stop()
	page.Await(status, "The hub does not answer")
	page.Await(browsertest.Text("#refusal"), "this list is old")
	screenshot(t, page, "stopped")
	hub.start(t)
	page.Await(status, "Carrying payments")
	page.Await(browsertest.Text("#refusal"), "a new one at each start")
}
