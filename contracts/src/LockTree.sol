// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Hashes} from "@openzeppelin/contracts/utils/cryptography/Hashes.sol";

/// @notice A pending lock, and the slot of its lane that it occupies.
struct Slot {
    uint16 index;
    address point;
    uint96 amount;
    uint64 expiry;
}

/// @notice The Merkle tree over a lane's lock slots.
/// @dev A node with one empty child is its other child, so a lane with few locks takes few hashes.
/// A leaf hashes 96 bytes and a node 64, so neither can pass for the other.
library LockTree {
    uint256 internal constant SLOTS = 1024;

    error SlotOutOfOrder(uint16 index);

    /// @notice The root of a lane whose occupied slots are these, by ascending index; 0 for none.
    function root(Slot[] calldata slots) internal pure returns (bytes32) {
        uint256 count = slots.length;
        if (count == 0) return 0;
        uint256[] memory places = new uint256[](count);
        bytes32[] memory nodes = new bytes32[](count);
        for (uint256 i; i < count; i++) {
            Slot calldata slot = slots[i];
            require(slot.index < SLOTS && (i == 0 || places[i - 1] < slot.index), SlotOutOfOrder(slot.index));
            places[i] = slot.index;
            nodes[i] = keccak256(abi.encode(slot.point, slot.amount, slot.expiry));
        }
        // Each pass replaces a level's occupied nodes with their parents, in place.
        while (count > 1) {
            uint256 parents;
            for (uint256 i; i < count; i++) {
                uint256 place = places[i] >> 1;
                bytes32 node = nodes[i];
                if (i + 1 < count && places[i + 1] >> 1 == place) node = Hashes.efficientKeccak256(node, nodes[++i]);
                places[parents] = place;
                nodes[parents++] = node;
            }
            count = parents;
        }
        return nodes[0];
    }
}
