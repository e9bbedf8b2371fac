// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

/// @notice The block's number as an endpoint gives it. On Arbitrum `block.number` is Ethereum's instead.
library BlockNumber {
    address private constant ARB_SYS = address(100);
    /// @dev On a local fork of Arbitrum the precompile is an invalid opcode, which burns all that it is given.
    uint256 private constant ARB_SYS_GAS = 20_000;

    function current() internal view returns (uint64) {
        (bool ok, bytes memory answer) =
            ARB_SYS.staticcall{gas: ARB_SYS_GAS}(abi.encodeWithSignature("arbBlockNumber()"));
        return SafeCast.toUint64(ok && answer.length == 32 ? abi.decode(answer, (uint256)) : block.number);
    }
}
