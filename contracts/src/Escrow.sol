// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

/// @notice Moves the channels' token in and out, so that a token which charges a fee, returns nothing
/// or blocks an address cannot cost anybody else their money.
abstract contract Escrow is ReentrancyGuardTransient {
    using SafeERC20 for IERC20;

    IERC20 public immutable TOKEN;

    /// @notice Payouts that the token refused, kept for their owners.
    mapping(address party => uint256 amount) public credit;

    event Credited(address indexed party, uint256 amount);
    event Collected(address indexed party, uint256 amount);

    error InexactTransfer(uint256 sent, uint256 received);
    error NoCredit(address party);

    constructor(IERC20 token) {
        TOKEN = token;
    }

    /// @notice Pays `party` what the token refused earlier.
    /// @dev It goes to no other address: a way around an issuer's block could get this contract blocked.
    function collect(address party) external nonReentrant {
        uint256 amount = credit[party];
        require(amount != 0, NoCredit(party));
        delete credit[party];
        emit Collected(party, amount);
        TOKEN.safeTransfer(party, amount);
    }

    function _take(uint256 amount) internal {
        uint256 before = _balance();
        TOKEN.safeTransferFrom(msg.sender, address(this), amount);
        uint256 received = _balance() - before;
        require(received == amount, InexactTransfer(amount, received));
    }

    /// @dev Some tokens report a failure and pay all the same, so only an unmoved balance earns a credit.
    function _payOrCredit(address party, uint256 amount) internal {
        if (amount == 0) return;
        uint256 before = _balance();
        if (TOKEN.trySafeTransfer(party, amount) || _balance() < before) return;
        credit[party] += amount;
        emit Credited(party, amount);
    }

    function _balance() private view returns (uint256) {
        return TOKEN.balanceOf(address(this));
    }
}
