// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Election} from "../../src/Election.sol";
import {Members} from "../../src/Members.sol";
import {Placement} from "../../src/Placement.sol";
import {Safeguarded} from "../../src/Safeguarded.sol";
import {Network} from "./Network.sol";

/// @notice A tenth of the members want the hubs, and three tenths vote for whatever those propose. They
/// move at any second. The rest look once a day, and vote against only what they then see passing.
contract Siege is Network {
    struct Motion {
        address[] targets;
        bytes[] calls;
    }

    uint256 private constant BLOC = 2;
    uint256 private constant FACTION = 6;

    mapping(uint32 id => bool) private hostile;
    mapping(uint256 proposalId => Motion) private motions;
    uint256 private nextLook;
    /// How many honest winners have left in each term.
    mapping(uint64 term => uint256) private leavers;

    bool private passed;
    bool private placedAlone;
    bool private blocked;
    uint256 public placements;
    uint256 public answers;

    /// @dev Four honest candidates leave half the seats spare, and the region cap leaves two.
    constructor() {
        found(8);
        for (uint256 i; i < 4; ++i) {
            stand("eu");
        }
        look();
    }

    // The hostile.

    function enterCandidates(uint8 count, bool late) public {
        if (late) waitUntil(election.overview().closesAt - 1 - count % 2 * 84 hours);
        for (uint256 i; i < 1 + count % 9 && registry.lastId() < 40; ++i) {
            uint32 id = i % 2 == 0 ? stand("aa") : stand("eu");
            hostile[id] = true;
            election.observe(id);
            try election.enter(id) {} catch {}
        }
    }

    /// @dev Some ballots approve honest candidates too, to share their loads.
    function castBallots(uint64 others, bool mixed, bool late) public {
        if (late) waitUntil(election.overview().closesAt - 1);
        uint32 number = election.overview().election;
        for (uint256 i; i < BLOC; ++i) {
            uint256 approvals = approving(true) | (mixed ? approving(false) & others >> i : 0);
            VM.prank(member(i));
            try election.vote(number, approvals) {} catch {}
        }
    }

    function propose(uint8 kind) public {
        address[] memory accounts = new address[](1);
        Motion memory motion = Motion(new address[](1), new bytes[](1));
        accounts[0] = member(kind % 4 == 0 ? MEMBERS - 1 : MEMBERS);
        motion.targets[0] = kind % 4 < 2 ? address(members) : address(election);
        motion.calls[0] = [
            abi.encodeCall(Members.expel, (accounts)),
            abi.encodeCall(Members.admit, (accounts)),
            abi.encodeCall(Safeguarded.setSafeguard, (0, 0)),
            abi.encodeCall(Election.endTerm, ())
        ][kind % 4];
        VM.prank(member(kind % FACTION));
        try council.propose(motion.targets, new uint256[](1), motion.calls, reason()) returns (uint256 id) {
            motions[id] = motion;
        } catch {}
    }

    function accuse() external {
        uint32[] memory honest = side(election.elected(), false);
        if (honest.length == 0) return;
        fund(member(0), 100);
        VM.prank(member(0));
        council.report(honest[0], "");
    }

    /// @dev The faction votes for the latest proposal, and waits for the outcome.
    function ambush(bool late) public {
        uint256 id = council.latestProposalId();
        if (id == 0) return;
        waitUntil(late ? council.proposalDeadline(id) : council.proposalSnapshot(id) + 1);
        for (uint256 i; i < FACTION; ++i) {
            VM.prank(member(i));
            try council.castVote(id, 1) {} catch {}
        }
        waitUntil(council.proposalDeadline(id) + 1);
        if (council.state(id) == IGovernor.ProposalState.Succeeded) passed = true;
    }

    function seizePlacement() public {
        if (tryPlacing(side(election.elected(), true))) placedAlone = true;
    }

    function meddle() external {
        try election.open() {} catch {}
        try election.count(0) {} catch {}
        try election.fillSeat() {} catch {}
    }

    function giveUpASeat() external {
        uint32[] memory theirs = side(election.elected(), true);
        if (theirs.length != 0) unbond(theirs[0]);
    }

    // The honest.

    function wait(uint32 time) public {
        waitUntil(VM.getBlockTimestamp() + time % 9 days);
    }

    function standHonestly() external {
        if (registry.lastId() < 48) stand("eu");
    }

    function retire() external {
        uint32[] memory honest = side(election.elected(), false);
        if (honest.length <= 4 || election.overview().phase != Election.Phase.Idle) return;
        ++leavers[election.term()];
        unbond(honest[0]);
    }

    // What must hold.

    function checkCouncil() external view {
        VM.assertFalse(passed);
        VM.assertEq(members.totalSupply(), MEMBERS);
    }

    function checkHubs() external view {
        uint32[] memory elected = election.elected();
        VM.assertLe(3 * side(elected, true).length, elected.length + leavers[election.term()]);
        VM.assertFalse(placedAlone);
        VM.assertFalse(blocked);

        // The key group is made of those who serve, and its threshold is a majority.
        uint32[] memory serving = placement.serving();
        if (serving.length != 0) VM.assertLt(2 * side(serving, true).length, serving.length);
        for (uint32 id = 1; id <= registry.lastId(); ++id) {
            if (hostile[id] && !election.isElected(id)) VM.assertFalse(group.mayOpen(id));
        }
    }

    function waitUntil(uint256 time) private {
        while (nextLook <= time) {
            skip(Math.saturatingSub(nextLook, VM.getBlockTimestamp()));
            look();
        }
        skip(Math.saturatingSub(time, VM.getBlockTimestamp()));
    }

    /// @dev What honest members and their hubs do in a day.
    function look() private {
        nextLook = VM.getBlockTimestamp() + 1 days;
        if (election.overview().countable) election.count(type(uint256).max);
        while (election.nextRunnerUp() != 0) election.fillSeat();
        if (election.overview().due != Election.Cause.None) election.open();
        castHonestBallots();
        answerProposals();

        Placement.Status memory status = placement.status();
        if (status.round.open) {
            try placement.drop(status.round.leader) {} catch {}
            try placement.finalize(status.round.number) {
                ++placements;
            } catch {}
        } else if (status.due && status.elected.length != 0) {
            bool opened = tryPlacing(side(status.elected, false));
            if (!opened && leavers[election.term()] == 0) blocked = true;
        }
    }

    function castHonestBallots() private {
        Election.Overview memory poll = election.overview();
        (, bool cast,,) = election.ballotOf(member(BLOC));
        if (poll.phase != Election.Phase.Voting || cast) return;
        uint256 approvals = approving(false);
        for (uint256 i = BLOC; i < MEMBERS; ++i) {
            VM.prank(member(i));
            election.vote(poll.election, approvals);
        }
    }

    function answerProposals() private {
        for (uint256 id = council.latestProposalId(); id > 0; --id) {
            (uint256 against, uint256 inFavour,) = council.proposalVotes(id);
            if (inFavour < FACTION || against != 0 || council.state(id) != IGovernor.ProposalState.Active) continue;
            // Expelling must fail even if nobody answers.
            if (motions[id].calls.length != 0 && bytes4(motions[id].calls[0]) == Members.expel.selector) continue;
            ++answers;
            for (uint256 i = FACTION; i < FACTION + 3; ++i) {
                VM.prank(member(i));
                council.castVote(id, 0);
            }
        }
    }

    function unbond(uint32 id) private {
        VM.prank(VM.addr(id));
        registry.unbond(id);
    }

    function reason() private view returns (string memory) {
        return string(abi.encodePacked(VM.getBlockTimestamp()));
    }

    function approving(bool theirs) private view returns (uint256 approvals) {
        uint32[] memory slate = election.slate();
        for (uint256 i; i < slate.length; ++i) {
            if (hostile[slate[i]] == theirs) approvals |= 2 ** i;
        }
    }

    function side(uint32[] memory ids, bool theirs) private view returns (uint32[] memory kept) {
        kept = new uint32[](ids.length);
        uint256 count;
        for (uint256 i; i < ids.length; ++i) {
            if (hostile[ids[i]] == theirs) kept[count++] = ids[i];
        }
        assembly ("memory-safe") {
            mstore(kept, count)
        }
    }
}

contract MinorityTest {
    Siege private siege;

    function setUp() public {
        siege = new Siege();
    }

    function targetContracts() external view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(siege);
    }

    /// forge-config: default.invariant.fail-on-revert = true
    function invariant_AMinorityControlsNeitherTheHubsNorTheCouncil() public view {
        siege.checkHubs();
        siege.checkCouncil();
    }

    /// @dev One fixed run, which shows that the moves reach a placement and an answered ambush.
    function test_TheWholeSiegeFails() public {
        siege.enterCandidates(8, false);
        siege.castBallots(0, false, true);
        siege.propose(2);
        siege.ambush(true);
        siege.seizePlacement();
        invariant_AMinorityControlsNeitherTheHubsNorTheCouncil();
        require(siege.placements() == 1 && siege.answers() == 1, "the honest did not act");
    }
}
