// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Votes} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Votes.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";

/// @notice Votes by holdings, for trying out an election. Anyone can mint them, so they govern nothing.
contract TestVotes is ERC20Votes {
    constructor() ERC20("Splicer Test Votes", "SPV") EIP712("Splicer Test Votes", "1") {}

    /// @notice Gives each voter its weight, delegated to itself.
    function mint(address[] calldata voters, uint256[] calldata weights) external {
        for (uint256 i; i < voters.length; ++i) {
            _mint(voters[i], weights[i]);
            _delegate(voters[i], voters[i]);
        }
    }
}
