package main

import (
	"encoding/json"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

// signElsewhere has a home print a command for another account, whose wallet then sends what was printed.
func (w town) signElsewhere(in citizen, account int, line string, labels ...string) batchView {
	t := in.t
	t.Helper()
	from := w.Senders[account].Address()
	nonces := func() (both [2]uint64) {
		for i, address := range []common.Address{in.Address, from} {
			var err error
			if both[i], err = w.Client.Nonce(t.Context(), address); err != nil {
				t.Fatal(err)
			}
		}
		return both
	}
	before := nonces()
	var batch batchView
	if err := json.Unmarshal([]byte(in.says("--json "+line+" --print-for "+from.Hex())), &batch); err != nil {
		t.Fatal(err)
	}
	if nonces() != before {
		t.Fatalf("%s sent a transaction", line)
	}
	var printed []string
	for _, transaction := range batch.Transactions {
		printed = append(printed, transaction.Label)
		w.Send(account, common.HexToAddress(transaction.To), transaction.Data)
	}
	if batch.From != from || !slices.Equal(printed, labels) {
		t.Fatalf("%s printed %q for %s, want %q for %s", line, printed, batch.From, labels, from)
	}
	return batch
}

func TestGoverningCommandsPrintForAnotherWallet(t *testing.T) {
	const member, owner = 0, 3
	w := newTown(t)
	clerk := w.members[2]
	register := "hub register --name Aurora --region eu --endpoint hub.example:9745"
	w.hub.refuses(register+" --print-for "+w.owner.Address.Hex(), "give --keys")
	register += " --keys " + w.hub.says("hub keys "+w.owner.Address.Hex())
	clerk.refuses(register+" --stake 20001 --print-for "+w.owner.Address.Hex(), "too little money")
	w.owner.says(register+" --print-for self", "Nothing was sent", "1. approve", "2. register", w.Client.Network().Registry.Hex())
	w.signElsewhere(clerk, owner, register, "approve", "register")
	w.signElsewhere(clerk, owner, "hub stake 5", "approve", "add stake")
	w.signElsewhere(clerk, owner, "hub update --endpoint new.example:1", "update candidate")
	w.owner.says("--json status", `"stake": "10005"`, "new.example:1")

	if !w.signElsewhere(clerk, member, "election vote aurora", "open election").Repeat {
		t.Error("a ballot that must wait for the opening does not ask to be repeated")
	}
	if w.signElsewhere(clerk, member, "election vote aurora", "vote").Repeat {
		t.Error("a whole ballot asks to be repeated")
	}
	w.members[member].says("election ballot", "approves Aurora")

	w.signElsewhere(clerk, member, "report file aurora --reason dark", "approve", "report")
	w.signElsewhere(clerk, member, "proposal set election.seats=9 --reason more", "propose")
	w.signElsewhere(clerk, member, "proposal vote 2 for", "vote on proposal")
	clerk.refuses("proposal vote 2 for --print-for "+w.members[member].Address.Hex(), "already voted")
	w.Advance(6 * 24 * anHour)
	w.signElsewhere(clerk, member, "proposal execute 2", "execute proposal")
	clerk.says("proposal parameters", "election.seats 9 ")
	w.signElsewhere(clerk, member, "election delegate "+clerk.Address.Hex(), "delegate")

	const heir = 1
	w.signElsewhere(clerk, owner, "hub unbond --amount 5", "unbond part")
	w.signElsewhere(clerk, owner, "hub transfer "+w.members[heir].Address.Hex(), "offer ownership")
	w.signElsewhere(clerk, heir, "hub accept aurora", "accept ownership")
	w.signElsewhere(clerk, heir, "hub unbond", "unbond")
	w.Advance(60 * 24 * anHour)
	w.signElsewhere(clerk, heir, "hub withdraw", "withdraw stake")
	w.members[heir].says("--json status", `"on_chain": "10005"`)
}

func TestACommandThatCannotPrintDoesNothing(t *testing.T) {
	h, err := home.Create(t.TempDir(), home.Options{})
	if err != nil {
		t.Fatal(err)
	}
	in := citizen{h, t}
	for _, line := range []string{"pay splicer1abc", "channel open 5", "hub run", "deploy --rpc x", "election sign a", "status"} {
		in.refuses(line+" --print-for self", "--print-for")
	}
	in.refuses("wallet run --governance other.json", "--governance is for")
}
