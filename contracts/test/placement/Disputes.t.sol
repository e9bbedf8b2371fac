// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Placement} from "../../src/Placement.sol";
import {Instance} from "../../src/placement/Referee.sol";
import {Rounds} from "../../src/placement/Rounds.sol";
import {Registry} from "../../src/Registry.sol";
import {Candidates} from "./Candidates.sol";

contract PlacementDisputesTest is Candidates {
    function test_AFalseCostIsSlashedAndPaysTheChallenger() public {
        uint64 fallbackPlan = open(truth(BEST));
        uint64 plan = commit(6, lie(WORST, 1));
        check(AUDITOR, plan);
        assertVerdict(plan, Rounds.Verdict.Refuted);
        VM.assertFalse(registry.inGoodStanding(6));
        VM.assertEq(token.balanceOf(AUDITOR), FUNDS + PLAN_BOND);
        VM.assertEq(round().leader, fallbackPlan);
        finish();
        assertServing(BEST);
        VM.assertEq(registry.bonded(), 0);
    }

    function test_FalseOffsetsAreSlashedToo() public {
        Placement.Proposal memory p = truth(BEST);
        ++p.syncSums[2];
        uint64 plan = open(p);
        VM.startPrank(AUDITOR);
        placement.challenge(plan);
        placement.evaluate(plan, 0, chunk(0));
        assertVerdict(plan, Rounds.Verdict.Refuted);
        finish();
        VM.assertFalse(placement.placed());
    }

    function test_ChallengingATruePlanLosesTheBond() public {
        uint64 plan = open(truth(BEST));
        check(AUDITOR, plan);
        VM.expectPartialRevert(Rounds.PlanAlreadyChecked.selector);
        placement.challenge(plan);
        finish();
        assertServing(BEST);
        VM.assertEq(token.balanceOf(AUDITOR), FUNDS - PLAN_BOND);
        VM.assertEq(registry.pool(), PLAN_BOND);
    }

    function testFuzz_TheContractsCostIsThePapersToTheMillionth(uint256 seed, uint32 omega, uint8 skew) public {
        Placement.Settings memory s = defaults();
        (s.omega, s.minHubs) = (omega % 100e6, 1);
        configure(s);
        for (uint256 n; n < ELECTED; ++n) {
            for (uint256 l; l < ELECTED; ++l) {
                (sync[n][l], syncFixed[n][l]) = (random(seed, n, l), random(seed, n, l + 10));
                if (l < CLIENTS) management[l][n] = random(seed, n, l + 20);
            }
        }
        Placement.Proposal memory p = truth(seed % 31 + 1);
        p.cost = p.cost + skew % 3 - 1;
        uint64 plan = open(p);
        check(AUDITOR, plan);
        assertVerdict(plan, skew % 3 == 1 ? Rounds.Verdict.Confirmed : Rounds.Verdict.Refuted);
    }

    function test_CostsBelowTheFloorCountAsTheFloor() public {
        delete management;
        delete sync;
        delete syncFixed;
        // Four clients at 0.01 + 0.04 × 0.02, and six pairs at 0.04 × 0.01.
        uint64 plan = open(lie(WORST, 45_600));
        check(AUDITOR, plan);
        assertVerdict(plan, Rounds.Verdict.Confirmed);
    }

    function test_AVoteDuringARoundCannotMakeATrueCostFalse() public {
        uint64 plan = open(truth(BEST));
        Placement.Settings memory s = defaults();
        (s.omega, s.costFloor) = (1e6, 1e6);
        configure(s);
        check(AUDITOR, plan);
        assertVerdict(plan, Rounds.Verdict.Confirmed);
    }

    function test_ALieAtTheLastMomentCannotShutOutTheHonestPlan() public {
        open(truth(LAZY));
        skip(WINDOW - 1);
        uint64 plan = commit(6, lie(WORST, 1));
        skip(WINDOW - 1);
        VM.startPrank(AUDITOR);
        placement.challenge(plan);
        skip(RESPONSE);
        VM.expectPartialRevert(Placement.ChallengeStillOpen.selector);
        placement.finalize(1);
        placement.evaluate(plan, 0, chunk(0));
        placement.evaluate(plan, 1, chunk(1));
        VM.stopPrank();

        skip(WINDOW - 1);
        commit(2, truth(BEST));
        finish();
        assertServing(BEST);
    }

    function test_TheFallbackSkipsPlansThatFellWhileBuried() public {
        uint64 honest = open(truth(BEST));
        uint64 buried = commit(6, lie(WORST, 2));
        uint64 top = commit(7, lie(WORST, 1));
        check(AUDITOR, buried);
        VM.assertEq(round().leader, top);
        check(AUDITOR, top);
        VM.assertEq(round().leader, honest);
    }

    function test_AStalledChallengeShieldsNoLie() public {
        open(truth(BEST));
        uint64 plan = commit(6, lie(WORST, 1));
        VM.prank(VM.addr(7));
        placement.challenge(plan);
        check(AUDITOR, plan);
        VM.prank(VM.addr(7));
        VM.expectPartialRevert(Rounds.PlanAlreadyChecked.selector);
        placement.evaluate(plan, 0, "");
        finish();
        assertServing(BEST);
        VM.assertEq(token.balanceOf(VM.addr(7)), FUNDS);
    }

    function test_AStalledChallengeDelaysOnceAndLosesItsBond() public {
        uint64 plan = open(truth(BEST));
        VM.startPrank(AUDITOR);
        placement.challenge(plan);
        VM.expectPartialRevert(Rounds.AlreadyChallenging.selector);
        placement.challenge(plan);
        skip(RESPONSE + 1);
        VM.expectPartialRevert(Rounds.WindowClosed.selector);
        placement.challenge(plan);
        VM.expectPartialRevert(Rounds.NoLiveChallenge.selector);
        placement.evaluate(plan, 0, "");
        placement.finalize(1);
        assertServing(BEST);
        VM.assertEq(registry.pool(), PLAN_BOND);
        VM.expectPartialRevert(Rounds.PlanNotInRound.selector);
        placement.challenge(plan);
    }

    function test_NobodyIsFramedWithOtherOrRepeatedChunks() public {
        uint64 plan = open(truth(BEST));
        VM.startPrank(AUDITOR);
        placement.challenge(plan);
        placement.evaluate(plan, 1, chunk(1));
        bytes memory data = chunk(1);
        VM.expectPartialRevert(Rounds.ChunkNotAwaited.selector);
        placement.evaluate(plan, 1, data);
        VM.expectPartialRevert(Rounds.ChunkNotAwaited.selector);
        placement.evaluate(plan, 2, data);
        data = chunk(0);
        data[0] = 0x01;
        VM.expectPartialRevert(Rounds.WrongChunk.selector);
        placement.evaluate(plan, 0, data);
    }

    function test_ALiarCannotLeaveBeforeItIsJudged() public {
        open(truth(WORST));
        uint64 plan = commit(2, lie(BEST, 1));
        unbond(2);
        placement.drop(plan);
        skip(WINDOW - 1);
        VM.prank(VM.addr(2));
        VM.expectPartialRevert(Registry.StakeStillLocked.selector);
        registry.withdraw(2, VM.addr(2));
        check(AUDITOR, plan);
        VM.assertEq(registry.pool(), STAKE);
    }

    function test_AChallengeHoldsTheStakeUntilItsOwnDeadline() public {
        open(truth(BEST));
        uint64 plan = commit(6, lie(WORST, 2));
        unbond(6);
        // Another plan starts the window again, so that a challenge outlasts the hold of the commit.
        skip(WINDOW - 1);
        commit(7, lie(WORST, 1));
        skip(WINDOW - 1);
        VM.prank(AUDITOR);
        placement.challenge(plan);
        skip(RESPONSE);
        VM.expectPartialRevert(Registry.StakeStillLocked.selector);
        VM.prank(VM.addr(6));
        registry.withdraw(6, VM.addr(6));
    }

    function test_ASecondChallengeDoesNotAddToTheFirstsTotal() public {
        uint64 plan = open(truth(WORST));
        VM.startPrank(AUDITOR);
        placement.challenge(plan);
        placement.evaluate(plan, 1, chunk(1));
        VM.stopPrank();
        // Cheaper plans keep the window open until the first challenge has run out.
        skip(WINDOW - 1);
        commit(2, truth(LAZY));
        skip(WINDOW - 1);
        commit(3, truth(BEST));
        skip(3);
        check(AUDITOR, plan);
        assertVerdict(plan, Rounds.Verdict.Confirmed);
    }

    function test_AChunkSuppliedInOneRoundIsNotAwaitedInTheNextButCanBe() public {
        open(truth(LAZY));
        VM.prank(AUDITOR);
        placement.demand(1, 1);
        placement.supply(1, 1, chunk(1));
        finish();
        skip(INTERVAL);
        open(truth(BEST));
        uint256 fork = VM.snapshotState();
        finish();
        assertServing(BEST);

        VM.revertToState(fork);
        VM.prank(AUDITOR);
        placement.demand(2, 1);
        skip(WINDOW);
        VM.expectPartialRevert(Placement.ChunksStillAwaited.selector);
        placement.finalize(2);
    }

    function test_AReorganizationCannotPutAPlanOnAnotherInstance() public {
        uint256 fork = VM.snapshotState();
        open(truth(LAZY));
        (bytes32 priced, Placement.Proposal memory honest) = (placement.instanceHash(), truth(BEST));
        VM.prank(VM.addr(2));
        placement.commitFor(priced, honest);
        VM.assertEq(round().leader, 2);

        VM.revertToState(fork);
        management[0][0] = 90_000;
        open(truth(LAZY));
        VM.expectPartialRevert(Placement.OtherInstance.selector);
        VM.prank(VM.addr(2));
        placement.commitFor(priced, honest);
    }

    function test_AReorganizationCannotTurnAChallengeAgainstATruePlan() public {
        uint256 fork = VM.snapshotState();
        Placement.Proposal memory p = lie(BEST, 1);
        uint64 plan = open(p);
        bytes32 sums = keccak256(abi.encodePacked(p.syncSums));
        bytes32 claim = keccak256(abi.encode(placement.instanceHash(), p.cost, p.hubs, sums));
        VM.prank(AUDITOR);
        placement.challengeFor(plan, claim);
        VM.assertEq(round().openChallenges, 1);

        VM.revertToState(fork);
        open(truth(BEST));
        VM.expectPartialRevert(Rounds.OtherPlan.selector);
        VM.prank(AUDITOR);
        placement.challengeFor(plan, claim);
    }

    function test_ASuppliedChunkEarnsTheBondAndRestartsTheWindow() public {
        open(truth(LAZY));
        VM.prank(AUDITOR);
        placement.demand(1, 1);
        skip(WINDOW);
        VM.expectPartialRevert(Placement.ChunksStillAwaited.selector);
        placement.finalize(1);

        bytes memory data = chunk(1);
        VM.expectPartialRevert(Rounds.ChunkNotAwaited.selector);
        placement.supply(1, 0, data);
        VM.expectEmit();
        emit Rounds.ChunkSupplied(1, 1, data);
        placement.supply(1, 1, data);
        VM.assertEq(token.balanceOf(address(this)), CHUNK_BOND);
        VM.expectPartialRevert(Rounds.WindowClosed.selector);
        placement.demand(1, 0);
        commit(6, truth(BEST));
        finish();
        assertServing(BEST);
        VM.assertEq(registry.bonded(), 0);
    }

    function test_AWithheldChunkVoidsTheRoundAtTheOpenersCost() public {
        uint64 plan = open(truth(WORST));
        VM.startPrank(AUDITOR);
        placement.demand(1, 0);
        placement.demand(1, 1);
        VM.expectPartialRevert(Rounds.CannotDemand.selector);
        placement.demand(1, 1);
        VM.expectPartialRevert(Rounds.CannotDemand.selector);
        placement.demand(1, 2);
        skip(WINDOW - 1);
        VM.stopPrank();
        commit(2, truth(LAZY));
        skip(WINDOW - 1);
        VM.prank(AUDITOR);
        placement.challenge(plan);
        skip(RESPONSE - WINDOW + 2);
        VM.expectPartialRevert(Rounds.ChunkNotOverdue.selector);
        placement.voidWithheld(1, 1);

        skip(1);
        VM.expectPartialRevert(Rounds.ChunkNotAwaited.selector);
        placement.voidWithheld(1, 2);
        placement.voidWithheld(1, 1);
        VM.assertFalse(placement.placed());
        VM.assertEq(token.balanceOf(AUDITOR), FUNDS + PLAN_BOND / 2);
        VM.assertEq(token.balanceOf(VM.addr(1)), FUNDS - PLAN_BOND);
        VM.assertEq(token.balanceOf(VM.addr(2)), FUNDS);

        open(truth(BEST));
        finish();
        assertServing(BEST);
    }

    function test_AMisshapenChunkCannotBeSuppliedEvenWithItsHash() public {
        Instance memory i = instance();
        i.chunks[1] = keccak256("short");
        open(i, truth(BEST));
        VM.prank(AUDITOR);
        placement.demand(1, 1);
        VM.expectPartialRevert(Rounds.WrongChunk.selector);
        placement.supply(1, 1, "short");
    }

    function test_ManyBondsCannotBlockTheEndOfARound() public {
        uint64 plan = open(truth(BEST));
        for (uint256 key = 100; key < 120; ++key) {
            fund(VM.addr(key), PLAN_BOND);
            VM.prank(VM.addr(key));
            placement.challenge(plan);
        }
        placement.sweep(100);
        VM.assertEq(registry.bonded(), 21 * PLAN_BOND);
        skip(RESPONSE);
        finish();
        VM.assertEq(placement.status().unswept, 5);
        placement.sweep(100);
        VM.assertEq(registry.bonded(), 0);
        VM.assertEq(registry.pool(), 20 * PLAN_BOND);
    }

    /// @dev Of every size, so that zeros, ties, the floor and the largest costs all come up.
    function random(uint256 seed, uint256 a, uint256 b) private pure returns (uint32) {
        bytes32 hash = keccak256(abi.encode(seed, a, b));
        // forge-lint: disable-next-line(unsafe-typecast)
        return uint32(bytes4(hash)) >> uint256(hash) % 34;
    }
}
