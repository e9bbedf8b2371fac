package anviltests

import (
	"cmp"
	"slices"
	"testing"
)

// The guide takes a network of the first release to new contracts, in another order of hubs, and with one wallet late.
func TestMovingGuide(t *testing.T) {
	t.Parallel()
	follow(t, "```sh\nFIRST='"+released(t)+"'\n```\n"+guide(t, "moving"))
}

func TestLifeOnTheFirstContracts(t *testing.T) {
	t.Parallel()
	n := startNetworkOf(t, released(t), "--hubs", "2", "--clients", "2", "--set", "council.voting-period=8s")
	ann, ben := n.client(0), n.client(1)
	all := []party{n.hub(0), n.hub(1), ann, ben}
	for _, p := range all {
		p.upgrade(t)
	}
	awaitReady(t, all...)
	ann.pay(t, ben, "3")

	var status struct {
		Revision int
		Risks    []struct{ Code string }
	}
	check(t, ann.run(t, "status").decode(&status))
	var doctor struct {
		Healthy bool
		Checks  []struct{ Name, Status string }
	}
	check(t, ann.run(t, "doctor").decode(&doctor))
	check(t, expect(status.Revision == 1 && len(status.Risks) > 0 && doctor.Healthy, "status says %+v, and doctor %+v", status, doctor))
	for _, risk := range status.Risks {
		warning := struct{ Name, Status string }{"risk: " + risk.Code, "warning"}
		check(t, expect(slices.Contains(doctor.Checks, warning), "doctor lacks %v", warning))
	}

	for _, lacking := range [][]string{{"transfer", "none"}, {"accept", "hub1"}, {"unbond", "--amount", "1"}} {
		n.hub(0).run(t, append([]string{"hub"}, lacking...)...).failsWith(t, "of the first revision, which cannot")
	}
	n.hub(0).run(t, "hub", "stake", "1").succeeds(t)

	ann.run(t, "proposal", "parameters").succeeds(t)
	ann.run(t, "election", "recount").succeeds(t)
	ann.run(t, "proposal", "set", "election.least-backing=20%", "--reason", "safer").failsWith(t, "lacks that parameter")
	ann.run(t, "proposal", "set", "election.seats=5", "--reason", "fewer").succeeds(t)
	ann.run(t, "proposal", "vote", "1", "for").succeeds(t)
	ben.run(t, "report", "file", "hub1", "--reason", "slow").succeeds(t)
	ann.run(t, "proposal", "vote", "2", "abstain").succeeds(t)
	for _, member := range []party{ann, ben} {
		member.run(t, "election", "vote", "hub0", "hub1").succeeds(t)
	}
	eventually(t, "a hub executes what passed, and counts the election", func() error {
		var proposal struct{ State string }
		var now struct{ Term int }
		if err := cmp.Or(ben.run(t, "proposal", "show", "1").decode(&proposal), ben.run(t, "status").decode(&now)); err != nil {
			return err
		}
		return expect(proposal.State == "executed" && now.Term == 2, "the proposal is %s in term %d", proposal.State, now.Term)
	})
	ben.run(t, "proposal", "execute", "2").failsWith(t, "defeated")
	ben.run(t, "election", "recount").succeeds(t)
	awaitReady(t, all...)
	ben.pay(t, ann, "1")
}
