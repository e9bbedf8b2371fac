package placement

import (
	"testing"

	"pgregory.net/rapid"
)

func TestACostSurvivesBeingWritten(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		cost := Cost(rapid.Int64Range(0, int64(maxCost)).Draw(t, "cost"))
		if got, err := ParseCost(cost.String()); err != nil || got != cost {
			t.Fatalf("%v came back as %v (%v)", cost, got, err)
		}
	})
}

func TestParseCostRoundsToMillionthsAndRefusesTheRest(t *testing.T) {
	for text, want := range map[string]Cost{"2e-2": 20_000, "0.0000016": 2, "1234567.9999996": 1_234_568 * Whole, "1.5e9": 1_500_000_000 * Whole} {
		if got, err := ParseCost(text); err != nil || got != want {
			t.Errorf("%s: %v (%v), want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", "-1", "NaN", "inf", "0x1p2", "1_0", "1,5", "5e12", "1e999"} {
		if got, err := ParseCost(text); err == nil {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}

func TestAClientChoosesAsThePlanAssigns(t *testing.T) {
	in := smallWorld(3, 6, 40)
	plan, err := in.Evaluate([]int{4, 1, 2})
	if err != nil {
		t.Fatal(err)
	}
	for client, row := range in.Management {
		if got := plan.Hubs[Choose([]Cost{row[1], row[2], row[4]}, plan.Offsets)]; got != plan.Assignment[client] {
			t.Errorf("client %d chooses %d, but is assigned to %d", client, got, plan.Assignment[client])
		}
	}
}
