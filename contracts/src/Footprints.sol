// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// @notice How many channels a party has and what they hold, now and summed over time. The election
/// scores candidates by it. Only tracked parties are counted, which spares clients the gas.
abstract contract Footprints {
    /// @dev `track` makes both storage slots non-zero, so no channel pays for creating them.
    struct Footprint {
        bool tracked;
        uint32 channels;
        uint128 funds;
        uint88 channelSeconds;
        uint64 updatedAt;
        uint192 fundSeconds;
    }

    mapping(address party => Footprint) private _footprints;

    event Tracked(address indexed party);

    /// @notice Counts the channels that `party` opens or is offered from now on. Anyone may call it.
    function track(address party) external {
        Footprint storage print = _footprints[party];
        if (print.tracked) return;
        print.tracked = true;
        print.updatedAt = uint64(block.timestamp);
        emit Tracked(party);
    }

    /// @notice The party's unsettled channels and the funds in them, on both sides, and the integrals
    /// of the two over time. The difference of two readings, over the time between them, is an average
    /// that money borrowed for a moment does not move.
    function footprint(address party)
        public
        view
        returns (uint32 channels, uint128 funds, uint256 channelSeconds, uint256 fundSeconds)
    {
        Footprint storage print = _footprints[party];
        uint256 elapsed = block.timestamp - print.updatedAt;
        (channels, funds) = (print.channels, print.funds);
        return (channels, funds, print.channelSeconds + channels * elapsed, print.fundSeconds + funds * elapsed);
    }

    function _isTracked(address party) internal view returns (bool) {
        return _footprints[party].tracked;
    }

    /// @dev Truncates and never reverts, as no statistic may stand between a party and its money. The
    /// fields overflow only beyond 2^32 channels.
    function _resize(address party, int256 moreChannels, int256 moreFunds) internal {
        (uint256 channels, uint256 funds, uint256 channelSeconds, uint256 fundSeconds) = footprint(party);
        // forge-lint: disable-start(unsafe-typecast)
        _footprints[party] = Footprint({
            tracked: true,
            channels: uint32(uint256(int256(channels) + moreChannels)),
            funds: uint128(uint256(int256(funds) + moreFunds)),
            channelSeconds: uint88(channelSeconds),
            updatedAt: uint64(block.timestamp),
            fundSeconds: uint192(fundSeconds)
        });
        // forge-lint: disable-end(unsafe-typecast)
    }
}
