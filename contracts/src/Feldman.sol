// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {G1} from "./G1.sol";

/// @notice A Schnorr or Chaum-Pedersen proof.
struct Proof {
    uint256 challenge;
    uint256 response;
}

/// @notice One member's secret, shared among all. The Go package kmg makes it, and explains each field.
struct Dealing {
    bytes commitments;
    bytes ephemeral;
    bytes32[] shares;
    Proof secretProof;
    Proof ephemeralProof;
}

/// @notice The checks of Feldman's verifiable secret sharing, with shares under hashed ElGamal.
library Feldman {
    error WrongLength(uint256 commitmentsNeeded, uint256 sharesNeeded);
    error InvalidProof();

    /// @notice The hash that a dealing's proofs sign, and by which the board remembers it.
    /// @dev The length checks make the encoding unambiguous.
    function hash(Dealing calldata dealing, bytes32 board, uint32 dealer, uint256 members)
        internal
        pure
        returns (bytes32)
    {
        uint256 needed = threshold(members);
        require(
            dealing.commitments.length == needed * G1.POINT_SIZE && dealing.shares.length == members,
            WrongLength(needed, members)
        );
        G1.checkFinite(dealing.ephemeral);
        bytes memory content = abi.encodePacked(dealing.commitments, dealing.ephemeral, dealing.shares);
        return sha256(abi.encodePacked("splicer/kmg/dealing/1", board, dealer, content));
    }

    /// @notice How many of so many members it takes to issue a key: a majority.
    function threshold(uint256 members) internal pure returns (uint256) {
        return members / 2 + 1;
    }

    /// @notice The commitment to the dealt secret.
    function secretPoint(Dealing calldata dealing) internal pure returns (bytes calldata) {
        return dealing.commitments[:G1.POINT_SIZE];
    }

    /// @notice Reverts unless all points are valid, and the dealer knows its secret and its ephemeral key.
    function verify(Dealing calldata dealing, bytes32 digest) internal view {
        // Any value will do: taking one checks every commitment.
        _evaluate(dealing.commitments, 1);
        _checkKnowledge(digest, secretPoint(dealing), dealing.secretProof);
        _checkKnowledge(digest, dealing.ephemeral, dealing.ephemeralProof);
    }

    /// @notice Reverts unless `sharedKey` is `ephemeral` times the secret behind the member's `key`.
    function checkSharedKey(
        bytes32 digest,
        uint32 member,
        bytes memory key,
        bytes memory ephemeral,
        bytes memory sharedKey,
        Proof memory proof
    ) internal view {
        G1.checkFinite(sharedKey);
        bytes memory nonces = bytes.concat(_nonce(G1.GENERATOR, key, proof), _nonce(ephemeral, sharedKey, proof));
        _checkChallenge(proof, abi.encodePacked("splicer/kmg/complaint/1", digest, member, key, sharedKey, nonces));
    }

    /// @notice What encrypts the share from `dealer` to `member`.
    function pad(bytes32 context, uint32 dealer, uint32 member, bytes memory sharedKey)
        internal
        pure
        returns (bytes32)
    {
        return sha256(abi.encodePacked("splicer/kmg/share/1", context, dealer, member, sharedKey));
    }

    /// @notice Whether the share for a seat, decrypted with `sharePad`, matches the commitments.
    function shareIsRight(Dealing calldata dealing, uint256 seat, bytes32 sharePad) internal view returns (bool) {
        bytes memory dealt = G1.times(G1.GENERATOR, uint256(dealing.shares[seat] ^ sharePad));
        return keccak256(dealt) == keccak256(_evaluate(dealing.commitments, seat + 1));
    }

    function _evaluate(bytes calldata commitments, uint256 x) private view returns (bytes memory) {
        bytes memory terms;
        uint256 power = 1;
        for (uint256 offset = 0; offset < commitments.length; offset += G1.POINT_SIZE) {
            bytes memory point = commitments[offset:offset + G1.POINT_SIZE];
            G1.checkFinite(point);
            terms = abi.encodePacked(terms, point, power);
            power = mulmod(power, x, G1.ORDER);
        }
        return G1.sum(terms);
    }

    function _checkKnowledge(bytes32 digest, bytes memory point, Proof memory proof) private view {
        bytes memory nonce = _nonce(G1.GENERATOR, point, proof);
        _checkChallenge(proof, abi.encodePacked("splicer/kmg/knowledge/1", digest, point, nonce));
    }

    /// @dev Recovers the prover's commitment to its nonce.
    function _nonce(bytes memory base, bytes memory point, Proof memory proof) private view returns (bytes memory) {
        return G1.sum(abi.encodePacked(base, proof.response, point, proof.challenge));
    }

    function _checkChallenge(Proof memory proof, bytes memory transcript) private pure {
        require(uint256(sha256(transcript)) % G1.ORDER == proof.challenge, InvalidProof());
    }
}
