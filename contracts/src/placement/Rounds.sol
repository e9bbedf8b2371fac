// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {IRegistry} from "../interfaces/IRegistry.sol";
import {Referee} from "./Referee.sol";

/// @notice The state of a placement round, which Placement and Disputes share, and the bonds behind it.
/// @dev The plans form a stack, each cheaper than the one below. The window starts again whenever
/// the top changes, so whoever a false plan kept out has a whole window once that plan has fallen.
/// A token may call back whenever a bond moves, so every call that changes a round is `nonReentrant`.
abstract contract Rounds is ReentrancyGuardTransient {
    /// @dev A round copies the settings that it needs, so that no vote can make a true cost false.
    struct Round {
        uint64 number;
        uint64 lineup;
        /// Plans and challenges are accepted before this time.
        uint64 closes;
        /// Demands are accepted before this time, which never moves.
        uint64 demandsClose;
        /// The round's plans are numbered from `firstPlan` to `lastPlan`.
        uint64 firstPlan;
        uint64 lastPlan;
        /// The cheapest plan that stands, or 0.
        uint64 leader;
        /// Every plan must cost less than this.
        uint64 ceiling;
        /// When the last challenge runs out of time.
        uint64 challengesDue;
        uint32 openChallenges;
        uint32 omega;
        uint32 costFloor;
        uint32 window;
        uint32 responseTime;
        uint32 clients;
        uint128 chunkBond;
        uint16 minHubs;
        bool open;
        /// A bit for each chunk.
        uint256 demanded;
        uint256 supplied;
        uint32[] candidates;
        bytes32[] chunks;
    }

    enum Verdict {
        Unchecked,
        Confirmed,
        Refuted
    }

    struct Plan {
        uint64 cost;
        /// The plan that led when this one came.
        uint64 displaced;
        uint32 coordinator;
        uint32 openChallenges;
        Verdict verdict;
        /// Whether one of its hubs has lost its seat.
        bool dropped;
        /// The place of its bond in `_bonds`.
        uint256 bond;
        /// A bit for each of the round's candidates.
        uint256 hubs;
        /// For each hub, the sum of its δ to all hubs.
        uint64[] syncSums;
    }

    struct Challenge {
        uint64 due;
        /// The cost so far, in trillionths.
        uint128 total;
        /// A bit for each chunk that is still to be priced.
        uint256 pending;
        uint256 bond;
    }

    struct Demand {
        address demander;
        uint256 bond;
    }

    struct Bond {
        /// The registry's number for it.
        uint64 id;
        uint64 round;
        /// For a challenger's bond, the plan and the challenge's deadline.
        uint64 challenged;
        uint48 due;
        bool held;
    }

    /// @dev Enough for every bond of an ordinary round.
    uint256 private constant SWEEP_AT_END = 16;

    IRegistry public immutable REGISTRY;
    Referee public immutable REFEREE;

    /// @notice The hash of all in the latest round's instance that a plan's cost depends on.
    bytes32 public instanceHash;

    Round internal _round;
    mapping(uint64 id => Plan) internal _plans;
    mapping(uint64 plan => mapping(address challenger => Challenge)) internal _challenges;
    mapping(uint256 chunk => Demand) internal _demands;
    mapping(uint64 round => uint64) private _endedAt;
    /// @dev Those from `_swept` up to `_sweepable` belong to rounds that have ended.
    Bond[] private _bonds;
    uint256 private _swept;
    uint256 private _sweepable;

    event Challenged(uint64 indexed plan, address indexed challenger, uint64 due);
    event PlanConfirmed(uint64 indexed plan, address indexed challenger);
    event PlanRefuted(uint64 indexed plan, uint32 indexed coordinator, address indexed challenger);
    event ChunkDemanded(uint64 indexed round, uint8 indexed chunk, address demander);
    event ChunkSupplied(uint64 indexed round, uint8 indexed chunk, bytes data);
    event RoundVoided(uint64 indexed round, bool withheld);

    error RoundNotOpen(uint64 round);
    error WindowClosed(uint64 closedAt);
    error PlanNotInRound(uint64 plan);
    error PlanAlreadyChecked(uint64 plan);
    error AlreadyChallenging(uint64 due);
    error NoLiveChallenge(uint64 plan, address challenger);
    error ChunkNotAwaited(uint8 chunk);
    error WrongChunk(uint8 chunk);
    error CannotDemand(uint8 chunk);
    error ChunkNotOverdue(uint8 chunk, uint64 due);
    error OtherPlan(uint64 plan);

    constructor(IRegistry registry, Referee referee) {
        REGISTRY = registry;
        REFEREE = referee;
    }

    function _endRound() internal {
        _round.open = false;
        _endedAt[_round.number] = _now();
        _sweepable = _bonds.length;
        _sweep(SWEEP_AT_END);
    }

    /// @dev Lets the best fallback lead, if the leader has just fallen.
    function _fallBack() internal {
        uint64 id = _round.leader;
        while (id != 0 && !_stands(_plans[id])) id = _plans[id].displaced;
        if (id == _round.leader) return;
        _round.leader = id;
        _restartWindow();
    }

    function _restartWindow() internal {
        _round.closes = _now() + _round.window;
    }

    function _lockBond(uint128 amount, uint64 challenged, uint64 due) internal returns (uint256 index) {
        uint64 id = REGISTRY.lockBond(msg.sender, amount);
        index = _bonds.length;
        _bonds.push(
            Bond({id: id, round: _round.number, challenged: challenged, due: SafeCast.toUint48(due), held: true})
        );
    }

    /// @dev It grows with the instance, as the gas of a challenge does.
    function _planBond() internal view returns (uint128) {
        return SafeCast.toUint128(_round.chunkBond * _round.chunks.length);
    }

    function _planInRound(uint64 id) internal view returns (Plan storage) {
        require(_round.open && _round.firstPlan <= id && id <= _round.lastPlan, PlanNotInRound(id));
        return _plans[id];
    }

    function _stands(Plan storage p) internal view returns (bool) {
        return p.verdict != Verdict.Refuted && !p.dropped;
    }

    function _awaited() internal view returns (uint256) {
        return _round.demanded ^ _round.supplied;
    }

    function _unswept() internal view returns (uint256) {
        return _sweepable - _swept;
    }

    function _checkOpen(uint64 round) internal view {
        require(_round.open && _round.number == round, RoundNotOpen(round));
    }

    function _checkBefore(uint64 time) internal view {
        require(_now() < time, WindowClosed(time));
    }

    function _now() internal view returns (uint64) {
        return SafeCast.toUint64(block.timestamp);
    }

    function _release(uint256 index) internal {
        if (_take(index)) REGISTRY.releaseBond(_bonds[index].id);
    }

    function _forfeit(uint256 index, address to, uint128 award) internal {
        if (_take(index)) REGISTRY.forfeitBond(_bonds[index].id, to, award);
    }

    function _sweep(uint256 count) internal {
        for (; count != 0 && _swept < _sweepable; --count) {
            uint256 index = _swept++;
            if (_isLost(_bonds[index])) _forfeit(index, address(0), 0);
            else _release(index);
        }
    }

    function _take(uint256 index) private returns (bool held) {
        held = _bonds[index].held;
        _bonds[index].held = false;
    }

    /// @dev A challenger loses if the plan was true, or if it let its time run out.
    function _isLost(Bond storage bond) private view returns (bool) {
        if (bond.challenged == 0) return false;
        Verdict verdict = _plans[bond.challenged].verdict;
        return verdict == Verdict.Confirmed || (verdict == Verdict.Unchecked && bond.due < _endedAt[bond.round]);
    }
}
