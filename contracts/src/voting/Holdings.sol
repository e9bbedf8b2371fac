// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IVotes} from "@openzeppelin/contracts/governance/utils/IVotes.sol";
import {IERC6372} from "@openzeppelin/contracts/interfaces/IERC6372.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Governed} from "../Governed.sol";

/// @notice Reads a votes token so that borrowed votes do not count. Whoever opens a vote picks its
/// snapshot and can borrow for that one block, so a voter must also have held its votes for a time.
/// @dev The council and the election each create one, as neither has room for this code.
contract Holdings {
    /// @dev `IVotes` gives no least balance over a time, so that is sampled.
    uint256 private constant SAMPLES = 4;

    /// @notice Whether the token is this community's `Members`, whose votes cannot be lent for a block.
    bool public immutable MEMBERSHIP;

    IVotes private immutable VOTES;
    uint256 private immutable FIRST_TICK;
    uint256 private immutable FIRST_SECOND = block.timestamp;

    constructor(IVotes votes, address council) {
        VOTES = votes;
        FIRST_TICK = _clock(votes);
        MEMBERSHIP = _ask(votes, Governed(council).COUNCIL.selector, 0) == uint160(council);
    }

    /// @notice The time as the token counts it.
    function clock() public view returns (uint48) {
        return SafeCast.toUint48(_clock(VOTES));
    }

    /// @notice The account's votes at `snapshot`, as far as it has also held them for the last `time`
    /// seconds, or since the deployment if that is less.
    function weight(address account, uint256 snapshot, uint256 time) external view returns (uint256) {
        return least(account, VOTES.getPastVotes(account, snapshot), time);
    }

    /// @notice The least of `votes` and what the account had in the last `time` seconds.
    /// @dev It reads both ends of that time, and a moment in each quarter. The last block's hash picks
    /// those, so a borrower learns them only when they have passed.
    function least(address account, uint256 votes, uint256 time) public view returns (uint256) {
        if (time == 0) return votes;
        uint256 current = clock();
        uint256 span = _ticks(time, current - FIRST_TICK);
        if (span == 0) return votes;
        uint256 start = current - span;
        votes = Math.min(votes, VOTES.getPastVotes(account, start));
        for (uint256 i; i < SAMPLES; ++i) {
            uint256 draw = uint256(keccak256(abi.encode(blockhash(block.number - 1), account, i))) % span;
            votes = Math.min(votes, VOTES.getPastVotes(account, start + (i * span + draw) / SAMPLES));
        }
        return Math.min(votes, VOTES.getPastVotes(account, current - 1));
    }

    /// @dev Converts seconds to the token's clock, at the pace that it has kept since the deployment,
    /// `age` ticks ago. Two ticks are the fewest that reach back before a loan of one.
    function _ticks(uint256 time, uint256 age) private view returns (uint256) {
        uint256 ticks = age * time / Math.max(1, block.timestamp - FIRST_SECOND);
        return Math.min(age, Math.max(2, ticks));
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
