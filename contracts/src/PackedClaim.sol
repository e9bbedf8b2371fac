// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Channels} from "./Channels.sol";
import {Slot} from "./LockTree.sol";

/// @notice Claims a lane that has too many locks for one ordinary call. The ABI takes 128 bytes for a
/// lock, so a full lane is more than the 128 KiB that nodes relay. Packed, it takes a third of that.
/// @dev Creating it makes the claim, and leaves no code behind. So it needs no deployment, holds no
/// right, and works with every `Channels` that exists.
contract PackedClaim {
    /// The bytes of a packed lock: its index (2), point (20), amount (12) and expiry (8).
    uint256 private constant PACKED_SIZE = 42;

    constructor(Channels channels, bytes32 id, address payer, bytes memory packed) {
        uint256 count = packed.length / PACKED_SIZE;
        Slot[] memory none;
        bytes memory data = abi.encodeCall(Channels.claim, (id, payer, none));
        // The locks are unpacked straight into the call, which spares the gas of an array in between.
        assembly {
            let start := add(data, 32)
            let end := add(start, mload(data))
            mstore(sub(end, 32), count) // the array comes last, and is only its length so far
            let from := add(packed, 32)
            for { let i := 0 } lt(i, count) { i := add(i, 1) } {
                mstore(end, shr(240, mload(from)))
                mstore(add(end, 32), shr(96, mload(add(from, 2))))
                mstore(add(end, 64), shr(160, mload(add(from, 22))))
                mstore(add(end, 96), shr(192, mload(add(from, 34))))
                end := add(end, 128)
                from := add(from, PACKED_SIZE)
            }
            if iszero(call(gas(), channels, 0, start, sub(end, start), 0, 0)) {
                returndatacopy(0, 0, returndatasize())
                revert(0, returndatasize())
            }
            return(0, 0)
        }
    }
}
