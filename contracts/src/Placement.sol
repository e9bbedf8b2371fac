// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Governed} from "./Governed.sol";
import {IElection} from "./interfaces/IElection.sol";
import {IPlacement} from "./interfaces/IPlacement.sol";
import {IRegistry} from "./interfaces/IRegistry.sol";
import {CostTable} from "./placement/CostTable.sol";
import {Disputes} from "./placement/Disputes.sol";
import {Endorsement, Instance, IRefereeErrors, Referee} from "./placement/Referee.sol";
import {Rounds} from "./placement/Rounds.sol";

/// @notice Decides which of the elected candidates serve as hubs. More than two thirds of them sign
/// an instance, staked coordinators commit plans for it, and the cheapest plan that nobody refutes
/// becomes final. Costs, and ω, are in millionths.
/// @dev The state of Rounds must come first in storage, as it does in Disputes.
contract Placement is IPlacement, IRefereeErrors, Rounds, Governed {
    struct Settings {
        /// The paper's ω: the weight of synchronization against management.
        uint32 omega;
        /// A cost between two different nodes counts as at least this.
        uint32 costFloor;
        uint16 minHubs;
        /// What a plan must save, in hundredths of a percent, to replace one that is still whole.
        uint16 minGain;
        /// How long a plan must lead before it is final.
        uint32 window;
        /// How long a challenge, or the answer to a demand, may take.
        uint32 responseTime;
        /// How long a plan that is still whole serves before it can be replaced.
        uint32 interval;
        /// How long coordinators let newly elected candidates all serve before they sign an instance.
        uint32 warmup;
        /// How long coordinators wait for a silent candidate before they leave it out.
        uint32 patience;
        /// The bond for a demand. A plan and a challenge take it once for each chunk of the instance.
        uint128 chunkBond;
    }

    /// @notice All that a coordinator claims of a plan. It is slashed if any of it is false.
    struct Proposal {
        uint64 cost;
        uint256 hubs;
        uint64[] syncSums;
    }

    /// @notice The plan that last became final.
    struct Outcome {
        uint64 lineup;
        uint64 round;
        uint64 time;
        uint64 cost;
        uint32[] hubs;
        uint64[] offsets;
    }

    /// @notice All that a coordinator needs to read in each block.
    struct Status {
        Settings settings;
        uint64 lineup;
        uint32[] elected;
        bool placed;
        /// Whether a new plan is needed, however little it saves.
        bool due;
        /// How many bonds wait for `sweep`.
        uint256 unswept;
        Outcome outcome;
        Round round;
    }

    uint256 private constant BASIS = 10_000;
    uint256 private constant MAX_CANDIDATES = 256;
    uint256 private constant MAX_CHUNKS = 256;
    uint256 private constant MAX_SYNC_SUM = MAX_CANDIDATES * type(uint32).max;

    IElection public immutable ELECTION;
    address private immutable DISPUTES;

    Settings private _settings;
    Outcome private _outcome;
    mapping(uint32 coordinator => uint64 plan) private _latestPlan;

    event Configured(Settings settings);
    event RoundOpened(uint64 indexed round, uint32[] candidates, uint32 clients);
    event PlanCommitted(uint64 indexed round, uint64 indexed plan, uint32 indexed coordinator, uint64 cost);
    event PlanDropped(uint64 indexed plan);
    event Placed(uint64 indexed round, uint64 indexed plan, uint32[] hubs, uint64 cost);

    error RoundInProgress(uint64 round);
    error WrongRound(uint64 given, uint64 next);
    error InstanceExpired(uint64 expiry);
    error OtherLineup(uint64 given, uint64 current);
    error OtherPricing(uint32 omega, uint32 costFloor);
    error OtherInstance(bytes32 given, bytes32 current);
    error TooSoonToReplace(uint64 earliest);
    error NotACoordinator(address caller);
    error AlreadyCommitted(uint64 plan);
    error HubBeyondCandidates(uint256 hubs, uint256 candidates);
    error WrongSyncSumCount(uint256 given, uint256 hubs);
    error SyncSumTooLarge(uint64 sum, uint256 most);
    error TooFewHubs(uint256 given, uint256 needed);
    error NotCheaper(uint64 cost, uint64 toBeat);
    error PlanStands(uint64 plan);
    error WindowStillOpen(uint64 closes);
    error ChallengeStillOpen(uint64 due);
    error ChunksStillAwaited(uint256 chunks);
    /// @dev Only the first revision raises these two. They stay so that one ABI decodes both.
    error InstanceOutdated();
    error MalformedPlan();

    constructor(address council, IRegistry registry, IElection election, Settings memory initial)
        Rounds(registry, new Referee(registry))
        Governed(council)
    {
        ELECTION = election;
        DISPUTES = address(new Disputes(registry, REFEREE));
        _configure(initial);
    }

    function configure(Settings calldata next) external onlyCouncil {
        _configure(next);
    }

    /// @notice Opens a round on a signed instance, with the caller's plan for it.
    /// @param endorsements By ascending signer.
    function open(Instance calldata instance, Endorsement[] calldata endorsements, Proposal calldata proposal)
        external
        nonReentrant
    {
        require(!_round.open, RoundInProgress(_round.number));
        require(instance.round == _round.number + 1, WrongRound(instance.round, _round.number + 1));
        require(_now() <= instance.expiry, InstanceExpired(instance.expiry));
        uint64 lineup = _lineup();
        require(instance.lineup == lineup, OtherLineup(instance.lineup, lineup));
        require(
            instance.omega == _settings.omega && instance.costFloor == _settings.costFloor,
            OtherPricing(_settings.omega, _settings.costFloor)
        );
        uint32[] memory elected = _elected();
        instanceHash = REFEREE.check(instance, endorsements, elected);

        uint64 ceiling = type(uint64).max;
        if (!_due(elected)) {
            uint64 earliest = _outcome.time + _settings.interval;
            require(_now() >= earliest, TooSoonToReplace(earliest));
            ceiling = SafeCast.toUint64(instance.baseline * (BASIS - _settings.minGain) / BASIS);
        }
        _startRound(instance, ceiling);
        _commit(proposal, elected);
    }

    /// @notice Displaces the leading plan with a cheaper one. The old one remains as a fallback.
    /// @param instance The `instanceHash` that the plan was priced on. On another its cost would be false.
    function commitFor(bytes32 instance, Proposal calldata proposal) external {
        require(instance == instanceHash, OtherInstance(instance, instanceHash));
        commit(_round.number, proposal);
    }

    /// @notice As `commitFor`, on whatever instance the round has. If a reorganization gives it another,
    /// a true plan becomes a false one.
    function commit(uint64 round, Proposal calldata proposal) public nonReentrant {
        _checkOpen(round);
        _checkBefore(_round.closes);
        _commit(proposal, _elected());
    }

    /// @notice Withdraws a plan, without blame, once one of its hubs has lost its seat.
    function drop(uint64 id) external nonReentrant {
        Plan storage target = _planInRound(id);
        require(!target.dropped && _firstUnseated(_hubsOf(target), _elected()) != 0, PlanStands(id));
        target.dropped = true;
        _fallBack();
        emit PlanDropped(id);
    }

    /// @notice Ends a round whose window has passed and whose disputes are over. The leading plan
    /// becomes final. Without one, or if an election has changed the candidates, the round is void.
    function finalize(uint64 round) external nonReentrant {
        _checkOpen(round);
        require(_now() >= _round.closes, WindowStillOpen(_round.closes));
        require(_round.openChallenges == 0 || _now() > _round.challengesDue, ChallengeStillOpen(_round.challengesDue));
        require(_awaited() == 0, ChunksStillAwaited(_awaited()));
        if (_round.leader == 0 || _round.lineup != _lineup()) emit RoundVoided(round, false);
        else _place(_plans[_round.leader]);
        _endRound();
    }

    /// @notice Settles up to `count` of the bonds of rounds that have ended.
    function sweep(uint256 count) external nonReentrant {
        _sweep(count);
    }

    // Disputes has the code of these six, and says what each does.

    function challengeFor(uint64 id, bytes32 claim) external {
        _dispute(abi.encodeCall(Disputes.challengeFor, (id, claim)));
    }

    function challenge(uint64 id) external {
        _dispute(abi.encodeCall(Disputes.challenge, (id)));
    }

    function evaluate(uint64 id, uint8 chunk, bytes calldata data) external {
        _dispute(abi.encodeCall(Disputes.evaluate, (id, chunk, data)));
    }

    function demand(uint64 round, uint8 chunk) external {
        _dispute(abi.encodeCall(Disputes.demand, (round, chunk)));
    }

    function supply(uint64 round, uint8 chunk, bytes calldata data) external {
        _dispute(abi.encodeCall(Disputes.supply, (round, chunk, data)));
    }

    function voidWithheld(uint64 round, uint8 chunk) external {
        _dispute(abi.encodeCall(Disputes.voidWithheld, (round, chunk)));
    }

    function settings() external view returns (Settings memory) {
        return _settings;
    }

    function plan(uint64 id) external view returns (Plan memory) {
        return _plans[id];
    }

    function challengeOf(uint64 id, address challenger) external view returns (Challenge memory) {
        return _challenges[id][challenger];
    }

    function status() external view returns (Status memory s) {
        s.settings = _settings;
        s.lineup = _lineup();
        s.elected = _elected();
        s.placed = _seated(s.elected) != 0;
        s.due = _due(s.elected);
        s.unswept = _unswept();
        s.outcome = _outcome;
        s.round = _round;
    }

    /// @inheritdoc IPlacement
    function placed() external view returns (bool) {
        return _seated(_elected()) != 0;
    }

    /// @inheritdoc IPlacement
    function serving() external view returns (uint32[] memory hubs) {
        (hubs,) = offsets();
    }

    /// @inheritdoc IPlacement
    function offsets() public view returns (uint32[] memory hubs, uint64[] memory values) {
        uint32[] memory elected = _elected();
        uint256 count = _seated(elected);
        if (count == 0) return (elected, new uint64[](elected.length));
        (hubs, values) = (new uint32[](count), new uint64[](count));
        for (uint256 i = _outcome.hubs.length; i != 0; --i) {
            uint32 hub = _outcome.hubs[i - 1];
            if (!_contains(elected, hub)) continue;
            hubs[--count] = hub;
            values[count] = _outcome.offsets[i - 1];
        }
    }

    function _dispute(bytes memory call) private {
        Address.functionDelegateCall(DISPUTES, call);
    }

    function _configure(Settings memory next) private {
        // With these bounds and the instance's, no cost passes 2^62.
        _checkBounds("omega", next.omega, 0, 100 * CostTable.WHOLE);
        _checkBounds("costFloor", next.costFloor, 1, 100 * CostTable.WHOLE);
        _checkBounds("minHubs", next.minHubs, 1, MAX_CANDIDATES);
        _checkBounds("minGain", next.minGain, 0, BASIS / 2);
        _checkBounds("window", next.window, 2, 7 days);
        _checkBounds("responseTime", next.responseTime, next.window, 7 days);
        _checkBounds("interval", next.interval, 1, 365 days);
        _checkBounds("warmup", next.warmup, 0, 30 days);
        _checkBounds("patience", next.patience, 1, 1 days);
        _checkBounds("chunkBond", next.chunkBond, 1, type(uint96).max / MAX_CHUNKS);
        _settings = next;
        emit Configured(next);
    }

    function _startRound(Instance calldata instance, uint64 ceiling) private {
        Round storage r = _round;
        r.open = true;
        r.number = instance.round;
        r.lineup = instance.lineup;
        r.demandsClose = _now() + _settings.window;
        r.firstPlan = r.lastPlan + 1;
        r.leader = 0;
        r.ceiling = ceiling;
        r.openChallenges = 0;
        r.omega = _settings.omega;
        r.costFloor = _settings.costFloor;
        r.window = _settings.window;
        r.responseTime = _settings.responseTime;
        r.chunkBond = _settings.chunkBond;
        r.minHubs = _settings.minHubs;
        r.demanded = 0;
        r.supplied = 0;
        r.clients = instance.clients;
        r.candidates = instance.candidates;
        r.chunks = instance.chunks;
        emit RoundOpened(instance.round, instance.candidates, instance.clients);
    }

    function _commit(Proposal calldata proposal, uint32[] memory elected) private {
        uint32 coordinator = REGISTRY.idOf(msg.sender);
        require(
            REGISTRY.inGoodStanding(coordinator) && REGISTRY.operatorOf(coordinator) == msg.sender,
            NotACoordinator(msg.sender)
        );
        // One plan at a time, so that each false plan in the stack costs a whole stake.
        uint64 id = _latestPlan[coordinator];
        require(id < _round.firstPlan || !_stands(_plans[id]), AlreadyCommitted(id));
        uint64 toBeat = _round.leader == 0 ? _round.ceiling : _plans[_round.leader].cost;
        require(proposal.cost < toBeat, NotCheaper(proposal.cost, toBeat));
        _checkProposal(proposal, Math.min(_round.minHubs, elected.length));

        id = ++_round.lastPlan;
        Plan storage p = _plans[id];
        p.cost = proposal.cost;
        p.displaced = _round.leader;
        p.coordinator = coordinator;
        p.hubs = proposal.hubs;
        p.syncSums = proposal.syncSums;
        _checkSeated(_hubsOf(p), elected);
        _latestPlan[coordinator] = id;
        _round.leader = id;
        _restartWindow();
        emit PlanCommitted(_round.number, id, coordinator, proposal.cost);
        p.bond = _lockBond(_planBond(), 0, 0);
        REGISTRY.hold(coordinator, _round.closes + _round.responseTime);
    }

    function _place(Plan storage winner) private {
        uint32[] memory hubs = _hubsOf(winner);
        _checkSeated(hubs, _elected());
        uint64[] memory values = winner.syncSums;
        for (uint256 i; i < values.length; ++i) {
            values[i] = SafeCast.toUint64(uint256(values[i]) * _round.omega / CostTable.WHOLE);
        }
        _outcome = Outcome({
            lineup: _round.lineup, round: _round.number, time: _now(), cost: winner.cost, hubs: hubs, offsets: values
        });
        emit Placed(_round.number, _round.leader, hubs, winner.cost);
    }

    function _checkProposal(Proposal calldata proposal, uint256 needed) private view {
        uint256 count;
        for (uint256 set = proposal.hubs; set != 0; set &= set - 1) {
            ++count;
        }
        uint256 candidates = _round.candidates.length;
        require(proposal.hubs >> candidates == 0, HubBeyondCandidates(proposal.hubs, candidates));
        require(proposal.syncSums.length == count, WrongSyncSumCount(proposal.syncSums.length, count));
        require(count != 0 && count >= needed, TooFewHubs(count, needed));
        for (uint256 i; i < count; ++i) {
            require(proposal.syncSums[i] <= MAX_SYNC_SUM, SyncSumTooLarge(proposal.syncSums[i], MAX_SYNC_SUM));
        }
    }

    function _elected() private view returns (uint32[] memory) {
        return ELECTION.elected();
    }

    function _lineup() private view returns (uint64) {
        return ELECTION.lineup();
    }

    function _hubsOf(Plan storage p) private view returns (uint32[] memory ids) {
        uint256[] memory positions = CostTable.positions(p.hubs, p.syncSums.length);
        ids = new uint32[](positions.length);
        for (uint256 i; i < ids.length; ++i) {
            ids[i] = _round.candidates[positions[i]];
        }
    }

    /// @dev How many of the final plan's hubs serve: none, if it was made for other candidates.
    function _seated(uint32[] memory elected) private view returns (uint256 count) {
        if (_outcome.lineup != _lineup()) return 0;
        uint32[] memory hubs = _outcome.hubs;
        for (uint256 i; i < hubs.length; ++i) {
            if (_contains(elected, hubs[i])) ++count;
        }
    }

    function _due(uint32[] memory elected) private view returns (bool) {
        uint256 count = _seated(elected);
        return count == 0 || count < _outcome.hubs.length || count < Math.min(_settings.minHubs, elected.length);
    }

    function _checkSeated(uint32[] memory ids, uint32[] memory elected) private pure {
        uint32 unseated = _firstUnseated(ids, elected);
        require(unseated == 0, CandidateNotElected(unseated));
    }

    function _firstUnseated(uint32[] memory ids, uint32[] memory elected) private pure returns (uint32) {
        for (uint256 i; i < ids.length; ++i) {
            if (!_contains(elected, ids[i])) return ids[i];
        }
        return 0;
    }

    function _contains(uint32[] memory ascending, uint32 id) private pure returns (bool) {
        (uint256 low, uint256 high) = (0, ascending.length);
        while (low < high) {
            uint256 middle = (low + high) / 2;
            if (ascending[middle] == id) return true;
            if (ascending[middle] < id) low = middle + 1;
            else high = middle;
        }
        return false;
    }
}
