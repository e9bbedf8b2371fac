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
import {Registry} from "./Registry.sol";

/// @notice The members' assembly. With 67% of the votes cast and a quorum, it changes parameters,
/// ends a term early, spends the pool, and judges reports for which there is no proof.
/// @dev Its own clock is always in seconds, whatever the votes token counts in, because stakes are
/// held and released by the time.
contract Council is Governed, GovernorCountingSimple, GovernorSequentialProposalId {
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
    }

    struct Report {
        uint32 hub;
        uint64 bond;
        bool closed;
    }

    uint256 public constant PERCENT_TO_PASS = 67;
    uint256 private constant WHOLE = 10_000;

    IERC5805 public immutable VOTES;
    IRegistry public immutable REGISTRY;
    /// @notice No vote can make the voting period or the execution window shorter than this.
    uint32 public immutable LEAST_PERIOD;

    mapping(uint256 proposalId => Report) public reports;
    Settings private _settings;
    mapping(uint256 time => Snapshot) private _snapshots;

    event Configured(Settings settings);
    event Reported(uint256 indexed proposalId, uint32 indexed hub, address indexed reporter, uint64 bond);
    event ReportClosed(uint256 indexed proposalId, bool bondReturned);

    error CallNotAllowed(address target, bytes4 selector);
    error NoSuchSetting(address target, uint256 field);
    error NotReportable(uint32 hub);
    error NoOpenReport(uint256 proposalId);

    constructor(IERC5805 votes, IRegistry registry, uint32 leastPeriod, Settings memory initial)
        Governed(address(this))
        Governor("Splicer Council")
    {
        VOTES = votes;
        REGISTRY = registry;
        LEAST_PERIOD = leastPeriod;
        _configure(initial);
    }

    /// @notice Opens a vote on calls that the council would make. Voting starts a second later.
    function propose(
        address[] memory targets,
        uint256[] memory values,
        bytes[] memory calldatas,
        string memory description
    ) public override returns (uint256 id) {
        uint256 weight = VOTES.getVotes(msg.sender);
        uint256 least = proposalThreshold();
        require(weight >= least, GovernorInsufficientProposerVotes(msg.sender, weight, least));
        id = _propose(targets, values, calldatas, description, msg.sender);
        for (uint256 i; i < targets.length; ++i) {
            // forge-lint: disable-next-line(unsafe-typecast)
            _checkCall(targets[i], bytes4(calldatas[i]));
        }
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
        REGISTRY.hold(hub, proposalExpiry(id) + 1);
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

    /// @notice The last second in which the proposal can be executed.
    function proposalExpiry(uint256 id) public view returns (uint64) {
        // Both terms are below 2^49.
        // forge-lint: disable-next-line(unsafe-typecast)
        return uint64(proposalDeadline(id)) + _snapshots[proposalSnapshot(id)].executionWindow;
    }

    function state(uint256 id) public view override returns (ProposalState current) {
        current = super.state(id);
        if (current == ProposalState.Succeeded && block.timestamp > proposalExpiry(id)) return ProposalState.Expired;
    }

    /// @notice The weight that must vote for a proposal whose snapshot is `time`.
    function quorum(uint256 time) public view override returns (uint256) {
        Snapshot memory rules = _snapshotAt(time);
        return Math.ceilDiv(VOTES.getPastTotalSupply(rules.tokenTime) * rules.quorum, WHOLE);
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
        return Math.max(1, VOTES.getPastTotalSupply(_tokenClock() - 1) * _settings.proposerShare / WHOLE);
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
            _snapshots[block.timestamp] = Snapshot({
                tokenTime: _tokenClock(), executionWindow: _settings.executionWindow, quorum: _settings.quorum
            });
        }
        return super._propose(targets, values, calldatas, description, proposer);
    }

    function _getVotes(address account, uint256 time, bytes memory) internal view override returns (uint256) {
        return VOTES.getPastVotes(account, _snapshotAt(time).tokenTime);
    }

    /// @dev Only votes in favour count, so that voting against never helps a proposal to pass.
    function _quorumReached(uint256 id) internal view override(Governor, GovernorCountingSimple) returns (bool) {
        (, uint256 inFavour,) = proposalVotes(id);
        return inFavour != 0 && inFavour >= quorum(proposalSnapshot(id));
    }

    function _voteSucceeded(uint256 id) internal view override(Governor, GovernorCountingSimple) returns (bool) {
        (uint256 against, uint256 inFavour, uint256 abstaining) = proposalVotes(id);
        return inFavour * 100 >= (inFavour + against + abstaining) * PERCENT_TO_PASS;
    }

    /// @dev A report that could be taken back would hold a stake for nothing.
    function _validateCancel(uint256, address) internal pure override returns (bool) {
        return false;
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
            allowed = selector == this.amend.selector || selector == this.configure.selector;
        } else if (target == address(REGISTRY)) {
            allowed = selector == Registry.grant.selector || selector == Registry.configure.selector;
        }
        require(allowed, CallNotAllowed(target, selector));
    }

    /// @dev At a time when nothing was proposed this is right only for a token that counts seconds.
    function _snapshotAt(uint256 time) private view returns (Snapshot memory rules) {
        rules = _snapshots[time];
        if (rules.quorum == 0) (rules.tokenTime, rules.quorum) = (SafeCast.toUint48(time), _settings.quorum);
    }

    /// @dev A token without a clock counts blocks (ERC-6372).
    function _tokenClock() private view returns (uint48) {
        try VOTES.clock() returns (uint48 time) {
            return time;
        } catch {
            return Time.blockNumber();
        }
    }
}
