// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Channels, Lane, signerOf} from "./Channels.sol";
import {Governed} from "./Governed.sol";
import {IElection} from "./interfaces/IElection.sol";
import {IPlacement} from "./interfaces/IPlacement.sol";
import {IRegistry} from "./interfaces/IRegistry.sol";
import {Labels} from "./registry/Labels.sol";
import {Treasury} from "./registry/Treasury.sol";

/// @notice The hub candidates, their keys and their stakes. A candidate's owner key controls the
/// stake and stays off the hub; its operator key signs channel states, and can lose the stake but
/// not take any of it.
contract Registry is IRegistry, Governed, Treasury, EIP712 {
    struct Settings {
        uint96 minStake;
        uint32 unbondingPeriod;
        /// The reporter's part of a stake that the members' verdict slashed, in hundredths of a percent.
        uint16 reporterShare;
    }

    /// The network's other contracts. All but `channels` are modules, as the council is.
    struct Peers {
        address channels;
        address election;
        address placement;
        address keyGroup;
    }

    struct Profile {
        string name;
        string endpoint;
        bytes32 region;
        uint96 runningCost;
    }

    /// A hub's keys, and the operator key's signature of `possessionDigest`.
    struct Keys {
        address operator;
        bytes32 linkKey;
        bytes proof;
    }

    /// Who stands, sits and serves. `ids` names each of `records`, and may repeat one.
    struct Roster {
        uint64 term;
        uint64 lineup;
        bool placed;
        uint32[] elected;
        uint32[] serving;
        uint64[] offsets;
        uint32[] ids;
        Candidate[] records;
    }

    /// A part of a stake that its owner is taking back. It can be slashed until it is withdrawn.
    struct Part {
        uint128 amount;
        uint64 unbondsAt;
    }

    /// Until when the two operator keys that a candidate last retired answer with its stake.
    struct Retirements {
        uint64 earlier;
        uint64 later;
    }

    uint256 public constant MAX_LISTED = 256;
    uint256 private constant WHOLE = 10_000;
    uint256 private constant LINK_KEY_PROBATION = 1 days;
    bytes32 private constant POSSESSION_TYPEHASH = keccak256("Possession(address owner,bytes32 linkKey)");

    address public immutable CHANNELS;
    address public immutable ELECTION;
    address public immutable PLACEMENT;
    address public immutable KEY_GROUP;
    /// @notice No vote can make unbonding shorter than this, which outlasts a channel's dispute.
    uint32 public immutable LEAST_UNBONDING;

    uint32 public lastId;
    /// @inheritdoc IRegistry
    mapping(address operator => uint32) public idOf;
    /// @notice The latest candidate that this key owns, even one without a stake, or 0.
    mapping(address owner => uint32) public idOfOwner;
    /// @notice When a retired operator key can no longer cost the stake; 0 for any other key.
    mapping(address operator => uint64) public answersUntil;
    /// @notice Who may `acceptOwnership` of the candidate, or 0.
    mapping(uint32 id => address) public offeredTo;
    mapping(uint32 id => Part) public leaving;

    Settings private _settings;
    mapping(uint32 id => Candidate) private _candidates;
    mapping(bytes32 nameKey => uint32) private _named;
    mapping(uint32 id => Retirements) private _retirements;
    /// From when no other candidate can take the key, or 0.
    mapping(bytes32 linkKey => uint256) private _reservedFrom;
    uint32[] private _listed;
    /// One more than the candidate's index in `_listed`, or 0.
    mapping(uint32 id => uint256) private _place;

    event Configured(Settings settings);
    event Registered(uint32 indexed id, address indexed owner, string name, bytes32 region);
    event Updated(uint32 indexed id, string endpoint, uint96 runningCost);
    event KeysSet(uint32 indexed id, address indexed operator, bytes32 linkKey);
    event StakeAdded(uint32 indexed id, address indexed from, uint96 amount);
    event Listed(uint32 indexed id);
    event Unlisted(uint32 indexed id);
    event UnbondingStarted(uint32 indexed id, uint64 unbondsAt);
    event StakeWithdrawn(uint32 indexed id, address to, uint128 amount);
    event PartUnbonding(uint32 indexed id, uint128 amount, uint64 unbondsAt);
    event PartWithdrawn(uint32 indexed id, address to, uint128 amount);
    event OwnershipOffered(uint32 indexed id, address indexed to);
    event OwnershipTransferred(uint32 indexed id, address indexed from, address indexed to);
    event Slashed(uint32 indexed id, Offence offence, address indexed reporter, uint128 stake, uint128 reward);

    error NotModule(address caller);
    error NotCandidateOwner(address caller);
    error NotInGoodStanding(uint32 id, Status status);
    error OwnerHasCandidate(uint32 id);
    error NameTaken(uint32 id);
    error OperatorKeyUsed(uint32 id);
    error LinkKeyUsed();
    error InvalidPossessionProof(address operator);
    error StakeTooSmall(uint128 stake, uint128 least);
    error ListFull(uint128 stakeToBeat);
    error NotUnbonding(uint32 id, Status status);
    error StakeStillLocked(uint64 until);
    error StatesDoNotConflict();
    error SignersDiffer(address first, address second);
    error NothingToSlash(address operator);
    error RotatedTooOften(uint64 next);
    error NotOffered(uint32 id, address caller);
    error PartOutOfBounds(uint128 amount, uint128 most);

    constructor(IERC20 token, address council, Peers memory peers, uint32 leastUnbonding, Settings memory initial)
        Governed(council)
        Treasury(token)
        EIP712("Splicer Registry", "1")
    {
        CHANNELS = peers.channels;
        ELECTION = peers.election;
        PLACEMENT = peers.placement;
        KEY_GROUP = peers.keyGroup;
        LEAST_UNBONDING = leastUnbonding;
        _configure(initial);
    }

    modifier onlyModule() {
        _checkModule();
        _;
    }

    // Candidates.

    /// @notice Stakes and lists a candidate that the caller owns. An owner has one at a time.
    function register(Profile calldata profile, Keys calldata keys, uint96 stake)
        external
        nonReentrant
        returns (uint32 id)
    {
        _checkOwnsNone();
        require(stake >= _settings.minStake, StakeTooSmall(stake, _settings.minStake));
        Labels.checkRegion(profile.region);

        id = ++lastId;
        idOfOwner[msg.sender] = id;
        Candidate storage c = _candidates[id];
        c.owner = msg.sender;
        c.status = Status.Active;
        c.stake = stake;
        c.region = profile.region;
        emit Registered(id, msg.sender, profile.name, profile.region);
        emit StakeAdded(id, msg.sender, stake);
        _setName(id, profile.name);
        _update(id, profile.endpoint, profile.runningCost);
        _setKeys(id, keys, block.timestamp);
        uint128 stakeToBeat = _tryList(id);
        require(stakeToBeat == 0, ListFull(stakeToBeat));
        _takeStake(stake);
    }

    /// @notice Adds to a stake, and lists the candidate again if it was displaced and now has a
    /// place; an amount of 0 does only that. Anyone may pay, and only the owner can withdraw.
    function addStake(uint32 id, uint96 amount) external nonReentrant {
        Candidate storage c = _active(id);
        if (amount != 0) {
            c.stake = SafeCast.toUint96(c.stake + amount);
            emit StakeAdded(id, msg.sender, amount);
            _takeStake(amount);
        }
        if (_place[id] == 0 && inGoodStanding(id)) _tryList(id);
    }

    /// @notice Changes where the hub is dialled and what it says that it costs. The operator key may
    /// do so too, as may an unbonding hub, which still has channels to close.
    function update(uint32 id, string calldata endpoint, uint96 runningCost) external {
        Candidate storage c = _candidates[id];
        require(msg.sender == c.owner || msg.sender == c.operator, NotCandidateOwner(msg.sender));
        _staked(id);
        _update(id, endpoint, runningCost);
    }

    /// @notice Replaces the hub's keys. What the old operator key signs can cost the stake for one more
    /// unbonding period, and two rotations are allowed in that time: each makes all peers move their channels.
    /// @dev Nobody can prove a link key here, and a rotation costs only gas. So it reserves the key only
    /// later, and copying one from a pending transaction does not make that transaction fail.
    function rotate(uint32 id, Keys calldata keys) external {
        address retired = _ownActive(id).operator;
        _setKeys(id, keys, block.timestamp + LINK_KEY_PROBATION);
        Retirements storage last = _retirements[id];
        require(block.timestamp >= last.earlier, RotatedTooOften(last.earlier));
        last.earlier = last.later;
        last.later = _unbondingEnd();
        answersUntil[retired] = last.later;
    }

    /// @notice Lets `to` take over the candidate and its stake. An offer to 0 withdraws the last one.
    function offerOwnership(uint32 id, address to) external {
        _own(id);
        offeredTo[id] = to;
        emit OwnershipOffered(id, to);
    }

    /// @notice Makes the caller the owner of a candidate that was offered to it.
    function acceptOwnership(uint32 id) external nonReentrant {
        require(msg.sender == offeredTo[id], NotOffered(id, msg.sender));
        _checkOwnsNone();
        Candidate storage c = _staked(id);
        address from = c.owner;
        c.owner = msg.sender;
        delete offeredTo[id];
        delete idOfOwner[from];
        idOfOwner[msg.sender] = id;
        emit OwnershipTransferred(id, from, msg.sender);
        _checkNotBlocked(from);
    }

    /// @notice Leaves the list and any seat for good, and starts the wait for the stake.
    function unbond(uint32 id) external {
        Candidate storage c = _ownActive(id);
        c.status = Status.Unbonding;
        c.unbondsAt = _unbondingEnd();
        _unlist(id);
        emit UnbondingStarted(id, c.unbondsAt);
    }

    /// @notice Pays out a stake that has unbonded and that no open case holds, with any part that was leaving.
    function withdraw(uint32 id, address to) external nonReentrant {
        Candidate storage c = _own(id);
        require(c.status == Status.Unbonding, NotUnbonding(id, c.status));
        _checkFree(c, c.unbondsAt);
        uint128 amount = _removeStake(id);
        c.status = Status.Withdrawn;
        emit StakeWithdrawn(id, to, amount);
        _returnStake(to, amount);
    }

    /// @notice Starts the wait for stake above the least, which stops counting at once. It joins any
    /// part that is leaving already, whose wait starts again.
    function unbondPart(uint32 id, uint96 amount) external {
        Candidate storage c = _ownActive(id);
        uint128 most = c.stake > _settings.minStake ? c.stake - _settings.minStake : 0;
        require(amount != 0 && amount <= most, PartOutOfBounds(amount, most));
        c.stake -= amount;
        Part storage part = leaving[id];
        part.amount += amount;
        part.unbondsAt = _unbondingEnd();
        emit PartUnbonding(id, part.amount, part.unbondsAt);
    }

    /// @notice Pays out a part that has unbonded and that no open case holds.
    function withdrawPart(uint32 id, address to) external nonReentrant {
        Candidate storage c = _own(id);
        uint128 amount = leaving[id].amount;
        require(amount != 0, NotUnbonding(id, c.status));
        _checkFree(c, leaving[id].unbondsAt);
        delete leaving[id];
        emit PartWithdrawn(id, to, amount);
        _returnStake(to, amount);
    }

    // Offences.

    /// @notice Slashes the candidate whose operator key, present or lately retired, signed two different
    /// states of one lane under one number, as payer or as payee. The reward is always 0.
    /// @dev The digests are the channel contract's own, so they bind this chain and that contract.
    /// So is the reading of signatures: any that a dispute would accept is evidence here.
    function reportDoubleSigning(Lane calldata a, bytes calldata signatureA, Lane calldata b, bytes calldata signatureB)
        external
        nonReentrant
        returns (uint256 reward)
    {
        bytes32 digestA = Channels(CHANNELS).laneDigest(a);
        bytes32 digestB = Channels(CHANNELS).laneDigest(b);
        require(
            a.channel == b.channel && a.payer == b.payer && a.number == b.number && digestA != digestB,
            StatesDoNotConflict()
        );
        address signer = signerOf(digestA, signatureA);
        address second = signerOf(digestB, signatureB);
        require(signer == second, SignersDiffer(signer, second));
        uint64 until = answersUntil[signer];
        require(_slashable(idOf[signer]) && (until == 0 || block.timestamp < until), NothingToSlash(signer));
        return _slash(idOf[signer], Offence.DoubleSigning, msg.sender);
    }

    /// @inheritdoc IRegistry
    function slash(uint32 id, Offence offence, address reporter)
        external
        onlyModule
        nonReentrant
        returns (uint256 reward)
    {
        return _slashable(id) ? _slash(id, offence, reporter) : 0;
    }

    /// @inheritdoc IRegistry
    function hold(uint32 id, uint64 until) external onlyModule {
        if (_slashable(id) && until > _candidates[id].heldUntil) _candidates[id].heldUntil = until;
    }

    /// @inheritdoc IRegistry
    function lockBond(address from, uint128 amount) external onlyModule nonReentrant returns (uint64 bond) {
        return _lockBond(from, amount);
    }

    /// @inheritdoc IRegistry
    function releaseBond(uint64 bond) external nonReentrant {
        _releaseBond(bond);
    }

    /// @inheritdoc IRegistry
    function forfeitBond(uint64 bond, address to, uint128 award) external nonReentrant {
        _forfeitBond(bond, to, award);
    }

    // The council.

    /// @notice Spends from the public pool.
    function grant(address to, uint128 amount) external onlyCouncil nonReentrant {
        _grant(to, amount);
    }

    function configure(Settings calldata next) external onlyCouncil {
        _configure(next);
    }

    // Views.

    function settings() external view returns (Settings memory) {
        return _settings;
    }

    /// @inheritdoc IRegistry
    function listed() external view returns (uint32[] memory) {
        return _listed;
    }

    function isListed(uint32 id) external view returns (bool) {
        return _place[id] != 0;
    }

    /// @inheritdoc IRegistry
    function candidate(uint32 id) external view returns (Candidate memory) {
        return _record(id);
    }

    /// @inheritdoc IRegistry
    function merits(uint32 id) external view returns (bytes32 region, uint128 runningCost, uint128 stake) {
        Candidate storage c = _candidates[id];
        return (c.region, c.runningCost, c.stake);
    }

    /// @inheritdoc IRegistry
    function inGoodStanding(uint32 id) public view returns (bool) {
        return _candidates[id].status == Status.Active;
    }

    /// @inheritdoc IRegistry
    function keepGoodStanding(uint32[] calldata ids) external view returns (uint32[] memory kept) {
        kept = new uint32[](ids.length);
        uint256 n;
        for (uint256 i; i < ids.length; ++i) {
            if (inGoodStanding(ids[i])) kept[n++] = ids[i];
        }
        assembly ("memory-safe") {
            mstore(kept, n)
        }
    }

    /// @inheritdoc IRegistry
    function operatorOf(uint32 id) external view returns (address) {
        return _candidates[id].operator;
    }

    /// @notice The latest candidate of this name, in any letter case, or 0.
    function idOfName(string calldata name) external view returns (uint32) {
        return _named[Labels.key(name)];
    }

    /// @notice What an operator key signs to agree to serve `owner`. Without it, anyone could
    /// register another's key and pose as that hub.
    function possessionDigest(address owner, bytes32 linkKey) public view returns (bytes32) {
        return _hashTypedDataV4(keccak256(abi.encode(POSSESSION_TYPEHASH, owner, linkKey)));
    }

    /// @notice All that a node follows, in one call and so from one block. Not for use on chain.
    function roster() external view returns (Roster memory r) {
        r.term = IElection(ELECTION).term();
        r.lineup = IElection(ELECTION).lineup();
        r.elected = IElection(ELECTION).elected();
        r.placed = IPlacement(PLACEMENT).placed();
        (r.serving, r.offsets) = IPlacement(PLACEMENT).offsets();
        uint256 n = _listed.length;
        r.ids = new uint32[](n + r.elected.length);
        r.records = new Candidate[](r.ids.length);
        for (uint256 i; i < r.ids.length; ++i) {
            r.ids[i] = i < n ? _listed[i] : r.elected[i - n];
            r.records[i] = _record(r.ids[i]);
        }
    }

    // Internals.

    function _configure(Settings memory next) private {
        _checkBounds("minStake", next.minStake, 1, type(uint96).max);
        _checkBounds("unbondingPeriod", next.unbondingPeriod, LEAST_UNBONDING, 365 days);
        // At least half is lost, so a hub that reports itself still pays.
        _checkBounds("reporterShare", next.reporterShare, WHOLE / 100, WHOLE / 2);
        _settings = next;
        emit Configured(next);
    }

    /// @dev A name keeps its reputation: only an owner that left with its stake can use it again.
    function _setName(uint32 id, string calldata name) private {
        Labels.checkName(name);
        bytes32 key = Labels.key(name);
        uint32 last = _named[key];
        require(
            last == 0 || (_candidates[last].owner == msg.sender && _candidates[last].status == Status.Withdrawn),
            NameTaken(last)
        );
        _named[key] = id;
        _candidates[id].name = name;
    }

    function _update(uint32 id, string calldata endpoint, uint96 runningCost) private {
        Labels.checkEndpoint(endpoint);
        _candidates[id].endpoint = endpoint;
        _candidates[id].runningCost = runningCost;
        emit Updated(id, endpoint, runningCost);
    }

    /// @dev An operator key serves one candidate, once, so a proof cannot be replayed and blame is certain.
    function _setKeys(uint32 id, Keys calldata keys, uint256 reserveFrom) private {
        Candidate storage c = _candidates[id];
        require(idOf[keys.operator] == 0, OperatorKeyUsed(idOf[keys.operator]));
        uint256 reserved = _reservedFrom[keys.linkKey];
        require(keys.linkKey == c.linkKey || reserved == 0 || block.timestamp < reserved, LinkKeyUsed());
        address signer = ECDSA.recoverCalldata(possessionDigest(msg.sender, keys.linkKey), keys.proof);
        require(signer == keys.operator && keys.linkKey != 0, InvalidPossessionProof(keys.operator));
        idOf[keys.operator] = id;
        if (reserved == 0 || reserveFrom < reserved) _reservedFrom[keys.linkKey] = reserveFrom;
        c.operator = keys.operator;
        c.linkKey = keys.linkKey;
        emit KeysSet(id, keys.operator, keys.linkKey);
    }

    /// @return stakeToBeat 0 if the candidate was listed, and otherwise the smallest listed stake.
    function _tryList(uint32 id) private returns (uint128 stakeToBeat) {
        if (_listed.length == MAX_LISTED) {
            uint32 weakest;
            uint128 least = type(uint128).max;
            for (uint256 i; i < MAX_LISTED; ++i) {
                uint32 other = _listed[i];
                uint128 stake = _candidates[other].stake;
                // Of equal stakes the newest goes.
                if (stake < least || (stake == least && other > weakest)) (weakest, least) = (other, stake);
            }
            if (_candidates[id].stake <= least) return least;
            _unlist(weakest);
        }
        _listed.push(id);
        _place[id] = _listed.length;
        emit Listed(id);
    }

    function _unlist(uint32 id) private {
        uint256 place = _place[id];
        if (place == 0) return;
        uint32 last = _listed[_listed.length - 1];
        _listed[place - 1] = last;
        _place[last] = place;
        _listed.pop();
        delete _place[id];
        emit Unlisted(id);
    }

    /// @dev Only the members' verdict earns a reward. Whoever stole an operator key could commit each of
    /// the other offences, and prove it from another address.
    function _slash(uint32 id, Offence offence, address reporter) private returns (uint128 reward) {
        uint128 stake = _removeStake(id);
        if (offence == Offence.Verdict && reporter != address(0)) {
            reward = SafeCast.toUint128(uint256(stake) * _settings.reporterShare / WHOLE);
        }
        _candidates[id].status = Status.Slashed;
        _unlist(id);
        emit Slashed(id, offence, reporter, stake, reward);
        _seizeStake(stake, reporter, reward);
    }

    /// @return amount All that the candidate had at stake.
    function _removeStake(uint32 id) private returns (uint128 amount) {
        amount = _candidates[id].stake + leaving[id].amount;
        _candidates[id].stake = 0;
        delete leaving[id];
    }

    function _unbondingEnd() private view returns (uint64) {
        return SafeCast.toUint64(block.timestamp + _settings.unbondingPeriod);
    }

    function _checkFree(Candidate storage c, uint64 unbondsAt) private view {
        uint64 free = unbondsAt > c.heldUntil ? unbondsAt : c.heldUntil;
        require(block.timestamp >= free, StakeStillLocked(free));
    }

    function _checkOwnsNone() private view {
        uint32 id = idOfOwner[msg.sender];
        require(!_slashable(id), OwnerHasCandidate(id));
    }

    function _own(uint32 id) private view returns (Candidate storage c) {
        c = _candidates[id];
        require(msg.sender == c.owner, NotCandidateOwner(msg.sender));
    }

    function _ownActive(uint32 id) private view returns (Candidate storage) {
        _active(id);
        return _own(id);
    }

    function _staked(uint32 id) private view returns (Candidate storage c) {
        c = _candidates[id];
        require(_slashable(id), NotInGoodStanding(id, c.status));
    }

    function _record(uint32 id) private view returns (Candidate memory) {
        return _candidates[id];
    }

    function _active(uint32 id) private view returns (Candidate storage c) {
        c = _candidates[id];
        require(c.status == Status.Active, NotInGoodStanding(id, c.status));
    }

    function _slashable(uint32 id) private view returns (bool) {
        Status status = _candidates[id].status;
        return status == Status.Active || status == Status.Unbonding;
    }

    function _checkModule() private view {
        require(
            msg.sender == COUNCIL || msg.sender == ELECTION || msg.sender == PLACEMENT || msg.sender == KEY_GROUP,
            NotModule(msg.sender)
        );
    }
}
