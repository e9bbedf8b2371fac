// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Votes} from "@openzeppelin/contracts/governance/utils/Votes.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Checkpoints} from "@openzeppelin/contracts/utils/structs/Checkpoints.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {Time} from "@openzeppelin/contracts/utils/types/Time.sol";
import {Governed} from "./Governed.sol";

/// @notice One vote for each member. A membership cannot be transferred, though its vote can be
/// delegated; only the council admits and expels.
contract Members is Governed, Votes {
    using Checkpoints for Checkpoints.Trace208;
    using EnumerableSet for EnumerableSet.AddressSet;

    /// @dev How many delegations one expulsion hands back, so that it fits in a transaction. Any further
    /// votes count for nobody until their members delegate again.
    uint256 private constant MAX_RETURNED = 100;

    mapping(address account => bool) public isMember;
    /// @notice The hash of the next batch of founders, or 0 once all are in.
    /// @dev Founders who do not fit in one transaction are fixed at deployment by a hash chain, so
    /// that no key needs the power to add them.
    bytes32 public pendingFounders;

    /// @dev 1 from an account's expulsion until it is admitted again. Meanwhile it has no votes.
    mapping(address account => Checkpoints.Trace208) private _expelled;
    /// @dev The other members who delegate to an account.
    mapping(address account => EnumerableSet.AddressSet) private _delegators;

    event Admitted(address indexed member);
    event Expelled(address indexed member);

    error AlreadyMember(address account);
    error NotMember(address account);
    error ZeroMember();
    error NoMembersLeft();
    error NotTheFounders();
    error DelegateExpelled(address account);

    constructor(address council, address[] memory founders, bytes32 pending)
        Governed(council)
        EIP712("Splicer Members", "1")
    {
        require(founders.length != 0, NoMembersLeft());
        pendingFounders = pending;
        _admit(founders);
    }

    /// @notice Adds the next batch of founders. Anyone may pay for it.
    function found(address[] calldata founders, bytes32 pending) external {
        require(keccak256(abi.encode(founders, pending)) == pendingFounders, NotTheFounders());
        pendingFounders = pending;
        _admit(founders);
    }

    function admit(address[] calldata accounts) external onlyCouncil {
        _admit(accounts);
    }

    /// @notice Takes each account's own vote, and hands those delegated to it back to their members.
    function expel(address[] calldata accounts) external onlyCouncil {
        for (uint256 i; i < accounts.length; ++i) {
            address account = accounts[i];
            require(isMember[account], NotMember(account));
            isMember[account] = false;
            _transferVotingUnits(account, address(0), 1);
            _delegators[delegates(account)].remove(account);
            _expelled[account].push(clock(), 1);
            _returnVotes(_delegators[account]);
            emit Expelled(account);
        }
        require(_getTotalSupply() != 0, NoMembersLeft());
    }

    function name() external pure returns (string memory) {
        return "Splicer Members";
    }

    function symbol() external pure returns (string memory) {
        return "MEMBER";
    }

    function decimals() external pure returns (uint8) {
        return 0;
    }

    /// @notice 1 for a member, and otherwise 0.
    function balanceOf(address account) external view returns (uint256) {
        return _getVotingUnits(account);
    }

    /// @notice The number of members.
    function totalSupply() external view returns (uint256) {
        return _getTotalSupply();
    }

    function getVotes(address account) public view override returns (uint256) {
        return _expelled[account].latest() == 0 ? super.getVotes(account) : 0;
    }

    function getPastVotes(address account, uint256 timepoint) public view override returns (uint256) {
        bool expelled = _expelled[account].upperLookupRecent(_validateTimepoint(timepoint)) != 0;
        return expelled ? 0 : super.getPastVotes(account, timepoint);
    }

    function clock() public view override returns (uint48) {
        return Time.timestamp();
    }

    // forge-lint: disable-next-line(mixed-case-function)
    function CLOCK_MODE() public pure override returns (string memory) {
        return "mode=timestamp";
    }

    function _getVotingUnits(address account) internal view override returns (uint256) {
        return isMember[account] ? 1 : 0;
    }

    function _delegate(address account, address delegatee) internal override {
        if (delegatee != account) require(_expelled[delegatee].latest() == 0, DelegateExpelled(delegatee));
        if (isMember[account]) {
            _delegators[delegates(account)].remove(account);
            if (delegatee != account) _delegators[delegatee].add(account);
        }
        super._delegate(account, delegatee);
    }

    function _returnVotes(EnumerableSet.AddressSet storage delegators) private {
        for (uint256 i; i < MAX_RETURNED && delegators.length() != 0; ++i) {
            address delegator = delegators.at(delegators.length() - 1);
            _delegate(delegator, delegator);
        }
    }

    function _admit(address[] memory accounts) private {
        for (uint256 i; i < accounts.length; ++i) {
            address account = accounts[i];
            require(account != address(0), ZeroMember());
            require(!isMember[account], AlreadyMember(account));
            if (_expelled[account].latest() != 0) _expelled[account].push(clock(), 0);
            // A vote counts only once delegated, so members start as their own delegates.
            address delegatee = delegates(account);
            if (delegatee == address(0) || _expelled[delegatee].latest() != 0) _delegate(account, account);
            else if (delegatee != account) _delegators[delegatee].add(account);
            isMember[account] = true;
            _transferVotingUnits(address(0), account, 1);
            emit Admitted(account);
        }
    }
}
