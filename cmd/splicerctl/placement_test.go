package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

// twoStars has the centres L and R, joined through m, and an island.
const twoStars = "node1,node2,capacity\nL,a,1\nL,b,1\nL,m,1\nm,R,1\nR,c,1\nR,d,1\nx,y,1\n"

func placementJSON(t *testing.T, args ...string) (fields map[string]any) {
	t.Helper()
	out, err := invoke(t, append([]string{"--json", "placement"}, args...)...)
	if err == nil {
		err = json.Unmarshal([]byte(out), &fields)
	}
	if err != nil {
		t.Fatalf("%v: %v", args, err)
	}
	return fields
}

func TestPlacementSolvesATopologyAndItsExportedInstanceAlike(t *testing.T) {
	source := []string{"--topology", saveText(t, twoStars), "--candidates", "2", "--omega", "0.04"}
	instance, err := invoke(t, append([]string{"placement", "export", "--format", "instance"}, source...)...)
	if err != nil {
		t.Fatal(err)
	}
	// Five clients at one hop; each is kept in step over two hops, and so is each ordered pair of hubs.
	want := map[string]any{
		"hubs": []any{"L", "R"}, "management_cost": 0.1, "sync_cost": 0.3, "cost": 0.112, "lower_bound": 0.112, "optimal": true,
		"assignment": map[string]any{"a": "L", "b": "L", "m": "L", "c": "R", "d": "R"},
	}
	for leftOut, source := range map[float64][]string{2: source, 0: {"--instance", saveText(t, instance)}} {
		got := placementJSON(t, append([]string{"solve"}, source...)...)
		want["left_out"] = leftOut
		for field, value := range want {
			if !reflect.DeepEqual(got[field], value) {
				t.Errorf("%v: %s is %v, want %v", source, field, got[field], value)
			}
		}
	}
	if got := placementJSON(t, append([]string{"solve", "--bar", "l", "--solver", "double-greedy"}, source...)...); !reflect.DeepEqual(got["hubs"], []any{"R"}) {
		t.Errorf("with L barred, the hubs are %v", got["hubs"])
	}
	lp, err := invoke(t, append([]string{"placement", "export"}, source...)...)
	if err != nil || !strings.Contains(lp, " + 0.0008 p0_1_4\n") || placementJSON(t, append([]string{"export"}, source...)...)["lp"] != lp {
		t.Errorf("export gave %v:\n%s", err, lp)
	}
}

func TestPlacementDrawsPictures(t *testing.T) {
	for command, want := range map[string]string{"sweep": "The trade-off", "draw": "2 hubs for 5 clients"} {
		path := filepath.Join(t.TempDir(), "picture.svg")
		got := placementJSON(t, command, "--topology", saveText(t, twoStars), "--candidates", "2", "--omega", "0.04", "--out", path)
		if svg, err := os.ReadFile(path); err != nil || got["picture"] != path || !strings.Contains(string(svg), want) {
			t.Errorf("%s printed %v and drew %s (%v)", command, got, svg, err)
		}
	}
}

func TestPlacementMistakesNameTheCause(t *testing.T) {
	path := saveText(t, twoStars)
	for line, want := range map[string]string{
		"solve":                                "either --instance FILE, or --topology FILE",
		"solve FILE":                           "goes after --instance or --topology",
		"solve --topology FILE --omega 1":      "needs --candidates",
		"solve --topology FILE --candidates 2": "needs --omega",
		"solve --topology FILE --omega 1 --candidates 8": "has only 7 nodes",
		"solve --instance FILE":                          "line 1: the JSON is malformed",
		"solve GOOD --omega -1":                          "-1 is negative",
		"solve GOOD --solver best":                       "choose auto, exact or double-greedy",
		"solve GOOD --time-limit -1s":                    "is negative",
		"solve GOOD --require m":                         `"m" is not one of the 2 candidates`,
		"solve GOOD --max-hubs 0":                        "at least one hub",
		"export GOOD --min-hubs 3":                       "only 2 candidates can serve",
		"export GOOD --format mps":                       "choose paper, compact or instance",
		"sweep GOOD --omega 1,,2":                        "--omega: the value is missing",
		"draw GOOD --out FILE":                           "must end in .svg",
	} {
		args := strings.Fields("placement " + strings.Replace(line, "GOOD", "--topology FILE --candidates 2 --omega 1", 1))
		for i := range args {
			args[i] = strings.Replace(args[i], "FILE", path, 1)
		}
		if out, err := invoke(t, args...); err == nil || out != "" || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: printed %q and gave %v, want %q", line, out, err, want)
		}
	}
}
