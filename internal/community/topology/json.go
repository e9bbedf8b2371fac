package topology

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/money"
)

// document is the union of the JSON formats, whose keys do not clash. Edges are large, so a list that
// grows copies only pointers to them.
type document struct {
	Nodes    []jsonNode  `json:"nodes"`
	Edges    []*jsonEdge `json:"edges"`    // lnd, and newer NetworkX
	Links    []*jsonEdge `json:"links"`    // older NetworkX
	Channels []*jsonEdge `json:"channels"` // Core Lightning
	Result   *document   `json:"result"`   // a JSON-RPC answer, saved whole
}

type jsonNode struct {
	ID       textfile.Scalar `json:"id"`
	Key      textfile.Scalar `json:"pub_key"`
	CamelKey textfile.Scalar `json:"pubKey"`
}

type jsonEdge struct {
	Source      textfile.Scalar `json:"source"`
	Target      textfile.Scalar `json:"target"`
	Destination textfile.Scalar `json:"destination"`
	Node1       textfile.Scalar `json:"node1_pub"`
	Node2       textfile.Scalar `json:"node2_pub"`
	CamelNode1  textfile.Scalar `json:"node1Pub"`
	CamelNode2  textfile.Scalar `json:"node2Pub"`
	ShortID     textfile.Scalar `json:"short_channel_id"`
	Capacity    textfile.Scalar `json:"capacity"`
	Satoshis    textfile.Scalar `json:"satoshis"`
	Millisats   textfile.Scalar `json:"amount_msat"`
	Weight      textfile.Scalar `json:"weight"`
}

func (d *draft) readJSON() error {
	var doc document
	if err := d.file.JSON(&doc); err != nil {
		return err
	}
	var root []any
	if doc.Result != nil {
		doc, root = *doc.Result, []any{"result"}
	}
	key, edges := "edges", doc.Edges
	switch {
	case doc.Channels != nil && edges == nil:
		key, edges = "channels", doc.Channels
	case doc.Links != nil && edges == nil:
		key, edges = "links", doc.Links
	case edges == nil:
		return d.file.Errorf(0, `this JSON is not a topology: it has no list named "edges" (lnd, NetworkX), "channels" (Core Lightning) or "links" (NetworkX)`)
	}
	for i, node := range doc.Nodes {
		name := cmp.Or(node.ID, node.Key, node.CamelKey)
		if name == "" {
			return d.file.ErrorAt(append(root, "nodes", i), "the node has no id or pub_key")
		}
		d.nodes = append(d.nodes, string(name))
	}
	halves := halfChannels{}
	for i, edge := range edges {
		link, err := edge.ends()
		if err != nil {
			return d.file.ErrorAt(append(root, key, i), "%w", err)
		}
		link.Capacity, err = edge.capacity()
		if err != nil && d.unsized == nil { // finding the line reads the file again
			d.unsized = d.file.ErrorAt(append(root, key, i), "%w", err)
		}
		if key != "channels" && edge.ShortID == "" || halves.isNew(link, edge.ShortID) {
			d.links = append(d.links, link)
		}
	}
	d.resolvePositions()
	return nil
}

func (e *jsonEdge) ends() (link Link, err error) {
	if e == nil {
		return link, errors.New("null stands where a channel belongs")
	}
	link.A, link.B = string(cmp.Or(e.Node1, e.CamelNode1, e.Source)), string(cmp.Or(e.Node2, e.CamelNode2, e.Target, e.Destination))
	switch {
	case link.A == "":
		return link, errors.New("its first node (node1_pub or source) is missing")
	case link.B == "":
		return link, errors.New("its second node (node2_pub, destination or target) is missing")
	}
	return link, nil
}

func (e *jsonEdge) capacity() (money.Amount, error) {
	for _, field := range []struct {
		name, unit string
		value      textfile.Scalar
		decimals   uint8
	}{
		{"capacity", "", e.Capacity, Decimals},
		{"amount_msat", "msat", e.Millisats, Decimals - 3},
		{"satoshis", "sat", e.Satoshis, Decimals},
		{"weight", "", e.Weight, Decimals},
	} {
		if field.value != "" {
			amount, err := textfile.ParseAmount(strings.TrimSuffix(strings.ToLower(string(field.value)), field.unit), field.decimals)
			if err != nil {
				return amount, fmt.Errorf("%s %w", field.name, err)
			}
			return amount, nil
		}
	}
	return money.Amount{}, errNoCapacity
}

// halfChannels pairs up Core Lightning's rows, of which a channel has one for each direction.
type halfChannels map[halfChannel]int

type halfChannel struct {
	Link
	id textfile.Scalar
}

// isNew reports whether a row is not the other half of an earlier one.
func (unpaired halfChannels) isNew(link Link, id textfile.Scalar) bool {
	if id != "" {
		key := halfChannel{Link{A: min(link.A, link.B), B: max(link.A, link.B)}, id}
		unpaired[key]++
		return unpaired[key] == 1
	}
	if reverse := (halfChannel{Link: Link{link.B, link.A, link.Capacity}}); unpaired[reverse] > 0 {
		unpaired[reverse]--
		return false
	}
	unpaired[halfChannel{Link: link}]++
	return true
}

// resolvePositions handles NetworkX 1, whose links give a node's place in the list, not its id.
// That is certain only when every end is such a place, and some end is no id.
func (d *draft) resolvePositions() {
	ids := make(map[string]bool, len(d.nodes))
	for _, name := range d.nodes {
		ids[name] = true
	}
	resolved, allIDs := make([]Link, len(d.links)), true
	for i, link := range d.links {
		for _, end := range []*string{&link.A, &link.B} {
			place, err := strconv.Atoi(*end)
			if err != nil || place < 0 || place >= len(d.nodes) {
				return
			}
			allIDs, *end = allIDs && ids[*end], d.nodes[place]
		}
		resolved[i] = link
	}
	if !allIDs {
		d.links = resolved
	}
}
