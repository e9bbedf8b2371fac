// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Votes} from "@openzeppelin/contracts/governance/utils/Votes.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Time} from "@openzeppelin/contracts/utils/types/Time.sol";
import {Governed} from "./Governed.sol";

/// @notice One vote for each member. A membership cannot be transferred, though its vote can be
/// delegated; only the council admits and expels.
contract Members is Governed, Votes {
    mapping(address account => bool) public isMember;
    /// @notice The hash of the next batch of founders, or 0 once all are in.
    /// @dev Founders who do not fit in one transaction are fixed at deployment by a hash chain, so
    /// that no key needs the power to add them.
    bytes32 public pendingFounders;

    event Admitted(address indexed member);
    event Expelled(address indexed member);

    error AlreadyMember(address account);
    error NotMember(address account);
    error ZeroMember();
    error NoMembersLeft();
    error NotTheFounders();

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

    function expel(address[] calldata accounts) external onlyCouncil {
        for (uint256 i; i < accounts.length; ++i) {
            address account = accounts[i];
            require(isMember[account], NotMember(account));
            isMember[account] = false;
            _transferVotingUnits(account, address(0), 1);
            emit Expelled(account);
        }
        require(_getTotalSupply() != 0, NoMembersLeft());
    }

    /// @notice The number of members.
    function totalSupply() external view returns (uint256) {
        return _getTotalSupply();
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

    function _admit(address[] memory accounts) private {
        for (uint256 i; i < accounts.length; ++i) {
            address account = accounts[i];
            require(account != address(0), ZeroMember());
            require(!isMember[account], AlreadyMember(account));
            // A vote counts only once delegated, so members start as their own delegates.
            if (delegates(account) == address(0)) _delegate(account, account);
            isMember[account] = true;
            _transferVotingUnits(address(0), account, 1);
            emit Admitted(account);
        }
    }
}
