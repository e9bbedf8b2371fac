// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Dealing, Feldman} from "../src/Feldman.sol";
import {G1} from "../src/G1.sol";
import {Governed} from "../src/Governed.sol";
import {KeyGroup} from "../src/KeyGroup.sol";
import {KeyGroupBase} from "./KeyGroupBase.sol";

contract KeyGroupRoundsTest is KeyGroupBase {
    function test_PhasesEndAsSoonAsAllHaveActed() public {
        expectPhase(KeyGroup.Phase.None);
        join(1, 4);
        expectPhase(KeyGroup.Phase.Joining);
        join(5, 5);
        deal(1, 4);
        expectPhase(KeyGroup.Phase.Dealing);
        deal(5, 5);
        approve(1, 4);
        expectPhase(KeyGroup.Phase.Checking);
        VM.assertEq(group.current(), 0);
        approve(5, 5);

        (uint64 latest, KeyGroup.Phase phase, uint64 formed, bool outdated, bool mayOpen, uint32 epoch) =
            group.overview(1);
        VM.assertTrue(latest == 1 && phase == KeyGroup.Phase.Formed && formed == 1 && epoch == EPOCH);
        VM.assertFalse(outdated || mayOpen);
        expectKey(1, 5);
        VM.assertLe(block.timestamp + PHASE, world.heldUntil(1));
    }

    function test_OnlyAMembersFirstRotationGetsARoundAtOnce() public {
        form(5);
        world.rotate(2);
        VM.assertTrue(group.outdated());
        VM.assertFalse(group.mayOpen(1));
        number = 2;
        formFor(2);

        world.rotate(2);
        skip(EPOCH - 1);
        VM.assertFalse(group.mayOpen(1) || group.mayOpen(2));
        uint256 fork = VM.snapshotState();
        world.rotate(3);
        VM.assertTrue(group.mayOpen(3));
        VM.revertToState(fork);
        skip(1);
        VM.assertTrue(group.mayOpen(1) && group.mayOpen(2));
    }

    function test_ARoundForANewKeyIsTriedAgainIfItFails() public {
        form(5);
        world.rotate(2);
        number = 2;
        join(2, 2);
        skip(PHASE);
        VM.assertTrue(group.mayOpen(1) && group.mayOpen(2));
    }

    function test_AMemberThatKeepsAskingForRoundsWaitsTwiceAsLongEachTime() public {
        form(5);
        for (uint256 wait = EPOCH; wait <= 4 * EPOCH; wait *= 2) {
            skip(wait - 1);
            VM.assertFalse(group.mayOpen(2));
            VM.assertTrue(group.mayOpen(1) == (wait > EPOCH));
            skip(1);
            number++;
            formFor(2);
        }
        world.nextTerm();
        number++;
        formFor(2);
        skip(EPOCH);
        VM.assertTrue(group.mayOpen(2));
    }

    function test_AKeyFromAnEarlierRoundIsNoPartOfTheBoard() public {
        form(5);
        world.nextTerm();
        number = 2;
        join(1, 4);
        skip(PHASE);
        Dealing memory d = dealing(1, 5);
        post(1, d);
        deal(2, 4);
        expectRefused(5, complaint(5, 1, d, secret("key", 5)), KeyGroup.NotAsPosted.selector);
        approve(1, 4);
        expectKey(1, 4);
    }

    function test_OnArbitrumARoundNamesTheEndpointsBlocks() public {
        VM.roll(7);
        form(5);
        VM.assertTrue(state().firstBlock == 7 && state().lastBlock == 7);
        world.nextTerm();
        number = 2;
        VM.mockCall(address(100), abi.encodeWithSignature("arbBlockNumber()"), abi.encode(900));
        form(5);
        VM.assertTrue(state().firstBlock == 900 && state().lastBlock == 900);
    }

    function formFor(uint32 opener) private {
        join(opener, opener);
        join(1, opener - 1);
        join(opener + 1, 5);
        deal(1, 5);
        approve(1, 5);
    }

    function test_OneHubFormsAGroup() public {
        world.serve(1);
        form(1);
        expectPhase(KeyGroup.Phase.Formed);
        expectKey(1, 1);
    }

    function test_TheSilentAreLeftOutAtEachDeadline() public {
        join(1, 4);
        skip(PHASE - 1);
        expectPhase(KeyGroup.Phase.Joining);
        skip(1);
        expectRefused(5, abi.encodeCall(group.join, (1, roundKey(5))), KeyGroup.NotInPhase.selector);
        expectRefused(5, abi.encodeCall(group.deal, (1, dealing(5, NOBODY))), KeyGroup.DidNotJoin.selector);
        deal(1, 3);
        skip(PHASE);
        expectRefused(4, abi.encodeCall(group.deal, (1, dealing(4, NOBODY))), KeyGroup.NotInPhase.selector);
        expectRefused(4, abi.encodeCall(group.approve, (1)), KeyGroup.NotQualified.selector);
        approve(1, 2);
        skip(PHASE);
        expectPhase(KeyGroup.Phase.Formed);
        VM.assertEq(state().progress.qualified, 7);
        expectKey(1, 3);
        VM.assertFalse(world.slashed(4) || world.slashed(5));
    }

    function test_WithoutAMajorityARoundFailsAndAnotherOpens() public {
        join(1, 2);
        skip(PHASE);
        expectPhase(KeyGroup.Phase.Failed);
        number = 2;
        join(1, 5);
        deal(1, 2);
        skip(PHASE);
        expectPhase(KeyGroup.Phase.Failed);
        VM.assertEq(group.current(), 0);
        number = 3;
        form(5);
        VM.assertEq(group.current(), 3);
    }

    function test_TheOldGroupServesUntilANewOneHasFormed() public {
        form(5);
        expectRefused(1, abi.encodeCall(group.join, (2, roundKey(1))), KeyGroup.RoundNotDue.selector);
        world.serve(3);
        VM.assertFalse(group.mayOpen(4));
        number = 2;
        join(1, 1);
        VM.assertFalse(group.mayOpen(1));
        skip(PHASE);
        number = 3;
        join(1, 3);
        deal(1, 3);
        VM.assertEq(group.current(), 1);
        approve(1, 3);
        VM.assertEq(group.current(), 3);
    }

    function test_EachTermHasItsOwnGroup() public {
        form(5);
        world.nextTerm();
        number = 2;
        form(5);
        VM.assertEq(state().term, 2);
    }

    function test_AMemberThatWasLeftOutGetsARoundAfterAnEpoch() public {
        join(1, 4);
        skip(PHASE);
        deal(1, 4);
        approve(1, 4);
        skip(EPOCH - 1);
        VM.assertFalse(group.mayOpen(5));
        skip(1);
        VM.assertTrue(group.mayOpen(5));
        VM.assertFalse(group.outdated() || group.mayOpen(6));
    }

    function test_OnlyAMembersPresentOperatorActsAndOnlyOnce() public {
        join(1, 4);
        bytes memory key = roundKey(5);
        expectRefused(1, abi.encodeCall(group.join, (1, key)), KeyGroup.AlreadyActed.selector);
        expectRefused(6, abi.encodeCall(group.join, (1, key)), KeyGroup.NotInRound.selector);
        expectRefused(5, abi.encodeCall(group.join, (3, key)), KeyGroup.NotInPhase.selector);
        for (uint160 stranger = 0x2005; stranger <= 0x9005; stranger += 0x7000) {
            VM.expectPartialRevert(KeyGroup.NotAnOperator.selector);
            VM.prank(address(stranger));
            group.join(1, key);
        }
        join(5, 5);
        deal(1, 4);
        expectRefused(1, abi.encodeCall(group.deal, (1, dealing(1, NOBODY))), KeyGroup.AlreadyActed.selector);
        expectRefused(1, abi.encodeCall(group.approve, (1)), KeyGroup.NotInPhase.selector);
        deal(5, 5);
        approve(1, 1);
        expectRefused(1, abi.encodeCall(group.approve, (1)), KeyGroup.AlreadyActed.selector);
    }

    function test_TheCouncilCapsTheGroup() public {
        KeyGroup.Settings memory next = KeyGroup.Settings(3, PHASE, EPOCH);
        expectRefused(1, abi.encodeCall(group.configure, (next)), Governed.NotCouncil.selector);
        VM.expectPartialRevert(Governed.SettingOutOfBounds.selector);
        VM.prank(COUNCIL);
        group.configure(KeyGroup.Settings(33, PHASE, EPOCH));
        VM.prank(COUNCIL);
        group.configure(next);
        VM.assertEq(group.settings().maxMembers, 3);
        form(3);
        expectPhase(KeyGroup.Phase.Formed);
        VM.assertFalse(group.mayOpen(4));
    }
}

contract KeyGroupDealingsTest is KeyGroupBase {
    /// @dev Infinity, a point off the curve, one on it but outside the subgroup, and a short one.
    function invalidPoints() private pure returns (bytes[4] memory) {
        return [abi.encode(0, 0, 0, 0), abi.encode(0, 1, 0, 1), abi.encode(0, 0, 0, 2), abi.encode(0, 0, 2)];
    }

    function expectDealingRefused(Dealing memory d, bytes4 reason) private {
        expectRefused(1, abi.encodeCall(group.deal, (number, d)), reason);
    }

    function test_RefusesInvalidPoints() public {
        for (uint256 i = 0; i < 4; i++) {
            expectRefused(1, abi.encodeCall(group.join, (1, invalidPoints()[i])), G1.InvalidPoint.selector);
        }
        join(1, 5);
        for (uint256 i = 0; i < 3; i++) {
            Dealing memory d = dealing(1, NOBODY);
            d.commitments = bytes.concat(point(coefficient(1, 0)), point(2), invalidPoints()[i]);
            sign(1, d);
            expectDealingRefused(d, G1.InvalidPoint.selector);
            d = dealing(1, NOBODY);
            d.ephemeral = invalidPoints()[i];
            sign(1, d);
            expectDealingRefused(d, G1.InvalidPoint.selector);
        }
    }

    function test_RefusesWrongLengths() public {
        join(1, 5);
        Dealing memory d = dealing(1, NOBODY);
        d.commitments = bytes.concat(d.commitments, point(2));
        expectDealingRefused(d, Feldman.WrongLength.selector);
        d.commitments = bytes.concat(point(1), point(2));
        expectDealingRefused(d, Feldman.WrongLength.selector);
        d = dealing(1, NOBODY);
        d.shares = new bytes32[](4);
        expectDealingRefused(d, Feldman.WrongLength.selector);
    }

    function test_ADealerMustKnowItsSecretAndItsEphemeralKey() public {
        join(1, 5);
        Dealing memory other = dealing(2, NOBODY);
        expectDealingRefused(other, Feldman.InvalidProof.selector);
        Dealing memory d = dealing(1, NOBODY);
        d.ephemeral = other.ephemeral;
        sign(1, d);
        expectDealingRefused(d, Feldman.InvalidProof.selector);
        d = dealing(1, NOBODY);
        d.commitments = other.commitments;
        sign(1, d);
        expectDealingRefused(d, Feldman.InvalidProof.selector);
    }

    function test_ADealingIsBoundToItsChainAndContract() public {
        join(1, 5);
        Dealing memory d = dealing(1, NOBODY);
        uint256 snapshot = VM.snapshotState();
        VM.chainId(5);
        expectDealingRefused(d, Feldman.InvalidProof.selector);
        VM.chainId(31337);
        VM.revertToState(snapshot);
        post(1, d);
        group = deploy();
        join(1, 5);
        expectDealingRefused(d, Feldman.InvalidProof.selector);
    }

    function test_AKeySwappedInAReorganizationCannotFrameADealer() public {
        join(1, 4);
        uint256 fork = VM.snapshotState();
        join(5, 5);
        Dealing memory d = dealing(1, NOBODY);
        VM.revertToState(fork);
        bytes memory swapped = point(99);
        actAs(5);
        group.join(1, swapped);
        expectDealingRefused(d, Feldman.InvalidProof.selector);
    }
}

contract KeyGroupComplaintsTest is KeyGroupBase {
    /// @dev Runs a round up to its checking, with a wrong share from hub 1 to `victim`.
    function cheat(uint32 victim) private returns (Dealing memory d) {
        join(1, 5);
        d = dealing(1, victim);
        post(1, d);
        deal(2, 5);
    }

    function test_AWrongShareIsSlashedAndLeavesTheKey() public {
        Dealing memory d = cheat(3);
        approve(2, 2);
        complain(3, 1, d);
        VM.assertTrue(world.slashed(1));
        VM.assertEq(world.reporterOf(1), world.operatorOf(3));
        VM.assertFalse(world.slashed(3));
        expectRefused(3, complaint(3, 1, d, secret("key", 3)), KeyGroup.NotQualified.selector);
        approve(3, 5);
        expectPhase(KeyGroup.Phase.Formed);
        expectKey(2, 5);
    }

    function test_AFalseComplaintSlashesTheComplainer() public {
        Dealing memory d = cheat(3);
        complain(5, 1, d);
        VM.assertTrue(world.slashed(5));
        VM.assertEq(world.reporterOf(5), address(0));
        VM.assertFalse(world.slashed(1));
        approve(1, 4);
        expectPhase(KeyGroup.Phase.Formed);
        expectKey(1, 5);
    }

    function test_AnHonestDealerCannotBeFramed() public {
        Dealing memory d = cheat(NOBODY);
        uint256 key = secret("key", 3);
        expectRefused(3, complaint(3, 1, dealing(1, 3), key), KeyGroup.NotAsPosted.selector);
        expectRefused(3, complaint(3, 1, d, key + 1), KeyGroup.NotAsPosted.selector);
        expectRefused(2, complaint(3, 1, d, key), Feldman.InvalidProof.selector);
        bytes memory lie = abi.encodeCall(group.complain, (1, 1, d, roundKey(3), point(5), d.secretProof));
        expectRefused(3, lie, Feldman.InvalidProof.selector);
        lie = abi.encodeCall(group.complain, (1, 1, d, roundKey(3), abi.encode(0, 0, 0, 0), d.secretProof));
        expectRefused(3, lie, G1.InvalidPoint.selector);
    }

    function test_ComplaintsAreHeardOnlyWhileChecking() public {
        join(1, 5);
        Dealing memory d = dealing(1, 3);
        post(1, d);
        bytes memory call = complaint(3, 1, d, secret("key", 3));
        expectRefused(3, call, KeyGroup.NotInPhase.selector);
        deal(2, 5);
        skip(PHASE);
        expectRefused(3, call, KeyGroup.NotInPhase.selector);
    }

    function test_ARoundThatCheatersFailStillSlashesThemAll() public {
        join(1, 5);
        post(1, dealing(1, 3));
        post(2, dealing(2, 3));
        deal(3, 3);
        skip(PHASE);
        complain(3, 1, dealing(1, 3));
        expectPhase(KeyGroup.Phase.Failed);
        // A new round would overwrite the evidence.
        VM.assertFalse(group.mayOpen(2));
        complain(3, 2, dealing(2, 3));
        VM.assertTrue(world.slashed(1) && world.slashed(2));
        skip(PHASE);
        VM.assertTrue(group.mayOpen(3));
    }

    function test_ARoundThatAnotherHasFollowedHearsNoComplaint() public {
        join(1, 5);
        Dealing memory d = dealing(1, 3);
        post(1, d);
        bytes memory call = complaint(3, 1, d, secret("key", 3));
        skip(PHASE);
        number = 2;
        join(3, 3);
        expectRefused(3, call, KeyGroup.NotInPhase.selector);
    }

    /// forge-config: default.fuzz.runs = 12
    function testFuzz_ExactlyTheGuiltyPartyIsSlashed(uint32 victim, uint32 complainer) public {
        (victim, complainer) = (2 + victim % 4, 2 + complainer % 4);
        complain(complainer, 1, cheat(victim));
        VM.assertTrue(world.slashed(1) == (victim == complainer));
        VM.assertTrue(world.slashed(complainer) == (victim != complainer));
    }
}
