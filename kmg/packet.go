package kmg

import (
	"crypto/cipher"
	"fmt"
)

const (
	// MaxHops is the most hubs that a packet can visit after ingress, egress included.
	MaxHops = 4
	// TransitPayloadSize is how many bytes a transit hub reads.
	TransitPayloadSize = 64
	// FinalPayloadSize is how many bytes egress reads.
	FinalPayloadSize = 224
	// PacketSize is the size of every packet, wherever it is on a path of any length.
	PacketSize = 1 + nameSize + onionSize + macSize

	// A slot starts with its kind. A transit slot ends with the next layer's name and MAC.
	transitSlotSize = 1 + TransitPayloadSize + nameSize + macSize
	finalSlotSize   = 1 + FinalPayloadSize + lockOverhead
	onionSize       = (MaxHops-1)*transitSlotSize + finalSlotSize

	transitSlot, finalSlot = 1, 2
)

// Packet is the onion that travels with a unit. Its layers nest as in Sphinx: a hub decrypts the
// whole, takes its slot off the front, and appends as much filler, which the sender foresaw.
type Packet [PacketSize]byte

func (p *Packet) name() []byte { return p[1:][:nameSize] }

// sealed is the onion followed by its MAC.
func (p *Packet) sealed() []byte { return p[1+nameSize:] }

func (p *Packet) onion() []byte { return p.sealed()[:onionSize] }

func (p *Packet) mac() []byte { return p.sealed()[onionSize:] }

// Hop is one hub's part of a packet.
type Hop struct {
	Session *Session
	// Payload is padded with zeros to TransitPayloadSize, or at the last hop to FinalPayloadSize.
	Payload []byte
	// Associated binds the layer to the lock that carries it to this hub: it is the lock's point.
	Associated []byte
}

// Seal makes p the packet for a path, whose first hop is the hub that it will be sent to.
func (p *Packet) Seal(path []Hop) error {
	if err := checkPath(path); err != nil {
		return err
	}
	var (
		last  = len(path) - 1
		names = make([]byte, len(path)*nameSize)
		aeads [MaxHops]cipher.AEAD
		key   []byte
	)
	for i, hop := range path {
		name := names[i*nameSize:][:nameSize]
		hop.Session.name(name)
		key = hop.Session.key(labelLayer, name)
		aeads[i] = newAEAD(key)
	}

	// Peel random padding along the path, to learn the filler that the last hub will find. GCM
	// serves as the stream cipher here, and the MACs of this pass are never used.
	*p = Packet{version}
	onion := p.onion()
	unused := onion[last*transitSlotSize+finalSlotSize:]
	path[0].Session.padding.Seal(unused[:0], names[:len(messageNonce)], unused, nil)
	if last > 0 {
		for _, aead := range aeads[:last] {
			seal(aead, onion, nil)
			p.shift(aead)
		}
		seal(aeads[last], onion, nil)
	}

	// Then wrap from the inside out.
	clear(onion[:finalSlotSize])
	onion[0] = finalSlot
	var payload [FinalPayloadSize]byte
	copy(payload[:], path[last].Payload)
	path[last].Session.enclose(onion[1:finalSlotSize], payload[:], key)
	for i := last; i >= 0; i-- {
		if i < last {
			copy(onion[transitSlotSize:], onion)
			slot := onion[:transitSlotSize]
			clear(slot)
			take(&slot, 1)[0] = transitSlot
			copy(take(&slot, TransitPayloadSize), path[i].Payload)
			copy(take(&slot, nameSize), p.name())
			copy(slot, p.mac())
		}
		copy(p.name(), names[i*nameSize:])
		seal(aeads[i], onion, path[i].Associated)
	}
	return nil
}

func checkPath(path []Hop) error {
	if len(path) == 0 || len(path) > MaxHops {
		return fmt.Errorf("a path has 1 to %d hubs, not %d", MaxHops, len(path))
	}
	for i, hop := range path {
		room := TransitPayloadSize
		if i == len(path)-1 {
			room = FinalPayloadSize
		}
		if hop.Session == nil {
			return fmt.Errorf("hop %d has no session", i)
		}
		if len(hop.Payload) > room {
			return fmt.Errorf("the payload of hop %d has %d bytes, and %d fit", i, len(hop.Payload), room)
		}
	}
	return nil
}

// shift drops the first slot of a decrypted onion and appends the layer's filler. It spoils the MAC.
func (p *Packet) shift(aead cipher.AEAD) {
	onion := p.onion()
	copy(onion, onion[transitSlotSize:])
	filler := onion[onionSize-transitSlotSize:]
	clear(filler)
	aead.Seal(filler[:0], fillerNonce, filler, nil) //nolint:gosec // the key is used once
}

// Layer is what one hub reads in a packet.
type Layer struct {
	Opened
	// From is the hub that sealed the packet: the unit's ingress.
	From HubID
	// Next is the packet to pass on, or nil at egress.
	Next *Packet
}

// Peel opens this hub's layer of a packet, which it leaves unchanged. It does so once: from then
// on the packet is ErrReplayed, and after a restart ErrUnknownTag.
func (k *Keyring) Peel(p *Packet, associated []byte) (Layer, error) {
	if _, err := body("packet", p[:], PacketSize); err != nil {
		return Layer{}, err
	}
	next := &Packet{version}
	for _, in := range *k.fromHubs.Load() {
		if number, ok := in.count(p.name(), next.mac()); ok {
			return in.peel(p, next, number, associated)
		}
	}
	return Layer{}, ErrUnknownTag
}

func (in *Inbound) peel(p, next *Packet, number uint64, associated []byte) (Layer, error) {
	key := in.key(labelLayer, p.name())
	aead := newAEAD(key)
	onion, err := aead.Open(next.onion()[:0], messageNonce, p.sealed(), associated)
	if err != nil {
		return Layer{}, ErrTampered
	}
	if !in.window.admit(number) {
		return Layer{}, ErrReplayed
	}
	switch onion[0] {
	case finalSlot:
		return Layer{Opened: disclose(in.card, onion[1:finalSlotSize], key), From: in.from}, nil
	case transitSlot:
		slot := append([]byte(nil), onion[1:transitSlotSize]...)
		next.shift(aead)
		payload := take(&slot, TransitPayloadSize)
		copy(next.name(), take(&slot, nameSize))
		copy(next.mac(), slot)
		return Layer{Opened: Opened{Payload: payload}, From: in.from, Next: next}, nil
	default:
		return Layer{}, fmt.Errorf("%w: the packet has a slot of the unknown kind %d", ErrMalformed, onion[0])
	}
}
