package node

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

const (
	// maxUnread frames of a peer may wait for the loop. A large one counts as several.
	maxUnread = 4
	// A frame may hold one RLP item for so many bytes of its size limit. An item of one byte can take ten in
	// memory, and two full lanes need a fifth of what this allows.
	bytesPerItem = 8
)

// cheapRate is for the frames that cost a client nothing to send and bring the hub no payment: heartbeats,
// and requests for tickets. It allows 12,800 tickets a second.
var cheapRate = rate{interval: 10 * time.Millisecond, burst: 8}

// emptyFrame is the encoding of a heartbeat.
var emptyFrame, _ = rlp.EncodeToBytes(new(wire.Frame))

var errItems = errors.New("the peer's frame holds too many items")

// read queues the peer's frames for the loop, until the link ends.
func (n *Node) read(c *connection, isHub bool) error {
	limit := wire.MaxClientFrame
	if isHub {
		limit = wire.MaxHubFrame
	}
	// Every release speaks on a new link at once, with a Sync or a Welcome.
	peer := &listening{conn: c.conn, patience: n.timing.silence}
	regular := c.peer.Features.Has(wire.Heartbeats)
	var cheap pace
	for r := bufio.NewReaderSize(peer, 512); ; {
		var encoded rlp.RawValue
		if err := wire.Read(r, limit, &encoded); err != nil {
			return err
		}
		isCheap := bytes.Equal(encoded, emptyFrame)
		if !isCheap {
			frame, done, err := c.admit(encoded, limit)
			if err != nil {
				return err
			}
			isCheap = frame.WantTickets
			// A hub that serves reports five times a second, which stands in for heartbeats.
			regular = regular || frame.Report != nil
			n.queue.add(c.account, func(t *turn.Turn) {
				done()
				n.hear(t, c, frame)
			})
		}
		peer.patience = 0
		if regular {
			peer.patience = n.timing.silence
		}
		if isCheap && !isHub {
			cheap.wait(c.ctx, cheapRate)
		}
	}
}

// admit waits until the link has room for a frame, and only then decodes it. done frees the room.
func (c *connection) admit(encoded []byte, limit int) (frame *wire.Frame, done func(), err error) {
	places := min(maxUnread, 1+len(encoded)*maxUnread/limit)
	for range places {
		select {
		case c.unread <- struct{}{}:
		case <-c.ctx.Done():
			return nil, nil, c.ctx.Err()
		}
	}
	frame, err = decodeFrame(encoded, limit/bytesPerItem)
	return frame, func() {
		for range places {
			<-c.unread
		}
	}, err
}

func decodeFrame(encoded []byte, maxItems int) (*wire.Frame, error) {
	if len(encoded) > maxItems && countItems(encoded) > maxItems {
		return nil, errItems
	}
	frame := new(wire.Frame)
	if err := rlp.DecodeBytes(encoded, frame); err != nil {
		return nil, fmt.Errorf("the peer's frame is malformed: %w", err)
	}
	return frame, frame.Check()
}

// countItems counts the lists and strings at every depth, up to the first that is malformed.
func countItems(encoded []byte) (items int) {
	for len(encoded) > 0 {
		kind, content, rest, err := rlp.Split(encoded)
		if err != nil {
			break
		}
		items++
		if kind == rlp.List {
			rest = encoded[len(encoded)-len(rest)-len(content):]
		}
		encoded = rest
	}
	return items
}
