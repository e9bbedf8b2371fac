package main

import "testing"

func TestAnOwnerHandsItsCandidateToAnotherKey(t *testing.T) {
	w := newTown(t)
	w.register()
	heir := w.members[1]
	offer := "hub transfer " + heir.Address.Hex()
	w.hub.refuses(offer, "only the owner key")
	w.owner.refuses("hub transfer "+w.owner.Address.Hex(), "the owner already")
	w.owner.says(offer, "Offered to "+heir.Address.Hex())
	w.members[0].refuses("hub accept aurora", "has not offered it")
	w.owner.says("hub transfer none")
	heir.refuses("hub accept aurora", "has not offered it")

	w.owner.says("--json "+offer, `"offered_to"`)
	heir.says("hub accept aurora", "Owner "+heir.Address.Hex(), "Operator "+w.hub.Address.Hex())
	w.owner.refuses("hub unbond", "neither owns nor operates")
	heir.says("hub rotate "+w.newHub.says("hub keys "+heir.Address.Hex()), w.newHub.Address.Hex())
}

func TestAnOwnerTakesBackStakeAboveTheLeast(t *testing.T) {
	const unbonding = 28 * 24 * anHour
	w := newTown(t)
	w.register()
	w.owner.says("hub stake 500")
	w.owner.refuses("hub unbond --amount 0", "above 0")
	w.owner.refuses("hub unbond --amount 501", "500 SPT are above the least")
	w.owner.says("--json hub unbond --amount 200", `"status": "active"`, `"stake": "10300"`, `"leaving": "200"`)
	w.owner.refuses("hub withdraw", "locked until")
	w.Advance(unbonding)
	w.owner.says("status", "A part of the stake has unbonded")
	w.owner.says("hub withdraw", "Aurora, active")
	w.owner.says("--json status", `"on_chain": "9700"`)

	// A part that is free does not wait for the rest.
	w.owner.says("hub unbond --amount 300", "Leaving 300 SPT")
	w.Advance(unbonding)
	w.owner.says("hub unbond")
	w.owner.says("hub withdraw", "Aurora, unbonding")
	w.owner.says("--json status", `"on_chain": "10000"`)
}
