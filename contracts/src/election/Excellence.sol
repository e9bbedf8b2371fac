// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Footprints} from "../Footprints.sol";
import {IRegistry} from "../interfaces/IRegistry.sol";

/// @notice Keeps each candidate's record from one count to the next: the averages of its channel
/// count, its channels' funds and its running cost.
/// @dev The first two come from sums over time that the channel contract keeps, so they are exact
/// whenever they are read. The running cost is sampled, and between two samples the higher one counts.
/// `Election` creates this contract and is the way to it.
contract Excellence {
    using SafeCast for uint256;

    struct Record {
        /// Zero until the candidate is first observed.
        address operator;
        uint48 since;
        uint48 observedAt;
        /// What to subtract from the operator's sums to get the candidate's, modulo the type's range.
        uint64 channelsBase;
        uint192 fundsBase;
        /// A running cost of 0 is one that the candidate has not declared.
        uint96 lastCost;
        /// For how many of the seconds from `since` to `observedAt` a cost was declared, and its average.
        uint48 declaredFor;
        uint96 averageCost;
    }

    struct Averages {
        /// In millionths of a channel.
        uint256 channels;
        uint256 funds;
        uint256 runningCost;
        /// The part of the term that the record covers, in millionths.
        uint256 coverage;
    }

    /// @notice The averages that earn half marks.
    struct Pars {
        uint256 channels;
        uint256 funds;
        uint256 runningCost;
    }

    uint256 private constant MILLION = 1e6;

    address private immutable ELECTION = msg.sender;
    IRegistry private immutable REGISTRY;
    Footprints private immutable CHANNELS;

    mapping(uint32 id => Record) private _records;
    /// @dev When the last count read the records.
    uint256 private _periodStart;

    error NotTheElection(address caller);

    constructor(IRegistry registry, Footprints channels) {
        REGISTRY = registry;
        CHANNELS = channels;
        _periodStart = block.timestamp;
    }

    modifier onlyElection() {
        require(msg.sender == ELECTION, NotTheElection(msg.sender));
        _;
    }

    /// @notice The candidate that `operator` runs, if `observe` has something to record for it, else 0.
    function unobserved(address operator) external view returns (uint32) {
        uint32 id = REGISTRY.idOf(operator);
        if (!REGISTRY.inGoodStanding(id)) return 0;
        Record storage record = _records[id];
        return record.operator == REGISTRY.operatorOf(id) && record.lastCost == _runningCost(id) ? 0 : id;
    }

    /// @notice Starts a candidate's record, or brings it up to date.
    function observe(uint32 id) external onlyElection {
        Record memory record = _records[id];
        uint96 cost = _runningCost(id);
        if (record.operator == address(0)) record.since = block.timestamp.toUint48();
        else (record.averageCost, record.declaredFor) = _averageCost(record, cost);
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

    /// @notice Starts the candidate's averages anew, if it has a record.
    function restart(uint32 id) external onlyElection {
        if (_records[id].operator == address(0)) return;
        Record memory record = _records[id];
        _rebase(record, 0, 0);
        (record.since, record.observedAt) = (block.timestamp.toUint48(), block.timestamp.toUint48());
        record.lastCost = _runningCost(id);
        record.declaredFor = 0;
        _records[id] = record;
    }

    function startPeriod() external onlyElection {
        _periodStart = block.timestamp;
    }

    /// @notice The mean of three marks, times the coverage, in millionths. A mark is one half at its par
    /// and never above one, so no candidate's score depends on another's. The cost's mark is earned only
    /// while a cost is declared.
    function assess(uint32 id, Pars calldata pars) external view returns (uint256 score, Averages memory averages) {
        if (_records[id].operator == address(0)) return (0, averages);
        Record memory record = _records[id];
        uint256 span = block.timestamp - record.since;
        if (span == 0) return (0, averages);
        (uint256 channelSeconds, uint256 fundSeconds) = _sums(record);
        (uint256 cost, uint256 declaredFor) = _averageCost(record, _runningCost(id));
        averages = Averages({
            channels: channelSeconds * MILLION / span,
            funds: fundSeconds / span,
            runningCost: cost,
            coverage: span * MILLION / Math.max(span, block.timestamp - _periodStart)
        });
        uint256 marks = _share(averages.channels, pars.channels * MILLION) + _share(averages.funds, pars.funds)
            + _share(pars.runningCost, cost) * declaredFor / span;
        score = marks * averages.coverage / (3 * MILLION);
    }

    function _share(uint256 part, uint256 rest) private pure returns (uint256) {
        return part * MILLION / (part + rest);
    }

    /// @dev The record's `averageCost` and `declaredFor`, were `cost` sampled now. A time counts as declared
    /// only if both its samples are, so that declaring late earns nothing for the time before.
    function _averageCost(Record memory record, uint96 cost) private view returns (uint96, uint48) {
        uint256 latest = record.lastCost == 0 || cost == 0 ? 0 : block.timestamp - record.observedAt;
        uint256 declaredFor = record.declaredFor + latest;
        if (declaredFor == 0) return (cost, 0);
        uint256 sum = uint256(record.averageCost) * record.declaredFor + Math.max(record.lastCost, cost) * latest;
        return ((sum / declaredFor).toUint96(), declaredFor.toUint48());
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

    function _runningCost(uint32 id) private view returns (uint96) {
        (, uint256 cost,) = REGISTRY.merits(id);
        return cost.toUint96();
    }
}
