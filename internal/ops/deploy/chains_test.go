package deploy

import (
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

func TestEachChainsDefaultsAreValidAndMeetItsNeeds(t *testing.T) {
	for _, c := range chains {
		for _, id := range []uint64{c.ID, c.TestnetID} {
			plan := DefaultPlan(TestToken, founders(1))
			plan.Suit(id)
			if err := plan.check(); err != nil {
				t.Errorf("chain %d: %v", id, err)
			}
			if warnings := plan.Warnings(id, usualConfirmations(id)); warnings != nil {
				t.Errorf("chain %d: %v", id, warnings)
			}
		}
		// A member sees a phase begin only once that is confirmed, and must still have time to act.
		phase := DefaultPlan(TestToken, nil).KeyGroup.PhaseLength
		if confirming := float64(c.Confirmations) * c.BlockTime.Seconds(); 2*confirming > float64(phase) {
			t.Errorf("on %s confirming takes over half of a key round's phase", c.Name)
		}
	}
}

func TestNoVoteCanMakeUnbondingShorterThanADispute(t *testing.T) {
	for _, c := range chains {
		for _, window := range []uint64{hour, c.DisputeWindow, maxDisputeWindow} {
			plan := DefaultPlan(TestToken, founders(1))
			plan.Suit(c.ID)
			plan.DisputeWindow = window
			plan.OutlastDisputes()
			if err := plan.check(); err != nil {
				t.Errorf("%s with a window of %d s: %v", c.Name, window, err)
			}
			accepted := turn.MaxWindows * window
			plan.Registry.UnbondingPeriod = uint32(max(accepted, gapsPerPayment*c.SafetyGap) + accepted - 1)
			if plan.check() == nil {
				t.Errorf("on %s a stake can leave during a dispute with a window of %d s", c.Name, accepted)
			}
		}
	}
}

func TestOtherChainsKeepTheGeneralDefaults(t *testing.T) {
	for _, id := range []uint64{0, 1337, 31337, 424242} {
		plan := DefaultPlan(TestToken, nil)
		plan.Suit(id)
		if plan.SafetyGap != 12*hour || plan.DisputeWindow != 3*day || usualConfirmations(id) != 12 || plan.Warnings(id, 1) != nil {
			t.Errorf("chain %d is treated as a known one", id)
		}
	}
}

func TestSettingsBelowAChainsNeedsAreWarnedOf(t *testing.T) {
	const ethereum, base, arbitrum = 1, 8453, 42161
	for name, c := range map[string]struct {
		chain, confirmations, gap, window uint64
		want                              []Risk
	}{
		"few confirmations":            {ethereum, 12, 12 * hour, 3 * day, []Risk{FewConfirmations}},
		"a short gap, no sequencer":    {ethereum, 64, hour, hour, nil},
		"a gap under two confirmings":  {ethereum, 64, 20 * 60, 3 * day, []Risk{GapBelowConfirming}},
		"a gap of forced inclusion":    {base, 60, 12 * hour, 3 * day, []Risk{GapBelowInclusion}},
		"a window of forced inclusion": {arbitrum, 40, 30 * hour, day, []Risk{WindowBelowInclusion}},
		"endless confirmations":        {ethereum, math.MaxUint64, 12 * hour, 3 * day, []Risk{GapBelowConfirming, WindowBelowInclusion}},
	} {
		var got []Risk
		for _, warning := range (Plan{SafetyGap: c.gap, DisputeWindow: c.window}).Warnings(c.chain, c.confirmations) {
			got = append(got, warning.Risk)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: the risks are %v, want %v", name, got, c.want)
		}
	}
}

func TestTheManualHasTheTableOfChains(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/community.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range chains {
		row := fmt.Sprintf("| %s (%d), %s (%d) | %d | %dh | %dd |",
			c.Name, c.ID, c.Testnet, c.TestnetID, c.Confirmations, c.SafetyGap/hour, c.DisputeWindow/day)
		if !strings.Contains(string(manual), row) {
			t.Errorf("docs/community.md lacks the row %s", row)
		}
	}
}
