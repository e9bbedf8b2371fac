// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Governor, IGovernor} from "@openzeppelin/contracts/governance/Governor.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Votes} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Votes.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Council} from "../../src/Council.sol";
import {Governed} from "../../src/Governed.sol";
import {IRegistry} from "../../src/interfaces/IRegistry.sol";
import {Registry} from "../../src/Registry.sol";
import {Treasury} from "../../src/registry/Treasury.sol";
import {Community} from "./Community.sol";

contract CouncilTest is Community {
    uint32 private hub;

    function setUp() public {
        found(100);
        hub = register(1, STAKE);
    }

    function test_AReportThat67PercentUpholdSlashesTheHub() public {
        uint256 id = report(hub);
        vote(id, 67, 33);
        VM.expectPartialRevert(IGovernor.GovernorUnexpectedProposalState.selector);
        this.tryReport(id);
        skip(VOTING + DELAY);
        executeReport(id);
        assertStatus(hub, IRegistry.Status.Slashed);
        VM.assertEq(token.balanceOf(REPORTER), BOND + 100);
        VM.expectPartialRevert(IGovernor.GovernorUnexpectedProposalState.selector);
        council.closeReport(id);
    }

    function test_AReportThatGets66PercentCostsTheBond() public {
        uint256 id = report(hub);
        vote(id, 66, 34);
        VM.expectPartialRevert(IGovernor.GovernorUnexpectedProposalState.selector);
        council.closeReport(id);
        skip(VOTING + DELAY);
        VM.expectPartialRevert(IGovernor.GovernorUnexpectedProposalState.selector);
        this.tryReport(id);
        council.closeReport(id);
        assertStatus(hub, IRegistry.Status.Active);
        VM.assertEq(token.balanceOf(REPORTER), 0);
        VM.assertEq(registry.pool(), BOND);
        VM.expectPartialRevert(Council.NoOpenReport.selector);
        council.closeReport(id);
    }

    function test_TwoThirdsIsNot67PercentAndAbstentionsAreCast() public {
        uint256 id = report(hub);
        vote(id, 60, 29);
        VM.prank(member(99));
        council.castVote(id, ABSTAIN);
        skip(VOTING + DELAY);
        assertState(id, IGovernor.ProposalState.Defeated);
    }

    function test_OnlyVotesInFavourMakeTheQuorum() public {
        uint256 short = report(hub);
        uint256 enough = report(hub);
        vote(short, 29, 5);
        vote(enough, 30, 0);
        skip(VOTING + DELAY);
        assertState(short, IGovernor.ProposalState.Defeated);
        assertState(enough, IGovernor.ProposalState.Succeeded);
    }

    function test_ASecondVerdictReturnsItsBondAndSlashesNothing() public {
        uint256 upheld = report(hub);
        uint256 repeated = report(hub);
        uint256 ignored = report(hub);
        vote(upheld, 30, 0);
        vote(repeated, 30, 0);
        skip(VOTING + DELAY);
        executeReport(upheld);
        executeReport(repeated);
        council.closeReport(ignored);
        VM.assertEq(token.balanceOf(REPORTER), 3 * BOND + 100);
        VM.expectPartialRevert(Council.NotReportable.selector);
        council.report(hub, "");
    }

    function test_AReportHoldsAnUnbondingStakeUntilItLapses() public {
        VM.prank(owner(1));
        registry.unbond(hub);
        skip(UNBONDING - 1);
        uint256 id = report(hub);
        VM.expectPartialRevert(Council.NotReportable.selector);
        council.report(hub, "too late");
        vote(id, 30, 0);

        VM.warp(council.proposalExpiry(id));
        assertState(id, IGovernor.ProposalState.Succeeded);
        VM.expectPartialRevert(Registry.StakeStillLocked.selector);
        VM.prank(owner(1));
        registry.withdraw(hub, owner(1));

        skip(1);
        assertState(id, IGovernor.ProposalState.Expired);
        VM.prank(owner(1));
        registry.withdraw(hub, owner(1));
        council.closeReport(id);
        VM.assertEq(token.balanceOf(REPORTER), BOND);
    }

    function test_AmendmentsOpenAtOnceDoNotUndoEachOther() public {
        bytes memory stake = amendment(address(registry), 0, 5);
        bytes memory share = amendment(address(registry), 2, 2500);
        vote(propose(address(council), stake), 30, 0);
        vote(propose(address(council), share), 30, 0);
        skip(VOTING + DELAY);
        execute(address(council), stake);
        execute(address(council), share);
        Registry.Settings memory s = registry.settings();
        VM.assertEq(s.minStake, 5);
        VM.assertEq(s.unbondingPeriod, UNBONDING);
        VM.assertEq(s.reporterShare, 2500);
    }

    function test_ALowerQuorumDoesNotReviveAnOldProposal() public {
        uint256 old = report(hub);
        vote(old, 10, 0);
        bytes memory lower = amendment(address(council), 2, 100);
        vote(propose(address(council), lower), 30, 0);
        skip(VOTING + DELAY);
        execute(address(council), lower);
        VM.assertEq(council.quorum(VM.getBlockTimestamp() - 1), 1);
        assertState(old, IGovernor.ProposalState.Defeated);
    }

    function test_AmendKeepsToFieldsAndBounds() public {
        uint256[2][8] memory bad = [
            [uint256(0), 1 days - 1],
            [uint256(0), 30 days + 1],
            [uint256(1), 1 days - 1],
            [uint256(1), 30 days + 1],
            [uint256(2), 99],
            [uint256(2), 5001],
            [uint256(3), 1001],
            [uint256(4), 0]
        ];
        VM.startPrank(address(council));
        for (uint256 i; i < bad.length; ++i) {
            VM.expectPartialRevert(Governed.SettingOutOfBounds.selector);
            council.amend(address(council), Council.configure.selector, bad[i][0], bad[i][1]);
        }
        VM.expectPartialRevert(Council.NoSuchSetting.selector);
        council.amend(address(council), Council.configure.selector, 5, 1);
        // A value too wide for its field is not cut down to fit.
        VM.expectRevert();
        council.amend(address(council), Council.configure.selector, 2, (1 << 16) + 3000);
        VM.expectPartialRevert(Council.CallNotAllowed.selector);
        council.amend(address(registry), Registry.lockBond.selector, 0, 1);
    }

    function test_NoProposalBorrowsTheCouncilsStandingWithTheRegistry() public {
        bytes memory take = abi.encodeCall(IRegistry.lockBond, (owner(1), 1));
        refuse(address(registry), take);
        refuse(address(registry), abi.encodeCall(IRegistry.slash, (hub, IRegistry.Offence.Verdict, member(0))));
        refuse(address(registry), abi.encodeCall(IRegistry.hold, (hub, type(uint64).max)));
        refuse(address(registry), abi.encodeCall(IRegistry.forfeitBond, (1, member(0), 1)));
        refuse(address(council), abi.encodeCall(Governor.relay, (address(registry), 0, take)));
    }

    function test_EveryCallOfAProposalIsChecked() public {
        for (uint256 hidden; hidden < 3; ++hidden) {
            address[] memory targets = new address[](3);
            bytes[] memory calls = new bytes[](3);
            for (uint256 i; i < 3; ++i) {
                targets[i] = address(registry);
                calls[i] = abi.encodeCall(Registry.grant, (member(0), 0));
            }
            calls[hidden] = abi.encodeCall(IRegistry.slash, (hub, IRegistry.Offence.Verdict, member(0)));
            VM.expectRevert(abi.encodeWithSelector(Council.CallNotAllowed.selector, registry, IRegistry.slash.selector));
            VM.prank(member(0));
            council.propose(targets, new uint256[](3), calls, "");
        }
    }

    function test_AGrantSpendsThePoolAndNoStake() public {
        uint256 id = report(hub);
        bytes memory fair = abi.encodeCall(Registry.grant, (member(1), BOND));
        bytes memory greedy = abi.encodeCall(Registry.grant, (member(1), BOND + 1));
        vote(propose(address(registry), fair), 30, 0);
        vote(propose(address(registry), greedy), 30, 0);
        skip(VOTING + DELAY);
        council.closeReport(id);
        VM.expectPartialRevert(Treasury.PoolTooSmall.selector);
        execute(address(registry), greedy);
        execute(address(registry), fair);
        VM.assertEq(token.balanceOf(member(1)), BOND);
    }

    function test_ProposersNeedWeightAndCannotCancel() public {
        bytes[] memory calls = one(amendment(address(council), 3, 200));
        VM.expectPartialRevert(IGovernor.GovernorInsufficientProposerVotes.selector);
        council.propose(one(address(council)), new uint256[](1), calls, "");
        VM.startPrank(member(0));
        uint256 id = council.propose(one(address(council)), new uint256[](1), calls, "");
        VM.expectPartialRevert(IGovernor.GovernorUnableToCancel.selector);
        council.cancel(one(address(council)), new uint256[](1), calls, keccak256(""));
        VM.stopPrank();
        skip(1);
        vote(id, 30, 0);
        skip(VOTING + DELAY);
        execute(address(council), calls[0]);
        VM.assertEq(council.proposalThreshold(), 2);
    }

    function test_DescribesItselfToGovernorTools() public view {
        VM.assertEq(council.CLOCK_MODE(), "mode=timestamp");
        VM.assertEq(council.COUNTING_MODE(), "support=bravo&quorum=bravo");
        VM.assertEq(address(council.token()), address(members));
        VM.assertEq(council.quorumNumerator(), 3000);
        VM.assertEq(council.quorumNumerator(VM.getBlockTimestamp() - 1), 3000);
        VM.assertEq(council.quorumDenominator(), 10_000);
        VM.assertEq(members.name(), "Splicer Members");
        VM.assertEq(members.symbol(), "MEMBER");
        VM.assertEq(members.balanceOf(member(0)), 1);
        VM.assertEq(members.balanceOf(REPORTER), 0);
    }

    /// @dev External, so that an expected revert is that of the execution.
    function tryReport(uint256 id) external {
        executeReport(id);
    }

    function refuse(address target, bytes memory call) private {
        VM.expectPartialRevert(Council.CallNotAllowed.selector);
        VM.prank(member(0));
        council.propose(one(target), new uint256[](1), one(call), "");
    }

    function assertState(uint256 id, IGovernor.ProposalState want) private view {
        VM.assertEq(uint256(council.state(id)), uint256(want));
    }
}

/// @notice Weight by holdings, counted in blocks.
contract Shares is ERC20Votes {
    constructor(address holder) ERC20("Shares", "SHR") EIP712("Shares", "1") {
        _mint(holder, 1e30);
        _delegate(holder, holder);
    }
}

contract CouncilOfHoldersTest is Community {
    Shares private shares;

    function setUp() public {
        VM.warp(1_800_000_000);
        shares = new Shares(member(0));
        foundWith(shares);
    }

    function test_TokensMovedAfterTheSnapshotDoNotVoteAgain() public {
        uint256 id = report(register(1, STAKE));
        vote(id, 1, 0);
        VM.prank(member(0));
        VM.assertTrue(shares.transfer(member(1), 1e30));
        VM.startPrank(member(1));
        shares.delegate(member(1));
        skip(1);
        VM.assertEq(council.castVote(id, AGAINST), 0);
        // The vote ends by the time, though the token has seen few blocks.
        skip(VOTING + DELAY);
        executeReport(id);
        assertStatus(1, IRegistry.Status.Slashed);
    }

    function test_ALoanForTheSnapshotsBlockBuysNoVote() public {
        uint32 hub = register(1, STAKE);
        lend();
        uint256 id = report(hub);
        repay();
        VM.warp(council.proposalDeadline(id));
        VM.assertEq(borrowedVote(id), 0);
    }

    function test_NorDoesALoanThatLastsUntilTheVote() public {
        uint32 hub = register(1, STAKE);
        elapse(DELAY);
        lend();
        VM.assertEq(borrowedVote(report(hub)), 0);
    }

    function test_NorDoLoansAtEveryMomentThatCanBeForeseen() public {
        uint32 hub = register(1, STAKE);
        elapse(DELAY);
        lend();
        uint256 id = report(hub);
        elapse(120);
        repay();
        elapse(DELAY - 240);
        lend();
        elapse(60);
        VM.assertEq(borrowedVote(id), 0);
    }

    function test_ABuyerVotesOnWhatIsProposedOnceItHasHeldItsTokensLongEnough() public {
        (uint32 first, uint32 second) = (register(1, STAKE), register(2, STAKE));
        elapse(DELAY);
        lend();
        uint256 early = report(first);
        elapse(DELAY + 60);
        VM.assertEq(borrowedVote(early), 0);
        VM.assertEq(borrowedVote(report(second)), 1e30);
    }

    function test_BorrowedTokensProposeNothing() public {
        lend();
        VM.expectPartialRevert(IGovernor.GovernorInsufficientProposerVotes.selector);
        VM.prank(member(1));
        council.propose(one(address(1)), new uint256[](1), one(bytes("")), "");
    }

    function test_ATokenWithoutAClockCountsBlocks() public {
        VM.mockCallRevert(address(shares), abi.encodeCall(shares.clock, ()), "");
        uint256 id = report(register(1, STAKE));
        VM.assertEq(council.quorum(council.proposalSnapshot(id)), 3e29);
    }

    function lend() private {
        VM.prank(member(1));
        shares.delegate(member(1));
        VM.prank(member(0));
        VM.assertTrue(shares.transfer(member(1), 1e30));
    }

    function repay() private {
        VM.prank(member(1));
        VM.assertTrue(shares.transfer(member(0), 1e30));
    }

    function borrowedVote(uint256 id) private returns (uint256 weight) {
        VM.prank(member(1));
        return council.castVote(id, FOR);
    }
}
