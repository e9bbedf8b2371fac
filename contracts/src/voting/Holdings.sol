// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IVotes} from "@openzeppelin/contracts/governance/utils/IVotes.sol";
import {IERC6372} from "@openzeppelin/contracts/interfaces/IERC6372.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Governed} from "../Governed.sol";

/// @notice Reads a votes token so that borrowed votes do not count. Whoever opens a vote picks its
/// snapshot and can borrow for that one block, so a voter must also have held its votes for a time
/// before it. Every account is read at the same moments, so no token counts twice.
/// @dev The council and the election each create one, as neither has room for this code.
contract Holdings {
    /// The time before a snapshot through which votes must have been held.
    struct Window {
        /// In ticks of the token's clock.
        uint48 span;
        /// Picks the moments at which votes are read.
        uint208 seed;
    }

    /// @dev `IVotes` gives no least balance over a time, so that is sampled. Whoever opens a vote knows
    /// the seed and can wait a block for another, so there are enough samples to make that slow:
    /// votes that were held half of the time pass once in 2^24 blocks.
    uint256 private constant SAMPLES = 24;

    /// @notice Whether the token is this community's `Members`, whose votes cannot be lent for a block.
    bool public immutable MEMBERSHIP;

    address private immutable CREATOR = msg.sender;
    IVotes private immutable VOTES;
    uint256 private immutable FIRST_TICK;
    uint256 private immutable FIRST_SECOND = block.timestamp;

    mapping(uint256 snapshot => Window) private _windows;

    error NotTheCreator(address caller);

    constructor(IVotes votes, address council) {
        VOTES = votes;
        FIRST_TICK = _clock(votes);
        MEMBERSHIP = _ask(votes, Governed(council).COUNCIL.selector, 0) == uint160(council);
    }

    /// @notice Takes a snapshot `lag` ticks ago, for which votes must have been held for `time` seconds.
    /// A snapshot that is taken twice keeps its first window.
    function open(uint48 lag, uint256 time) external returns (uint48 snapshot) {
        require(msg.sender == CREATOR, NotTheCreator(msg.sender));
        snapshot = clock() - lag;
        if (time != 0 && _windows[snapshot].span == 0) _windows[snapshot] = _window(snapshot, time);
    }

    /// @notice The time as the token counts it.
    function clock() public view returns (uint48) {
        return SafeCast.toUint48(_clock(VOTES));
    }

    /// @notice The account's votes at `snapshot`, as far as it held them through that snapshot's window.
    function weight(address account, uint256 snapshot) external view returns (uint256) {
        return _least(account, snapshot, _windows[snapshot]);
    }

    /// @notice The account's present votes, as far as it has held them for the last `time` seconds.
    function held(address account, uint256 time) external view returns (uint256 votes) {
        votes = VOTES.getVotes(account);
        if (time == 0) return votes;
        uint256 end = clock() - 1;
        return Math.min(votes, _least(account, end, _window(end, time)));
    }

    /// @dev Reads both ends of the window, and a moment in each of its `SAMPLES` parts.
    function _least(address account, uint256 end, Window memory window) private view returns (uint256 votes) {
        votes = VOTES.getPastVotes(account, end);
        uint256 span = window.span;
        if (span == 0) return votes;
        uint256 start = end - span;
        votes = Math.min(votes, VOTES.getPastVotes(account, start));
        for (uint256 i; i < SAMPLES && votes != 0; ++i) {
            uint256 draw = uint256(keccak256(abi.encode(window.seed, i))) % span;
            votes = Math.min(votes, VOTES.getPastVotes(account, start + (i * span + draw) / SAMPLES));
        }
    }

    /// @dev The seed is the last block's hash, so a borrower learns the moments only when they have passed.
    function _window(uint256 end, uint256 time) private view returns (Window memory) {
        uint256 start = _firstSupply(Math.saturatingSub(end, _ticks(time)), end);
        return Window({
            span: SafeCast.toUint48(end - start), seed: SafeCast.toUint208(uint256(blockhash(block.number - 1)) >> 48)
        });
    }

    /// @dev Converts seconds to the token's clock, at the pace that it has kept since the deployment.
    /// One tick is the least that reaches back before a loan of one.
    function _ticks(uint256 time) private view returns (uint256) {
        return Math.ceilDiv(time * Math.max(1, clock() - FIRST_TICK), Math.max(1, block.timestamp - FIRST_SECOND));
    }

    /// @dev The first tick from `low` on at which the token has a supply, or else `high`. Nobody can have
    /// held a token for longer than it has existed.
    function _firstSupply(uint256 low, uint256 high) private view returns (uint256) {
        for (uint256 probe = low; low < high; probe = (low + high) / 2) {
            if (VOTES.getPastTotalSupply(probe) == 0) low = probe + 1;
            else high = probe;
        }
        return low;
    }

    /// @dev A token without a clock counts blocks (ERC-6372).
    function _clock(IVotes votes) private view returns (uint256) {
        return _ask(votes, IERC6372.clock.selector, block.number);
    }

    function _ask(IVotes votes, bytes4 selector, uint256 otherwise) private view returns (uint256) {
        (bool answered, bytes memory answer) = address(votes).staticcall(abi.encodePacked(selector));
        return answered && answer.length == 32 ? abi.decode(answer, (uint256)) : otherwise;
    }
}
