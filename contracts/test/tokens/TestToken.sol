// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @notice Play money for development networks. Anyone can mint it, so it is worth nothing.
contract TestToken is ERC20 {
    constructor() ERC20("Splicer Test Token", "SPT") {}

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }
}
