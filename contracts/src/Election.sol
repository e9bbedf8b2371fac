// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IVotes} from "@openzeppelin/contracts/governance/utils/IVotes.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Footprints} from "./Footprints.sol";
import {Governed} from "./Governed.sol";
import {Phragmen} from "./Phragmen.sol";
import {Safeguarded} from "./Safeguarded.sol";
import {Excellence} from "./election/Excellence.sol";
import {IElection} from "./interfaces/IElection.sol";
import {IRegistry} from "./interfaces/IRegistry.sol";
import {Holdings} from "./voting/Holdings.sol";
import {signedBy} from "./voting/Signatures.sol";

/// @notice Elects the hub candidates by approval ballots. Anyone opens an election when one is due,
/// members vote, and anyone pays for the count. The sitting winners stay until it has seated others.
/// @dev A ballot is a set of bits: bit i approves the i-th candidate on the slate, which only grows.
contract Election is IElection, Safeguarded, EIP712 {
    using Phragmen for Phragmen.Count;
    using SafeCast for uint256;

    struct Settings {
        uint16 seats;
        /// With fewer winners in good standing, an election is due.
        uint16 leastSeated;
        /// The most seats for one region; 0 for no cap.
        uint16 regionCap;
        /// What a perfect score takes off the price of a seat, in basis points.
        uint16 excellenceWeight;
        /// The part of the token's supply that must vote, in basis points.
        uint16 quorum;
        /// In seconds. With 0 no term ends by itself, and anyone may open an election at any time.
        uint32 term;
        /// How long voting goes on once the quorum is reached.
        uint32 votingPeriod;
        /// How long an election waits for its quorum.
        uint32 lapse;
        /// The averages that earn half marks for excellence.
        uint32 channelsPar;
        uint128 fundsPar;
        uint128 costPar;
    }

    enum Phase {
        Idle,
        Voting,
        Counting
    }

    /// @notice Why an election can be opened.
    enum Cause {
        None,
        Founding,
        TooFewSeated,
        TermOver,
        OnDemand
    }

    /// @dev The latest election.
    struct Poll {
        uint32 number;
        uint48 snapshot;
        uint40 closesAt;
        /// Weights are the token's votes without this many low bits, so that their sum fits 128.
        uint8 weightShift;
        uint128 quorum;
        uint128 supply;
        uint32 votingPeriod;
        uint16 excellenceWeight;
        /// How many of the slate have had their seat priced.
        uint16 priced;
        bool uncounted;
        uint32 ballotRoom;
    }

    struct RunnerUp {
        uint32 id;
        /// The fewest seats, its own included, among which it has enough backing.
        uint16 needs;
    }

    struct Voter {
        uint32 election;
        uint32 index;
        uint64 nonce;
    }

    struct Overview {
        Phase phase;
        Cause due;
        /// Whether `count` would be accepted.
        bool countable;
        uint32 election;
        uint64 closesAt;
        uint32 ballots;
        uint128 turnout;
        uint128 quorum;
        uint128 supply;
        uint64 term;
        /// 0 if the term has no fixed end.
        uint64 termEndsAt;
    }

    uint256 private constant MAX_SLATE = 256;
    uint256 private constant MAX_SEATS = 128;
    uint256 private constant BASIS = 10_000;
    bytes32 private constant BALLOT_TYPE =
        keccak256("Ballot(uint32 election,address voter,uint256 approvals,uint64 nonce)");

    // The safeguards, by index.
    /// @dev The part of the turnout for each seat that must back the last, in basis points: see `Phragmen`.
    uint256 private constant LEAST_BACKING = 0;
    /// @dev How many runners-up a count ranks.
    uint256 private constant RUNNERS_UP = 1;
    /// @dev For how many seconds before an election opens a voter must have held its votes.
    uint256 private constant HOLDING_TIME = 2;
    /// @dev After so many ballots, a further one must weigh that part of the supply. So dust cannot
    /// make a count read more than twice as many. 0 for no bound.
    uint256 private constant BALLOT_ROOM = 3;

    IVotes public immutable VOTES;
    IRegistry public immutable REGISTRY;
    Footprints public immutable CHANNELS;
    Excellence private immutable EXCELLENCE;
    Holdings private immutable HOLDINGS;

    /// @inheritdoc IElection
    uint64 public term;
    /// @inheritdoc IElection
    uint64 public lineup;
    uint64 private _seatedAt;
    /// @dev The first election that can answer the council's call for one, or 0 if there is no call.
    uint32 private _calledFor;
    /// @dev The cap under which the sitting winners were elected.
    uint16 private _regionCap;
    uint32[] private _winners;
    uint32[] private _winnersById;
    /// @dev By the election that ranked them.
    mapping(uint32 election => RunnerUp[]) private _runnersUp;
    uint32 private _seatedBy;

    Settings private _settings;
    Poll private _poll;
    uint32[] private _slate;
    mapping(address => Voter) private _voters;
    Phragmen.Count private _count;

    event Configured(Settings settings);
    event Opened(uint32 indexed election, uint48 snapshot, uint16 seats, uint16 regionCap, uint16 excellenceWeight);
    /// @notice The rest of the rule under which the election opened.
    event Ruled(uint32 indexed election, uint16 leastBacking, uint16 leastSeated, uint16 runnersUp);
    /// @notice These candidates take the next positions on the slate.
    event Entered(uint32 indexed election, uint32[] ids);
    event Voted(uint32 indexed election, address indexed voter, uint128 weight, uint256 approvals);
    /// @notice The candidate runs in the count, with `discount` millionths off the price of its seat.
    event Priced(uint32 indexed election, uint32 indexed id, bytes32 region, uint32 discount);
    event SeatWon(uint32 indexed election, uint32 indexed id, uint256 load, uint128 loadFraction);
    /// @notice The candidate can take a vacant seat, if `needs` or more are then filled.
    event Ranked(uint32 indexed election, uint32 indexed id, uint16 needs);
    event SeatFilled(uint32 indexed election, uint32 indexed id, uint32 indexed leaver);
    /// @notice The count is over. If it has no winners, those who sat before stay.
    event Counted(uint32 indexed election, uint32[] winners);
    event TermEnded(uint64 term);

    error ElectionNotDue();
    error NoCandidates();
    error NoVoters();
    error VotingClosed(uint32 election);
    error NoVotingWeight(address voter);
    error ApprovalBeyondSlate(uint256 approvals, uint256 candidates);
    error BallotNotSigned(address voter);
    error BallotSuperseded(uint64 nonce, uint64 expected);
    error CandidateNotListed(uint32 id);
    error AlreadyOnSlate(uint32 id);
    error SlateFull();
    error NothingToCount();
    error NotInGoodStanding(uint32 id);
    error EntryClosed(uint64 since);
    error BallotTooLight(uint128 weight, uint256 least);
    error NoSeatToFill();

    constructor(address council, IRegistry registry, IVotes votes, Footprints channels, Settings memory initial)
        Governed(council)
        EIP712("Splicer Election", "1")
    {
        VOTES = votes;
        REGISTRY = registry;
        CHANNELS = channels;
        EXCELLENCE = new Excellence(registry, channels);
        HOLDINGS = new Holdings(votes, council);
        _configure(initial);
        _safeguards[LEAST_BACKING] = 3300;
        _safeguards[RUNNERS_UP] = 4;
        if (!HOLDINGS.MEMBERSHIP()) {
            _safeguards[HOLDING_TIME] = (initial.votingPeriod + 6) / 7;
            _safeguards[BALLOT_ROOM] = 10_000;
        }
        _setAppendedSafeguards();
    }

    /// @notice Replaces the settings. An election keeps the rule under which it was opened.
    function configure(Settings calldata next) external onlyCouncil {
        _configure(next);
    }

    /// @inheritdoc IElection
    /// @dev An election that still waits for its quorum lapses, so that a fresh snapshot can be taken.
    /// One that has it runs to its end, and another is due after it.
    function endTerm() external onlyCouncil {
        _calledFor = _poll.number + 1;
        if (_phase() == Phase.Voting && _count.turnout < _poll.quorum) _poll.closesAt = block.timestamp.toUint40();
        emit TermEnded(term);
    }

    /// @notice Opens an election among the listed candidates, if one is due. Weights are those of the
    /// moment before this block, so nothing borrowed or moved from now on counts.
    function open() external {
        require(_due() != Cause.None, ElectionNotDue());
        uint32[] memory ids = REGISTRY.listed();
        require(ids.length > 0, NoCandidates());
        uint48 snapshot = HOLDINGS.open(1, _safeguards[HOLDING_TIME]);
        uint256 supply = VOTES.getPastTotalSupply(snapshot);
        require(supply > 0, NoVoters());
        uint256 shift = Math.saturatingSub(Math.log2(supply), 127);
        supply >>= shift;

        Settings memory rule = _settings;
        uint32 number = _poll.number + 1;
        _poll = Poll({
            number: number,
            snapshot: snapshot,
            closesAt: (block.timestamp + rule.lapse).toUint40(),
            weightShift: shift.toUint8(),
            quorum: Math.max(1, Math.ceilDiv(supply * rule.quorum, BASIS)).toUint128(),
            supply: supply.toUint128(),
            votingPeriod: rule.votingPeriod,
            excellenceWeight: rule.excellenceWeight,
            priced: 0,
            uncounted: true,
            ballotRoom: _safeguards[BALLOT_ROOM]
        });
        _slate = ids;
        Phragmen.Rule memory counting = Phragmen.Rule({
            seats: rule.seats,
            regionCap: rule.regionCap,
            leastBacking: uint16(_safeguards[LEAST_BACKING]),
            leastSeated: rule.leastSeated,
            runnersUp: uint16(_safeguards[RUNNERS_UP])
        });
        _count.reset(counting);
        _count.candidates = ids.length.toUint16();
        emit Opened(number, snapshot, rule.seats, rule.regionCap, rule.excellenceWeight);
        emit Ruled(number, counting.leastBacking, counting.leastSeated, counting.runnersUp);
        emit Entered(number, ids);
    }

    /// @notice Adds a candidate that was listed after the election opened, so that opening one early
    /// shuts nobody out. Entry closes halfway through the voting period, so that voters can answer it.
    function enter(uint32 id) external {
        require(_phase() == Phase.Voting, VotingClosed(_poll.number));
        uint64 entryCloses = _poll.closesAt - _poll.votingPeriod / 2;
        require(_count.turnout < _poll.quorum || block.timestamp < entryCloses, EntryClosed(entryCloses));
        require(!_contains(_slate, id), AlreadyOnSlate(id));
        require(_contains(REGISTRY.listed(), id), CandidateNotListed(id));
        require(_slate.length < MAX_SLATE, SlateFull());
        _slate.push(id);
        ++_count.candidates;
        uint32[] memory ids = new uint32[](1);
        ids[0] = id;
        emit Entered(_poll.number, ids);
    }

    /// @notice Casts the caller's ballot in election `number`, or replaces it.
    function vote(uint32 number, uint256 approvals) external {
        _vote(number, msg.sender, approvals);
    }

    /// @notice Casts or replaces the ballot of a voter who signed `ballotDigest`, by key or by ERC-1271.
    /// Every ballot raises the voter's nonce, so an older one can never overwrite a newer.
    function voteBySig(uint32 number, address voter, uint256 approvals, uint64 nonce, bytes calldata signature)
        external
    {
        require(signedBy(voter, ballotDigest(number, voter, approvals, nonce), signature), BallotNotSigned(voter));
        require(nonce == _voters[voter].nonce, BallotSuperseded(nonce, _voters[voter].nonce));
        _vote(number, voter, approvals);
    }

    /// @notice Carries the count on until it is over or `gasBudget` is spent. The last step can take
    /// up to 3 million gas more. How the count is divided among calls does not affect its result.
    function count(uint256 gasBudget) external returns (bool over) {
        require(_countable(), NothingToCount());
        if (block.timestamp < _poll.closesAt) _poll.closesAt = block.timestamp.toUint40();
        uint256 stopGas = Math.saturatingSub(gasleft(), gasBudget);
        uint256[] memory buckets = _count.workspace();
        do {
            if (_poll.priced < _count.candidates) _priceNext();
            else if (_count.finished()) return _seat();
            else if (_count.passed()) _decideRound();
            else _count.pass(buckets, stopGas);
        } while (gasleft() > stopGas);
    }

    /// @notice Gives the seat of a winner that has lost its good standing to `nextRunnerUp`. Anyone may.
    /// The term and the lineup stay as they are, so the other hubs keep their places.
    function fillSeat() external {
        uint32 id = nextRunnerUp();
        require(id != 0, NoSeatToFill());
        uint32[] memory ids = _winners;
        uint256 seat;
        while (REGISTRY.inGoodStanding(ids[seat])) ++seat;
        emit SeatFilled(_seatedBy, id, ids[seat]);
        ids[seat] = id;
        _winners = ids;
        _sort(ids);
        _winnersById = ids;
        EXCELLENCE.observe(id);
    }

    /// @notice Starts a candidate's record, or brings it up to date with a new operator key or running
    /// cost. Anyone may call it, and no choice of moment raises an average.
    function observe(uint32 id) external {
        require(REGISTRY.inGoodStanding(id), NotInGoodStanding(id));
        EXCELLENCE.observe(id);
    }

    /// @notice The candidate that `operator` runs, if `observe` has something to record for it, else 0.
    function unobserved(address operator) external view returns (uint32) {
        return EXCELLENCE.unobserved(operator);
    }

    /// @notice The first runner-up that can take a vacant seat now, or 0. It must be in good standing,
    /// have the least backing among the seats that would then be filled, and fit under the region cap.
    function nextRunnerUp() public view returns (uint32) {
        RunnerUp[] storage ranked = _runnersUp[_seatedBy];
        if (ranked.length == 0) return 0;
        uint32[] memory sitting = elected();
        if (sitting.length == _winners.length) return 0;
        for (uint256 i; i < ranked.length; ++i) {
            RunnerUp memory next = ranked[i];
            if (next.needs > sitting.length + 1 || _contains(sitting, next.id)) continue;
            if (REGISTRY.inGoodStanding(next.id) && _fitsRegion(next.id, sitting)) return next.id;
        }
        return 0;
    }

    /// @inheritdoc IElection
    function elected() public view returns (uint32[] memory ids) {
        return REGISTRY.keepGoodStanding(_winnersById);
    }

    /// @inheritdoc IElection
    function isElected(uint32 id) external view returns (bool) {
        return _contains(_winnersById, id) && REGISTRY.inGoodStanding(id);
    }

    /// @notice The sitting winners in the order elected, whatever their standing now. A runner-up has the
    /// place of the winner whose seat it took.
    function winners() external view returns (uint32[] memory) {
        return _winners;
    }

    /// @notice The latest election's candidates, in the order of a ballot's bits.
    function slate() external view returns (uint32[] memory) {
        return _slate;
    }

    function settings() external view returns (Settings memory) {
        return _settings;
    }

    function overview() external view returns (Overview memory) {
        return Overview({
            phase: _phase(),
            due: _due(),
            countable: _countable(),
            election: _poll.number,
            closesAt: _poll.closesAt,
            ballots: _count.ballots,
            turnout: _count.turnout,
            quorum: _poll.quorum,
            supply: _poll.supply,
            term: term,
            termEndsAt: term == 0 || _settings.term == 0 ? 0 : _seatedAt + _settings.term
        });
    }

    /// @notice The voter's weight and ballot in the latest election, and the nonce to sign next.
    function ballotOf(address voter)
        external
        view
        returns (uint128 weight, bool cast, uint256 approvals, uint64 nonce)
    {
        if (_poll.number == 0) {
            return (0, false, 0, 0);
        }
        Voter memory entry = _voters[voter];
        cast = entry.election == _poll.number;
        (weight, approvals) = cast ? _count.ballot(entry.index) : (_weight(voter), 0);
        nonce = entry.nonce;
    }

    /// @notice The candidate's score so far, in millionths, and the averages that it comes from.
    function excellence(uint32 id) public view returns (uint256 score, Excellence.Averages memory averages) {
        return EXCELLENCE.assess(
            id,
            Excellence.Pars({
                channels: _settings.channelsPar, funds: _settings.fundsPar, runningCost: _settings.costPar
            })
        );
    }

    function ballotDigest(uint32 number, address voter, uint256 approvals, uint64 nonce) public view returns (bytes32) {
        return _hashTypedDataV4(keccak256(abi.encode(BALLOT_TYPE, number, voter, approvals, nonce)));
    }

    function _vote(uint32 number, address voter, uint256 approvals) private {
        require(number == _poll.number && block.timestamp < _poll.closesAt, VotingClosed(number));
        require(approvals >> _count.candidates == 0, ApprovalBeyondSlate(approvals, _count.candidates));
        Voter memory entry = _voters[voter];
        uint128 before;
        uint128 weight;
        if (entry.election == number) {
            (before,) = _count.ballot(entry.index);
            weight = before;
        } else {
            weight = _weight(voter);
            require(weight > 0, NoVotingWeight(voter));
            entry.index = _count.add();
            _checkRoom(entry.index, weight);
        }
        bool quorate = _count.turnout >= _poll.quorum;
        _count.write(entry.index, before, weight, approvals);
        // The period starts with the quorum, so that others always have time to answer it.
        if (!quorate && _count.turnout >= _poll.quorum) {
            _poll.closesAt = (block.timestamp + _poll.votingPeriod).toUint40();
        }
        _voters[voter] = Voter({election: number, index: entry.index, nonce: entry.nonce + 1});
        emit Voted(number, voter, weight, approvals);
    }

    function _checkRoom(uint256 index, uint128 weight) private view {
        uint256 room = _poll.ballotRoom;
        if (room == 0 || index < room) return;
        uint256 least = Math.ceilDiv(_poll.supply, room);
        require(weight >= least, BallotTooLight(weight, least));
    }

    function _priceNext() private {
        uint256 position = _poll.priced++;
        uint32 id = _slate[position];
        if (REGISTRY.inGoodStanding(id)) {
            bytes32 region = _region(id);
            (uint256 score,) = excellence(id);
            uint32 discount = (score * _poll.excellenceWeight / BASIS).toUint32();
            _count.admit(position, region, discount);
            EXCELLENCE.restart(id);
            emit Priced(_poll.number, id, region, discount);
        }
        if (position + 1 == _count.candidates) EXCELLENCE.startPeriod();
    }

    function _decideRound() private {
        (uint256 filled, uint256 kept) = (_count.filled, _count.kept);
        (uint256 position, uint256 needs) = _count.choose();
        if (_count.filled == filled) return;
        uint32 number = _poll.number;
        uint32 id = _slate[position];
        if (needs != 0) {
            _runnersUp[number].push(RunnerUp({id: id, needs: needs.toUint16()}));
            emit Ranked(number, id, needs.toUint16());
            return;
        }
        // A winner is about to open channels, and only those opened under observation are counted.
        EXCELLENCE.observe(id);
        // A seat that lacks backing is won only once a later one has it.
        for (; kept < _count.kept; ++kept) {
            Phragmen.Seat storage seat = _count.won[kept];
            emit SeatWon(number, _slate[seat.position], seat.whole, seat.fraction);
        }
    }

    function _seat() private returns (bool) {
        _poll.uncounted = false;
        uint32[] memory ids = new uint32[](_count.kept);
        for (uint256 i; i < ids.length; ++i) {
            ids[i] = _slate[_count.won[i].position];
        }
        emit Counted(_poll.number, ids);
        if (ids.length == 0) return true;

        ++term;
        _seatedAt = block.timestamp.toUint64();
        _seatedBy = _poll.number;
        _regionCap = _count.rule.regionCap;
        _winners = ids;
        if (_poll.number >= _calledFor) _calledFor = 0;
        _sort(ids);
        if (keccak256(abi.encode(ids)) != keccak256(abi.encode(_winnersById))) (lineup, _winnersById) = (term, ids);
        return true;
    }

    function _configure(Settings memory next) private {
        _checkBounds("seats", next.seats, 1, MAX_SEATS);
        _checkBounds("leastSeated", next.leastSeated, 1, next.seats);
        _checkBounds("regionCap", next.regionCap, 0, MAX_SEATS);
        _checkBounds("excellenceWeight", next.excellenceWeight, 0, BASIS / 2);
        _checkBounds("quorum", next.quorum, 0, BASIS * 3 / 4);
        _checkBounds("term", next.term, 0, 4 * 365 days);
        _checkBounds("votingPeriod", next.votingPeriod, 5, 60 days);
        _checkBounds("lapse", next.lapse, next.votingPeriod, 180 days);
        _checkBounds("channelsPar", next.channelsPar, 1, type(uint32).max);
        _checkBounds("fundsPar", next.fundsPar, 1, type(uint112).max);
        _checkBounds("costPar", next.costPar, 1, type(uint112).max);
        _settings = next;
        emit Configured(next);
    }

    function _checkSafeguard(uint256 index, uint256 value) internal pure override {
        if (index == LEAST_BACKING) _checkBounds("leastBacking", value, 0, BASIS);
        else if (index == RUNNERS_UP) _checkBounds("runnersUp", value, 0, 32);
        else if (index == HOLDING_TIME) _checkBounds("holdingTime", value, 0, 30 days);
        else if (index == BALLOT_ROOM) _checkBounds("ballotRoom", value, 0, 1e6);
        else revert NoSuchSafeguard(index);
    }

    function _fitsRegion(uint32 id, uint32[] memory sitting) private view returns (bool) {
        if (_regionCap == 0) return true;
        bytes32 region = _region(id);
        uint256 held;
        for (uint256 i; i < sitting.length; ++i) {
            if (_region(sitting[i]) == region) ++held;
        }
        return held < _regionCap;
    }

    function _region(uint32 id) private view returns (bytes32 region) {
        (region,,) = REGISTRY.merits(id);
    }

    function _phase() private view returns (Phase) {
        if (block.timestamp < _poll.closesAt) return Phase.Voting;
        return _poll.uncounted && _count.turnout >= _poll.quorum ? Phase.Counting : Phase.Idle;
    }

    /// @dev A network without hubs need not wait out the period once every member has voted.
    function _countable() private view returns (bool) {
        Phase phase = _phase();
        return phase == Phase.Counting || (phase == Phase.Voting && term == 0 && _count.turnout >= _poll.supply);
    }

    function _due() private view returns (Cause) {
        if (_phase() != Phase.Idle) return Cause.None;
        if (term == 0) return Cause.Founding;
        if (_calledFor != 0 || (_settings.term != 0 && block.timestamp >= _seatedAt + _settings.term)) {
            return Cause.TermOver;
        }
        if (elected().length < _settings.leastSeated) return Cause.TooFewSeated;
        return _settings.term == 0 ? Cause.OnDemand : Cause.None;
    }

    function _weight(address voter) private view returns (uint128) {
        return (HOLDINGS.weight(voter, _poll.snapshot) >> _poll.weightShift).toUint128();
    }

    function _contains(uint32[] memory ids, uint32 id) private pure returns (bool) {
        for (uint256 i; i < ids.length; ++i) {
            if (ids[i] == id) return true;
        }
        return false;
    }

    /// @dev By insertion: OpenZeppelin's quicksort takes only full words, and recurses on sorted input.
    function _sort(uint32[] memory ids) private pure {
        // `j` stays above 0.
        unchecked {
            for (uint256 i = 1; i < ids.length; ++i) {
                (uint32 id, uint256 j) = (ids[i], i);
                for (; j > 0 && ids[j - 1] > id; --j) {
                    ids[j] = ids[j - 1];
                }
                ids[j] = id;
            }
        }
    }
}
