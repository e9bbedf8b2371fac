// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Footprints} from "./Footprints.sol";
import {IRegistry} from "./interfaces/IRegistry.sol";

/// @notice Keeps each candidate's record from one count to the next: the averages of its channel
/// count, its channels' funds and its running cost.
/// @dev The first two come from sums over time that the channel contract keeps, so they are exact
/// whenever they are read. The running cost is sampled, and between two samples the higher one counts.
abstract contract Excellence {
    using SafeCast for uint256;

    struct Record {
        /// Zero until the candidate is first observed.
        address operator;
        uint48 since;
        uint48 observedAt;
        /// What to subtract from the operator's sums to get the candidate's, modulo the type's range.
        uint64 channelsBase;
        uint192 fundsBase;
        uint128 lastCost;
        /// The average from `since` to `observedAt`.
        uint128 averageCost;
    }

    struct Averages {
        /// In millionths of a channel.
        uint256 channels;
        uint256 funds;
        uint256 runningCost;
        /// The part of the term that the record covers, in millionths.
        uint256 coverage;
    }

    uint256 internal constant MILLION = 1e6;

    IRegistry public immutable REGISTRY;
    Footprints public immutable CHANNELS;

    mapping(uint32 id => Record) private _records;
    /// @dev When the last count read the records.
    uint256 private _periodStart;

    error NotInGoodStanding(uint32 id);

    constructor(IRegistry registry, Footprints channels) {
        REGISTRY = registry;
        CHANNELS = channels;
        _periodStart = block.timestamp;
    }

    /// @notice Starts a candidate's record, or brings it up to date with a new operator key or running
    /// cost. Anyone may call it, and no choice of moment raises an average.
    function observe(uint32 id) external {
        require(REGISTRY.inGoodStanding(id), NotInGoodStanding(id));
        _observe(id);
    }

    /// @notice The candidate that `operator` runs, if `observe` has something to record for it, else 0.
    function unobserved(address operator) external view returns (uint32) {
        uint32 id = REGISTRY.idOf(operator);
        if (!REGISTRY.inGoodStanding(id)) return 0;
        Record storage record = _records[id];
        return record.operator == REGISTRY.operatorOf(id) && record.lastCost == _runningCost(id) ? 0 : id;
    }

    function _observe(uint32 id) internal {
        Record memory record = _records[id];
        uint128 cost = _runningCost(id);
        if (record.operator == address(0)) record.since = block.timestamp.toUint48();
        else record.averageCost = _averageCost(record, cost).toUint128();
        (record.observedAt, record.lastCost) = (block.timestamp.toUint48(), cost);

        address operator = REGISTRY.operatorOf(id);
        if (operator != record.operator) {
            (uint64 channelSeconds, uint192 fundSeconds) = _sums(record);
            CHANNELS.track(operator);
            record.operator = operator;
            _rebase(record, channelSeconds, fundSeconds);
        }
        _records[id] = record;
    }

    /// @dev Starts the candidate's averages anew, if it has a record.
    function _restart(uint32 id) internal {
        if (_records[id].operator == address(0)) return;
        Record memory record = _records[id];
        _rebase(record, 0, 0);
        (record.since, record.observedAt) = (block.timestamp.toUint48(), block.timestamp.toUint48());
        record.lastCost = _runningCost(id);
        _records[id] = record;
    }

    function _startPeriod() internal {
        _periodStart = block.timestamp;
    }

    function _averages(uint32 id) internal view returns (Averages memory averages) {
        if (_records[id].operator == address(0)) return averages;
        Record memory record = _records[id];
        uint256 span = block.timestamp - record.since;
        if (span == 0) return averages;
        (uint256 channelSeconds, uint256 fundSeconds) = _sums(record);
        return Averages({
            channels: channelSeconds * MILLION / span,
            funds: fundSeconds / span,
            runningCost: _averageCost(record, _runningCost(id)),
            coverage: span * MILLION / Math.max(span, block.timestamp - _periodStart)
        });
    }

    /// @dev The mean of three marks, times the coverage, in millionths. A mark is one half at its par
    /// and never above one, so no candidate's score depends on another's.
    function _score(Averages memory averages, uint256 channelsPar, uint256 fundsPar, uint256 costPar)
        internal
        pure
        returns (uint256)
    {
        uint256 marks = _share(averages.channels, channelsPar * MILLION) + _share(averages.funds, fundsPar)
            + _share(costPar, averages.runningCost);
        return marks * averages.coverage / (3 * MILLION);
    }

    function _share(uint256 part, uint256 rest) private pure returns (uint256) {
        return part * MILLION / (part + rest);
    }

    function _averageCost(Record memory record, uint256 cost) private view returns (uint256) {
        uint256 span = block.timestamp - record.since;
        if (span == 0) return cost;
        uint256 known = record.observedAt - record.since;
        return (record.averageCost * known + Math.max(record.lastCost, cost) * (span - known)) / span;
    }

    /// @dev The candidate's channel-seconds and fund-seconds since its averages started.
    function _sums(Record memory record) private view returns (uint64, uint192) {
        if (record.operator == address(0)) return (0, 0);
        (,, uint256 channelSeconds, uint256 fundSeconds) = CHANNELS.footprint(record.operator);
        // The difference is right although either term may have wrapped.
        unchecked {
            // forge-lint: disable-next-line(unsafe-typecast)
            return (uint64(channelSeconds) - record.channelsBase, uint192(fundSeconds) - record.fundsBase);
        }
    }

    /// @dev Moves the bases so that `_sums` now gives these values.
    function _rebase(Record memory record, uint64 channelSeconds, uint192 fundSeconds) private view {
        (uint64 channelsNow, uint192 fundsNow) = _sums(record);
        // As in `_sums`.
        unchecked {
            record.channelsBase += channelsNow - channelSeconds;
            record.fundsBase += fundsNow - fundSeconds;
        }
    }

    function _runningCost(uint32 id) private view returns (uint128 cost) {
        (, cost,) = REGISTRY.merits(id);
    }
}
