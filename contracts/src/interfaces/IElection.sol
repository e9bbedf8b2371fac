// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// @notice What the other contracts need to know of the election of hub candidates.
interface IElection {
    /// @notice The sitting winners that are still in good standing, by ascending candidate id.
    function elected() external view returns (uint32[] memory ids);

    /// @notice Whether `id` is a sitting winner in good standing.
    function isElected(uint32 id) external view returns (bool);

    /// @notice How many elections have seated their winners; 0 until the first has.
    function term() external view returns (uint64);

    /// @notice The term in which the sitting set of winners first took its seats. It stays the same
    /// when that set is re-elected, so work that depends only on who sits is keyed on it.
    function lineup() external view returns (uint64);

    /// @notice Ends the term now, so that anyone can open an election. Only the Council may.
    function endTerm() external;
}
