// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Channels, Lane} from "../../src/Channels.sol";
import {IRegistry} from "../../src/interfaces/IRegistry.sol";
import {Registry} from "../../src/Registry.sol";
import {Treasury} from "../../src/registry/Treasury.sol";
import {Community} from "./Community.sol";

contract SlashingTest is Community {
    uint256 private constant ORDER = 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFEBAAEDCE6AF48A03BBFD25E8CD0364141;

    uint32 private hub;
    bytes private first;
    bytes private second;

    function setUp() public {
        found(1);
        hub = register(1, STAKE);
        (first, second) = (signLane(1, lane(10)), signLane(1, lane(20)));
    }

    function test_TwoStatesUnderOneNumberCostTheWholeStake() public {
        prove();
        assertStatus(hub, IRegistry.Status.Slashed);
        VM.assertEq(registry.listed().length, 0);
        VM.assertEq(registry.candidate(hub).stake, 0);
        VM.assertEq(registry.pool(), STAKE);
    }

    function testFuzz_NothingThatAnOperatorKeyCanStagePaysItsThief(uint8 offence) public {
        uint256 fork = VM.snapshotState();
        prove();
        VM.assertEq(token.balanceOf(REPORTER), 0);
        VM.revertToState(fork);
        VM.prank(PLACEMENT);
        registry.slash(hub, IRegistry.Offence(offence % 3), REPORTER);
        VM.assertEq(token.balanceOf(REPORTER), 0);
    }

    function test_UnbondingIsNoEscape() public {
        VM.prank(owner(1));
        registry.unbond(hub);
        skip(UNBONDING);
        prove();
        VM.expectPartialRevert(Registry.NotUnbonding.selector);
        VM.prank(owner(1));
        registry.withdraw(hub, owner(1));
    }

    function test_ARetiredKeyAnswersForOneUnbondingPeriodAndNoLonger() public {
        Registry.Keys memory next = keys(2, owner(1));
        VM.prank(owner(1));
        registry.rotate(hub, next);
        skip(UNBONDING - 1);
        uint256 fork = VM.snapshotState();
        prove();
        assertStatus(hub, IRegistry.Status.Slashed);

        VM.revertToState(fork);
        skip(1);
        VM.expectRevert(abi.encodeWithSelector(Registry.NothingToSlash.selector, VM.addr(1)));
        prove();
        (first, second) = (signLane(2, lane(10)), signLane(2, lane(20)));
        prove();
        assertStatus(hub, IRegistry.Status.Slashed);
    }

    function test_AnUnusualFormOfSignatureIsNoEscape() public {
        (uint8 v, bytes32 r, bytes32 s) = VM.sign(1, channels.laneDigest(lane(20)));
        second = abi.encodePacked(r, ORDER - uint256(s), 28 - v);
        prove();
        assertStatus(hub, IRegistry.Status.Slashed);
    }

    function testFuzz_ReportingItselfLosesAtLeastHalf(uint16 share, uint64 extra) public {
        Registry.Settings memory next = registrySettings();
        next.reporterShare = 100 + share % 4901;
        VM.prank(address(council));
        registry.configure(next);
        fund(owner(1), extra);
        VM.startPrank(owner(1));
        registry.addStake(hub, extra);
        VM.stopPrank();
        VM.prank(address(council));
        registry.slash(hub, IRegistry.Offence.Verdict, owner(1));
        VM.assertLe(token.balanceOf(owner(1)) * 2, uint256(STAKE) + extra);
    }

    function test_OneActIsSlashedOnce() public {
        prove();
        // Nor does the old proof reach the stake of the owner's next candidate.
        fund(owner(1), STAKE);
        Registry.Keys memory next = keys(2, owner(1));
        VM.prank(owner(1));
        uint32 again = registry.register(profile("again"), next, STAKE);
        VM.expectPartialRevert(Registry.NothingToSlash.selector);
        prove();
        VM.prank(PLACEMENT);
        VM.assertEq(registry.slash(hub, IRegistry.Offence.FalsePlacement, REPORTER), 0);
        assertStatus(again, IRegistry.Status.Active);
        VM.assertEq(registry.pool(), STAKE);
    }

    function test_HonestStatesOfOtherLanesChannelsAndNumbersFrameNobody() public {
        Lane[4] memory others = [lane(20), lane(20), lane(20), lane(10)];
        others[0].payer = address(2);
        others[1].channel = "another";
        others[2].number = 6;
        for (uint256 i; i < others.length; ++i) {
            second = signLane(1, others[i]);
            VM.expectRevert(Registry.StatesDoNotConflict.selector);
            registry.reportDoubleSigning(lane(10), first, others[i], second);
            // Presented as a state of the first lane, the signature is a stranger's.
            VM.expectPartialRevert(Registry.SignersDiffer.selector);
            prove();
        }
    }

    function test_ASignatureForAnotherContractFramesNobody() public {
        second = signature(1, new Channels(token).laneDigest(lane(20)));
        VM.expectPartialRevert(Registry.SignersDiffer.selector);
        prove();
    }

    function test_ASignatureForAnotherChainFramesNobody() public {
        VM.chainId(5);
        second = signLane(1, lane(20));
        VM.chainId(31337);
        VM.expectPartialRevert(Registry.SignersDiffer.selector);
        prove();
    }

    function test_OnlyAnOperatorsSignaturesSlash() public {
        (first, second) = (signLane(9, lane(10)), signLane(9, lane(20)));
        VM.expectRevert(abi.encodeWithSelector(Registry.NothingToSlash.selector, VM.addr(9)));
        prove();
        (first, second) = ("", "");
        VM.expectRevert(abi.encodeWithSelector(Registry.NothingToSlash.selector, address(0)));
        prove();
    }

    function test_OnlyModulesSlashHoldAndTakeBonds() public {
        bytes memory why = abi.encodeWithSelector(Registry.NotModule.selector, address(this));
        VM.expectRevert(why);
        registry.slash(hub, IRegistry.Offence.Verdict, REPORTER);
        VM.expectRevert(why);
        registry.hold(hub, 1);
        VM.expectRevert(why);
        registry.lockBond(owner(1), 0);
    }

    function test_ABlockedReporterCannotStopASlashAndCollectsLater() public {
        token.setBlocked(REPORTER, true);
        VM.prank(address(council));
        registry.slash(hub, IRegistry.Offence.Verdict, REPORTER);
        VM.assertEq(registry.credit(REPORTER), 100);
        VM.startPrank(REPORTER);
        VM.expectRevert(abi.encodeWithSelector(Treasury.BlockedByToken.selector, REPORTER));
        registry.collect(member(0));
        token.setBlocked(REPORTER, false);
        registry.collect(member(0));
        VM.assertEq(token.balanceOf(member(0)), 100);
        VM.expectPartialRevert(Treasury.NothingToCollect.selector);
        registry.collect(member(0));
    }

    function test_ABondEndsOnceAndOnlyByItsModule() public {
        fund(REPORTER, 30);
        VM.prank(PLACEMENT);
        uint64 bond = registry.lockBond(REPORTER, 30);
        VM.expectPartialRevert(Treasury.NoSuchBond.selector);
        VM.prank(KEY_GROUP);
        registry.releaseBond(bond);
        VM.startPrank(PLACEMENT);
        registry.forfeitBond(bond, member(0), 1000);
        VM.assertEq(token.balanceOf(member(0)), 30);
        VM.expectPartialRevert(Treasury.NoSuchBond.selector);
        registry.releaseBond(bond);
    }

    function prove() private {
        VM.prank(REPORTER);
        registry.reportDoubleSigning(lane(10), first, lane(20), second);
    }
}
