// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

/// @notice The registry's money. Every token that it was paid is in exactly one of four totals:
/// `staked`, `bonded`, `pool` and `credited`.
/// @dev Transfers are judged by the balance, so whatever moves tokens must be `nonReentrant`.
abstract contract Treasury is ReentrancyGuardTransient {
    using SafeERC20 for IERC20;

    struct Bond {
        address payer;
        address module;
        uint128 amount;
    }

    /// @dev The most that the token may spend on a transfer whose failure must not stop the caller.
    uint256 private constant TRANSFER_GAS = 300_000;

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
    error TokenRefusedPayment(address to, uint128 amount);
    error BlockedByToken(address account);

    constructor(IERC20 token) {
        TOKEN = token;
    }

    /// @notice Pays the caller's credit to `to`.
    function collect(address to) external nonReentrant {
        uint128 amount = credit[msg.sender];
        require(amount != 0, NothingToCollect(msg.sender));
        delete credit[msg.sender];
        credited -= amount;
        emit Collected(msg.sender, to, amount);
        _payCaller(to, amount);
    }

    function _takeStake(uint128 amount) internal {
        staked += amount;
        _take(msg.sender, amount);
    }

    function _returnStake(address to, uint128 amount) internal {
        staked -= amount;
        _payCaller(to, amount);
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
        _payOrRevert(to, amount);
    }

    /// @dev A way around an issuer's block could get this contract blocked, with everybody's stake.
    /// Tokens have no common way to ask, so this tries an empty transfer in each direction.
    function _checkNotBlocked(address account) internal {
        require(!_refuses(account, true) && !_refuses(account, false), BlockedByToken(account));
    }

    /// @dev A token that refuses this contract the same empty transfer says nothing of `account`.
    function _refuses(address account, bool asRecipient) private returns (bool) {
        return !_allowsEmptyTransfer(account, asRecipient) && _allowsEmptyTransfer(address(this), asRecipient);
    }

    function _allowsEmptyTransfer(address account, bool asRecipient) private returns (bool) {
        if (asRecipient) return _transfer(account, 0, TRANSFER_GAS);
        return _callToken(abi.encodeCall(IERC20.transferFrom, (account, address(this), 0)), TRANSFER_GAS);
    }

    function _removeBond(uint64 id) private returns (Bond memory bond) {
        bond = bonds[id];
        require(bond.module == msg.sender, NoSuchBond(id));
        delete bonds[id];
        bonded -= bond.amount;
    }

    /// @dev A token that keeps a fee would leave the totals unbacked.
    function _take(address from, uint128 amount) private {
        uint256 before = _balance();
        TOKEN.safeTransferFrom(from, address(this), amount);
        uint256 received = _balance() - before;
        require(received == amount, TokenDeliveredOtherAmount(amount, received));
    }

    /// @dev Pays what is the caller's to the address that it names.
    function _payCaller(address to, uint128 amount) private {
        if (to != msg.sender) _checkNotBlocked(msg.sender);
        _payOrRevert(to, amount);
    }

    function _payOrRevert(address to, uint128 amount) private {
        require(_deliver(to, amount, gasleft()), TokenRefusedPayment(to, amount));
    }

    /// @dev A recipient that the token blocks, or that burns gas, must not keep a case from ending.
    function _pay(address to, uint128 amount) private {
        if (_deliver(to, amount, TRANSFER_GAS)) return;
        credit[to] += amount;
        credited += amount;
        emit Credited(to, amount);
    }

    /// @dev Some tokens report a failure and pay all the same, so only an unmoved balance is a refusal.
    function _deliver(address to, uint128 amount, uint256 gasLimit) private returns (bool) {
        if (amount == 0) return true;
        uint256 before = _balance();
        return _transfer(to, amount, gasLimit) || _balance() < before;
    }

    function _transfer(address to, uint128 amount, uint256 gasLimit) private returns (bool) {
        return _callToken(abi.encodeCall(IERC20.transfer, (to, amount)), gasLimit);
    }

    /// @dev SafeERC20 cannot limit the gas. As there, a token may return true or nothing.
    function _callToken(bytes memory data, uint256 gasLimit) private returns (bool) {
        (bool ok, bytes memory answer) = address(TOKEN).call{gas: gasLimit}(data);
        // forge-lint: disable-next-line(unsafe-typecast)
        return ok && (answer.length == 0 || uint256(bytes32(answer)) == 1);
    }

    function _balance() private view returns (uint256) {
        return TOKEN.balanceOf(address(this));
    }
}
