// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IVotes} from "@openzeppelin/contracts/governance/utils/IVotes.sol";
import {IERC6372} from "@openzeppelin/contracts/interfaces/IERC6372.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Excellence} from "./Excellence.sol";
import {Footprints} from "./Footprints.sol";
import {Governed} from "./Governed.sol";
import {Phragmen} from "./Phragmen.sol";
import {IElection} from "./interfaces/IElection.sol";
import {IRegistry} from "./interfaces/IRegistry.sol";

/// @notice Elects the hub candidates by approval ballots. Anyone opens an election when one is due,
/// members vote, and anyone pays for the count. The sitting winners stay until it has seated others.
/// @dev A ballot is a set of bits: bit i approves the i-th candidate on the slate, which only grows.
contract Election is IElection, Governed, Excellence, EIP712 {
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

    /// @dev The latest election. A ballot reads only the first slot.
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

    IVotes public immutable VOTES;

    /// @inheritdoc IElection
    uint64 public term;
    /// @inheritdoc IElection
    uint64 public lineup;
    uint64 private _seatedAt;
    bool private _termEnded;
    uint32[] private _winners;
    uint32[] private _winnersById;

    Settings private _settings;
    Poll private _poll;
    uint32[] private _slate;
    mapping(address => Voter) private _voters;
    Phragmen.Count private _count;

    event Configured(Settings settings);
    event Opened(uint32 indexed election, uint48 snapshot, uint16 seats, uint16 regionCap, uint16 excellenceWeight);
    /// @notice These candidates take the next positions on the slate.
    event Entered(uint32 indexed election, uint32[] ids);
    event Voted(uint32 indexed election, address indexed voter, uint128 weight, uint256 approvals);
    /// @notice The candidate runs in the count, with `discount` millionths off the price of its seat.
    event Priced(uint32 indexed election, uint32 indexed id, bytes32 region, uint32 discount);
    event SeatWon(uint32 indexed election, uint32 indexed id, uint256 load, uint128 loadFraction);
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

    constructor(address council, IRegistry registry, IVotes votes, Footprints channels, Settings memory initial)
        Governed(council)
        Excellence(registry, channels)
        EIP712("Splicer Election", "1")
    {
        VOTES = votes;
        _configure(initial);
    }

    /// @notice Replaces the settings. An election keeps the rule under which it was opened.
    function configure(Settings calldata next) external onlyCouncil {
        _configure(next);
    }

    /// @inheritdoc IElection
    /// @dev An election that still waits for its quorum lapses, so that a fresh snapshot can be taken.
    function endTerm() external onlyCouncil {
        _termEnded = true;
        if (_phase() == Phase.Voting && _count.turnout < _poll.quorum) _poll.closesAt = block.timestamp.toUint40();
        emit TermEnded(term);
    }

    /// @notice Opens an election among the listed candidates, if one is due. Weights are those of the
    /// moment before this block, so nothing borrowed or moved from now on counts.
    function open() external {
        require(_due() != Cause.None, ElectionNotDue());
        uint32[] memory ids = REGISTRY.listed();
        require(ids.length > 0, NoCandidates());
        uint48 snapshot = _clock() - 1;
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
            uncounted: true
        });
        _slate = ids;
        _count.reset(rule.seats, rule.regionCap);
        _count.candidates = ids.length.toUint16();
        emit Opened(number, snapshot, rule.seats, rule.regionCap, rule.excellenceWeight);
        emit Entered(number, ids);
    }

    /// @notice Adds a candidate that was listed after the election opened, so that opening one early
    /// shuts nobody out.
    function enter(uint32 id) external {
        require(_phase() == Phase.Voting, VotingClosed(_poll.number));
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
        bytes32 digest = ballotDigest(number, voter, approvals, nonce);
        // The key comes first because an account with delegated code (EIP-7702) may lack ERC-1271.
        (address signer, ECDSA.RecoverError failure,) = ECDSA.tryRecoverCalldata(digest, signature);
        require(
            (failure == ECDSA.RecoverError.NoError && signer == voter)
                || SignatureChecker.isValidERC1271SignatureNowCalldata(voter, digest, signature),
            BallotNotSigned(voter)
        );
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
            else if (_count.passed()) _fillSeat();
            else _count.pass(buckets, stopGas);
        } while (gasleft() > stopGas);
    }

    /// @inheritdoc IElection
    function elected() public view returns (uint32[] memory ids) {
        return REGISTRY.keepGoodStanding(_winnersById);
    }

    /// @inheritdoc IElection
    function isElected(uint32 id) external view returns (bool) {
        return _contains(_winnersById, id) && REGISTRY.inGoodStanding(id);
    }

    /// @notice The sitting winners in the order elected, whatever their standing now.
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
    function excellence(uint32 id) public view returns (uint256 score, Averages memory averages) {
        averages = _averages(id);
        if (averages.coverage == 0) return (0, averages);
        score = _score(averages, _settings.channelsPar, _settings.fundsPar, _settings.costPar);
    }

    function ballotDigest(uint32 number, address voter, uint256 approvals, uint64 nonce) public view returns (bytes32) {
        return _hashTypedDataV4(keccak256(abi.encode(BALLOT_TYPE, number, voter, approvals, nonce)));
    }

    function _vote(uint32 number, address voter, uint256 approvals) private {
        require(number == _poll.number && block.timestamp < _poll.closesAt, VotingClosed(number));
        require(approvals >> _count.candidates == 0, ApprovalBeyondSlate(approvals, _count.candidates));
        Voter memory entry = _voters[voter];
        uint128 weight;
        if (entry.election == number) {
            (weight,) = _count.ballot(entry.index);
            _count.replace(entry.index, weight, approvals);
        } else {
            weight = _weight(voter);
            require(weight > 0, NoVotingWeight(voter));
            bool quorate = _count.turnout >= _poll.quorum;
            entry.index = _count.add(weight, approvals);
            // The period starts with the quorum, so that others always have time to answer it.
            if (!quorate && _count.turnout >= _poll.quorum) {
                _poll.closesAt = (block.timestamp + _poll.votingPeriod).toUint40();
            }
        }
        _voters[voter] = Voter({election: number, index: entry.index, nonce: entry.nonce + 1});
        emit Voted(number, voter, weight, approvals);
    }

    function _priceNext() private {
        uint256 position = _poll.priced++;
        uint32 id = _slate[position];
        if (REGISTRY.inGoodStanding(id)) {
            (bytes32 region,,) = REGISTRY.merits(id);
            (uint256 score,) = excellence(id);
            uint32 discount = (score * _poll.excellenceWeight / BASIS).toUint32();
            _count.admit(position, region, discount);
            _restart(id);
            emit Priced(_poll.number, id, region, discount);
        }
        if (position + 1 == _count.candidates) _startPeriod();
    }

    function _fillSeat() private {
        (bool found, Phragmen.Seat memory seat) = _count.choose();
        if (!found) return;
        uint32 id = _slate[seat.position];
        // A winner is about to open channels, and only those opened under observation are counted.
        _observe(id);
        emit SeatWon(_poll.number, id, seat.whole, seat.fraction);
    }

    function _seat() private returns (bool) {
        _poll.uncounted = false;
        uint32[] memory ids = new uint32[](_count.filled);
        for (uint256 i; i < ids.length; ++i) {
            ids[i] = _slate[_count.won[i].position];
        }
        emit Counted(_poll.number, ids);
        if (ids.length == 0) return true;

        (term, _seatedAt, _termEnded, _winners) = (term + 1, block.timestamp.toUint64(), false, ids);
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
        if (_termEnded || (_settings.term != 0 && block.timestamp >= _seatedAt + _settings.term)) {
            return Cause.TermOver;
        }
        if (elected().length < _settings.leastSeated) return Cause.TooFewSeated;
        return _settings.term == 0 ? Cause.OnDemand : Cause.None;
    }

    function _weight(address voter) private view returns (uint128) {
        return (VOTES.getPastVotes(voter, _poll.snapshot) >> _poll.weightShift).toUint128();
    }

    /// @dev A token without a clock of its own counts blocks (ERC-6372).
    function _clock() private view returns (uint48) {
        try IERC6372(address(VOTES)).clock() returns (uint48 timepoint) {
            return timepoint;
        } catch {
            return block.number.toUint48();
        }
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
