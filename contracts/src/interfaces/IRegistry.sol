// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// @notice The candidates and the money that they and others have put at risk, as the other
/// contracts see them. Candidate ids count from 1 and are never reused.
interface IRegistry {
    /// @dev A candidate only ever moves down this list, so good standing, once lost, never returns.
    enum Status {
        None,
        Active,
        Unbonding,
        Withdrawn,
        Slashed
    }

    enum Offence {
        DoubleSigning,
        BadKeyShare,
        FalsePlacement,
        Verdict
    }

    struct Candidate {
        address owner;
        Status status;
        /// When the stake can be withdrawn; 0 until unbonding starts.
        uint64 unbondsAt;
        address operator;
        /// Until when an open case keeps the stake from being withdrawn.
        uint64 heldUntil;
        uint128 stake;
        /// What the candidate says a term of service costs it, in the token's smallest unit.
        uint128 runningCost;
        /// The ed25519 key that the hub presents in TLS.
        bytes32 linkKey;
        /// Lower-case ASCII, padded with zeros on the right.
        bytes32 region;
        string name;
        string endpoint;
    }

    /// @notice The candidates who stand in the next election: at most 256, all in good standing,
    /// in no particular order. When the list is full, a larger stake displaces the smallest.
    function listed() external view returns (uint32[] memory);

    /// @notice The candidate's record, whose status is None if there is no such id.
    function candidate(uint32 id) external view returns (Candidate memory);

    /// @notice The fields that a count needs, for far less gas than `candidate`.
    function merits(uint32 id) external view returns (bytes32 region, uint128 runningCost, uint128 stake);

    /// @notice Whether the candidate is staked, and is neither unbonding nor slashed.
    function inGoodStanding(uint32 id) external view returns (bool);

    /// @notice Those of `ids` that are in good standing, in the same order.
    function keepGoodStanding(uint32[] calldata ids) external view returns (uint32[] memory);

    /// @notice The candidate's current operator key.
    function operatorOf(uint32 id) external view returns (address);

    /// @notice The candidate whose operator key this is or once was, or 0.
    function idOf(address operator) external view returns (uint32);

    /// @notice Takes the whole stake and removes the candidate. For a verdict `reporter`, unless it is
    /// zero, gets the governed share. The pool gets the rest. Modules only.
    /// @dev Does nothing if the stake is already slashed or withdrawn, so a case can always end.
    function slash(uint32 id, Offence offence, address reporter) external returns (uint256 reward);

    /// @notice Keeps the stake slashable until at least `until`. Modules only.
    /// @dev Call it whenever a candidate does something that can be challenged later.
    function hold(uint32 id, uint64 until) external;

    /// @notice Takes a bond from `from`, who has approved the registry. Modules only.
    function lockBond(address from, uint128 amount) external returns (uint64 bond);

    /// @notice Returns a bond. Only the module that locked it may, and only once.
    /// @dev A payment that the token refuses is kept for its recipient, and does not revert.
    function releaseBond(uint64 bond) external;

    /// @notice Pays up to `award` of a bond to `to`, and the rest to the pool. Only the module that
    /// locked it may, and only once.
    function forfeitBond(uint64 bond, address to, uint128 award) external;
}
