// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// @notice Sums over time how many channels a party has open and how much they hold. The election
/// divides these sums by a term's length, so funds that stay for one block add next to nothing.
/// @dev Only tracked parties are metered, which spares clients the gas. The sums wrap around and
/// never revert, so no payout can fail here; only the difference of two readings has a meaning.
abstract contract Usage {
    struct Meter {
        /// 0 for a party that is not tracked.
        uint40 updatedAt;
        uint48 channels;
        uint160 funds;
        uint64 channelSeconds;
        uint192 fundSeconds;
    }

    mapping(address party => Meter) private _meters;

    /// @notice Meters the channels that `party` opens or is offered from now on. Anyone may ask.
    function track(address party) external {
        if (!_isTracked(party)) _meters[party].updatedAt = uint40(block.timestamp);
    }

    /// @notice The sums up to now, each modulo its type's range.
    function usage(address party) public view returns (uint64 channelSeconds, uint192 fundSeconds) {
        Meter storage meter = _meters[party];
        // Wrapping is intended.
        unchecked {
            uint40 elapsed = uint40(block.timestamp) - meter.updatedAt;
            channelSeconds = meter.channelSeconds + uint64(meter.channels) * elapsed;
            fundSeconds = meter.fundSeconds + uint192(meter.funds) * elapsed;
        }
    }

    /// @dev A channel must remember whether each end was tracked when it opened, and call `_use`
    /// only for those that were.
    function _isTracked(address party) internal view returns (bool) {
        return _meters[party].updatedAt != 0;
    }

    /// @dev Records a change in the party's number of channels and in their funds.
    function _use(address party, int256 channels, int256 funds) internal {
        Meter storage meter = _meters[party];
        (meter.channelSeconds, meter.fundSeconds) = usage(party);
        meter.updatedAt = uint40(block.timestamp);
        // Adding a truncated two's complement subtracts.
        unchecked {
            // forge-lint: disable-next-line(unsafe-typecast)
            meter.channels += uint48(uint256(channels));
            // forge-lint: disable-next-line(unsafe-typecast)
            meter.funds += uint160(uint256(funds));
        }
    }
}
