// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Governed} from "./Governed.sol";

/// @notice A governed contract with safeguards: numbered parameters that protect the members from a
/// few of them. They lie outside `Settings`, whose shape programs rely on.
/// @dev Each has a default. To start with another value, a deployer appends a word to the constructor's
/// arguments: `TAG`, then the index and the value in four bytes each. So it needs no power afterwards.
abstract contract Safeguarded is Governed {
    bytes24 private constant TAG = "splicer/safeguard/1";

    uint32[8] internal _safeguards;

    event SafeguardSet(uint256 indexed index, uint32 value);

    error NoSuchSafeguard(uint256 index);

    function setSafeguard(uint256 index, uint32 value) external onlyCouncil {
        _setSafeguard(index, value);
    }

    /// @notice All the safeguards, by index. Those that the contract does not have are 0.
    function safeguards() external view returns (uint32[8] memory) {
        return _safeguards;
    }

    /// @dev For constructors, in which the code ends with the arguments.
    function _setAppendedSafeguards() internal {
        for (uint256 back = 32;; back += 32) {
            bytes32 word;
            assembly ("memory-safe") {
                codecopy(0, sub(codesize(), back), 32)
                word := mload(0)
            }
            // forge-lint: disable-start(unsafe-typecast)
            if (bytes24(word) != TAG) return;
            _setSafeguard(uint32(uint256(word) >> 32), uint32(uint256(word)));
            // forge-lint: disable-end(unsafe-typecast)
        }
    }

    /// @dev Reverts unless there is such a safeguard, and it may have this value.
    function _checkSafeguard(uint256 index, uint256 value) internal view virtual;

    function _setSafeguard(uint256 index, uint32 value) private {
        _checkSafeguard(index, value);
        _safeguards[index] = value;
        emit SafeguardSet(index, value);
    }
}
