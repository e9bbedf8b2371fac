// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// @notice The group G1 of BLS12-381, through the precompiles of EIP-2537. A point is 128 bytes.
library G1 {
    uint256 internal constant POINT_SIZE = 128;
    uint256 internal constant ORDER = 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001;
    bytes internal constant GENERATOR = hex"0000000000000000000000000000000017f1d3a73197d7942695638c4fa9ac0f"
        hex"c3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb"
        hex"0000000000000000000000000000000008b3f481e3aaa0f1a09e30ed741d8ae4"
        hex"fcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e1";

    address private constant ADD = address(0x0b);
    address private constant MULTIPLY = address(0x0c);
    bytes32 private constant INFINITY_HASH = keccak256(abi.encode(0, 0, 0, 0));

    /// @notice A point has the wrong length, is at infinity, or is not in the subgroup.
    error InvalidPoint();

    /// @notice Checks a point's length and that it is not at infinity. `sum` checks the rest.
    function checkFinite(bytes memory point) internal pure {
        require(point.length == POINT_SIZE && keccak256(point) != INFINITY_HASH, InvalidPoint());
    }

    /// @notice The sum of `terms`, each a point followed by its scalar. Reverts unless every point
    /// is in the subgroup.
    function sum(bytes memory terms) internal view returns (bytes memory) {
        return _call(MULTIPLY, terms);
    }

    function times(bytes memory point, uint256 scalar) internal view returns (bytes memory) {
        return sum(abi.encodePacked(point, scalar));
    }

    /// @dev Does not check the subgroup.
    function add(bytes memory a, bytes memory b) internal view returns (bytes memory) {
        return _call(ADD, bytes.concat(a, b));
    }

    /// @dev The length check also catches a chain without the precompiles.
    function _call(address precompile, bytes memory input) private view returns (bytes memory point) {
        bool ok;
        (ok, point) = precompile.staticcall(input);
        require(ok && point.length == POINT_SIZE, InvalidPoint());
    }
}
