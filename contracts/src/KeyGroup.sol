// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {BlockNumber} from "./BlockNumber.sol";
import {Dealing, Feldman, Proof} from "./Feldman.sol";
import {G1} from "./G1.sol";
import {Governed} from "./Governed.sol";
import {IElection} from "./interfaces/IElection.sol";
import {IPlacement} from "./interfaces/IPlacement.sol";
import {IRegistry} from "./interfaces/IRegistry.sol";

/// @notice The bulletin board on which the hubs generate the key group's key, and the judge of
/// their complaints. It holds no money, and no channel depends on it.
/// @dev A round's phase follows from the time and from who has acted, so none needs closing.
/// A member's seat is its index in the round's members, and sets of members are bits by seat.
contract KeyGroup is Governed {
    using Feldman for Dealing;

    struct Settings {
        /// The group is the first so many serving hubs.
        uint32 maxMembers;
        /// The most seconds that each of a round's three phases lasts.
        uint32 phaseLength;
        /// The seconds for which a hub uses one key from the group.
        uint32 epochLength;
    }

    enum Phase {
        None,
        Joining,
        Dealing,
        Checking,
        Formed,
        Failed
    }

    /// @dev One storage slot.
    struct Progress {
        uint32 joined;
        /// Those who dealt, less those proved to have dealt a wrong share.
        uint32 qualified;
        /// Those who have no more complaints.
        uint32 approved;
        uint40 joiningEnds;
        uint40 dealingEnds;
        uint40 checkingEnds;
        uint32 phaseLength;
    }

    struct Round {
        Progress progress;
        uint64 term;
        /// The round's Joined and Dealt events are all in these blocks, as an endpoint numbers them.
        uint64 firstBlock;
        uint64 lastBlock;
        uint32[] members;
        /// The sum of the qualified dealers' secret points: once formed, the group's public key.
        bytes32[4] key;
    }

    /// @dev What a hub has cost the others. One storage slot.
    struct Member {
        /// The operator key with which it last joined.
        address operator;
        /// How many rounds it has opened for its own sake in `term`.
        uint32 requests;
        uint64 term;
    }

    /// @dev The wait before a hub's next request doubles at most so many times.
    uint256 private constant MAX_DOUBLINGS = 7;

    IRegistry public immutable REGISTRY;
    IElection public immutable ELECTION;
    IPlacement public immutable PLACEMENT;

    /// @notice The number of the last round opened, from 1.
    uint64 public latest;
    /// @dev The last round before `latest` that formed a group.
    uint64 private _formedBefore;
    /// @dev Whether a complaint has disqualified a dealer in the latest round.
    bool private _cheated;
    Settings private _settings;
    mapping(uint64 number => Round) private _rounds;
    mapping(uint64 number => bytes32) private _holders;
    mapping(uint32 hub => Member) private _records;
    /// @dev These three are the latest round's, as rewriting a slot costs a quarter of filling one. A seat's
    /// key counts only if it has joined, and its dealing only if it qualifies.
    mapping(uint256 seat => bytes32) private _keyHashes;
    mapping(uint256 seat => bytes32) private _dealingHashes;
    bytes32 private _board;

    event Configured(Settings settings);
    event Opened(uint64 indexed number, uint64 term, uint32[] members);
    event Joined(uint64 indexed number, uint32 member, bytes key);
    event Dealt(uint64 indexed number, uint32 dealer, Dealing dealing);
    event Approved(uint64 indexed number, uint32 member);
    event Disqualified(uint64 indexed number, uint32 dealer, uint32 complainer);
    event ComplaintRefuted(uint64 indexed number, uint32 dealer, uint32 complainer);

    error NotAnOperator(address caller);
    error NotInRound(uint64 number, uint32 hub);
    error RoundNotDue(uint64 number);
    error NotInPhase(uint64 number, Phase needed);
    error AlreadyActed(uint64 number, uint32 member);
    error DidNotJoin(uint64 number, uint32 member);
    error NotQualified(uint64 number, uint32 dealer);
    error NotAsPosted(uint64 number, uint32 member);

    constructor(address council, IRegistry registry, IElection election, IPlacement placement, Settings memory initial)
        Governed(council)
    {
        REGISTRY = registry;
        ELECTION = election;
        PLACEMENT = placement;
        _configure(initial);
    }

    /// @notice Replaces the settings. A running round keeps those that it opened with.
    function configure(Settings calldata next) external onlyCouncil {
        _configure(next);
    }

    /// @notice Posts the key to which the caller's shares will be encrypted. The first to join the
    /// next round opens it.
    function join(uint64 number, bytes calldata key) external {
        uint32 member = _caller();
        if (number == latest + 1) _open(number, member);
        _checkPhase(number, Phase.Joining);
        Round storage r = _rounds[number];
        uint256 seat = _seat(number, member);
        require(!_has(r.progress.joined, seat), AlreadyActed(number, member));
        G1.checkFinite(key);
        G1.times(key, 1); // checks the subgroup

        _keyHashes[seat] = sha256(key);
        _records[member].operator = msg.sender;
        r.progress.joined |= _bit(seat);
        if (_count(r.progress.joined) == r.members.length) _endJoiningAt(r.progress, block.timestamp);
        emit Joined(number, member, key);
    }

    /// @notice Posts the caller's dealing, and keeps its stake slashable while it can be challenged.
    function deal(uint64 number, Dealing calldata dealing) external {
        _checkPhase(number, Phase.Dealing);
        Round storage r = _rounds[number];
        uint32 dealer = _caller();
        uint256 seat = _seat(number, dealer);
        require(_has(r.progress.joined, seat), DidNotJoin(number, dealer));
        require(!_has(r.progress.qualified, seat), AlreadyActed(number, dealer));
        if (r.progress.qualified == 0) _board = _hashBoard(number);
        bytes32 digest = dealing.hash(_board, dealer, r.members.length);
        dealing.verify(digest);

        _dealingHashes[seat] = digest;
        _addToKey(r, dealing.secretPoint());
        r.lastBlock = BlockNumber.current();
        r.progress.qualified |= _bit(seat);
        if (r.progress.qualified == r.progress.joined) _endDealingAt(r.progress, block.timestamp);
        emit Dealt(number, dealer, dealing);
        REGISTRY.hold(dealer, r.progress.checkingEnds);
    }

    /// @notice Says that the caller has no more complaints. When all who qualify have, the group is formed.
    function approve(uint64 number) external {
        _checkPhase(number, Phase.Checking);
        Progress storage progress = _rounds[number].progress;
        uint32 member = _caller();
        uint256 seat = _seat(number, member);
        require(_has(progress.qualified, seat), NotQualified(number, member));
        require(!_has(progress.approved, seat), AlreadyActed(number, member));

        _approve(progress, seat);
        emit Approved(number, member);
    }

    /// @notice Reveals the key to the share that `dealer` dealt the caller. If the share is wrong the
    /// dealer is disqualified and slashed, and if it is right the caller is slashed.
    /// @param key The key that the caller joined with.
    /// @dev A complaint that proves neither reverts, so a fault or a reorganization costs only gas.
    function complain(
        uint64 number,
        uint32 dealer,
        Dealing calldata dealing,
        bytes memory key,
        bytes memory sharedKey,
        Proof memory proof
    ) external {
        Round storage r = _rounds[number];
        // By the time, not the phase: a round that one complaint has failed still hears the others.
        require(
            number == latest && r.progress.dealingEnds <= _now() && _now() < r.progress.checkingEnds,
            NotInPhase(number, Phase.Checking)
        );
        uint32 member = _caller();
        Feldman.checkSharedKey(_posted(number, dealer, dealing), member, key, dealing.ephemeral, sharedKey, proof);
        require(sha256(key) == _keyHash(r.progress.joined, _seat(number, member)), NotAsPosted(number, member));
        _judge(number, dealer, member, dealing, Feldman.pad(_context(number), dealer, member, sharedKey));
    }

    function settings() external view returns (Settings memory) {
        return _settings;
    }

    function round(uint64 number) external view returns (Round memory state, Phase currentPhase) {
        return (_rounds[number], phase(number));
    }

    /// @notice All that a hub needs to know each block, in one call.
    function overview(uint32 hub)
        external
        view
        returns (
            uint64 number,
            Phase latestPhase,
            uint64 formed,
            bool groupOutdated,
            bool hubMayOpen,
            uint32 epochLength
        )
    {
        return (latest, phase(latest), current(), outdated(), mayOpen(hub), _settings.epochLength);
    }

    /// @notice The last round that formed a group, or 0. That group serves until another has formed.
    function current() public view returns (uint64) {
        return phase(latest) == Phase.Formed ? latest : _formedBefore;
    }

    function phase(uint64 number) public view returns (Phase) {
        Progress memory progress = _rounds[number].progress;
        uint256 members = _rounds[number].members.length;
        if (members == 0) return Phase.None;
        if (_now() < progress.joiningEnds) return Phase.Joining;
        if (_count(progress.joined) < Feldman.threshold(members)) return Phase.Failed;
        if (_now() < progress.dealingEnds) return Phase.Dealing;
        if (_count(progress.qualified) < Feldman.threshold(members)) return Phase.Failed;
        return _now() < progress.checkingEnds ? Phase.Checking : Phase.Formed;
    }

    /// @notice Whether no group has formed for this term, these members and their present operator keys.
    function outdated() public view returns (bool) {
        uint64 group = current();
        return _rounds[group].term != ELECTION.term() || _holders[group] != _holdersOf(_members());
    }

    /// @notice Whether `hub` would be a member of a new round, and can open it now.
    function mayOpen(uint32 hub) public view returns (bool may) {
        (may,) = _opening(hub, _members());
    }

    /// @dev A round costs the others far more than its opener. So only a new term or new members get one
    /// at once, and a hub that rotated its key or lost its share waits longer each time that it asks.
    /// @return may Whether `hub` can open a round now.
    /// @return request Whether that round would be for its own sake.
    function _opening(uint32 hub, uint32[] memory members) private view returns (bool may, bool request) {
        Phase latestPhase = phase(latest);
        if (!_contains(members, hub) || (latestPhase != Phase.None && latestPhase < Phase.Formed)) {
            return (false, false);
        }
        uint256 ended = _rounds[latest].progress.checkingEnds;
        // The next round overwrites the posts, and other cheats may yet be proved by them.
        if (_cheated && _now() < ended) return (false, false);

        uint64 group = current();
        uint64 term = ELECTION.term();
        if (_rounds[group].term != term || _hashIds(_rounds[group].members) != _hashIds(members)) return (true, false);

        uint256 epoch = _settings.epochLength;
        uint256 requests = _requests(hub, term);
        if (_holders[group] != _holdersOf(members)) {
            if (latestPhase == Phase.Failed || _now() >= ended + epoch) return (true, false);
            return (requests == 0 && _records[hub].operator != REGISTRY.operatorOf(hub), true);
        }
        return (_now() >= ended + (epoch << Math.min(requests, MAX_DOUBLINGS)), true);
    }

    function _requests(uint32 hub, uint64 term) private view returns (uint32) {
        return _records[hub].term == term ? _records[hub].requests : 0;
    }

    function _configure(Settings memory next) private {
        _checkBounds("maxMembers", next.maxMembers, 1, 32);
        _checkBounds("phaseLength", next.phaseLength, 2, 1 days);
        _checkBounds("epochLength", next.epochLength, 1 minutes, 30 days);
        _settings = next;
        emit Configured(next);
    }

    function _open(uint64 number, uint32 opener) private {
        uint32[] memory members = _members();
        (bool may, bool request) = _opening(opener, members);
        require(may, RoundNotDue(number));
        _formedBefore = current();
        latest = number;
        _cheated = false;
        Round storage r = _rounds[number];
        r.term = ELECTION.term();
        r.firstBlock = BlockNumber.current();
        if (request) {
            _records[opener].requests = _requests(opener, r.term) + 1;
            _records[opener].term = r.term;
        }
        r.members = members;
        _holders[number] = _holdersOf(members);
        r.progress.phaseLength = _settings.phaseLength;
        _endJoiningAt(r.progress, block.timestamp + r.progress.phaseLength);
        emit Opened(number, r.term, r.members);
    }

    /// @dev A share stays with the operator key that got it, so a rotation needs a new round. An
    /// operator key belongs to one candidate for ever, and so stands for it here.
    function _holdersOf(uint32[] memory members) private view returns (bytes32 hash) {
        for (uint256 seat = 0; seat < members.length; seat++) {
            hash = keccak256(abi.encode(hash, REGISTRY.operatorOf(members[seat])));
        }
    }

    function _judge(uint64 number, uint32 dealer, uint32 member, Dealing calldata dealing, bytes32 sharePad) private {
        Round storage r = _rounds[number];
        uint256 seat = _seat(number, member);
        if (dealing.shareIsRight(seat, sharePad)) {
            // The others need not wait for the complainer any longer.
            _approve(r.progress, seat);
            emit ComplaintRefuted(number, dealer, member);
            REGISTRY.slash(member, IRegistry.Offence.BadKeyShare, address(0));
        } else {
            _addToKey(r, G1.times(dealing.secretPoint(), G1.ORDER - 1));
            r.progress.qualified &= ~_bit(_seat(number, dealer));
            _cheated = true;
            _endIfApproved(r.progress);
            emit Disqualified(number, dealer, member);
            REGISTRY.slash(dealer, IRegistry.Offence.BadKeyShare, msg.sender);
        }
    }

    function _approve(Progress storage progress, uint256 seat) private {
        progress.approved |= _bit(seat);
        _endIfApproved(progress);
    }

    function _endIfApproved(Progress storage progress) private {
        if (progress.qualified & ~progress.approved == 0) progress.checkingEnds = _now();
    }

    function _endJoiningAt(Progress storage progress, uint256 time) private {
        progress.joiningEnds = SafeCast.toUint40(time);
        _endDealingAt(progress, time + progress.phaseLength);
    }

    function _endDealingAt(Progress storage progress, uint256 time) private {
        progress.dealingEnds = SafeCast.toUint40(time);
        progress.checkingEnds = SafeCast.toUint40(time + progress.phaseLength);
    }

    function _addToKey(Round storage r, bytes memory point) private {
        r.key = abi.decode(G1.add(abi.encode(r.key), point), (bytes32[4]));
    }

    /// @dev The hash of a dealing that is as its dealer posted it, and still counts.
    function _posted(uint64 number, uint32 dealer, Dealing calldata dealing) private view returns (bytes32 digest) {
        uint256 seat = _seat(number, dealer);
        require(_has(_rounds[number].progress.qualified, seat), NotQualified(number, dealer));
        digest = dealing.hash(_board, dealer, _rounds[number].members.length);
        require(digest == _dealingHashes[seat], NotAsPosted(number, dealer));
    }

    /// @dev Binds the members' keys, so that a dealing made for other keys is refused, not slashed.
    function _hashBoard(uint64 number) private view returns (bytes32) {
        uint32 joined = _rounds[number].progress.joined;
        bytes32[] memory keys = new bytes32[](_rounds[number].members.length);
        for (uint256 seat = 0; seat < keys.length; seat++) {
            keys[seat] = _keyHash(joined, seat);
        }
        return sha256(abi.encodePacked("splicer/kmg/board/1", _context(number), keys));
    }

    function _keyHash(uint32 joined, uint256 seat) private view returns (bytes32) {
        return _has(joined, seat) ? _keyHashes[seat] : bytes32(0);
    }

    function _context(uint64 number) private view returns (bytes32) {
        Round storage r = _rounds[number];
        return sha256(abi.encodePacked("splicer/kmg/round/1", block.chainid, address(this), r.term, number, r.members));
    }

    function _members() private view returns (uint32[] memory members) {
        uint32[] memory serving = PLACEMENT.serving();
        if (serving.length <= _settings.maxMembers) return serving;
        members = new uint32[](_settings.maxMembers);
        for (uint256 seat = 0; seat < members.length; seat++) {
            members[seat] = serving[seat];
        }
    }

    function _caller() private view returns (uint32 id) {
        id = REGISTRY.idOf(msg.sender);
        require(id != 0 && REGISTRY.operatorOf(id) == msg.sender, NotAnOperator(msg.sender));
    }

    function _seat(uint64 number, uint32 hub) private view returns (uint256) {
        uint32[] storage members = _rounds[number].members;
        for (uint256 seat = 0; seat < members.length; seat++) {
            if (members[seat] == hub) return seat;
        }
        revert NotInRound(number, hub);
    }

    function _checkPhase(uint64 number, Phase needed) private view {
        require(phase(number) == needed, NotInPhase(number, needed));
    }

    function _now() private view returns (uint40) {
        return SafeCast.toUint40(block.timestamp);
    }

    function _hashIds(uint32[] memory ids) private pure returns (bytes32) {
        return keccak256(abi.encodePacked(ids));
    }

    function _contains(uint32[] memory members, uint32 hub) private pure returns (bool) {
        for (uint256 seat = 0; seat < members.length; seat++) {
            if (members[seat] == hub) return true;
        }
        return false;
    }

    function _bit(uint256 seat) private pure returns (uint32) {
        return SafeCast.toUint32(2 ** seat);
    }

    function _has(uint32 set, uint256 seat) private pure returns (bool) {
        return set & _bit(seat) != 0;
    }

    function _count(uint32 set) private pure returns (uint256 count) {
        for (; set != 0; set &= set - 1) {
            count++;
        }
    }
}
