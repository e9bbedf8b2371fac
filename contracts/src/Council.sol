// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Governor, IGovernor} from "@openzeppelin/contracts/governance/Governor.sol";
import {GovernorCountingSimple} from "@openzeppelin/contracts/governance/extensions/GovernorCountingSimple.sol";
import {
    GovernorSequentialProposalId
} from "@openzeppelin/contracts/governance/extensions/GovernorSequentialProposalId.sol";
import {IERC5805} from "@openzeppelin/contracts/interfaces/IERC5805.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Time} from "@openzeppelin/contracts/utils/types/Time.sol";
import {Governed} from "./Governed.sol";
import {IRegistry} from "./interfaces/IRegistry.sol";
import {Members} from "./Members.sol";
import {Registry} from "./Registry.sol";
import {Safeguarded} from "./Safeguarded.sol";
import {Holdings} from "./voting/Holdings.sol";
import {signedBy} from "./voting/Signatures.sol";

/// @notice The members' assembly. With 67% of the votes cast and a quorum, it changes parameters,
/// ends a term early, spends the pool, and judges reports for which there is no proof. A vote whose
/// outcome turns late is extended, and what has passed waits before it can be executed.
/// @dev Its own clock is always in seconds, whatever the votes token counts in, because stakes are
/// held and released by the time.
contract Council is Safeguarded, GovernorCountingSimple, GovernorSequentialProposalId {
    struct Settings {
        uint32 votingPeriod;
        /// How long a proposal that passed can be executed.
        uint32 executionWindow;
        /// The part of all voting weight that must vote in favour, in hundredths of a percent.
        uint16 quorum;
        /// The part that a proposer must hold, likewise. Some weight is needed even at 0.
        uint16 proposerShare;
        uint96 reportBond;
    }

    /// The rules for proposals made in one second. Later changes of the settings leave them alone.
    struct Snapshot {
        uint48 tokenTime;
        uint32 executionWindow;
        uint16 quorum;
        uint16 expelQuorum;
        uint32 voteExtension;
        uint32 executionDelay;
    }

    struct Course {
        /// The deadline that the last turn of the outcome asks for.
        uint64 answerBy;
        /// Whether the votes so far would pass the proposal.
        bool passing;
        /// Whether it needs the quorum for expelling.
        bool grave;
    }

    struct Report {
        uint32 hub;
        uint64 bond;
        bool closed;
    }

    uint256 public constant PERCENT_TO_PASS = 67;
    uint256 private constant WHOLE = 10_000;

    // The safeguards, by index.
    /// @dev For how many seconds voting goes on, at least, after the outcome has turned.
    uint256 private constant VOTE_EXTENSION = 0;
    /// @dev How many seconds a proposal that passed waits before it can be executed.
    uint256 private constant EXECUTION_DELAY = 1;
    /// @dev How many proposals of one account can be open to votes at once. Reports cost a bond instead.
    uint256 private constant OPEN_PROPOSALS = 2;
    /// @dev The quorum for expelling, and for changing these safeguards.
    uint256 private constant EXPEL_QUORUM = 3;
    /// @dev For how many seconds before a proposal its proposer and its voters must have held their votes.
    uint256 private constant HOLDING_TIME = 4;

    IERC5805 public immutable VOTES;
    IRegistry public immutable REGISTRY;
    /// @notice No vote can make the voting period or the execution window shorter than this.
    uint32 public immutable LEAST_PERIOD;
    Holdings private immutable HOLDINGS;
    bool private immutable MEMBERSHIP;

    mapping(uint256 proposalId => Report) public reports;
    Settings private _settings;
    mapping(uint256 time => Snapshot) private _snapshots;
    mapping(uint256 proposalId => Course) private _courses;
    /// @dev An account's proposal takes the first of its slots whose vote is over.
    mapping(address proposer => mapping(uint256 slot => uint256 proposalId)) private _slots;

    event Configured(Settings settings);
    event Reported(uint256 indexed proposalId, uint32 indexed hub, address indexed reporter, uint64 bond);
    event ReportClosed(uint256 indexed proposalId, bool bondReturned);
    event ProposalExtended(uint256 indexed proposalId, uint64 extendedDeadline);

    error CallNotAllowed(address target, bytes4 selector);
    error NoSuchSetting(address target, uint256 field);
    error NotReportable(uint32 hub);
    error NoOpenReport(uint256 proposalId);
    error TooManyOpenProposals(address proposer, uint256 most);
    error TooEarlyToExecute(uint256 eta);

    constructor(IERC5805 votes, IRegistry registry, uint32 leastPeriod, Settings memory initial)
        Governed(address(this))
        Governor("Splicer Council")
    {
        VOTES = votes;
        REGISTRY = registry;
        LEAST_PERIOD = leastPeriod;
        HOLDINGS = new Holdings(votes, address(this));
        MEMBERSHIP = HOLDINGS.MEMBERSHIP();
        _configure(initial);
        uint32 seventh = (initial.votingPeriod + 6) / 7;
        _safeguards[VOTE_EXTENSION] = 2 * seventh;
        _safeguards[EXECUTION_DELAY] = seventh;
        _safeguards[OPEN_PROPOSALS] = 5;
        _safeguards[EXPEL_QUORUM] = 5100;
        if (!MEMBERSHIP) _safeguards[HOLDING_TIME] = seventh;
        _setAppendedSafeguards();
    }

    /// @notice Opens a vote on calls that the council would make. Voting starts a second later.
    function propose(
        address[] memory targets,
        uint256[] memory values,
        bytes[] memory calldatas,
        string memory description
    ) public override returns (uint256 id) {
        require(_isValidDescriptionForProposer(msg.sender, description), GovernorRestrictedProposer(msg.sender));
        uint256 weight = _proposingWeight(msg.sender);
        uint256 least = proposalThreshold();
        require(weight >= least, GovernorInsufficientProposerVotes(msg.sender, weight, least));
        id = _propose(targets, values, calldatas, description, msg.sender);
        for (uint256 i; i < targets.length; ++i) {
            // forge-lint: disable-next-line(unsafe-typecast)
            bytes4 selector = bytes4(calldatas[i]);
            _checkCall(targets[i], selector);
            if (_isGrave(targets[i], selector)) _courses[id].grave = true;
        }
        _takeSlot(id);
    }

    /// @notice Accuses a hub, for a bond that the caller has approved the registry to take. Anyone
    /// may. Executing the proposal slashes the hub, rewards the caller and returns the bond.
    /// @dev A stake that has finished unbonding cannot be reported, or reports could hold it for ever.
    function report(uint32 hub, string calldata reason) external returns (uint256 id) {
        IRegistry.Candidate memory accused = REGISTRY.candidate(hub);
        require(
            accused.status == IRegistry.Status.Active
                || (accused.status == IRegistry.Status.Unbonding && block.timestamp < accused.unbondsAt),
            NotReportable(hub)
        );
        uint64 bond = REGISTRY.lockBond(msg.sender, _settings.reportBond);

        address[] memory targets = new address[](2);
        bytes[] memory calldatas = new bytes[](2);
        targets[0] = targets[1] = address(REGISTRY);
        calldatas[0] = abi.encodeCall(IRegistry.slash, (hub, IRegistry.Offence.Verdict, msg.sender));
        calldatas[1] = abi.encodeCall(IRegistry.releaseBond, (bond));
        id = _propose(targets, new uint256[](2), calldatas, reason, msg.sender);

        reports[id] = Report({hub: hub, bond: bond, closed: false});
        emit Reported(id, hub, msg.sender, bond);
        _holdAccused(id);
    }

    /// @notice Settles the bond of a report that will never be executed. It goes to the pool, unless
    /// the members upheld the report or the hub has been slashed on other grounds.
    function closeReport(uint256 id) external {
        Report storage r = reports[id];
        require(r.bond != 0 && !r.closed, NoOpenReport(id));
        ProposalState outcome = _validateStateBitmap(
            id, _encodeStateBitmap(ProposalState.Defeated) | _encodeStateBitmap(ProposalState.Expired)
        );
        r.closed = true;
        bool returned = outcome == ProposalState.Expired || REGISTRY.candidate(r.hub).status == IRegistry.Status.Slashed;
        emit ReportClosed(id, returned);
        if (returned) REGISTRY.releaseBond(r.bond);
        else REGISTRY.forfeitBond(r.bond, address(0), 0);
    }

    /// @notice Sets one field of a governed contract's settings, whose `configure` has this selector.
    /// Two proposals that were open at once then cannot undo each other.
    function amend(address target, bytes4 selector, uint256 field, uint256 value) external onlyCouncil {
        _checkCall(target, selector);
        require(!_isGrave(target, selector), CallNotAllowed(target, selector));
        bytes memory words = Address.functionStaticCall(target, abi.encodeCall(this.settings, ()));
        require(field < words.length / 32, NoSuchSetting(target, field));
        assembly ("memory-safe") {
            mstore(add(words, mul(add(field, 1), 32)), value)
        }
        Address.functionCall(target, bytes.concat(selector, words));
    }

    function configure(Settings calldata next) external onlyCouncil {
        _configure(next);
    }

    /// @notice Which version of the governance contracts these are. The first has no such function.
    function revision() external pure returns (uint256) {
        return 2;
    }

    function settings() external view returns (Settings memory) {
        return _settings;
    }

    /// @notice `VOTES`, under the name that Governor tools know.
    function token() external view returns (IERC5805) {
        return VOTES;
    }

    function quorumNumerator() external view returns (uint256) {
        return _settings.quorum;
    }

    function quorumNumerator(uint256 time) external view returns (uint256) {
        return _snapshotAt(time).quorum;
    }

    function quorumDenominator() external pure returns (uint256) {
        return WHOLE;
    }

    /// @notice The last second of voting, as things stand.
    function proposalDeadline(uint256 proposalId) public view override returns (uint256) {
        return Math.max(super.proposalDeadline(proposalId), _courses[proposalId].answerBy);
    }

    /// @notice The first second in which the proposal can be executed, if it passes. Nobody need queue it.
    function proposalEta(uint256 proposalId) public view override returns (uint256) {
        return proposalDeadline(proposalId) + 1 + _rulesOf(proposalId).executionDelay;
    }

    /// @notice The last second in which the proposal can be executed.
    function proposalExpiry(uint256 id) public view returns (uint64) {
        // Both terms are below 2^49.
        // forge-lint: disable-next-line(unsafe-typecast)
        return uint64(proposalEta(id) - 1) + _rulesOf(id).executionWindow;
    }

    /// @notice The account's present votes, as far as it has held them for the last `time` seconds.
    function heldVotes(address account, uint256 time) public view returns (uint256) {
        return HOLDINGS.held(account, time);
    }

    /// @notice The weight that must vote for this proposal.
    function proposalQuorum(uint256 id) public view returns (uint256) {
        Snapshot storage rules = _rulesOf(id);
        return _partOfSupply(rules.tokenTime, _courses[id].grave ? rules.expelQuorum : rules.quorum);
    }

    /// @dev The Governor takes a proposal with an ETA for a queued one.
    function state(uint256 id) public view override returns (ProposalState current) {
        current = super.state(id);
        if (current != ProposalState.Queued) return current;
        return block.timestamp > proposalExpiry(id) ? ProposalState.Expired : ProposalState.Succeeded;
    }

    /// @notice The weight that must vote for an ordinary proposal whose snapshot is `time`.
    function quorum(uint256 time) public view override returns (uint256) {
        Snapshot memory rules = _snapshotAt(time);
        return _partOfSupply(rules.tokenTime, rules.quorum);
    }

    function clock() public view override returns (uint48) {
        return Time.timestamp();
    }

    // forge-lint: disable-next-line(mixed-case-function)
    function CLOCK_MODE() public pure override returns (string memory) {
        return "mode=timestamp";
    }

    // forge-lint: disable-next-line(mixed-case-function)
    function COUNTING_MODE() public pure override(GovernorCountingSimple, IGovernor) returns (string memory) {
        return "support=bravo&quorum=bravo";
    }

    /// @dev None, so that nobody can gather votes after seeing a proposal.
    function votingDelay() public pure override returns (uint256) {
        return 0;
    }

    function votingPeriod() public view override returns (uint256) {
        return _settings.votingPeriod;
    }

    function proposalThreshold() public view override returns (uint256) {
        return Math.max(1, VOTES.getPastTotalSupply(HOLDINGS.clock() - 1) * _settings.proposerShare / WHOLE);
    }

    function getProposalId(
        address[] memory targets,
        uint256[] memory values,
        bytes[] memory calldatas,
        bytes32 descriptionHash
    ) public view override(Governor, GovernorSequentialProposalId) returns (uint256) {
        return super.getProposalId(targets, values, calldatas, descriptionHash);
    }

    function _propose(
        address[] memory targets,
        uint256[] memory values,
        bytes[] memory calldatas,
        string memory description,
        address proposer
    ) internal override(Governor, GovernorSequentialProposalId) returns (uint256) {
        if (_snapshots[block.timestamp].quorum == 0) {
            _snapshots[block.timestamp] = _presentRules(HOLDINGS.open(0, _safeguards[HOLDING_TIME]));
        }
        return super._propose(targets, values, calldatas, description, proposer);
    }

    function _executeOperations(
        uint256 id,
        address[] memory targets,
        uint256[] memory values,
        bytes[] memory calldatas,
        bytes32 descriptionHash
    ) internal override {
        require(block.timestamp >= proposalEta(id), TooEarlyToExecute(proposalEta(id)));
        super._executeOperations(id, targets, values, calldatas, descriptionHash);
    }

    /// @dev Each turn of the outcome, either way, leaves the other side time to answer. That needs no
    /// bound: every turn takes a new voter, and one with real weight ends the game.
    function _tallyUpdated(uint256 id) internal override {
        Course storage course = _courses[id];
        bool passing = _quorumReached(id) && _voteSucceeded(id);
        if (passing == course.passing) return;
        course.passing = passing;
        uint64 answerBy = clock() + _rulesOf(id).voteExtension;
        if (answerBy <= proposalDeadline(id)) return;
        course.answerBy = answerBy;
        emit ProposalExtended(id, answerBy);
        _holdAccused(id);
    }

    function _getVotes(address account, uint256 time, bytes memory) internal view override returns (uint256) {
        return HOLDINGS.weight(account, _snapshotAt(time).tokenTime);
    }

    function _validateVoteSig(uint256 id, uint8 support, address voter, bytes memory signature)
        internal
        override
        returns (bool)
    {
        bytes32 ballot = keccak256(abi.encode(BALLOT_TYPEHASH, id, support, voter, _useNonce(voter)));
        return signedBy(voter, _hashTypedDataV4(ballot), signature);
    }

    function _validateExtendedVoteSig(
        uint256 id,
        uint8 support,
        address voter,
        string memory reason,
        bytes memory params,
        bytes memory signature
    ) internal override returns (bool) {
        bytes32 ballot = keccak256(
            abi.encode(
                EXTENDED_BALLOT_TYPEHASH,
                id,
                support,
                voter,
                _useNonce(voter),
                keccak256(bytes(reason)),
                keccak256(params)
            )
        );
        return signedBy(voter, _hashTypedDataV4(ballot), signature);
    }

    /// @dev Only votes in favour count, so that voting against never helps a proposal to pass.
    function _quorumReached(uint256 id) internal view override(Governor, GovernorCountingSimple) returns (bool) {
        (, uint256 inFavour,) = proposalVotes(id);
        return inFavour != 0 && inFavour >= proposalQuorum(id);
    }

    function _voteSucceeded(uint256 id) internal view override(Governor, GovernorCountingSimple) returns (bool) {
        (uint256 against, uint256 inFavour, uint256 abstaining) = proposalVotes(id);
        return inFavour * 100 >= (inFavour + against + abstaining) * PERCENT_TO_PASS;
    }

    /// @dev A report that could be taken back would hold a stake for nothing.
    function _validateCancel(uint256, address) internal pure override returns (bool) {
        return false;
    }

    function _checkSafeguard(uint256 index, uint256 value) internal view override {
        if (index == VOTE_EXTENSION) _checkBounds("voteExtension", value, LEAST_PERIOD / 4, 30 days);
        else if (index == EXECUTION_DELAY) _checkBounds("executionDelay", value, LEAST_PERIOD / 8, 30 days);
        else if (index == OPEN_PROPOSALS) _checkBounds("openProposals", value, 1, 100);
        else if (index == EXPEL_QUORUM) _checkBounds("expelQuorum", value, WHOLE / 2, WHOLE * 3 / 4);
        else if (index == HOLDING_TIME) _checkBounds("holdingTime", value, 0, 30 days);
        else revert NoSuchSafeguard(index);
    }

    function _takeSlot(uint256 id) private {
        mapping(uint256 => uint256) storage slots = _slots[msg.sender];
        uint256 most = _safeguards[OPEN_PROPOSALS];
        uint256 slot;
        while (slot < most && proposalDeadline(slots[slot]) >= block.timestamp) ++slot;
        require(slot < most, TooManyOpenProposals(msg.sender, most));
        slots[slot] = id;
    }

    /// @dev Keeps the stake of a reported hub slashable for as long as the verdict could be executed.
    function _holdAccused(uint256 id) private {
        uint32 hub = reports[id].hub;
        if (hub != 0) REGISTRY.hold(hub, proposalExpiry(id) + 1);
    }

    /// @dev A delegate who is no member must have had its votes for a whole voting period. Otherwise
    /// a member could get new slots at will, by delegating to one new address after another.
    function _proposingWeight(address account) private view returns (uint256) {
        bool outsider = MEMBERSHIP && !Members(address(VOTES)).isMember(account);
        return heldVotes(account, outsider ? _settings.votingPeriod : _safeguards[HOLDING_TIME]);
    }

    function _configure(Settings memory next) private {
        _checkBounds("votingPeriod", next.votingPeriod, LEAST_PERIOD, 30 days);
        _checkBounds("executionWindow", next.executionWindow, LEAST_PERIOD, 30 days);
        _checkBounds("quorum", next.quorum, WHOLE / 100, WHOLE / 2);
        _checkBounds("proposerShare", next.proposerShare, 0, WHOLE / 10);
        _checkBounds("reportBond", next.reportBond, 1, type(uint96).max);
        _settings = next;
        emit Configured(next);
    }

    /// @dev The registry trusts the council with bonds, holds and slashing for the sake of reports. No
    /// proposal may borrow that trust, directly or through the council's own functions: it could
    /// spend an allowance that somebody gave the registry, or slash a stake that was never reported.
    function _checkCall(address target, bytes4 selector) private view {
        bool allowed = true;
        if (target == address(this)) {
            allowed = selector == this.amend.selector || selector == this.configure.selector
                || selector == this.setSafeguard.selector;
        } else if (target == address(REGISTRY)) {
            allowed = selector == Registry.grant.selector || selector == Registry.configure.selector;
        }
        require(allowed, CallNotAllowed(target, selector));
    }

    /// @dev The council's own safeguards are among these, or the lower quorum could lower the higher.
    function _isGrave(address target, bytes4 selector) private view returns (bool) {
        return (target == address(VOTES) && selector == Members.expel.selector)
            || (target == address(this) && selector == this.setSafeguard.selector);
    }

    function _partOfSupply(uint256 tokenTime, uint256 part) private view returns (uint256) {
        return Math.ceilDiv(VOTES.getPastTotalSupply(tokenTime) * part, WHOLE);
    }

    function _rulesOf(uint256 id) private view returns (Snapshot storage) {
        return _snapshots[proposalSnapshot(id)];
    }

    /// @dev At a time when nothing was proposed this is right only for a token that counts seconds.
    function _snapshotAt(uint256 time) private view returns (Snapshot memory) {
        if (_snapshots[time].quorum != 0) return _snapshots[time];
        return _presentRules(SafeCast.toUint48(time));
    }

    function _presentRules(uint48 tokenTime) private view returns (Snapshot memory) {
        return Snapshot({
            tokenTime: tokenTime,
            executionWindow: _settings.executionWindow,
            quorum: _settings.quorum,
            expelQuorum: uint16(_safeguards[EXPEL_QUORUM]),
            voteExtension: _safeguards[VOTE_EXTENSION],
            executionDelay: _safeguards[EXECUTION_DELAY]
        });
    }
}
