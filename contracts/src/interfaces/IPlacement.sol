// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// @notice Which of the elected candidates serve as hubs.
interface IPlacement {
    /// @notice The final plan's hubs that are still elected and in good standing. Until this term's
    /// first plan is final, and whenever none of its hubs is left, all the elected serve.
    function serving() external view returns (uint32[] memory hubs);

    /// @notice The serving hubs, each with its offset in millionths. By the paper's Lemma 1 a client
    /// uses the hub for which its own cost plus the offset is least. Without a plan the offsets are 0.
    function offsets() external view returns (uint32[] memory hubs, uint64[] memory values);

    /// @notice Whether `serving` follows a final plan of this term.
    function placed() external view returns (bool);
}
