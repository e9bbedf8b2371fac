package hubrole

import (
	"errors"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/kmg"
)

// maxUnlocking bounds the payloads that wait for the key group.
const maxUnlocking = 512

// unitSize is a packet and the byte after it, which says in the clear whether a queue marked the unit.
const unitSize = kmg.PacketSize + 1

// openDemand reads a client's lock. Like the functions that it leads to, it returns a reason to refuse
// the lock, or 0 once something else has taken charge of it.
func (f *Forwarder) openDemand(in *channel.Lock) channel.Reason {
	c := f.clients[in.Channel().Peer]
	if c == nil {
		return channel.UnknownSession
	}
	opened, err := kmg.Opened{}, kmg.ErrUnknownTag
	for _, session := range c.sessions {
		if session != nil && errors.Is(err, kmg.ErrUnknownTag) {
			opened, err = session.OpenDemand(in.Packet, in.Point[:])
		}
	}
	if err != nil {
		return sealReason(err)
	}
	return f.unlock(in, opened, func(payload []byte) channel.Reason { return f.ingress(in, payload) })
}

// peel reads a lock from another hub.
func (f *Forwarder) peel(in *channel.Lock) channel.Reason {
	if len(in.Packet) != unitSize {
		return channel.Unreadable
	}
	marked := in.Packet[kmg.PacketSize] != 0
	layer, err := f.config.Keyring.Peel((*kmg.Packet)(in.Packet), in.Point[:])
	if err != nil {
		return sealReason(err)
	}
	return f.unlock(in, layer.Opened, func(payload []byte) channel.Reason {
		if layer.Next != nil {
			return f.transit(in, payload, layer.Next, marked)
		}
		return f.egress(in, payload, roster.ID(layer.From), marked)
	})
}

// unlock goes on with a payload at once or, in unit scope, when the group has issued its key.
func (f *Forwarder) unlock(in *channel.Lock, opened kmg.Opened, use func([]byte) channel.Reason) channel.Reason {
	next := func(payload []byte) channel.Reason {
		f.config.Tap.Decrypted(payload)
		return use(payload)
	}
	switch {
	case opened.Locked == nil:
		return next(opened.Payload)
	case f.unlocking >= maxUnlocking:
		return channel.Overloaded
	}
	f.unlocking++
	f.config.Unlock(opened.Locked, func(payload []byte, err error) {
		f.unlocking--
		if err != nil {
			refuse(in, channel.NoGroupKey)
		} else {
			refuse(in, next(payload))
		}
	})
	return 0
}

func sealReason(err error) channel.Reason {
	if errors.Is(err, kmg.ErrUnknownTag) {
		return channel.UnknownSession
	}
	return channel.Unreadable
}

func unitBytes(packet *kmg.Packet, marked bool) []byte {
	b := make([]byte, unitSize)
	copy(b, packet[:])
	if marked {
		b[kmg.PacketSize] = 1
	}
	return b
}
