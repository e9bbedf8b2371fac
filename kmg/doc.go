// Package kmg is the cryptography of Splicer's key management group, and of the payments that its
// keys seal. It reads no clock, socket or disk, and takes its randomness from crypto/rand.
//
// # Making the group's key
//
// The members of a [Round] each publish a [RoundKey], and then each deal a random secret to all by
// Feldman's verifiable secret sharing on BLS12-381. A [Generation] makes a member's [Dealing],
// checks those of the others, and gives a [Complaint] that the KeyGroup contract can judge when a
// share is wrong. The sum of the dealings that remain is the [Group] and each member's [Share].
//
// # Issuing keys
//
// The group's key is the master key of Boneh and Franklin's identity-based encryption. A majority
// of members each [Share.Issue] a partial key for an [Identity], and an [Assembly] checks and
// combines them into the [IdentityKey].
//
// # Sealing payments
//
// A hub's [Keyring] holds, for each epoch, an identity key and a short-lived key of its own, and
// publishes them as a [Card]. [NewSession] encapsulates a secret to both. Once the hub has accepted
// the session's offer, each demand and each layer of a unit's [Packet] is sealed under its own key,
// derived from that secret. In [UnitScope] the payload also needs a key that the group issues for
// it alone.
//
// Invoice notes are sealed to a hub's long-lived [NoteKey], without the group.
package kmg
