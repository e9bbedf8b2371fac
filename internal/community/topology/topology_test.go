package topology

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

func parse(text string) (*Graph, error) {
	file, err := textfile.Decode("g", []byte(text))
	if err != nil {
		return nil, err
	}
	return Parse(file)
}

func mustParse(t *testing.T, text string) *Graph {
	t.Helper()
	g, err := parse(text)
	if err != nil {
		t.Fatalf("%s\ngave %v", text, err)
	}
	return g
}

func describe(g *Graph) string {
	text := strings.Join(g.Names, " ") + ":"
	for _, c := range g.Channels {
		text += fmt.Sprintf(" %s-%s=%s", g.Names[c.A], g.Names[c.B], c.Capacity.Format(Decimals))
	}
	return text
}

// In each, a and b have two channels, of 10 each, and b and c have one of 5.
var formats = map[string]string{
	"CSV":            "node1,node2,capacity\na,b,10\nb,a,10\nb,c,5\nc,c,9\n",
	"spreadsheet":    "[Channels]\r\n\r\nCapacity (sat);Source;Target\r\n10,0;a;b\r\n;;\r\n10;b;a\r\n5;b;c\r\n",
	"headless CSV":   "a,b,10\nb, a, 10\n\"b\",\"c\",5,\n",
	"edge list":      "# made by NetworkX\na b {'capacity': 10, 'base_capacity': 1}\nb a {'weight': 3, 'capacity': np.float64(10.0)}\n\nb\tc\t{\"Capacity\": \"5\"}\n",
	"weighted edges": "a b 10.0\nb\ta 1e1 # again\nb\t\tc\t5\n",
	"delimited dict": "a;b;{'capacity': 10}\nb,a,{'capacity': 10}\nb , c, {'weight': 5}\n",
	"lnd": `{"nodes": [{"pub_key": "a", "alias": "x"}, {"pub_key": "b"}], "edges": [
		{"node1_pub": "a", "node2_pub": "b", "capacity": "10", "node1_policy": null},
		{"node1_pub": "a", "node2_pub": "b", "capacity": 10}, {"node1Pub": "b", "node2Pub": "c", "capacity": "5"}]}`,
	"Core Lightning": `{"channels": [
		{"source": "a", "destination": "b", "short_channel_id": "1x1x0", "satoshis": 10},
		{"source": "b", "destination": "a", "short_channel_id": "1x1x0", "satoshis": 10},
		{"source": "a", "destination": "b", "short_channel_id": "2x1x0", "amount_msat": "10000msat", "active": false},
		{"source": "b", "destination": "c", "short_channel_id": "3x1x0", "amount_msat": 5000},
		{"source": "c", "destination": "b", "short_channel_id": "3x1x0", "amount_msat": "5000"}]}`,
	"JSON-RPC without ids": `{"jsonrpc": "2.0", "result": {"channels": [{"source": "a", "destination": "b", "satoshis": 10},
		{"source": "a", "destination": "b", "satoshis": 10}, {"source": "b", "destination": "a", "satoshis": 10},
		{"source": "b", "destination": "c", "satoshis": 5}]}}`,
	"node-link": `{"multigraph": true, "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "edges": [
		{"source": "a", "target": "b", "capacity": 10}, {"source": "b", "target": "a", "capacity": 10}, {"source": "b", "target": "c", "weight": 5}]}`,
	"node-link by position": `{"nodes": [{"id": "c"}, {"id": "a"}, {"id": "b"}], "links": [
		{"source": 1, "target": 2, "capacity": 20}, {"source": 2, "target": 0, "capacity": 5}]}`,
}

func TestEveryFormatGivesTheSameGraph(t *testing.T) {
	for format, text := range formats {
		if g := mustParse(t, text); describe(g) != "a b c: a-b=20 b-c=5" || g.CheckCapacities() != nil {
			t.Errorf("%s: %s (%v)", format, describe(g), g.CheckCapacities())
		}
	}
}

func TestNumbersAreIdsNotPositionsWhereTheyCanBe(t *testing.T) {
	g := mustParse(t, `{"nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1, "capacity": 1}]}`)
	if got := describe(g); got != "0 1 2: 0-1=1" {
		t.Error(got)
	}
}

func TestCapacitiesMayBeAbsentOrUnusableUntilTheyAreNeeded(t *testing.T) {
	for text, want := range map[string]string{
		"a b\nb c\n":                                 "line 1: the channel has no capacity",
		"a b {'capacity': 1}\nb c {}\n":              "line 2: the channel has no capacity",
		"node1,node2,capacity\na,b,-1\n":             "line 2: capacity -1 is negative",
		"node1,node2,capacity\na,b,\n":               "line 2: capacity is missing",
		"node1,node2,capacity\na,b,N/A\n":            `line 2: capacity "N/A" is not a number`,
		"node1,node2,capacity\na,b,\"1,234\"\n":      "could be 1234 or 1.234",
		"node1,node2,capacity\na,b,1e30\n":           "000 is too large",
		"node1,node2,capacity\na,b,4e24\nb,c,4e24\n": "too large to add up",
		"a b 3e50\nb c 1\n":                          "line 1: capacity 3e50 is too large",
		"a b {'capacity': inf}\n":                    `line 1: capacity "inf" is not a number`,
		"a b 1\nb c 1,5\n":                           `line 2: capacity "1,5" is not a number`,
		"a b 1\nb c\nc d 2\n":                        "line 2: the channel has no capacity",
		"{\"channels\": [\n\n{\"source\": 1, \"destination\": 2, \"amount_msat\": \"5btc\"}]}": `line 3: channels[0]: amount_msat "5btc" is not a number`,
		"node1,node2\na,b\n":                      "no column named capacity",
		`{"links": [{"source": 1, "target": 2}]}`: "links[0]: the channel has no capacity",
	} {
		if err := mustParse(t, text).CheckCapacities(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", text, err, want)
		}
	}
}

func TestFaultsNameTheirPlace(t *testing.T) {
	for _, c := range [][2]string{
		{"", "there are no channels"},
		{"node1,node2,capacity\n", "there are no channels"},
		{"node1,node2,capacity\na,,1\n", "line 2: node2 is missing"},
		{"node1,node2,capacity\na,b,1\nB,c,1\n", `line 3: "B" differs from "b" on line 2 only in letter case`},
		{"node1,node2,capacity\nid,id,sat\na,b,1\n", `line 2: capacity "sat" is not a number`},
		{"node1,node2\nab,c\na\u200bb,d\n", "line 3: "},
		{"a,b,1\nnode1,node2,capacity\nx,y,1\n", "line 1: this looks like a row"},
		{"a,b\nnode1,node2\nx,y\n", "line 1: this looks like a row"},
		{"Saved on 2031-05-06\na b 1\n", "a title starts with #"},
		{"node1,peer,capacity\na,b,1\n", "line 1: the header lacks node2"},
		{"left,right,size\na,b,1\n", "CSV with the header node1,node2,capacity"},
		{"My network\na b 1\n", "line 1: the capacity is missing, though line 2 has one; if this is a title"},
		{"a b 1\nb c\n", "line 2: the capacity is missing"},
		{"a b 1\nc\n", `line 2: "c" does not name two nodes`},
		{"a b {}\nb c {'capacity': 1", "line 2: the attributes lack their closing }"},
		{`{"edges": [null]}`, "edges[0]: null stands"},
		{`{"omega": 1}`, "this JSON is not a topology"},
		{`[{"source": 1}]`, "where an object belongs"},
		{"{\"edges\": [\n{\"node1_pub\": \"a\"}]}", "line 2: edges[0]: its second node"},
		{"{\"nodes\": [{}], \"edges\": []}", "nodes[0]: the node has no id"},
	} {
		if _, err := parse(c[0]); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%q: %v, want %q", c[0], err, c[1])
		}
	}
}

func TestLetterCase(t *testing.T) {
	key := strings.Repeat("0a", 33)
	if g := mustParse(t, "node1,node2\n"+key+",x\n"+strings.ToUpper(key)+",y\n"); len(g.Names) != 3 {
		t.Errorf("a key in two cases made the nodes %v", g.Names)
	}
	g := mustParse(t, "ab AB\nab c\n")
	for name, want := range map[string]bool{"ab": true, "AB": true, "C": true, "Ab": false, "d": false} {
		if node, found := g.Find(name); found != want || found && !strings.EqualFold(g.Names[node], name) {
			t.Errorf("Find(%q) = %d, %t", name, node, found)
		}
	}
}

func TestAnInstanceComesFromTheLargestComponent(t *testing.T) {
	// 9 and 10 tie on neighbours, and "10" sorts first. Parallel channels do not count twice.
	g := mustParse(t, "0 1\n9 a\n9 a\n9 m\nm 10\n10 b\nm c\n")
	if hops := g.Hops(0); !slices.Equal(hops[:3], []int32{0, 1, Unreachable}) {
		t.Errorf("hops %v", hops)
	}
	got, leftOut, err := g.Instance(2, 7)
	want, _ := placement.FromHops(7, []string{"m", "10"}, []string{"9", "a", "b", "c"}, [][]int32{{0, 1, 1, 2, 2, 1}, {1, 0, 2, 3, 1, 2}})
	if err != nil || leftOut != 2 || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, leaving out %d (%v)", got, leftOut, err)
	}
	for _, candidates := range []int{0, 7} {
		if _, _, err := g.Instance(candidates, 1); err == nil {
			t.Errorf("%d candidates were accepted", candidates)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, text := range formats {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if g, err := parse(text); err == nil {
			if _, _, err := g.Instance(2, 1); err != nil || g.Names[0] == "" {
				t.Fatalf("a graph that was accepted, %s, gave %v", describe(g), err)
			}
		}
	})
}
