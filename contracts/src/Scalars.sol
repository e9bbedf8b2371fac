// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// @notice The public record of the scalars that opened point locks in time. It is independent of
/// any channel, so a payee secures a lock without closing, and every hop upstream learns the scalar.
abstract contract Scalars {
    struct Opening {
        uint256 scalar;
        uint64 expiry;
    }

    /// @notice How far ahead of its expiry a scalar can be shown. It bounds how far back a node
    /// must remember `ScalarShown`, and how long a lock can delay a settlement.
    uint64 public constant MAX_LOCK_TIME = 14 days;

    /// The order of secp256k1, and the x coordinate of its generator, whose y is even.
    uint256 private constant ORDER = 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFEBAAEDCE6AF48A03BBFD25E8CD0364141;
    uint256 private constant GENERATOR_X = 0x79BE667EF9DCBBAC55A06295CE870B07029BFCDB2DCE28D959F2815B16F81798;

    /// Keyed by the expiry too, so that a scalar shown long ago cannot open a later lock.
    mapping(bytes32 pointAndExpiry => uint256 scalar) private _shown;

    event ScalarShown(address indexed point, uint64 expiry, uint256 scalar);

    /// @notice Records each scalar against the locks that have its point and the given expiry.
    /// @dev Skips those that are late, too early, out of range or known, so one cannot fail a batch.
    function show(Opening[] calldata openings) external {
        for (uint256 i; i < openings.length; i++) {
            (uint256 scalar, uint64 expiry) = (openings[i].scalar, openings[i].expiry);
            if (expiry <= block.timestamp || expiry > block.timestamp + MAX_LOCK_TIME) continue;
            address point = pointOf(scalar);
            bytes32 key = _key(point, expiry);
            if (point == address(0) || _shown[key] != 0) continue;
            _shown[key] = scalar;
            emit ScalarShown(point, expiry, scalar);
        }
    }

    /// @notice The scalar that was shown in time for this point and expiry, or 0.
    function shown(address point, uint64 expiry) public view returns (uint256 scalar) {
        return _shown[_key(point, expiry)];
    }

    /// @notice The address of scalar·G, or 0 if the scalar is 0 or not below the curve's order.
    /// @dev Recovery computes (s·R − hash·G) / r. With hash 0, R = G and s = scalar·r, that is scalar·G.
    function pointOf(uint256 scalar) public pure returns (address) {
        if (scalar >= ORDER) return address(0);
        return ecrecover(0, 27, bytes32(GENERATOR_X), bytes32(mulmod(scalar, GENERATOR_X, ORDER)));
    }

    function _key(address point, uint64 expiry) private pure returns (bytes32) {
        return bytes32(uint256(uint160(point)) << 64 | expiry);
    }
}
