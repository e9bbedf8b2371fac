// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Governed} from "../../src/Governed.sol";
import {Placement} from "../../src/Placement.sol";
import {Endorsement, Instance, IRefereeErrors} from "../../src/placement/Referee.sol";
import {Rounds} from "../../src/placement/Rounds.sol";
import {Registry} from "../../src/Registry.sol";
import {Candidates} from "./Candidates.sol";

contract PlacementTest is Candidates {
    function test_AllTheElectedServeUntilAPlanIsFinal() public {
        open(truth(BEST));
        assertServing(0x1f);
        VM.assertFalse(placement.placed());
        skip(WINDOW - 1);
        VM.expectPartialRevert(Placement.WindowStillOpen.selector);
        placement.finalize(1);

        skip(1);
        placement.finalize(1);
        assertServing(BEST);
        VM.assertTrue(placement.placed());
        (, uint64[] memory offsets) = placement.offsets();
        VM.assertEq(offsets[3], 1200); // 0.04 × 3 × 0.01
        VM.assertEq(token.balanceOf(VM.addr(1)), FUNDS);
        VM.expectPartialRevert(Rounds.RoundNotOpen.selector);
        placement.finalize(1);
    }

    function test_ACheaperPlanDisplacesAndGetsAWholeWindow() public {
        open(truth(LAZY));
        skip(WINDOW - 1);
        commit(6, truth(BEST));
        skip(WINDOW - 1);
        VM.expectPartialRevert(Placement.WindowStillOpen.selector);
        placement.finalize(1);
        finish();
        assertServing(BEST);
        VM.assertEq(registry.bonded(), 0);
        VM.assertEq(registry.pool(), 0);
    }

    function test_ACommitMustBeCheaperInTimeAndTheCoordinatorsOnlyOne() public {
        open(truth(LAZY));
        refuseCommit(2, truth(LAZY), Placement.NotCheaper.selector);
        refuseCommit(1, truth(BEST), Placement.AlreadyCommitted.selector);
        skip(WINDOW);
        refuseCommit(2, truth(BEST), Rounds.WindowClosed.selector);
    }

    function test_OnlyAStakedCandidatesPresentOperatorCommits() public {
        open(truth(LAZY));
        refuseCommit(99, truth(BEST), Placement.NotACoordinator.selector);
        unbond(6);
        refuseCommit(6, truth(BEST), Placement.NotACoordinator.selector);
        Registry.Keys memory next = keysOf(70, VM.addr(7));
        VM.prank(VM.addr(7));
        registry.rotate(7, next);
        refuseCommit(7, truth(BEST), Placement.NotACoordinator.selector);
    }

    function test_APlanMustBeWellFormedAndHaveEnoughHubs() public {
        open(truth(WORST));
        refuseCommit(2, lie(0x03, 1), Placement.TooFewHubs.selector);
        Placement.Proposal memory p = truth(BEST);
        p.hubs = 0x27;
        refuseCommit(2, p, Placement.HubBeyondCandidates.selector);
        p.hubs = 0x07;
        refuseCommit(2, p, Placement.WrongSyncSumCount.selector);
        p.hubs = BEST;
        p.syncSums[0] = type(uint64).max;
        refuseCommit(2, p, Placement.SyncSumTooLarge.selector);
        unbond(4);
        refuseCommit(2, truth(BEST), IRefereeErrors.CandidateNotElected.selector);
    }

    function test_FewerElectedThanTheLeastNumberOfHubsAllServe() public {
        Placement.Settings memory s = defaults();
        s.minHubs = 9;
        configure(s);
        open(truth(LAZY));
        refuseCommit(2, truth(BEST), Placement.TooFewHubs.selector);
        finish();
        VM.assertFalse(placement.status().due);
    }

    function test_AnInstanceNeedsMoreThanTwoThirdsOfTheElected() public {
        Instance memory i = instance();
        refuseOpen(i, endorse(i, 3), IRefereeErrors.TooFewEndorsements.selector);
        Endorsement[] memory list = endorse(i, 4);
        list[3] = list[2];
        refuseOpen(i, list, IRefereeErrors.BadEndorsement.selector);
        list[3] = endorse(i, 6)[5];
        refuseOpen(i, list, IRefereeErrors.BadEndorsement.selector);
        list[3].signer = 4;
        refuseOpen(i, list, IRefereeErrors.BadEndorsement.selector);
        list[3].signature = "";
        refuseOpen(i, list, IRefereeErrors.BadEndorsement.selector);

        seats.seat(upTo(6));
        i = instance();
        refuseOpen(i, endorse(i, 4), IRefereeErrors.TooFewEndorsements.selector);
    }

    function test_ASignerThatRotatesOrLeavesVoidsOnlyItsOwnEndorsement() public {
        seats.seat(upTo(7));
        Instance memory i = instance();
        (Endorsement[] memory all, Endorsement[] memory few) = (endorse(i, 7), endorse(i, 5));
        Registry.Keys memory next = keysOf(70, VM.addr(2));
        VM.prank(VM.addr(2));
        registry.rotate(2, next);
        unbond(6);
        refuseOpen(i, few, IRefereeErrors.BadEndorsement.selector);
        Placement.Proposal memory p = truth(BEST);
        VM.prank(VM.addr(1));
        placement.open(i, all, p);
        VM.assertTrue(round().open);
    }

    function test_EndorsementsBindTheInstanceAndTheChain() public {
        Instance memory i = instance();
        Endorsement[] memory list = endorse(i, 4);
        i.baseline = 1;
        refuseOpen(i, list, IRefereeErrors.BadEndorsement.selector);
        i = instance();
        i.chunks[1] = 0;
        refuseOpen(i, list, IRefereeErrors.BadEndorsement.selector);
        VM.chainId(5);
        refuseOpen(instance(), list, IRefereeErrors.BadEndorsement.selector);
    }

    function test_AStaleInstanceOpensNothing() public {
        Instance memory i = instance();
        i.expiry = 1;
        refuseOpen(i, Placement.InstanceExpired.selector);
        i = instance();
        seats.seat(upTo(ELECTED));
        refuseOpen(i, Placement.OtherLineup.selector);
        i = instance();
        ++i.omega;
        refuseOpen(i, Placement.OtherPricing.selector);
        i = instance();
        open(i, truth(BEST));
        refuseOpen(instance(), Placement.RoundInProgress.selector);
        finish();
        refuseOpen(i, Placement.WrongRound.selector);
    }

    function test_AMisshapenInstanceOpensNothing() public {
        Instance memory i = instance();
        i.clients = 2000;
        refuseOpen(i, IRefereeErrors.WrongChunkCount.selector);
        i.clients = 16_385;
        refuseOpen(i, IRefereeErrors.InstanceTooLarge.selector);
        i = instance();
        i.candidates[1] = 1;
        refuseOpen(i, IRefereeErrors.CandidatesOutOfOrder.selector);
        i.candidates = upTo(0);
        refuseOpen(i, IRefereeErrors.EmptyInstance.selector);
        i.candidates = upTo(6);
        refuseOpen(i, IRefereeErrors.CandidateNotElected.selector);
    }

    function test_AWholePlanIsReplacedOnlyAfterTheIntervalAndForEnoughGain() public {
        open(truth(LAZY));
        finish();
        refuseOpen(instance(), Placement.TooSoonToReplace.selector);
        skip(INTERVAL);
        Instance memory i = instance();
        i.baseline = truth(BEST).cost * 104 / 100;
        refuseOpen(i, Placement.NotCheaper.selector);
        i.baseline = truth(LAZY).cost;
        open(i, truth(BEST));
        assertServing(LAZY);
        finish();
        assertServing(BEST);
    }

    function test_ARemovedHubStopsServingAndMakesAPlanDueAtOnce() public {
        open(truth(WORST));
        finish();
        VM.assertFalse(placement.status().due);
        unbond(5);
        assertServing(0x0c);
        VM.assertTrue(placement.status().due);

        Instance memory i = instance();
        (i.candidates, i.baseline) = (upTo(4), 1);
        open(i, truth(BEST));
        finish();
        assertServing(BEST);
    }

    function test_AllServeAgainAfterANewLineupOrWhenNoHubIsLeft() public {
        open(truth(WORST));
        finish();
        uint256 placed = VM.snapshotState();
        seats.seat(upTo(6));
        assertServing(0x3f);
        VM.assertFalse(placement.placed());

        VM.revertToState(placed);
        unbond(3);
        unbond(4);
        unbond(5);
        assertServing(0x03);
    }

    function test_RaisingTheLeastNumberOfHubsMakesAPlanDue() public {
        open(truth(WORST));
        finish();
        Placement.Settings memory s = defaults();
        s.minHubs = 4;
        configure(s);
        VM.assertTrue(placement.status().due);
    }

    function test_ANewLineupVoidsTheRound() public {
        open(truth(BEST));
        seats.seat(upTo(6));
        finish();
        VM.assertFalse(placement.placed());
        VM.assertEq(registry.bonded(), 0);
    }

    function test_APlanWithAnUnseatedHubGivesWayToItsFallback() public {
        open(truth(WORST));
        uint64 plan = commit(3, truth(BEST));
        VM.expectPartialRevert(Placement.PlanStands.selector);
        placement.drop(plan);
        unbond(2);
        skip(WINDOW);
        VM.expectPartialRevert(IRefereeErrors.CandidateNotElected.selector);
        placement.finalize(1);

        placement.drop(plan);
        commit(3, truth(0x0d));
        finish();
        assertServing(0x0d);
        VM.assertEq(token.balanceOf(VM.addr(3)), FUNDS);
    }

    function test_OnlyTheCouncilConfiguresAndOnlyWithinBounds() public {
        Placement.Settings memory s = defaults();
        VM.expectPartialRevert(Governed.NotCouncil.selector);
        placement.configure(s);
        for (uint256 field; field < 10; ++field) {
            s = defaults();
            if (field == 0) s.omega = 100e6 + 1;
            if (field == 1) s.costFloor = 0;
            if (field == 2) s.minHubs = 0;
            if (field == 3) s.minGain = 5001;
            if (field == 4) s.window = 1;
            if (field == 5) s.responseTime = WINDOW - 1;
            if (field == 6) s.interval = 0;
            if (field == 7) s.warmup = 31 days;
            if (field == 8) s.patience = 0;
            if (field == 9) s.chunkBond = 0;
            VM.expectPartialRevert(Governed.SettingOutOfBounds.selector);
            configure(s);
        }
    }

    function refuseCommit(uint32 coordinator, Placement.Proposal memory p, bytes4 reason) private {
        VM.prank(VM.addr(coordinator));
        VM.expectPartialRevert(reason);
        placement.commit(1, p);
    }

    function refuseOpen(Instance memory i, bytes4 reason) private {
        refuseOpen(i, endorse(i, 4), reason);
    }

    function refuseOpen(Instance memory i, Endorsement[] memory list, bytes4 reason) private {
        Placement.Proposal memory p = truth(BEST);
        VM.prank(VM.addr(1));
        VM.expectPartialRevert(reason);
        placement.open(i, list, p);
    }
}
