// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

/// @notice The registry's money. Every token that it was paid is in exactly one of four totals:
/// `staked`, `bonded`, `pool` and `credited`.
abstract contract Treasury {
    using SafeERC20 for IERC20;

    struct Bond {
        address payer;
        address module;
        uint128 amount;
    }

    IERC20 public immutable TOKEN;

    uint128 public staked;
    uint128 public bonded;
    /// @notice The public's money: what was slashed or forfeited, and not awarded.
    uint128 public pool;
    uint128 public credited;
    /// @notice Payments that the token refused, which their recipients can `collect`.
    mapping(address recipient => uint128) public credit;
    mapping(uint64 id => Bond) public bonds;
    uint64 private _lastBond;

    event BondLocked(uint64 indexed bond, address indexed payer, uint128 amount);
    event BondReleased(uint64 indexed bond);
    event BondForfeited(uint64 indexed bond, address indexed to, uint128 award);
    event Credited(address indexed recipient, uint128 amount);
    event Collected(address indexed recipient, address to, uint128 amount);
    event Granted(address indexed to, uint128 amount);

    error NoSuchBond(uint64 bond);
    error NothingToCollect(address recipient);
    error PoolTooSmall(uint128 pool, uint128 wanted);
    error TokenDeliveredOtherAmount(uint256 sent, uint256 received);

    constructor(IERC20 token) {
        TOKEN = token;
    }

    /// @notice Pays the caller's credit to `to`.
    function collect(address to) external {
        uint128 amount = credit[msg.sender];
        require(amount != 0, NothingToCollect(msg.sender));
        delete credit[msg.sender];
        credited -= amount;
        emit Collected(msg.sender, to, amount);
        TOKEN.safeTransfer(to, amount);
    }

    function _takeStake(uint128 amount) internal {
        staked += amount;
        _take(msg.sender, amount);
    }

    function _returnStake(address to, uint128 amount) internal {
        staked -= amount;
        TOKEN.safeTransfer(to, amount);
    }

    function _seizeStake(uint128 amount, address reporter, uint128 reward) internal {
        staked -= amount;
        pool += amount - reward;
        _pay(reporter, reward);
    }

    function _lockBond(address from, uint128 amount) internal returns (uint64 bond) {
        bond = ++_lastBond;
        bonds[bond] = Bond({payer: from, module: msg.sender, amount: amount});
        bonded += amount;
        emit BondLocked(bond, from, amount);
        _take(from, amount);
    }

    function _releaseBond(uint64 id) internal {
        Bond memory bond = _removeBond(id);
        emit BondReleased(id);
        _pay(bond.payer, bond.amount);
    }

    function _forfeitBond(uint64 id, address to, uint128 award) internal {
        uint128 amount = _removeBond(id).amount;
        if (to == address(0)) award = 0;
        if (award > amount) award = amount;
        pool += amount - award;
        emit BondForfeited(id, to, award);
        _pay(to, award);
    }

    function _grant(address to, uint128 amount) internal {
        require(amount <= pool, PoolTooSmall(pool, amount));
        pool -= amount;
        emit Granted(to, amount);
        TOKEN.safeTransfer(to, amount);
    }

    function _removeBond(uint64 id) private returns (Bond memory bond) {
        bond = bonds[id];
        require(bond.module == msg.sender, NoSuchBond(id));
        delete bonds[id];
        bonded -= bond.amount;
    }

    /// @dev A token that keeps a fee would leave the totals unbacked.
    function _take(address from, uint128 amount) private {
        uint256 before = TOKEN.balanceOf(address(this));
        TOKEN.safeTransferFrom(from, address(this), amount);
        uint256 received = TOKEN.balanceOf(address(this)) - before;
        require(received == amount, TokenDeliveredOtherAmount(amount, received));
    }

    /// @dev A recipient that the token has blocked must not keep a case from ending.
    function _pay(address to, uint128 amount) private {
        if (amount == 0 || TOKEN.trySafeTransfer(to, amount)) return;
        credit[to] += amount;
        credited += amount;
        emit Credited(to, amount);
    }
}
